#include "model/exchange/aspen/aspen.h"
#include "model/exchange/chemsep/chemsep.h"
#include "model/exchange/cmp/cmp.h"
#include "model/exchange/coolprop/coolprop.h"
#include "model/exchange/dwsim/dwsim.h"
#include "model/exchange/formats.h"
#include "model/exchange/ikc/ikc.h"
#include "model/exchange/nasa/nasa.h"
#include "model/exchange/native/native.h"
#include "model/exchange/tables/component_table.h"
#include "model/exchange/thermoml/thermoml.h"
#include "model/exchange/thermopack/thermopack.h"

namespace thermobank {
namespace {

/// For the formats that are text. `Strength` says how much their sign proves.
template <bool (*HasSign)(const QString&), Match Strength = Match::Certain>
Match bySign(const Input& input) {
    return !input.isWorkbook() && HasSign(input.text()) ? Strength : Match::None;
}

template <Collection (*Read)(const QString&, const ReadOptions&, Diagnostics&)>
Collection fromText(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    return Read(input.text(), options, diagnostics);
}

} // namespace

/// Of several formats with one extension, the first is the one that the extension means.
const std::vector<Format>& formats() {
    const QList<AnyKey> forCubicEquations = coolprop::needs;
    static const std::vector<Format> table{
        {"ikc", Tr::tr("IKC (IK-CAPE PPDX)"), "ikc", bySign<ikc::recognises>, fromText<ikc::read>, ikc::write,
         Tr::tr("AVEVA Process Simulation, and other readers of IKC"),
         Tr::tr("AVEVA documents the tool PPDXImport for such files. It has not been tried with ours, so check a value "
                "there.")},
        {"cmp", Tr::tr("CMP (CPI component file)"), "cmp", bySign<cmp::recognises>, fromText<cmp::read>, cmp::write,
         Tr::tr("Readers of CPI's CMP files"),
         Tr::tr("Open the file there as its component file. No such program has been tried, so check a value."),
         forCubicEquations + QList<AnyKey>{key::vaporPressure}},
        {"thermopack", Tr::tr("ThermoPack fluid JSON"), "json", bySign<thermopack::recognises, Match::Likely>,
         fromText<thermopack::read>, thermopack::write, "ThermoPack",
         Tr::tr("Put the file into the folder fluids of its source, under an ident that is new there. Run its "
                "generator compdata.py, and build ThermoPack again."),
         forCubicEquations},
        {"dwsim", Tr::tr("DWSIM compound JSON"), "json", bySign<dwsim::recognises>, fromText<dwsim::read>, dwsim::write,
         "DWSIM",
         Tr::tr("In the list of compounds, import it from JSON; or put it into DWSIM's folder addcomps. There it is "
                "ignored if DWSIM has a compound of that name."),
         dwsim::needs},
        {"aspen", Tr::tr("Aspen Plus input paragraphs"), "inp", nullptr, nullptr, aspen::write, "Aspen Plus",
         Tr::tr("Open it as an input file, or paste its paragraphs into yours. Aspen Plus has not been run on it, so "
                "check a value of each property there."),
         aspen::needs},
        {"cantera", Tr::tr("Cantera YAML"), "yaml", bySign<cantera::recognises>, fromText<cantera::read>,
         cantera::write, "Cantera",
         Tr::tr("Load it with Solution(file) as an ideal gas. If all components have critical constants, "
                "Solution(file, \"fluid\") has Peng-Robinson's equation."),
         nasaNeeds},
        {"chemkin", Tr::tr("CHEMKIN thermodynamic data"), "dat", bySign<chemkin::recognises>, fromText<chemkin::read>,
         chemkin::write, Tr::tr("CHEMKIN, OpenFOAM and other readers of therm.dat"),
         Tr::tr("Name it as the mechanism's thermodynamic data, or copy its entries into that file."), nasaNeeds},
        {"coolprop", Tr::tr("CoolProp cubic fluids"), "json", nullptr, nullptr, coolprop::write, "CoolProp",
         Tr::tr("In each process, pass the file's text to add_fluids_as_JSON(\"PR\", text). A fluid is then "
                "PR::TB_NAME or SRK::TB_NAME."),
         coolprop::needs},
        {"thermobank", Tr::tr("Thermobank JSON"), "json", bySign<native::recognises>, fromText<native::read>,
         native::write, Tr::tr("Another Thermobank"),
         Tr::tr("Choose File > Import there. Sources, intervals, fits and binary parameters go along.")},
        {"chemsep", Tr::tr("ChemSep XML"), "xml", bySign<chemsep::recognises>, fromText<chemsep::read>, chemsep::write,
         Tr::tr("Scripts that read ChemSep's XML"),
         Tr::tr("No simulator is known to load such a file from a user. For DWSIM, choose DWSIM.")},
        {"thermoml", Tr::tr("ThermoML"), "xml", bySign<thermoml::recognises>, fromText<thermoml::read>, nullptr},
        {"csv", Tr::tr("CSV table"), "csv", csv::recognises, csv::read, csv::write, Tr::tr("Scripts that read tables"),
         Tr::tr("It has a row for each component, with units in the headings.")},
        {"xlsx", Tr::tr("Excel workbook"), "xlsx", nullptr, csv::read, csv::writeWorkbook,
         Tr::tr("Excel or LibreOffice"), Tr::tr("It has a row for each component, with units in the headings.")},
    };
    return table;
}

} // namespace thermobank
