#!/usr/bin/env bash
# make.sh CLI URI: how the files of this folder were made. CLI is thermobank-cli of release 0.2.0, and URI an empty database.
# answers.jsonl has what that release answered to each line of questions.txt. pool.dump is the same pool on a server.
set -euo pipefail
cli=$(realpath "$1")
cd "$(dirname "$0")"
rm -rf work pool job && mkdir work pool job
tb() { USER=tester "$cli" --work-dir work --pool-dir pool --job-dir job "$@"; }
examples=../../../resources/examples

echo 'X = exp(A - B / (T + C));' >work/UsrEqn1001.uf
tb copy ethanol --name "My ethanol"
tb fit $examples/ethanol-vapor-pressure.csv --component 8000 --equation 1001 --save
tb fit-bips $examples/ethanol-water.csv --components 8000,62 --model nrtl --save
tb publish 8000
tb set 6000 "name=Team ethanol"
tb bips 6000 benzene --model nrtl b=250:500 c=0.47
tb new Mistake --bank pool && tb delete Mistake
tb estimate --smiles "CC(C)CCOC(=O)CCCl" --name Chloroester --save
tb set 8001 "normalBoilingPoint=208 C" --source "A data sheet"
tb import ../mixture.ikc
tb assay $examples/crude-assay.csv --cut-points 100C,200C,350C --save
tb bips 5000 methane --model pr k=0.03
tb flash --model nrtl 6000=0.4 benzene=0.6 --P 1atm --vf 0 --save Still
tb flash --model pr 5000=0.9 methane=0.1 --T 300 --vf 0 --save Drum
rm -rf work/backups pool/backups job/backups

tb pool-move "$2" --copy
pg_dump --format=custom --schema=thermobank --no-owner --no-acl --file=pool.dump "$2"

while read -ra words; do
  tb --json "${words[@]}" 2>/dev/null
done <questions.txt >answers.jsonl
