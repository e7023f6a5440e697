#!/usr/bin/env bash
# Runs the formatters' checks, the linters and the type checker. Build first, with scripts/build.sh.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/lib/setup.sh
. scripts/lib/setup.sh

need clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck
setup_web

say "Checking format, scripts and types"
git ls-files '*.cpp' '*.hpp' '*.h' | xargs clang-format --dry-run --Werror
git ls-files '*.sh' .ci/run | xargs shellcheck -x
scripts/node_modules/.bin/biome ci --colors=off
for project in web web/js scripts; do scripts/node_modules/.bin/tsc --project "$project"; done

say "Running clang-tidy"
jobs=$(getconf _NPROCESSORS_ONLN)
find "$PWD/build/native" -name 'unity_*.cxx' -print0 | xargs -0 -P "$jobs" -n 1 clang-tidy --quiet -p build/native
find "$PWD/build/wasm/CMakeFiles/funkprobe_app.dir" -name 'unity_*.cxx' -print0 |
  xargs -0 -P "$jobs" -n 1 clang-tidy --quiet -p build/wasm --extra-arg=--target=wasm32-unknown-emscripten \
    --extra-arg=--sysroot="$(em-config CACHE)/sysroot" --extra-arg=-isystem"$(em-config CACHE)/sysroot/include/c++/v1" \
    --extra-arg=-isystem"$(em-config CACHE)/sysroot/include/compat"
