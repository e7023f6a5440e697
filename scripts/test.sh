#!/usr/bin/env bash
# Sets up, builds, and runs every test.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/lib/setup.sh
. scripts/lib/setup.sh

scripts/build.sh
setup_web
setup_browsers

say "Testing the core, natively"
cmake --build build/native --target core_tests fsrs_trace answer_key
ctest --test-dir build/native --output-on-failure

scripts/fuzz.sh

say "Testing the core, as WebAssembly"
cmake --build build/wasm --target core_tests funkprobe
node build/wasm/core_tests.cjs

say "Testing the command, the scheduler and the site's files"
node --test tests/node/*.test.mjs

say "Testing in Chromium"
tests/node_modules/.bin/playwright test --config tests/browser/playwright.config.mjs

say "Testing in Firefox and WebKit"
display=()
! have xvfb-run || display=(xvfb-run -a -s "-screen 0 1280x1024x24")
"${display[@]}" node --test tests/browser/engines.test.mjs
