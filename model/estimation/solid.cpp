#include "model/estimation/solid.h"

#include "model/estimation/combustion.h"
#include "model/estimation/filler.h"
#include "model/text/numbers.h"

#include "model/properties/elements.h"
#include <numeric>

namespace thermobank {
namespace {

constexpr ConstantKey gross = "grossHeatingValue";
constexpr ConstantKey net = "netHeatingValue";
constexpr PropertyKey solidHeatCapacity = "solidHeatCapacity";
const QStringList burning{"C", "H", "O", "N", "S"};

/// The gross heating value in MJ/kg, from the mass percent of the dry solid:
///   Dulong                 0.338 C + 1.428 (H − O/8) + 0.095 S, for less than 10 % O
///   Boie, as in Perry's    0.3473 C + 1.151 H + 0.029 N + 0.042 S − 0.108 O
///   Channiwala and Parikh  0.3491 C + 1.1783 H + 0.1005 S − 0.1034 O − 0.0151 N − 0.0211 ash
/// All other elements count as ash. They are for coal, biomass and the like: up to 93 % C, 50 % O and 6 % N.
double heatingValue(const QMap<QString, double>& w, HeatingMethod method) {
    const double inert = 100 - w["C"] - w["H"] - w["O"] - w["N"] - w["S"];
    if (method == HeatingMethod::Dulong) {
        return 0.338 * w["C"] + 1.428 * (w["H"] - w["O"] / 8) + 0.095 * w["S"];
    }
    if (method == HeatingMethod::Boie) {
        return 0.3473 * w["C"] + 1.151 * w["H"] + 0.029 * w["N"] + 0.042 * w["S"] - 0.108 * w["O"];
    }
    return 0.3491 * w["C"] + 1.1783 * w["H"] + 0.1005 * w["S"] - 0.1034 * w["O"] - 0.0151 * w["N"] - 0.0211 * inert;
}

/// Kopp's rule for one gram, in J/(g K). Ash counts as silica.
double heatCapacityPerGram(const QMap<QString, double>& percent) {
    double sum = 0;
    for (const auto& [symbol, share] : percent.asKeyValueRange()) {
        const Atoms atoms = symbol == ash ? Atoms{{"Si", 1}, {"O", 2}} : Atoms{{symbol, 1}};
        sum += share / 100 * koppHeatCapacity(atoms) / molarMassOf(atoms);
    }
    return sum;
}

Correlation constantHeatCapacity(double perMole, const Provenance& provenance) {
    return {solidHeatCapacity, "100", {tidy(1000 * perMole)}, 273.15, 323.15, provenance};
}

QMap<QString, double> normalised(QMap<QString, double> percent, Diagnostics& diagnostics) {
    for (const auto& [symbol, share] : percent.asKeyValueRange()) {
        if (share < 0 || (symbol != ash && atomicWeight(symbol) == 0)) {
            throw Refusal(formatted(Tr::tr("\"%1\" is not an element or ash, or its share is negative. Correct it."),
                                    excerpt(symbol)));
        }
    }
    percent.removeIf([](auto entry) { return entry.value() == 0; });
    const double total = std::accumulate(percent.begin(), percent.end(), 0.0);
    if (std::abs(total - 100) > 1) {
        throw Refusal(
            formatted(Tr::tr("The analysis adds up to %1 %, not 100 %. Give mass percent of the dry solid, with "
                             "the rest as ash or oxygen."),
                      total));
    }
    if (std::abs(total - 100) > 0.02) {
        diagnostics.note(formatted(Tr::tr("The analysis adds up to %1 %, and is scaled to 100 %."), total));
    }
    std::ranges::for_each(percent, [total](double& share) { share *= 100 / total; });
    return percent;
}

bool burnsToKnownProducts(const Atoms& moles) {
    return std::ranges::all_of(moles.keys(), [](const QString& symbol) { return burning.contains(symbol); });
}

/// From either heating value: the other, and the heat of formation, by Hess's law at 25 °C in J/mol.
///   gross − net = nH/2 ΔHvap(H2O)
///   ΔHf = gross + nC ΔHf(CO2) + nH/2 ΔHf(liquid H2O) + nS ΔHf(SO2)
void deriveHeats(Filler& known, const Atoms& moles) {
    const double condensation = (combustion::liquidWater - combustion::waterVapor) * moles.value("H") / 2;
    known.derive(gross, known[net] + condensation, StepKind::FromNetHeatingValue, {net, formulaInput});
    known.derive(net, known[gross] - condensation, StepKind::FromGrossHeatingValue, {gross, formulaInput});
    if (burnsToKnownProducts(moles)) {
        known.derive("standardFormationEnthalpySolid",
                     known[gross] - combustion::carbonDioxide * moles.value("C") -
                         combustion::liquidWater * moles.value("H") / 2 - combustion::sulfurDioxide * moles.value("S"),
                     StepKind::FromGrossHeatingValueWithAsh, {gross, formulaInput});
    }
}

void deriveSolidHeats(Component& solid, const Atoms& moles) {
    deriveWithIntervals(solid, [&](Component& changed) {
        Filler known(changed);
        deriveHeats(known, moles);
    });
}

} // namespace

QStringList heatingMethodKeys() {
    return {"channiwala-parikh", "boie", "dulong"};
}

QStringList heatingMethodNames() {
    return {"Channiwala-Parikh", "Boie", "Dulong"};
}

QMap<QString, double> parseAnalysis(const QString& text) {
    QMap<QString, double> percent;
    for (QString entry : text.trimmed().split(text.contains(';') ? ';' : ',', Qt::SkipEmptyParts)) {
        const QString name = entry.replace(':', '=').section('=', 0, 0).trimmed();
        if (!entry.contains('=')) {
            throw Refusal(formatted(
                Tr::tr("\"%1\" is not an element with its mass percent. Write them as in C=71.6,H=5.4,ash=10.5."),
                excerpt(entry)));
        }
        percent[name.toLower() == ash ? ash : name] += readNumber(entry.section('=', 1).remove('%'));
    }
    return percent;
}

void setSolidData(Component& solid, const QString& heatingValue, const QString& heatCapacity, bool perMass,
                  const Provenance& provenance) {
    const double weight = solid.molarMass().value_or(solidMolarMass);
    if (!heatingValue.isEmpty()) {
        solid.setConstant(gross,
                          {readValue(heatingValue, Quantity::MolarEnergy, perMass ? "MJ/kg" : "", weight), provenance});
    }
    if (!heatCapacity.isEmpty()) {
        const double perMole = readValue(heatCapacity, Quantity::HeatCapacity, perMass ? "kJ/(kg*K)" : "", weight);
        if (perMole < 0.1 * weight || perMole > 5 * weight) {
            throw Refusal(formatted(Tr::tr("A heat capacity of %1 kJ/(kg K) is impossible for a solid. Give its unit."),
                                    perMole / weight));
        }
        solid.useCorrelation(constantHeatCapacity(perMole, provenance));
    }
}

void deriveSolidHeats(Component& solid) {
    if (const Atoms moles = atomsOf(solid.chemicalFormula); !moles.isEmpty()) {
        deriveSolidHeats(solid, moles);
    }
}

Component estimateSolid(Component given, const SolidAnalysis& analysis, Diagnostics& diagnostics) {
    const QMap<QString, double> percent = normalised(analysis.massPercent, diagnostics);
    Filler known(given);
    known.derive(key::molecularWeight, solidMolarMass, StepKind::NominalMole, {});
    const double weight = known[key::molecularWeight];
    Atoms moles;
    QStringList shares;
    for (const auto& [symbol, share] : percent.asKeyValueRange()) {
        shares << formatted("%1 %2", symbol, share);
        if (symbol != ash) {
            moles[symbol] = std::round(1e6 * share / 100 * weight / atomicWeight(symbol)) / 1e6;
        }
    }
    if (given.chemicalFormula.isEmpty()) {
        given.chemicalFormula = hillFormula(moles);
    }
    given.notes = (given.notes + ' ' + formatted(Tr::tr("Dry analysis, mass %: %1."), shares.join(", "))).trimmed();
    given.classes << combustionSolidClass;

    deriveSolidHeats(given, moles);
    const double estimate = heatingValue(percent, analysis.method);
    if (!known.has(gross)) {
        if (estimate <= 0) {
            throw Refusal(Tr::tr("This analysis gives no positive heating value, so it is not a fuel that the methods "
                                 "know. Give its heating value."));
        }
        if (analysis.method == HeatingMethod::Dulong && percent["O"] > 10) {
            diagnostics.warning(Tr::tr("Dulong's formula reads low above 10 % oxygen. Use another method."));
        }
        if (percent["C"] > 93 || percent["O"] > 50 || percent["N"] > 6 ||
            percent["C"] + percent["H"] + percent["O"] + percent["N"] + percent["S"] + percent[ash] < 98) {
            diagnostics.warning(Tr::tr("The methods are made for coal, biomass and the like: up to 93 % C, 50 % O and "
                                       "6 % N, with other elements only as ash."));
        }
    } else if (std::abs(known[gross] / (1000 * weight) - estimate) > std::max(3.0, 0.3 * estimate)) {
        diagnostics.warning(
            formatted(Tr::tr("The given heating value is %1 MJ/kg, where the analysis suggests %2. Check its unit."),
                      known[gross] / (1000 * weight), roundedText(estimate, 3)));
    }
    const QString method = heatingMethodKeys().at(int(analysis.method));
    const UsedInputs inputs{formulaInput, key::molecularWeight}; // Together they hold the analysis.
    known.estimate(gross, 1000 * weight * estimate, {method, heatingMethodNames().at(int(analysis.method)), method},
                   inputs);
    deriveSolidHeats(given, moles);
    if (!burnsToKnownProducts(moles)) {
        diagnostics.note(Tr::tr("There is no heat of formation, since what the elements other than C, H, O, N and S "
                                "burn to is not known."));
    }
    const Provenance byKopp{.origin = Origin::Estimated, .steps = {StepKind::KoppsRule}, .method = "kopp"};
    known.correlation(constantHeatCapacity(weight * heatCapacityPerGram(percent), known.withInputs(byKopp, inputs)),
                      "kopp");
    return given;
}

} // namespace thermobank
