#!/usr/bin/env bash
# Tries the built command line against other people's programs and tables, from PyPI. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools=build/outside-tools
[[ -x $tools/bin/pip ]] || python3 -m venv $tools
$tools/bin/pip install --quiet --requirement tests/outside/requirements.txt
$tools/bin/python -B -m pytest -p no:cacheprovider --quiet tests/outside "$@"
