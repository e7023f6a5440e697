#!/usr/bin/env bash
# Sets up, builds, and serves the trainer on this machine alone. PORT chooses the port.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/lib/setup.sh
. scripts/lib/setup.sh

scripts/build.sh
setup_node
exec node scripts/site/serve.mjs
