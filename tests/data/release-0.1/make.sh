#!/usr/bin/env bash
# make.sh CLI: how the files of this folder were made. CLI is thermobank-cli of release 0.1.0, commit c43e843.
# answers.jsonl has what that release answered to each line of questions.txt.
set -euo pipefail
cli=$(realpath "$1")
cd "$(dirname "$0")"
rm -rf work pool job && mkdir work pool job
tb() { USER=tester "$cli" --work-dir work --pool-dir pool --job-dir job "$@"; }

echo 'X = exp(A - B / (T + C));' >work/UsrEqn1001.uf
echo 'X = A + B * T; // Only this job has it.' >job/UsrEqn1002.uf
tb copy ethanol --name "My ethanol"
tb fit ../../../resources/examples/ethanol-vapor-pressure.csv --component 8000 --equation 1001 --save
tb bips 8000 water --model nrtl b=-55.2:670.4 c=0.3031
tb publish 8000
tb set 6000 "name=Team ethanol"
tb bips 6000 benzene --model nrtl b=250:500 c=0.47
tb estimate --smiles "CC(C)CCO" --name Isoamylol --save
tb curve 8001 surfaceTension --equation 1002 0.05 -0.00009 --t-min 280 --t-max 380
tb import ../mixture.ikc
tb new Mistake && tb delete Mistake
tb copy n-butane --name "Plant butane" && tb set "Plant butane" casRegistryNumber=
sed 's/n-butane =/Plant butane =/' ../../../resources/examples/crude-assay.csv >job/crude.csv
tb assay job/crude.csv --cut-points 100C,200C,350C --save
tb bips 5000 methane --model pr k=0.03
tb flash --model nrtl 6000=0.4 benzene=0.6 --P 1atm --vf 0 --save Still
tb flash --model pr 5000=0.9 methane=0.1 --T 300 --vf 0 --save Drum
rm -rf work/backups pool/backups job/crude.csv

while read -ra words; do
  tb --json "${words[@]}" 2>/dev/null
done <questions.txt >answers.jsonl
