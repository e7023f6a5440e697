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

# Checks all units of one target as one, because the standard headers take most of clang-tidy's time.
# The argument is the target's folder, such as build/native/CMakeFiles/funkprobe_core.dir.
tidy() {
  local units=() options=(--quiet -p "$1") unit sysroot
  # Emscripten's own settings are unknown to clang.
  sed 's/ -s[A-Z_]*=[0-9]*//g' "${1%/CMakeFiles/*}/compile_commands.json" >"$1/compile_commands.json"
  # The folder can also hold units of an earlier grouping, which CMake does not remove.
  for unit in "$PWD/$1"/Unity/unity_*.cxx; do
    if grep -qF "$unit\"" "$1/compile_commands.json"; then units+=("$unit"); fi
  done
  for unit in "${units[@]}"; do
    [ "$unit" = "${units[0]}" ] || options+=("--extra-arg=-include$unit")
  done
  # CHECK(faults == "") prints the faults, which CHECK(faults.empty()) would not.
  [[ $1 != */core_tests.dir ]] || options+=(--checks=-readability-container-size-empty)
  if [[ $1 == build/wasm/* ]]; then
    sysroot=$(em-config CACHE)/sysroot
    options+=(--extra-arg=--target=wasm32-unknown-emscripten "--extra-arg=--sysroot=$sysroot"
      "--extra-arg=-isystem$sysroot/include/c++/v1" "--extra-arg=-isystem$sysroot/include/compat")
  fi
  clang-tidy "${options[@]}" "${units[0]}"
}
export -f tidy

say "Running clang-tidy"
for units in build/wasm/CMakeFiles/funkprobe_app.dir/Unity build/native/CMakeFiles/*.dir/Unity; do dirname "$units"; done |
  xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 1 bash -c 'tidy "$@"' tidy
