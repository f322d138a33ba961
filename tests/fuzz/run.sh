#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [PARSER...]]: fuzzes parsers under ASan and UBSan. It needs clang-19, libclang-rt-19-dev, unzip
# and a finished release build.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-300}
parsers=("${@:2}")
((${#parsers[@]} > 0)) || parsers=(ikc cmp units formulas tables thermopack equations assays chemsep thermoml workbooks dwsim cantera chemkin thermobank)

cmake --preset fuzz >/dev/null
cmake --build build/fuzz --target "${parsers[@]/#/fuzz_}"
for parser in "${parsers[@]}"; do
  corpus=build/fuzz/corpus/$parser
  mkdir -p "$corpus"
  case $parser in
    ikc) cp tests/data/*.ikc tests/data/neutral/*.ikc "$corpus" ;;
    dwsim | cantera | chemkin | thermobank)
      build/release/bin/thermobank-cli --work-dir build/fuzz/work export --format "$parser" --output "$corpus/ours" 1234 &>/dev/null ;;
    cmp) cp tests/data/*.cmp tests/data/neutral/*.cmp "$corpus" ;;
    thermopack) cp tests/data/*.json "$corpus" ;;
    chemsep) cp tests/fuzz/chemsep.xml "$corpus" ;;
    thermoml) cp tests/fuzz/thermoml.xml tests/data/pair-thermoml.xml "$corpus" ;;
    tables) cp resources/examples/*.csv tests/data/*.csv tests/data/tables/* "$corpus" ;;
    assays) grep -v lightEnd resources/examples/crude-assay.csv >"$corpus/assay" ;;
    workbooks)
      cp tests/data/workbooks/*.{xlsx,ods} "$corpus"
      unpack() { for part in "${@:2}"; do unzip -p "tests/data/workbooks/$1" "$part" && printf '\0'; done | head -c -1; }
      unpack libreoffice.xlsx xl/workbook.xml xl/_rels/workbook.xml.rels xl/worksheets/sheet2.xml xl/sharedStrings.xml xl/styles.xml |
        sed -E 's/<sheet name="[^N][^>]*>//g' >"$corpus/excel"
      unpack libreoffice.ods content.xml META-INF/manifest.xml >"$corpus/open-document"
      ;;
    units) printf '1,5e3 (kJ/kmol K)^-1*m**3' >"$corpus/unit" ;;
    equations) printf 'double a = T / Tc; // c\nif (a < 1) { X = A * log(a); } else X = exp(B);' >"$corpus/equation" ;;
    formulas) printf 'Cu[(NH3)4]SO4·5H2O' >"$corpus/formula" ;;
  esac
  "build/fuzz/bin/fuzz_$parser" -max_total_time="$seconds" -timeout=20 -max_len="$([[ $parser == workbooks || $parser == thermobank ]] && echo 32768 || echo 8192)" \
    -artifact_prefix="build/fuzz/$parser-" "$corpus"
done
