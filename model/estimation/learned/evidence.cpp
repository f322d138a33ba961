#include "model/estimation/learned/evidence.h"

#include "model/data/method_errors.h"
#include "model/properties/evaluate.h"

namespace thermobank::learned {
namespace {

/// Of the logarithm, for a point or curve that states none.
double usualUncertainty(PropertyKey property) {
    if (property == key::liquidDensity) {
        return 0.002;
    }
    return property == "liquidViscosity" || property == "liquidThermalConductivity" ? 0.03 : 0.015;
}

/// A handbook's curve is less sure than new data. Its vapor pressure is the less so the lower it is, above all where it
/// is a short Antoine range, which mostly rests on one old series. resources/derive/learn_measured.py has the same.
double handbookUncertainty(const Correlation& curve, double value) {
    if (curve.property != key::vaporPressure) {
        return usualUncertainty(curve.property);
    }
    return (curve.equation == "antoine" ? 2.5 : 1) * (0.02 + 0.025 * std::max(std::log10(atmosphere / value), 0.0));
}

QString describeGap(const QString& name, Quantity quantity, double given, double expected) {
    const DisplayUnit unit = UnitSet().display(quantity);
    return formatted(Tr::tr("The given %1 is %2, where the estimate is %3. Check it and its unit."), inSentence(name),
                     unit.text(given), unit.text(expected));
}

/// A gap of five standard deviations is odd. One that is also beyond `absurd` is a slip, and refused.
void checkGap(double gap, double deviation, double absurd, const std::function<QString()>& message,
              Diagnostics& diagnostics) {
    if (std::abs(gap) > std::max(5 * deviation, absurd)) {
        throw Refusal(message());
    }
    if (std::abs(gap) > std::max(5 * deviation, absurd / 15)) {
        diagnostics.warning(message());
    }
}

} // namespace

const CompoundRecord* findCompound(const ModelFile& model, const Molecule& molecule) {
    const QString smiles = molecule.smilesOfEitherHand();
    const auto smilesOf = [&](std::uint32_t i) { return model.text(model.compounds[i].smiles); };
    const auto found = std::ranges::lower_bound(model.bySmiles, smiles, {}, smilesOf);
    return found != model.bySmiles.end() && smilesOf(*found) == smiles ? &model.compounds[*found] : nullptr;
}

void addMeasuredConstants(Component& component, const ModelFile& model, const CompoundRecord& compound,
                          Diagnostics& diagnostics) {
    Component measured;
    for (const MeasuredRecord& record : partOf(model.measured, compound.measured)) {
        if (const auto key = ConstantKey::fromText(model.text(record.key))) {
            measured.constants[*key] = {record.value,
                                        {.origin = Origin::Published,
                                         .citation = model.text(record.citation),
                                         .method = measuredMethod,
                                         .inputs = {{"smiles", std::nullopt}}}};
        }
    }
    for (const ConstantKey key : {key::normalBoilingPoint, key::criticalTemperature}) {
        const double own = component.constant(key).value_or(NAN);
        const Constant other = measured.constants.value(key, {NAN});
        if (std::abs(own / other.value - 1) > 0.02) {
            diagnostics.warning(formatted(Tr::tr("The %1 is taken as %2 K, but %3 K was measured (%4). Check it."),
                                          inSentence(constantInfo(key).name), own, other.value,
                                          other.provenance.citation));
            for (const ConstantKey tied : {key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure}) {
                measured.constants.remove(tied);
            }
        }
    }
    // A boiling point would pull the estimate away from the user's own vapor pressure.
    const auto isPressure = [](const auto& data) { return data.property == key::vaporPressure; };
    if (std::ranges::any_of(component.dataSets, isPressure) ||
        std::ranges::any_of(component.correlations, isPressure)) {
        measured.constants.remove(key::normalBoilingPoint);
    }
    for (const auto& [key, constant] : measured.constants.asKeyValueRange()) {
        if (!component.constants.contains(key)) {
            component.constants[key] = constant;
        }
    }
}

void Evidence::addConstant(const FluidConstant& constant, const Constant& given, Diagnostics& diagnostics) {
    const ConstantInfo& info = constantInfo(constant.key);
    const double expected = constant.value(m_expected.fluid());
    const bool isHeatOfPairs = constant.key == key::heatOfVaporizationAtBoiling && m_vaporPairsUp;
    if (constant.tolerance == 0 || std::isnan(expected) || isHeatOfPairs) {
        return;
    }
    if (!constant.isSigned() && given.provenance.method != measuredMethod) {
        checkGap(
            std::log(given.value / expected), m_expected.spreadOf(constant.reading()).deviation,
            std::log(info.quantity == Quantity::Temperature ? 2 : 4),
            [&] { return describeGap(info.name, info.quantity, given.value, expected); }, diagnostics);
    }
    double uncertainty = constant.uncertainty;
    if (const auto interval = intervalOf(constant.key, given)) {
        uncertainty = (constant.scaled(interval->high) - constant.scaled(interval->low)) / (2 * ninetyPercent);
    }
    m_observations.push_back({constant.reading(), constant.scaled(given.value), constant.tolerance, uncertainty});
    m_sources.push_back({.key = constant.key});
}

void Evidence::addCurve(const Component& component, PropertyKey property) {
    constexpr int count = 5;
    const PropertyFunction function(component, property);
    const Correlation& curve = *correlationsInUse(component, property).front();
    const bool isPublished = curve.provenance.origin == Origin::Published;
    const Fluid& fluid = m_expected.fluid();
    TemperatureRange range = function.range();
    if (propertyInfo(property).endsAtCritical()) { // Where the shapes hold.
        const double tc = component.constant(key::criticalTemperature).value_or(fluid.criticalTemperature());
        range.high = std::min(range.high, std::max(0.85 * tc, std::min(range.low + 10, 0.97 * tc)));
        range.low = std::max(range.low, std::min(0.36 * tc, range.high - 10));
    } else {
        range = {std::max(range.low, 280.0), std::min(range.high, 1000.0)};
    }
    for (int i = 0; i < count && range.low < range.high; ++i) {
        const double t = range.step(i, count);
        if (const auto value = function(t).value; value > 0.0) {
            // The errors of a curve's points go together, so five of them tell little more than two.
            const double ofHandbook = isPublished ? handbookUncertainty(curve, *value) : 0;
            const double uncertainty =
                1.5 * std::hypot(usualUncertainty(property), shapeDeviation(fluid, property, t), ofHandbook);
            m_observations.push_back(
                {readingOf(property, t), std::log(*value), isPublished ? uncertainty : uncertainty / 3, uncertainty});
            m_sources.push_back({.key = property});
        }
    }
}

void Evidence::addPoints(PropertyKey property, std::vector<DataPoint> points, Diagnostics& diagnostics) {
    constexpr size_t most = 9;
    const PropertyInfo& info = propertyInfo(property);
    std::erase_if(points, [](const DataPoint& point) { return point.excluded || !(point.value > 0); });
    std::ranges::sort(points, {}, &DataPoint::t);
    const size_t count = std::min(points.size(), most);
    for (size_t i = 0; i < count; ++i) {
        const DataPoint& point = points[(2 * i + 1) * points.size() / (2 * count)];
        const double expected = m_expected.fluid().value(property, point.t);
        if (std::isnan(expected)) {
            diagnostics.warning(
                formatted(Tr::tr("The %1 at %2 K is not used, since that is above the estimated critical "
                                 "temperature. Check the temperature and its unit."),
                          inSentence(info.name), point.t));
            continue;
        }
        const bool variesWidely = property == key::vaporPressure || property == "liquidViscosity";
        if (count < 3) { // More points check each other.
            checkGap(
                std::log(point.value / expected), m_expected.spreadOf(readingOf(property, point.t)).deviation,
                std::log(variesWidely ? 300 : 2),
                [&] { return describeGap(info.name, info.quantity, point.value, expected); }, diagnostics);
        }
        const double stated = std::max(usualUncertainty(property), point.uncertainty / point.value);
        const double uncertainty = stated * std::sqrt((1 + double(count)) / 2);
        m_observations.push_back({readingOf(property, point.t), std::log(point.value),
                                  count < 3 ? uncertainty / 10 : uncertainty, uncertainty, count >= 3});
        m_sources.push_back({.key = property});
    }
}

void Evidence::addOwn(const Component& component, const std::vector<FluidConstant>& constants,
                      Diagnostics& diagnostics) {
    for (const FluidConstant& constant : constants) {
        if (const auto given = component.constants.constFind(constant.key); given != component.constants.cend()) {
            addConstant(constant, *given, diagnostics);
        }
    }
    for (const PropertyKey property : curveProperties) {
        const auto curves = correlationsInUse(component, property);
        if (!counts(property)) {
            continue;
        }
        if (!curves.empty() && curves.front()->provenance.origin != Origin::Estimated) {
            addCurve(component, property);
            continue;
        }
        std::vector<DataPoint> points;
        for (const DataSet& set : component.dataSets) {
            if (set.property == property) {
                points.insert(points.end(), set.points.begin(), set.points.end());
            }
        }
        addPoints(property, std::move(points), diagnostics);
    }
}

void Evidence::addMeasured(const ModelFile& model, const CompoundRecord& compound) {
    QStringList own;
    std::ranges::transform(m_sources, std::back_inserter(own), &Source::key);
    if (own.contains(key::specificGravity.text()) || own.contains(key::liquidVolumeAt25C.text())) {
        own << key::liquidDensity;
    }
    for (const MeasuredRecord& record : partOf(model.measured, compound.measured)) {
        const auto property = PropertyKey::fromText(model.text(record.key));
        if (property && counts(*property) && !own.contains(property->text())) {
            m_observations.push_back({readingOf(*property, record.t), std::log(record.value), record.deviation,
                                      1.3 * record.deviation, true});
            m_sources.push_back({.citation = model.text(record.citation)});
        }
    }
}

} // namespace thermobank::learned
