#!/usr/bin/env bash
# Fuzzes the readers under the address and undefined-behaviour sanitizers. Usage: scripts/fuzz.sh [SEED [ROUNDS]]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/lib/setup.sh
. scripts/lib/setup.sh

setup_native
say "Fuzzing"
configure build/fuzz cmake -DCMAKE_CXX_FLAGS="-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
cmake --build build/fuzz --target fuzz
build/fuzz/fuzz "$@"
