#include "model/regression/data_checks.h"

#include "model/equations/forms.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double hottest = 10000; // K
constexpr double coldest = 0.5;   // K

QString columnAdvice() {
    return Tr::tr("Check the units, and that the temperature and value columns are not mixed up.");
}

void checkPoint(const DataPoint& point, const PropertyInfo& property, const FitSettings& settings) {
    const QString value = UnitSet().display(property.quantity).text(point.value);
    if (!(point.t > 0)) {
        throw Refusal(formatted(Tr::tr("The temperature %1 K is not above absolute zero. Check its unit."), point.t));
    }
    if (point.t < coldest || point.t > hottest) {
        throw Refusal(formatted(Tr::tr("%1 K is not a plausible temperature. %2"), point.t, columnAdvice()));
    }
    if (!(point.value > 0)) {
        throw Refusal(formatted(Tr::tr("The value at %1 K is zero or negative (%2), and a fit of relative errors needs "
                                       "positive values. Remove or exclude that point."),
                                point.t, value));
    }
    if (point.value > property.largest || point.value < property.smallest()) {
        throw Refusal(formatted(Tr::tr("%1 at %2 K is not a plausible %3. %4"), value, point.t,
                                inSentence(property.name), columnAdvice()));
    }
    const double tc = settings.criticalTemperature.value_or(INFINITY);
    const bool vanishes = property.domain == PropertyInfo::Domain::VanishesAtCritical;
    if (property.endsAtCritical() && (point.t > tc + 1e-9 || (vanishes && point.t >= tc))) {
        throw Refusal(formatted(Tr::tr("The point at %1 K is not below the critical temperature, %2 K, and there is no "
                                       "liquid above that. Exclude the point, or correct the critical temperature."),
                                point.t, tc));
    }
}

/// Swapped columns, and degrees Celsius taken for kelvin, give data that no fluid could have.
void checkTrend(const std::vector<DataPoint>& points, const PropertyInfo& property) {
    const auto [cold, hot] = std::ranges::minmax(points, {}, &DataPoint::t);
    if (cold.t == hot.t) {
        throw Refusal(formatted(
            Tr::tr("All points are at the same temperature, %1 K. A curve needs points at two or more."), cold.t));
    }
    if (property.endsAtCritical() && hot.t > 10 * cold.t) {
        throw Refusal(
            formatted(Tr::tr("No liquid exists all the way from %1 to %2 K. %3"), cold.t, hot.t, columnAdvice()));
    }
    if (property.key != key::vaporPressure || hot.t < 1.02 * cold.t) {
        return;
    }
    double mean = 0;
    for (const DataPoint& point : points) {
        mean += std::log(point.t) / double(points.size());
    }
    double covariance = 0;
    double variance = 0;
    for (const DataPoint& point : points) {
        covariance += (std::log(point.t) - mean) * std::log(point.value);
        variance += std::pow(std::log(point.t) - mean, 2);
    }
    // The least d ln P / d ln T of any fluid is helium's at its critical point, about 3.5 for helium-3.
    if (covariance / variance < 2.5) {
        throw Refusal(formatted(
            covariance > 0 ? Tr::tr("These pressures rise too slowly with temperature to be vapor pressures. %1")
                           : Tr::tr("These pressures fall with temperature, which vapor pressures never do. %1"),
            columnAdvice()));
    }
}

void checkCoefficient(const Form& form, int terms, int index, const CoefficientSetting& setting) {
    const QString name = coefficientName(index);
    if (index < 0 || index >= terms) {
        throw Refusal(
            formatted(Tr::tr("%1 with %2 terms has no coefficient %3. Remove its setting."), form.name, terms, name));
    }
    if (setting.fixed && !setting.start) {
        throw Refusal(formatted(Tr::tr("Coefficient %1 is fixed but has no value. Give it one."), name));
    }
    const double lower = setting.lower.value_or(-INFINITY);
    const double upper = setting.upper.value_or(INFINITY);
    if (lower > upper || setting.start.value_or(lower) < lower || setting.start.value_or(upper) > upper) {
        throw Refusal(
            formatted(Tr::tr("The bounds of coefficient %1 must rise and hold its start value. Correct them."), name));
    }
    if (form.roles[index] == 'G' && (upper <= 0 || (setting.fixed && setting.start <= 0.0))) {
        throw Refusal(formatted(Tr::tr("Coefficient %1 of %2 must be above zero. Correct its value or bounds."), name,
                                form.name));
    }
}

void checkEquation(const PropertyInfo& property, const FitSettings& settings) {
    const Form& form = formInfo(settings.equation, settings.userEquation);
    if (!form.problem.isEmpty()) {
        throw Refusal(form.problem);
    }
    if (form.usesCriticalPressure && !settings.criticalPressure) {
        throw Refusal(formatted(Tr::tr("%1 needs the critical pressure. Give it first."), form.name));
    }
    if (!form.isFittable() || !isUnitOf(form.unitFor(property), property.quantity)) {
        throw Refusal(formatted(Tr::tr("%1 cannot be fitted to %2. Use one of: %3."), form.name,
                                inSentence(property.name), property.forms.join(", ")));
    }
    if (settings.terms != 0 && !form.allows(settings.terms)) {
        throw Refusal(
            formatted(Tr::tr("%1 takes %2 terms, not %3."), form.name, form.termCountsText(), settings.terms));
    }
    if (form.reduced && !settings.criticalTemperature) {
        throw Refusal(formatted(
            Tr::tr("%1 needs the critical temperature. Give criticalTemperature, or fit for a component that has one."),
            form.name));
    }
    for (const auto& [index, setting] : settings.coefficients.asKeyValueRange()) {
        checkCoefficient(form, settings.terms != 0 ? settings.terms : form.termCounts.back(), index, setting);
    }
}

} // namespace

bool takesPart(const DataPoint& point) {
    return !point.excluded && point.weight > 0;
}

void checkData(const FitRequest& request) {
    const PropertyInfo& property = propertyInfo(request.property);
    std::vector<DataPoint> points;
    for (const DataSet& set : request.data) {
        for (const DataPoint& point : set.points) {
            if (point.weight < 0 || point.uncertainty < 0) {
                throw Refusal(
                    formatted(Tr::tr("The weight or uncertainty at %1 K is negative. Give one above zero, or none."),
                              point.t),
                    {set.file, point.line});
            }
            if (takesPart(point)) {
                withPlace({set.file, point.line}, [&] { checkPoint(point, property, request.settings); });
                points.push_back(point);
            }
        }
    }
    if (points.size() < 2) {
        throw Refusal(formatted(Tr::tr("Too few points: a curve needs at least 2, and there are %1. Add points."),
                                points.size()));
    }
    if (points.size() > mostFitPoints) {
        throw Refusal(formatted(Tr::tr("A fit takes at most %1 points. Thin the data out."), mostFitPoints));
    }
    checkTrend(points, property);
}

void checkSettings(const FitRequest& request) {
    const PropertyInfo& property = propertyInfo(request.property);
    const FitSettings& settings = request.settings;
    if (property.canBeNegative) {
        throw Refusal(formatted(
            Tr::tr("%1 changes sign, so its relative errors cannot be fitted. Enter its coefficients instead."),
            property.name));
    }
    if (settings.maxIterations < 1 || !(settings.relativeTolerance >= 0) || !(settings.absoluteTolerance >= 0)) {
        throw Refusal(Tr::tr("The iteration limit must be 1 or more, and the tolerances must not be negative."));
    }
    for (const auto constant : {settings.criticalTemperature, settings.criticalPressure, settings.normalBoilingPoint}) {
        if (constant.value_or(1) <= 0) {
            throw Refusal(
                Tr::tr("The critical constants and the boiling point must be above zero. Check their units."));
        }
    }
    if (settings.throughBoilingPoint && property.key == key::vaporPressure &&
        !(settings.normalBoilingPoint.value_or(INFINITY) < settings.criticalTemperature.value_or(INFINITY))) {
        throw Refusal(
            Tr::tr("To tie the curve to the boiling point, give a normalBoilingPoint below the critical temperature."));
    }
    if (!settings.equation.isEmpty()) {
        checkEquation(property, settings);
    } else if (!settings.coefficients.isEmpty()) {
        throw Refusal(Tr::tr("Start values, bounds and fixed coefficients belong to one equation. Choose it."));
    }
}

} // namespace thermobank
