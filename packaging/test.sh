#!/usr/bin/env bash
# Installs what is missing, builds everything, and runs the tests. Arguments go to ctest, and then only it runs.
set -euo pipefail
cd "$(dirname "$0")/.."

packaging/setup.sh test
cmake --preset release
cmake --build --preset release
ctest --preset release --parallel "$(nproc)" "$@"
(($# > 0)) || tests/outside/run.sh
