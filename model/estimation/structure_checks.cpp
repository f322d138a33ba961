#include "model/estimation/structure_checks.h"

#include "model/data/method_errors.h"
#include "model/estimation/learned/constants.h"
#include "model/estimation/learned/estimate.h"
#include "model/properties/evaluate.h"
#include "model/properties/interval_text.h"
#include "model/text/numbers.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

/// A measured value is seldom further from an estimate than so many standard deviations.
constexpr double farOutside = 4;

class ByEstimator {
public:
    ByEstimator(const Component& component, const Molecule& molecule, const UnitSet& units)
        : m_component(component), m_units(units), m_belief(learned::expectedOf(molecule)) {}

    void checkConstant(const learned::FluidConstant& constant, std::vector<Finding>& findings) const {
        const auto own = m_component.constants.constFind(constant.key);
        const double expected = constant.value(m_belief.fluid());
        if (own == m_component.constants.cend() || own->provenance.origin == Origin::Estimated ||
            std::isnan(expected)) {
            return;
        }
        const double deviation = std::hypot(m_belief.spreadOf(constant.reading()).deviation, 3 * constant.uncertainty);
        if (std::abs(constant.scaled(own->value) - constant.scaled(expected)) > farOutside * deviation) {
            const ConstantInfo& info = constantInfo(constant.key);
            findings.push_back(outside(formatted(Tr::tr("The %1"), inSentence(info.name)), info.quantity, own->value,
                                       intervalAround(constant.key, expected, ninetyPercent * deviation)));
        }
    }

    /// Reports the worst of three temperatures.
    void checkCurve(PropertyKey property, std::vector<Finding>& findings) const {
        const PropertyFunction function(m_component, property);
        if (!function.exists() || function.isEstimated()) {
            return;
        }
        const double tc = std::fmin(m_belief.fluid().criticalTemperature(),
                                    m_component.constant(key::criticalTemperature).value_or(NAN));
        const bool isLiquid = function.property().endsAtCritical();
        const TemperatureRange range{std::max(function.range().low, isLiquid ? 0.4 * tc : 290),
                                     std::min(function.range().high, isLiquid ? 0.8 * tc : 1000)};
        double worst = farOutside;
        std::optional<Finding> finding;
        for (int i = 0; i < 3 && range.low < range.high; ++i) {
            const double t = range.step(i, 3);
            const double value = function(t).value.value_or(NAN);
            const double expected = m_belief.fluid().value(property, t);
            const double deviation = std::hypot(m_belief.spreadOf(learned::readingOf(property, t)).deviation,
                                                1.5 * learned::shapeDeviation(m_belief.fluid(), property, t));
            if (const double misfit = std::abs(std::log(value / expected)) / deviation; misfit > worst) {
                worst = misfit;
                const double factor = std::exp(ninetyPercent * deviation);
                const QString at = m_units.display(Quantity::Temperature).text(std::round(t));
                finding = outside(formatted(Tr::tr("The %1 at %2"), inSentence(function.property().name), at),
                                  function.property().quantity, value, {expected / factor, expected * factor});
                finding->property = property;
            }
        }
        if (finding) {
            findings.push_back(*finding);
        }
    }

private:
    Finding outside(const QString& subject, Quantity quantity, double value, const Interval& interval) const {
        const DisplayUnit unit = m_units.display(quantity, m_component.molarMass());
        return {Severity::Warning, "learned",
                formatted(
                    Tr::tr("%1 is %2, far outside the %3 that the measurements of this and similar compounds lead to."),
                    subject, unit.text(value), limitsText(interval, unit))};
    }

    const Component& m_component;
    const UnitSet& m_units;
    learned::Belief m_belief;
};

/// The stored component whose longest plain chain has so many more carbon atoms. Empty too if that chain is short,
/// since the first members of a series are irregular.
std::optional<Component> homologue(const Molecule& molecule, int more, const FormulaLookUp& lookUp) {
    static const QRegularExpression chain(R"((?<![\[=#A-Za-z])C{6,}(?![a-z0-9%(=#]))");
    QString smiles = molecule.canonicalSmiles();
    const QRegularExpressionMatch match = chain.match(smiles);
    if (!match.hasMatch() || smiles.contains('1')) {
        return std::nullopt;
    }
    smiles.replace(match.capturedStart(), match.capturedLength(), QString(match.capturedLength() + more, 'C'));
    const Molecule wanted = Molecule::fromSmiles(smiles);
    for (const Component& stored : lookUp(hillFormula(wanted.atoms()))) {
        const auto own =
            attempt([&](Diagnostics&) { return Molecule::fromSmiles(stored.smiles).smilesOfEitherHand(); });
        if (own && *own == wanted.smilesOfEitherHand()) {
            return stored;
        }
    }
    return std::nullopt;
}

/// A constant should lie on the line between its nearest lighter and heavier homologues.
void checkSeries(const Component& component, const Molecule& molecule, const FormulaLookUp& lookUp,
                 const UnitSet& units, std::vector<Finding>& findings) {
    const auto nearest = [&](int direction) {
        const auto next = homologue(molecule, direction, lookUp);
        return next ? std::pair(next, 1) : std::pair(homologue(molecule, 2 * direction, lookUp), 2);
    };
    const auto [lighter, below] = nearest(-1);
    const auto [heavier, above] = nearest(1);
    if (!lighter || !heavier) {
        return;
    }
    for (const auto& [name, allowed] : {std::pair{key::normalBoilingPoint, 0.02},
                                        {key::criticalTemperature, 0.02},
                                        {key::criticalPressure, 0.12},
                                        {key::criticalVolume, 0.1},
                                        {key::specificGravity, 0.025}}) {
        const double value = component.constant(name).value_or(NAN);
        const double expected = std::lerp(lighter->constant(name).value_or(NAN), heavier->constant(name).value_or(NAN),
                                          double(below) / (below + above));
        if (std::abs(value / expected - 1) > allowed) {
            const DisplayUnit unit = units.display(constantInfo(name).quantity);
            findings.push_back(
                {Severity::Warning, "series",
                 formatted(
                     Tr::tr(
                         "The %1 is %2, but between its homologues %3 and %4 it would be %5. One of the three is off."),
                     inSentence(constantInfo(name).name), unit.text(value), lighter->name, heavier->name,
                     unit.text(roundedText(expected, 4).toDouble()))});
        }
    }
}

} // namespace

std::vector<Finding> checkByStructure(const Component& component, const FormulaLookUp& lookUp, const UnitSet& units) {
    std::vector<Finding> findings;
    const auto molecule = attempt([&](Diagnostics&) { return Molecule::fromSmiles(component.smiles); });
    if (!molecule || !learnedObjection(*molecule).isEmpty()) {
        return findings;
    }
    if (const Atoms atoms = atomsOf(component.chemicalFormula); !atoms.isEmpty() && atoms != molecule->atoms()) {
        return {{Severity::Error, "structure",
                 formatted(Tr::tr("The structure is %1, but the formula is %2."), hillFormula(molecule->atoms()),
                           component.chemicalFormula)}};
    }
    // An unreadable curve is found by the other checks, and must not switch these off.
    attempt([&](Diagnostics&) { checkSeries(component, *molecule, lookUp, units, findings); });
    if (molecule->size() <= 3) { // The smallest molecules have no likes.
        return findings;
    }
    const ByEstimator estimator(component, *molecule, units);
    const QList<ConstantKey> main{key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure,
                                  key::criticalVolume,     key::specificGravity,     key::heatOfFormation};
    for (const learned::FluidConstant& constant : learned::fluidConstants(molecule->atoms())) {
        if (main.contains(constant.key)) {
            estimator.checkConstant(constant, findings);
        }
    }
    for (const PropertyKey property : learned::curveProperties) {
        const bool mayPairUp = property == "heatOfVaporization" && !molecule->matches("[CX3](=O)[OH]").empty();
        if (!mayPairUp) {
            attempt([&](Diagnostics&) { estimator.checkCurve(property, findings); });
        }
    }
    return findings;
}

} // namespace thermobank
