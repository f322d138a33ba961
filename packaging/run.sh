#!/usr/bin/env bash
# Installs what is missing, builds both programs, and opens the window. Arguments go to the window.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/packaging/setup.sh"
(cd "$root" && cmake --preset release && cmake --build --preset release --target thermobank thermobank-cli thermobank_cape_open)
exec "$root/build/release/bin/thermobank" "$@"
