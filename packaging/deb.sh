#!/usr/bin/env bash
# Installs what is missing, and builds the Debian package build/release/thermobank_*.deb.
set -euo pipefail
cd "$(dirname "$0")/.."

packaging/setup.sh deb
cmake --preset release
cmake --build --preset release --target thermobank thermobank-cli thermobank_cape_open
cd build/release
cpack
