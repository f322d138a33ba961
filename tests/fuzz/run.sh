#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [PARSER...]]: fuzzes parsers under ASan and UBSan. It needs clang-19 and libclang-rt-19-dev.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-300}
parsers=("${@:2}")
((${#parsers[@]} > 0)) || parsers=(ikc cmp units formulas tables thermopack equations assays chemsep thermoml)

cmake --preset fuzz >/dev/null
cmake --build build/fuzz --target "${parsers[@]/#/fuzz_}"
for parser in "${parsers[@]}"; do
  corpus=build/fuzz/corpus/$parser
  mkdir -p "$corpus"
  case $parser in
    ikc) cp tests/data/*.ikc "$corpus" ;;
    cmp) cp tests/data/*.cmp "$corpus" ;;
    thermopack) cp tests/data/*.json "$corpus" ;;
    chemsep | thermoml) cp "tests/fuzz/$parser.xml" "$corpus" ;;
    tables) cp resources/examples/*.csv tests/data/*.csv "$corpus" ;;
    assays) grep -v lightEnd resources/examples/crude-assay.csv >"$corpus/assay" ;;
    units) printf '1,5e3 (kJ/kmol K)^-1*m**3' >"$corpus/unit" ;;
    equations) printf 'double a = T / Tc; // c\nif (a < 1) { X = A * log(a); } else X = exp(B);' >"$corpus/equation" ;;
    formulas) printf 'Cu[(NH3)4]SO4·5H2O' >"$corpus/formula" ;;
  esac
  "build/fuzz/bin/fuzz_$parser" -max_total_time="$seconds" -timeout=20 -max_len=8192 \
    -artifact_prefix="build/fuzz/$parser-" "$corpus"
done
