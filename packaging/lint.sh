#!/usr/bin/env bash
# Checks the format and lints all C++ and Python, or only the C++ files named. It needs a finished release build.
set -euo pipefail
cd "$(dirname "$0")/.."

if (($# > 0)); then
  files=("$@")
else
  mapfile -t files < <(git ls-files --cached --others --exclude-standard '*.cpp' '*.h')
  tools=build/lint-tools
  [[ -x $tools/bin/pip ]] || python3 -m venv $tools
  $tools/bin/pip install --quiet ruff==0.17.8 mypy==2.5.0 numpy==2.4.6
  $tools/bin/ruff format --check .
  $tools/bin/ruff check .
  $tools/bin/mypy resources/derive packaging/methods.py
  python3 packaging/methods.py --check
fi
clang-format-19 --dry-run --Werror "${files[@]}"

# clang-tidy spends nearly all its time in Qt's headers, so it reads each folder's sources as one file. All share the
# union of the build's include folders and definitions. The warning that is turned off is an error in Boost 1.74.
rm -rf build/lint && mkdir -p build/lint
grep -oE -- ' (-I|-isystem |-D)[^ ]+' build/release/compile_commands.json | sed -E 's/^ //; s/^-isystem /-isystem/; s/\\//g' |
  awk -F= '!seen[$1]++' | cat - <(printf '%s\n' -std=c++20 -fPIC -Wno-enum-constexpr-conversion) >build/lint/compile_flags.txt
mkdir build/lint/thermobank && cp app/cape_open/cape_open.h build/lint/thermobank && echo "-isystem$PWD/build/lint" >>build/lint/compile_flags.txt
for file in "${files[@]}"; do
  [[ $file == *.cpp ]] || continue
  folder=${file%/*}
  name=$(basename "${file//-/_}")
  printf '#undef main\n#define main(...) main_%s(__VA_ARGS__)\n#include "%s" // NOLINT(bugprone-suspicious-include)\n' "${name%.cpp}" "$PWD/$file" \
    >>"build/lint/${folder//\//-}.cpp"
done

tidy() {
  local report
  report=$(clang-tidy-19 -p build/lint --quiet "$1" 2>&1) && return
  if [[ $1 == build/lint/* && $report == *clang-diagnostic-error* ]]; then
    echo "Two sources of $1 use one private name, so they are read one by one, which is slower:"
    grep -m3 clang-diagnostic-error <<<"$report"
    grep -oP '#include "\K[^"]+' "$1" | xargs -d'\n' --max-args=1 bash -c 'tidy "$0"'
  else
    echo "$report"
    return 1
  fi
}
export -f tidy
find build/lint -name '*.cpp' -print0 | xargs -0 --no-run-if-empty --max-args=1 --max-procs="$(nproc)" bash -c 'tidy "$0"'
echo "Format and lint are clean."
