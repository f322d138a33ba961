#!/usr/bin/env bash
# Takes the manual's pictures again, from the real window.
set -euo pipefail
cd "$(dirname "$0")/.."

packaging/setup.sh
cmake --preset release
cmake --build --preset release --target take_pictures
QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 build/release/bin/take_pictures docs
