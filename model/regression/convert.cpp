#include "model/regression/convert.h"

#include "model/regression/algebra.h"
#include "model/regression/solver.h"
#include "model/text/cancel.h"
#include "model/text/language.h"
#include "model/text/numbers.h"

#include <cmath>
#include <numbers>

namespace thermobank {
namespace {

constexpr int fitPoints = 32;
constexpr int checkPoints = 200;

/// Chebyshev spacing crowds the ends, which brings least squares close to the least largest error.
double chebyshev(TemperatureRange range, int i, int count) {
    return std::lerp(range.low, range.high, (1 - std::cos(std::numbers::pi * i / (count - 1))) / 2);
}

/// The longest stretch of the range where there are positive values. A relative error means nothing where the value
/// falls to zero, so such a property stops just short of the critical point.
TemperatureRange usableRange(const PropertyFunction& function, const PropertyInfo& property, TemperatureRange range) {
    TemperatureRange best;
    std::optional<double> start;
    for (int i = 0; i < checkPoints; ++i) {
        stopIfCancelled();
        const double t = range.step(i, checkPoints);
        start = function(t).value > 0.0 ? std::optional(start.value_or(t)) : std::nullopt;
        if (start && t - *start > best.high - best.low) {
            best = {*start, t};
        }
    }
    if (property.domain == PropertyInfo::Domain::VanishesAtCritical && best.high > 0) {
        const double negligible = 0.1 * function(std::midpoint(best.low, best.high)).value.value_or(0);
        const double step = (best.high - best.low) / checkPoints;
        while (function(best.high).value < negligible) {
            best.high -= step;
        }
    }
    if (best.high <= best.low) {
        throw Refusal(Tr::tr("The curve has no range of positive values to refit."));
    }
    return best;
}

QString englishNameOf(const Form& form) {
    return isUserEquationNumber(form.id.toInt()) ? "User equation " + form.id : inEnglish(form.name);
}

} // namespace

QString Converted::accuracyText() const {
    return exact ? Tr::tr("exactly")
                 : formatted(Tr::tr("by a refit, with a largest error of %1 from %2 to %3 K"),
                             percentText(largestError), range.low, range.high);
}

std::optional<Converted> convertWithoutRefit(const Correlation& correlation, const TargetForm& target) {
    const auto exact = convertExactly(correlation, target.equation);
    if (!exact ||
        (target.terms > 0 && std::ssize(withAllowedCount(exact->form(), exact->coefficients)) > target.terms) ||
        (exact->form().reduced && target.reducingTemperature &&
         target.reducingTemperature != exact->reducingTemperature)) {
        return std::nullopt;
    }
    for (const auto& [index, value] : target.held.asKeyValueRange()) {
        if (std::abs(padded(exact->coefficients)[index] - value) > 1e-12 * std::abs(value)) {
            return std::nullopt;
        }
    }
    return Converted{*exact, true};
}

Converted refit(const Component& component, const PropertyFunction& function, const Correlation& model,
                const TargetForm& target, TemperatureRange range, const std::vector<DataPoint>& guides) {
    const Form& form = formInfo(target.equation);
    const PropertyInfo& property = propertyInfo(model.property);
    auto tc = target.reducingTemperature ? target.reducingTemperature : component.constant(key::criticalTemperature);
    if (!form.isFittable() || property.canBeNegative || !isUnitOf(form.unitFor(property), property.quantity)) {
        throw Refusal(formatted(Tr::tr("%1 cannot be refitted as %2. Choose another form."), property.name, form.name));
    }
    if (form.reduced && !tc) {
        throw Refusal(formatted(Tr::tr("%1 needs the critical temperature. Give it first."), form.name));
    }
    if (form.reduced) {
        range.high = std::min(range.high, tc.value_or(0) * (form.id.startsWith("wagner") ? 1 : 0.999));
    }
    range = usableRange(function, property, range);

    Problem problem{&form, target.terms > 0 ? target.terms : form.termCounts.back(), tc.value_or(0)};
    problem.pc = component.constant(key::criticalPressure).value_or(NAN);
    const double factor = form.factorFor(property);
    for (int i = 0; i < fitPoints; ++i) {
        const double t = chebyshev(range, i, fitPoints);
        problem.samples.push_back({t, function(t).value.value_or(NAN) / factor});
    }
    problem.isSmooth = true;
    for (const DataPoint& guide : guides) {
        if (!form.reduced || guide.t < problem.tc) {
            problem.samples.push_back({guide.t, guide.value / factor, guide.weight});
        }
    }
    for (const auto& [index, value] : target.held.asKeyValueRange()) {
        problem.settings[index] = {.start = value, .fixed = true};
    }
    const auto solution = solve(problem, {.relativeGain = 1e-3});
    Converted converted{correlationOf(model.property, problem, solution.value_or(Solution())), false, 0, range};
    const Curve curve(converted.correlation);
    std::vector<double> checked = jointsWithin(component, model.property, range);
    std::erase_if(checked, [&](double t) { return !function(t).value; });
    for (int i = 0; i < checkPoints; ++i) {
        checked.push_back(chebyshev(range, i, checkPoints));
    }
    for (const double t : checked) {
        stopIfCancelled();
        const double error = std::abs(curve(t) / function(t).value.value_or(NAN) - 1);
        if (!solution || !std::isfinite(error)) {
            throw Refusal(formatted(Tr::tr("%1 cannot follow this curve. Choose another form."), form.name));
        }
        converted.largestError = std::max(converted.largestError, 1.01 * error); // The peak lies between two points.
    }
    converted.straysAt = firstStray(converted.correlation, guides, 2);
    converted.correlation.tMin = std::max(range.low, model.tMin.value_or(0));
    converted.correlation.tMax = std::min(range.high, model.tMax.value_or(INFINITY));
    if (converted.correlation.tMin >= converted.correlation.tMax) {
        throw Refusal(Tr::tr("The curve has no range of positive values to refit."));
    }
    const bool ofEstimate = model.equation.isEmpty();
    const QString error = percentText(converted.largestError);
    converted.correlation.provenance = model.provenance.followedBy(
        model.provenance.origin == Origin::Estimated ? Origin::Estimated : Origin::Derived,
        ofEstimate ? Step(StepKind::Refitted, {error})
                   : Step(StepKind::RefittedFromForm, {englishNameOf(model.form()), error}));
    return converted;
}

std::vector<double> jointsWithin(const Component& component, PropertyKey property, TemperatureRange range) {
    std::vector<double> joints;
    for (const Correlation* piece : correlationsInUse(component, property)) {
        for (const double limit : {piece->tMin.value_or(0), piece->tMax.value_or(0)}) {
            if (limit > range.low + 1e-6 && limit < range.high - 1e-6) {
                joints.insert(joints.end(), {limit - 1e-6, limit + 1e-6});
            }
        }
    }
    return joints;
}

std::vector<DataPoint> guidesBeyond(const Component& component, const PropertyFunction& function,
                                    TemperatureRange range) {
    constexpr double weight = 0.015;
    const PropertyInfo& property = function.property();
    std::vector<DataPoint> guides;
    if (property.quantity == Quantity::Pressure || property.domain == PropertyInfo::Domain::Solid) {
        return guides; // The forms for a pressure behave by themselves, and a solid ends where its curve does.
    }
    if (property.domain == PropertyInfo::Domain::Gas) {
        // The curve's own formula may run away too, so its slope at each end is carried on. A heat capacity levels off.
        const bool levelsOff = property.quantity == Quantity::HeatCapacity;
        for (const double t : {100.0, 150.0, 200.0, 300.0, 500.0, 750.0, 1000.0, 1500.0, 2000.0}) {
            const bool isAbove = t > range.high;
            const double end = isAbove ? range.high : range.low;
            const double inner = end * (isAbove ? 0.9 : 1.1);
            const double atEnd = function(end).value.value_or(NAN);
            const double slope =
                std::clamp(std::log(atEnd / function(inner).value.value_or(NAN)) / std::log(end / inner), 0.0, 2.0);
            const double growth = levelsOff && isAbove ? 1 + slope * (1 - end / t) : std::pow(t / end, slope);
            const bool isInReach =
                isAbove || t > 0.5 * std::min(component.constant(key::normalBoilingPoint).value_or(300), 400.0);
            if ((isAbove || t < range.low) && isInReach && std::isfinite(atEnd * growth)) {
                guides.push_back({t, std::max(atEnd * growth, levelsOff ? 2.5 * gasConstant : 0), weight});
            }
        }
        return guides;
    }
    const double tc = component.constant(key::criticalTemperature).value_or(0);
    const double coldest = component.constant(key::normalFreezingPoint).value_or(0.4 * tc);
    for (const double reduced : {0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95}) {
        const double t = reduced * tc;
        if (t >= coldest && (t < range.low || t > range.high)) {
            if (const std::optional<double> value = function(t).value; value > 0.0) {
                guides.push_back({t, *value, weight});
            }
        }
    }
    return guides;
}

std::optional<double> firstStray(const Correlation& correlation, const std::vector<DataPoint>& guides, double factor) {
    const Curve curve(correlation);
    const auto stray = std::ranges::find_if(guides, [&](const DataPoint& guide) {
        const double ratio = curve(guide.t) / guide.value;
        return !(ratio < factor && ratio * factor > 1);
    });
    return stray == guides.end() ? std::nullopt : std::optional(stray->t);
}

Converted convertForm(const Component& component, const Correlation& correlation, const TargetForm& target,
                      std::optional<TemperatureRange> range) {
    if (auto exact = convertWithoutRefit(correlation, target)) {
        return *exact;
    }
    const PropertyFunction function(component, correlation);
    return refit(component, function, correlation, target, range.value_or(function.range()));
}

} // namespace thermobank
