#include "model/regression/candidates.h"

#include "model/properties/shape.h"
#include "model/text/cancel.h"

#include <cmath>

namespace thermobank {
namespace {

using Held = QMap<int, double>;

/// The customary values at which a coefficient is held when the data cannot determine it.
std::vector<Held> customaryHolds(const Form& form, int terms, const FitRequest& request) {
    const auto tc = request.settings.criticalTemperature;
    const double rackettExponent = 2.0 / 7;
    if (form.id == "101" && terms == 5) {
        return {{{4, 2}}, {{4, request.property == key::vaporPressure ? 6 : 10}}, {}};
    }
    if (form.id == "105") {
        return tc ? std::vector<Held>{{{2, *tc}, {3, rackettExponent}}, {{2, *tc}}}
                  : std::vector<Held>{{{3, rackettExponent}}, {}};
    }
    if (form.id == "watson" && tc) {
        return {{{2, *tc}}};
    }
    return {{}};
}

Candidate unfitted(const Form& form, int terms, const Held& held, const FitSettings& settings) {
    Candidate candidate{formatted("%1/%2", form.id, terms),
                        formatted(Tr::tr("%1, %2 terms"), form.name, terms),
                        {&form,
                         terms,
                         settings.criticalTemperature.value_or(0),
                         {},
                         settings.coefficients,
                         !settings.isPlain(),
                         settings.criticalPressure.value_or(0)}};
    for (const auto& [index, value] : held.asKeyValueRange()) {
        if (!settings.coefficients.contains(index)) {
            candidate.problem.settings[index] = {.start = value, .fixed = true};
            candidate.id += formatted("/%1=%2", coefficientName(index), value);
            candidate.label += formatted(", %1 = %2", coefficientName(index), value);
        }
    }
    return candidate;
}

std::vector<Candidate> openChoices(const FitRequest& request) {
    const FitSettings& settings = request.settings;
    const PropertyInfo& property = propertyInfo(request.property);
    if (settings.isPlain()) {
        return {unfitted(formInfo(settings.equation, settings.userEquation), settings.terms, {}, settings)};
    }
    const int fewest = std::max(
        !settings.equation.isEmpty() && formInfo(settings.equation, settings.userEquation).termCounts.size() == 1 ? 1
                                                                                                                  : 2,
        settings.coefficients.isEmpty() ? 0 : settings.coefficients.lastKey() + 1);
    std::vector<Candidate> choices;
    for (const QString& id : settings.equation.isEmpty() ? property.forms.mid(0, property.automaticForms)
                                                         : QStringList{settings.equation}) {
        const Form& form = formInfo(id, settings.userEquation);
        for (const int terms : form.termCounts) {
            if ((form.reduced && !settings.criticalTemperature) ||
                (settings.terms != 0 ? terms != settings.terms : terms < fewest)) {
                continue;
            }
            for (const Held& held : customaryHolds(form, terms, request)) {
                Candidate choice = unfitted(form, terms, held, settings);
                if (std::ranges::find(choices, choice.id, &Candidate::id) == choices.end()) {
                    choices.push_back(std::move(choice));
                }
            }
        }
    }
    if (choices.empty()) {
        throw Refusal(
            formatted(Tr::tr("No usual equation for %1 has %2 terms. Name the equation, or leave the terms open."),
                      inSentence(property.name), settings.terms));
    }
    return choices;
}

int distinctTemperatures(const std::vector<Sample>& samples) {
    Vector temperatures;
    std::ranges::transform(samples, std::back_inserter(temperatures), &Sample::t);
    std::ranges::sort(temperatures);
    return int(std::unique(temperatures.begin(), temperatures.end()) - temperatures.begin());
}

/// Drops the choices with more free coefficients than there is information. An open choice must leave one point over to
/// judge it by, unless not even the smallest does.
void keepSupported(std::vector<Candidate>& choices, const Targets& targets) {
    const int distinct = distinctTemperatures(targets.data);
    const int anchors = int(targets.anchors.size());
    const int known = distinct + anchors + int(targets.guide.size());
    const auto freeCount = [](const Candidate& choice) { return choice.problem.freeCount(); };
    const Candidate smallest = std::ranges::min(choices, {}, freeCount);
    if (freeCount(smallest) > known) {
        throw Refusal(
            formatted(std::cmp_less(distinct, targets.data.size())
                          ? Tr::tr("Too few points: %1 has %2 coefficients to find, and with equal temperatures "
                                   "counted once there are %3 points. Add points, or use fewer terms.")
                          : Tr::tr("Too few points: %1 has %2 coefficients to find, and there are %3 points. Add "
                                   "points, or use fewer terms."),
                      smallest.label, freeCount(smallest), distinct));
    }
    const int most = std::max(known - 1, freeCount(smallest));
    std::erase_if(choices,
                  [&](const Candidate& choice) { return freeCount(choice) > most || freeCount(choice) < anchors; });
}

void judge(Candidate& candidate, const FitRequest& request, const Targets& targets) {
    const Curve curve(candidate.correlation);
    double sum = 0;
    for (const Sample& sample : targets.data) {
        stopIfCancelled();
        sum += std::pow(std::log(curve(sample.t) / sample.y), 2);
    }
    candidate.rmsLn = std::sqrt(sum / double(targets.data.size()));

    constexpr double noiseFloor = 1e-7; // More terms gain nothing real below the rounding of any data.
    const auto n = double(targets.data.size() + targets.guide.size());
    // Over a wide range ln P is certain to curve against 1/T, so a straight line gets no credit for its simplicity.
    const auto [cold, hot] = std::ranges::minmax(targets.data, {}, &Sample::t);
    const int leastCounted = request.property == key::vaporPressure && hot.t > 1.15 * cold.t ? 3 : 0;
    const double k = std::max(candidate.problem.freeCount(), leastCounted) - double(targets.anchors.size());
    candidate.score = n * std::log(candidate.solution.sumOfSquares / n + noiseFloor * noiseFloor) + 2 * k +
                      2 * k * (k + 1) / std::max(n - k - 1, 1.0);
    candidate.shapeProblem = shapeProblem(candidate.correlation, rangeOfUse(request, targets));
    if (const auto tc = request.settings.criticalTemperature; tc && candidate.correlation.equation == "100") {
        // A polynomial knows nothing of the critical point, so it must be clearly closer than a form that does.
        const bool vanishes = propertyInfo(request.property).domain == PropertyInfo::Domain::VanishesAtCritical;
        if (vanishes && candidate.shapeProblem.isEmpty() && curve(*tc) > 0.1 * cold.y) {
            candidate.shapeProblem = Tr::tr("does not fall to zero near the critical point");
        }
        candidate.score += vanishes || request.property == key::liquidDensity ? 10 : 0;
    }
    if (candidate.correlation.equation == "106" && hot.t < 0.8 * candidate.problem.tc) {
        candidate.score +=
            3 * candidate.problem.terms; // Further terms act mostly near Tc, where these data say nothing.
    }
    if (!candidate.shapeProblem.isEmpty()) { // An unsound curve must be about three times closer to win.
        candidate.score += n * std::log(9) + 4;
    }
}

} // namespace

TemperatureRange rangeOfUse(const FitRequest& request, const Targets& targets) {
    const PropertyInfo& property = propertyInfo(request.property);
    const auto [cold, hot] = std::ranges::minmax(targets.data, {}, &Sample::t);
    const auto tc = request.settings.criticalTemperature;
    if (property.endsAtCritical() && tc) {
        return {0.9 * cold.t, std::max(hot.t, (property.key == key::vaporPressure ? 1 : 0.95) * *tc)};
    }
    const bool goesOn = property.key == key::vaporPressure || property.domain == PropertyInfo::Domain::Gas;
    return {0.9 * cold.t, (goesOn ? 1.2 : 1) * hot.t};
}

std::vector<Candidate> rankCandidates(const FitRequest& request, const Targets& targets) {
    const FitSettings& settings = request.settings;
    const Stopping stopping{settings.maxIterations, settings.relativeTolerance,
                            std::pow(settings.absoluteTolerance, 2) * double(targets.data.size())};
    std::vector<Candidate> choices = openChoices(request);
    keepSupported(choices, targets);
    std::vector<Candidate> fitted;
    for (Candidate& candidate : choices) {
        Problem problem = candidate.problem;
        problem.samples = targets.samplesFor(*problem.form, propertyInfo(request.property));
        if (const auto solution = solve(problem, stopping)) {
            candidate.solution = *solution;
            candidate.correlation = correlationOf(request.property, problem, *solution);
            judge(candidate, request, targets);
            if (std::isfinite(candidate.rmsLn)) {
                fitted.push_back(std::move(candidate));
            }
        }
    }
    if (fitted.empty()) {
        throw Refusal(Tr::tr("The equation gives no positive, finite value at every point. Loosen the bounds and fixed "
                             "coefficients, look for a wrong point, or choose another equation."));
    }
    std::ranges::stable_sort(fitted, {}, &Candidate::score);
    return fitted;
}

} // namespace thermobank
