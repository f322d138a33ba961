#include "model/estimation/learned/estimate.h"

#include "model/data/method_errors.h"
#include "model/estimation/derived.h"
#include "model/estimation/doubts.h"
#include "model/estimation/group_estimate.h"
#include "model/estimation/learned/evidence.h"
#include "model/properties/evaluate.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

using namespace learned;

constexpr int mostHeavyAtoms = 100;

/// Puts a belief into a component, as constants and curves with their intervals.
class Describing {
public:
    Describing(const Belief& belief, const Evidence& evidence, const Component& given, bool vaporPairsUp)
        : m_belief(belief), m_fluid(belief.fluid()), m_evidence(evidence), m_given(given),
          m_vaporPairsUp(vaporPairsUp) {}

    void addConstant(Component& component, const FluidConstant& constant) const {
        const double value = constant.value(m_fluid);
        if (component.constants.contains(constant.key) || !std::isfinite(value)) {
            return;
        }
        const Belief::Spread spread = m_belief.spreadOf(constant.reading());
        const double limit = ninetyPercent * std::hypot(spread.deviation, constant.uncertainty);
        Interval interval = intervalAround(constant.key, value, limit);
        if (constant.key == key::heatOfVaporizationAtBoiling) {
            interval.low *= pairingFactor();
        }
        component.constants[constant.key] = {.value = rounded(value),
                                             .provenance = provenanceOf(spread.observations),
                                             .interval = {{rounded(interval.low), rounded(interval.high)}}};
    }

    void addCurve(Component& component, PropertyKey property) const {
        const auto isEstimated = [](const Correlation* one) { return one->provenance.origin == Origin::Estimated; };
        if (std::ranges::any_of(component.correlationsOf(property), isEstimated)) {
            return;
        }
        const double tc = component.constant(key::criticalTemperature).value_or(m_fluid.criticalTemperature());
        Correlation curve = m_fluid.correlation(property);
        std::ranges::transform(curve.coefficients, curve.coefficients.begin(),
                               [](double c) { return roundedText(c, 10).toDouble(); });
        // The curves end exactly in the component's critical point.
        if (curve.reducingTemperature) {
            curve.reducingTemperature = tc;
        }
        if (property == key::liquidDensity) {
            curve.coefficients[2] = tc;
        }
        if (property == key::vaporPressure) {
            curve.coefficients[4] = component.constant(key::criticalPressure).value_or(m_fluid.criticalPressure());
        }
        const TemperatureRange range = rangeOf(component, property, tc);
        curve.tMin = range.low;
        curve.tMax = range.high;
        addBand(curve, {std::min(range.low, std::max(std::round(0.33 * tc), lowestOf(property))), range.high});
        component.correlations.push_back(std::move(curve));
    }

private:
    static double rounded(double value) { return roundedText(value, 7).toDouble(); }

    /// The vapor of a light acid is partly in pairs, which lowers its heat of vaporization by up to two fifths.
    double pairingFactor() const { return m_vaporPairsUp ? 0.55 : 1; }

    /// Colder than this, a liquid is nearly a glass.
    double lowestOf(PropertyKey property) const {
        constexpr double stiffest = 1e3; // Pa s
        double t = std::round(0.27 * m_fluid.criticalTemperature());
        while (property == "liquidViscosity" && m_fluid.value(property, t) > stiffest) {
            ++t;
        }
        return t;
    }

    /// A liquid's starts at the lowest melting point that is likely.
    TemperatureRange rangeOf(const Component& component, PropertyKey property, double tc) const {
        if (property == key::idealGasHeatCapacity) {
            return {std::min(200.0, std::floor(0.5 * tc)), 1500};
        }
        const Constant melting = component.constants.value(key::normalFreezingPoint);
        const double low = std::floor(melting.interval ? melting.interval->low : melting.value);
        const bool reachesCritical = propertyInfo(property).domain == PropertyInfo::Domain::VanishesAtCritical ||
                                     property == key::vaporPressure || property == key::liquidDensity;
        const double high = reachesCritical ? tc : std::round(0.86 * tc);
        return {std::min(std::max(low, lowestOf(property)), std::round(0.75 * tc)), high};
    }

    void addBand(Correlation& curve, TemperatureRange range) const {
        constexpr int count = 9;
        std::vector<size_t> observations;
        for (int i = 0; i < count; ++i) {
            // Evenly in 1/T, since a band changes most in the cold.
            const double t = std::round(1 / std::lerp(1 / range.low, 1 / range.high, i / (count - 1.0)));
            const double place = i == count - 1 ? range.high : t;
            const double below = curve.property == key::idealGasHeatCapacity
                                     ? place
                                     : std::min(place, 0.97 * m_fluid.criticalTemperature());
            const Belief::Spread spread = m_belief.spreadOf(readingOf(curve.property, below));
            const double limit =
                ninetyPercent * std::hypot(spread.deviation, shapeDeviation(m_fluid, curve.property, below));
            const double low = std::exp(-limit) * (curve.property == "heatOfVaporization" ? pairingFactor() : 1);
            curve.band.push_back({place, {roundedText(low, 4).toDouble(), roundedText(std::exp(limit), 4).toDouble()}});
            observations.insert(observations.end(), spread.observations.begin(), spread.observations.end());
        }
        curve.provenance = provenanceOf(observations);
    }

    Provenance provenanceOf(const std::vector<size_t>& observations) const {
        Provenance provenance{.origin = Origin::Estimated,
                              .steps = {StepKind::Learned},
                              .method = learnedMethod,
                              .inputs = {{"smiles", std::nullopt}}};
        QStringList citations;
        for (const size_t place : observations) {
            const auto [key, citation] = m_evidence.source(place);
            if (!key.isEmpty()) {
                provenance.inputs[key] = m_given.constant(ConstantKey::fromText(key).value_or(ConstantKey()));
            } else if (!citation.isEmpty()) {
                citations << citation.section(';', 0, 0);
            }
        }
        citations.sort();
        citations.removeDuplicates();
        if (!citations.isEmpty()) {
            provenance.steps.emplace_back(StepKind::AnchoredTo, QStringList{citations.join("; ")});
        }
        return provenance;
    }

    const Belief& m_belief;
    const Fluid& m_fluid;
    const Evidence& m_evidence;
    const Component& m_given;
    bool m_vaporPairsUp;
};

/// Says so, and widens the prediction, since a process cannot know how an unseen part behaves.
void allowForNovelty(Prediction& prediction, const ModelFile& model, const Features& features, bool isMeasured,
                     Diagnostics& diagnostics) {
    constexpr size_t fewestCompounds = 5;
    constexpr double widestUsual = 0.05; // Of ln Tb.
    const bool hasRarePart = compoundsWithRarestPart(model, features) < fewestCompounds;
    if (hasRarePart) {
        std::ranges::for_each(prediction.deviations, [](double& deviation) { deviation *= 1.3; });
    }
    // Beyond this the process has nothing to go by, and the traits still vary no more than between all compounds.
    for (int i = 0; i < traitCount; ++i) {
        prediction.deviations[i] = std::min(prediction.deviations[i], 2 * model.traits[i].scale);
    }
    if (!isMeasured && (hasRarePart || prediction.deviations[BoilingPoint] > widestUsual)) {
        diagnostics.warning(
            Tr::tr("This molecule is unlike all measured compounds, so its estimates are rough, and even "
                   "their intervals unsure. One measured boiling point or vapor pressure would help most."));
    }
}

/// The critical point must suit the slope of the vapor pressure. A known one tells the slope. An estimated one follows
/// the slope and leaves it alone, since that is learned from five times as many compounds.
Belief consistentBelief(const MoleculeSize& size, const Prediction& prediction, const Evidence& evidence,
                        const Component& given) {
    constexpr double scatter = 0.035;
    std::vector<Observation> observations = evidence.observations();
    if (given.constant(key::criticalTemperature) && given.constant(key::criticalPressure)) {
        const auto gap = [](const Fluid& fluid) { return fluid.slopeByCriticalPoint() - fluid.learnedSlope(); };
        // Corresponding states hold less well for polar and heavy compounds, whose slopes are steep.
        const double allowed = prediction.means[PressureSlope] > std::log(13.2) ? 3 * scatter : scatter;
        observations.push_back({gap, 0, allowed, allowed, true});
    } else {
        const Belief first(size, prediction, observations);
        const double deviation = std::hypot(scatter, first.spreadOf(&Fluid::learnedSlope).deviation);
        observations.push_back({&Fluid::slopeByCriticalPoint, first.fluid().learnedSlope(), scatter, deviation});
    }
    return {size, prediction, std::move(observations)};
}

void checkOrder(const Component& given, const Fluid& fluid) {
    const double tb = given.constant(key::normalBoilingPoint).value_or(fluid.boilingPoint());
    const double tc = given.constant(key::criticalTemperature).value_or(fluid.criticalTemperature());
    const double pc = given.constant(key::criticalPressure).value_or(fluid.criticalPressure());
    if (std::abs(fluid.criticalTemperature() / tc - 1) > 1e-3 || std::abs(fluid.boilingPoint() / tb - 1) > 1e-3 ||
        std::abs(fluid.criticalPressure() / pc - 1) > 1e-3 ||
        !(std::abs(fluid.learnedSlope() - fluid.slopeByCriticalPoint()) < 0.6)) {
        throw Refusal(
            formatted(Tr::tr("Tb, Tc and Pc (%1 K, %2 K, %3 bar) do not fit together like a real fluid's. Check "
                             "the given values and their units."),
                      tb, tc, pc / 1e5));
    }
}

} // namespace

QString learnedObjection(const Molecule& molecule) {
    if (molecule.size() > mostHeavyAtoms) {
        return formatted(Tr::tr("The learned estimator takes up to %1 atoms other than hydrogen."), mostHeavyAtoms);
    }
    return objectionToElements(molecule.atoms());
}

Component estimateLearned(Component given, const Molecule& molecule, Diagnostics& diagnostics) {
    if (const QString objection = learnedObjection(molecule); !objection.isEmpty()) {
        throw Refusal(objection);
    }
    takeFormula(given, molecule.atoms(), diagnostics);
    checkGravity(given);
    if (given.smiles.isEmpty()) {
        given.smiles = molecule.smiles();
    }
    deriveGivenVolumes(given);

    const ModelFile& model = ModelFile::installed();
    const Features features = describe(molecule);
    const CompoundRecord* compound = findCompound(model, molecule);
    if (compound != nullptr) {
        addMeasuredConstants(given, model, *compound, diagnostics);
    }
    Prediction prediction = predict(model, features);
    const bool isMeasured =
        given.constant(key::normalBoilingPoint) || !given.correlationsOf(key::vaporPressure).empty();
    allowForNovelty(prediction, model, features, isMeasured, diagnostics);

    const bool vaporPairsUp = features.groups.contains("carboxylic acid") && molecule.atoms().value("C") <= 5 &&
                              prediction.means[BoilingPoint] < std::log(465);
    const std::vector<FluidConstant> constants = fluidConstants(molecule.atoms());
    const Belief expected(features.size, prediction, {});
    Evidence evidence(expected, vaporPairsUp);
    evidence.addOwn(given, constants, diagnostics);
    if (compound != nullptr) {
        evidence.addMeasured(model, *compound);
    }
    const Belief belief = consistentBelief(features.size, prediction, evidence, given);
    checkOrder(given, belief.fluid());

    Component made = given;
    deriveConstants(made); // What follows from given curves comes before an estimate.
    const Describing describing(belief, evidence, given, vaporPairsUp);
    for (const FluidConstant& constant : constants) {
        describing.addConstant(made, constant);
    }
    for (const PropertyKey property : curveProperties) {
        describing.addCurve(made, property);
    }
    if (vaporPairsUp && given.correlationsOf("heatOfVaporization").empty()) {
        diagnostics.warning(
            Tr::tr("The vapor of a light acid is partly in pairs. The estimated heat of vaporization is "
                   "that to single molecules, and up to two fifths above the measured one."));
    }
    addUnifacGroups(made, molecule);
    deriveConstants(made);
    return made;
}

std::vector<SimilarCompound> similarCompounds(const Molecule& molecule, size_t count) {
    const ModelFile& model = ModelFile::installed();
    std::vector<SimilarCompound> similar;
    for (const auto& [compound, similarity] : nearestMeasured(model, describe(molecule), count)) {
        Component measured;
        Diagnostics none;
        addMeasuredConstants(measured, model, *compound, none);
        similar.push_back({model.text(compound->name), model.text(compound->cas), model.text(compound->smiles),
                           similarity, measured.constant(key::normalBoilingPoint)});
    }
    return similar;
}

} // namespace thermobank
