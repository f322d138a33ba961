#include "model/pairs/activity_fit.h"

#include "model/pairs/activity_search.h"
#include "model/pairs/consistency.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

using SearchMode = ActivitySearch::Mode;

int unknownsIn(const QStringList& terms) {
    return int(2 * terms.size() - terms.count("c") - terms.count("d"));
}

/// Along one isobar the temperature follows the composition, so that their effects cannot be told apart.
bool showsEffectOfTemperature(const PairProblem& problem) {
    constexpr double leastSpan = 15; // K
    const auto spans = [&](const std::function<bool(const PairPoint&)>& test) {
        const TemperatureRange range = problem.temperatures(test);
        return range.high - range.low >= leastSpan;
    };
    double lowest = INFINITY;
    double highest = 0;
    for (const size_t i : problem.used()) {
        if (problem.point(i).boils()) {
            lowest = std::min(lowest, *problem.point(i).p);
            highest = std::max(highest, *problem.point(i).p);
        }
    }
    return (spans(&PairPoint::boils) && highest > 1.5 * lowest) || (problem.hasTieLines() && spans({})) ||
           spans([](const PairPoint& point) { return point.gamma1.has_value(); }) ||
           spans([](const PairPoint& point) { return point.gamma2.has_value(); });
}

class ActivityFitter {
public:
    ActivityFitter(const PairProblem& problem, PairModel model, Diagnostics& diagnostics)
        : m_problem(problem), m_model(model), m_search(problem, model), m_diagnostics(diagnostics) {
        m_base.c = 0.3;
        if (const double term = wilsonVolumeTerm(problem.pair()[0], problem.pair()[1]);
            model == PairModel::Wilson && std::isfinite(term)) {
            m_base.a = {term, -term};
        }
    }

    PairFit fit(const QStringList& parameters) {
        const ActivitySolution solution =
            parameters.isEmpty() ? choose()
                                 : m_search.solve(parameters, m_base, SearchMode::Plain, simplerThan(parameters));
        PairFit result{.binary = binaryOf(solution),
                       .fitted = solution.terms,
                       .rms = solution.rms,
                       .converged = solution.converged};
        result.splitsLiquid = m_search.stability(solution.coefficients) < 0;
        if (result.splitsLiquid && !m_problem.hasTieLines()) {
            m_diagnostics.warning(splitsMeasuredLiquid(solution)
                                      ? Tr::tr("These parameters split a liquid that the data show as one. Let the fit "
                                               "choose its parameters; or if the liquid does split, add a tie line.")
                                      : Tr::tr("These parameters split the liquid at compositions that the data do not "
                                               "cover. Add a tie line or more points to settle that."));
        }
        const double t = m_search.range().high;
        const Both& b = solution.coefficients.b;
        if (m_model == PairModel::Nrtl && solution.terms == QStringList{"b"} &&
            std::max(b[0], b[1]) / t > 1.01 * largestSoundTau && m_problem.hasBoilingPoints() &&
            !m_problem.hasTieLines()) {
            m_diagnostics.warning(Tr::tr("The least squares lie at a τ above 8, which bends the curve at one dilute "
                                         "end alone. Let the fit choose its parameters."));
        }
        m_search.calculator().setCoefficients(solution.coefficients);
        result.points = m_problem.compare(m_search.calculator());
        checkConsistency(m_problem, m_search.calculator(), m_diagnostics);
        return result;
    }

private:
    /// The fit of the first term alone, as a start for one of several.
    std::vector<ActivitySolution> simplerThan(const QStringList& terms) {
        if (terms.size() == 1 || !terms.contains("b")) {
            return {};
        }
        return {m_search.solve({"b"}, m_base, SearchMode::Plain), m_search.solve({"b"}, m_base, SearchMode::Moderate)};
    }

    std::vector<QStringList> candidates() const {
        const bool hasAlpha = m_model == PairModel::Nrtl && m_problem.hasBoilingPoints();
        const TemperatureRange range = m_problem.temperatures();
        std::vector<QStringList> all{{"b"}};
        if (hasAlpha) {
            all.push_back({"b", "c"});
        }
        if (showsEffectOfTemperature(m_problem)) {
            all.push_back({"a", "b"});
            if (hasAlpha) {
                all.push_back({"a", "b", "c"});
            }
            if (m_model == PairModel::Nrtl && m_problem.hasTieLines() && range.high - range.low >= 40) {
                all.push_back(hasAlpha ? QStringList{"a", "b", "c", "e"} : QStringList{"a", "b", "e"});
            }
        }
        std::erase_if(all, [this](const QStringList& terms) {
            return terms.size() > 1 && m_problem.informativeCount() < 2 * unknownsIn(terms) + 2;
        });
        return all;
    }

    /// Each further parameter must lower the RMS by 12 %, and by more where there are few points. No measurement is
    /// taken to be better than 0.2 %.
    double scoreOf(const ActivitySolution& solution) const {
        const double count = m_problem.informativeCount();
        return std::log(std::hypot(solution.rms, 0.002)) +
               unknownsIn(solution.terms) * std::max(0.13, std::log(count) / count);
    }

    /// Whether a measured liquid lies well within the gap at its temperature.
    bool splitsMeasuredLiquid(const ActivitySolution& solution) {
        ActivityCalculator& calculator = m_search.calculator();
        calculator.setCoefficients(solution.coefficients);
        std::optional<Both> ends;
        double t = 0;
        return std::ranges::any_of(m_problem.used(), [&](size_t i) {
            const PairPoint& point = m_problem.point(i);
            if (std::exchange(t, *point.t) != t) {
                calculator.moveTo(i);
                ends = tieLine(calculator.liquid());
            }
            if (!ends || !point.x) {
                return false;
            }
            const double low = fractionOfLogit(ends->front());
            const double share = (*point.x - low) / (fractionOfLogit(ends->back()) - low);
            return share > 0.1 && share < 0.9;
        });
    }

    ActivitySolution choose() {
        m_base.c =
            m_problem.hasTieLines() && !m_problem.hasBoilingPoints() ? 0.2 : 0.3; // As Renon and Prausnitz advise.
        std::vector<ActivitySolution> all;
        std::vector<ActivitySolution> allowed;
        for (const QStringList& terms : candidates()) {
            const ActivitySolution free = all.emplace_back(m_search.solve(terms, m_base, SearchMode::Moderate, all));
            if (m_problem.hasTieLines() || m_search.stability(free.coefficients) >= 0) {
                allowed.push_back(free);
                continue;
            }
            std::vector<ActivitySolution> starts = allowed;
            starts.push_back(free);
            const ActivitySolution whole = m_search.solve(terms, m_base, SearchMode::OneLiquid, starts);
            // Where no measured liquid speaks against a gap, it stays if the data clearly need it.
            allowed.push_back(whole.rms < 1.5 * free.rms + 0.002 || splitsMeasuredLiquid(free) ? whole : free);
        }
        const auto score = [this](const ActivitySolution& one) { return scoreOf(one); };
        ActivitySolution best = std::ranges::min(allowed, {}, score);
        const ActivitySolution free = std::ranges::min(all, {}, score);
        if (m_search.stability(free.coefficients) < 0 && m_search.stability(best.coefficients) >= 0) {
            m_diagnostics.add({best.rms > 1.5 * free.rms ? Severity::Warning : Severity::Note,
                               formatted(Tr::tr("The closest fit, with an RMS of %1, splits a liquid that the data "
                                                "show as one. This is the best "
                                                "that does not. If the liquid does split, add a tie line."),
                                         roundedText(free.rms, 3))});
        }
        return best;
    }

    Binary binaryOf(const ActivitySolution& solution) const {
        const auto& [a, b, e, f, c, d] = solution.coefficients;
        Binary binary{m_model};
        for (const auto& [name, values] :
             {std::pair{"a", a}, {"b", b}, {"c", Both{c, c}}, {"d", Both{d, d}}, {"e", e}, {"f", f}}) {
            if (info(m_model).matrices.contains(name) && (values != Both{} || solution.terms.contains(name))) {
                const auto rounded = [](double value) { return QString::number(value, 'g', 10).toDouble(); };
                binary.matrices[name] = {rounded(values[0]), rounded(values[1])};
            }
        }
        return binary;
    }

    const PairProblem& m_problem;
    PairModel m_model;
    ActivitySearch m_search;
    Diagnostics& m_diagnostics;
    PairCoefficients m_base;
};

} // namespace

PairFit fitActivityModel(const PairProblem& problem, PairModel model, const QStringList& parameters,
                         Diagnostics& diagnostics) {
    if (!parameters.isEmpty() && !parameters.contains("a") && !parameters.contains("b")) {
        throw Refusal(Tr::tr("Name a or b among the parameters to fit."));
    }
    if (model == PairModel::Wilson && problem.hasTieLines()) {
        throw Refusal(Tr::tr(
            "Wilson's equation never has two liquids, so it cannot be fitted to tie lines. Choose NRTL or UNIQUAC."));
    }
    const int needed = std::max(unknownsIn(parameters), 2);
    if (problem.informativeCount() < needed) {
        throw Refusal(formatted(
            Tr::tr("%1 parameters need at least as many measured compositions or γ of the mixture, and there are %2."),
            needed, problem.informativeCount()));
    }
    return ActivityFitter(problem, model, diagnostics).fit(parameters);
}

} // namespace thermobank
