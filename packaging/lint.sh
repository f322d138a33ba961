#!/usr/bin/env bash
# Checks the format and lints all C++ and Python, or only the C++ files named. It needs a finished release build.
set -euo pipefail
cd "$(dirname "$0")/.."

if (($# > 0)); then
  files=("$@")
else
  mapfile -t files < <(git ls-files --cached --others --exclude-standard '*.cpp' '*.h')
  tools=build/lint-tools
  [[ -x $tools/bin/mypy ]] || { python3 -m venv $tools && $tools/bin/pip install --quiet ruff==0.17.8 mypy==2.5.0; }
  $tools/bin/ruff format --check .
  $tools/bin/ruff check .
  $tools/bin/mypy resources/derive
fi
clang-format-19 --dry-run --Werror "${files[@]}"

# clang-tidy cannot read GCC's precompiled headers, and is quicker without all that they include.
mkdir -p build/lint
sed -E 's/ -Winvalid-pch//; s/ -include [^ ]*cmake_pch\.hxx//' build/release/compile_commands.json >build/lint/compile_commands.json
printf '%s\n' "${files[@]}" | { grep '\.cpp$' || true; } |
  xargs --no-run-if-empty --max-args=1 --max-procs="$(nproc)" clang-tidy-19 -p build/lint --quiet 2>&1 |
  { grep -v 'warnings\? generated\.$' || true; }
echo "Format and lint are clean."
