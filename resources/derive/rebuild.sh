#!/usr/bin/env bash
# rebuild.sh learned_model|name_index|standard_bank|binaries [OPTION...]: installs what that script needs, and runs it.
set -euo pipefail
cd "$(dirname "$0")/../.."

packaging/setup.sh derive
tools=build/derive-tools
[[ -x $tools/bin/pip ]] || python3 -m venv $tools
$tools/bin/pip install --quiet --requirement resources/derive/requirements.txt
cmake --preset release
cmake --build --preset release --target make_learned_model
$tools/bin/python "resources/derive/$1.py" "${@:2}"
