#include "model/mixture/diagrams.h"

#include "model/mixture/cautions.h"
#include "model/mixture/fixed_point.h"
#include "model/text/numbers.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>
#include <numeric>

namespace thermobank {
namespace {

/// Flashes, and keeps the first of each kind of message.
class SeriesMaker {
public:
    SeriesMaker(const Mixture& mixture, Diagnostics& diagnostics) : m_mixture(mixture), m_diagnostics(diagnostics) {}

    std::optional<Equilibrium> operator()(const Numbers& z, const Conditions& conditions) {
        static const QRegularExpression numbers(R"([-+\d.e]{2,}|\d)");
        const auto result = attempt([&](Diagnostics& own) {
            Equilibrium state = flash(m_mixture, z, conditions);
            doubtEquilibrium(m_mixture, state, own);
            return state;
        });
        for (const Diagnostic& one : result.diagnostics) {
            if (const QString kind = QString(one.message).remove(numbers); !m_said.contains(kind)) {
                m_said << kind;
                m_diagnostics.warning(result ? one.message
                                             : formatted(Tr::tr("The diagram has a gap. %1"), one.message));
            }
        }
        return result.value;
    }

private:
    const Mixture& m_mixture;
    Diagnostics& m_diagnostics;
    QSet<QString> m_said;
};

/// Follows the boundary from a dew point through the critical point and down the bubble curve (Michelsen, 1980). The
/// unknowns are ln(incipient/feed) of each component, ln T and ln P; the one that changes fastest is held.
class EnvelopeTracer {
public:
    EnvelopeTracer(const Mixture& mixture, const Numbers& z, const Equilibrium& dew)
        : m_mixture(mixture), m_z(z), m_count(z.size()) {
        Numbers vapor;
        mixture.at(dew.t).logFugacityCoefficients(Phase::Liquid, dew.p, dew.x, m_u);
        mixture.at(dew.t).logFugacityCoefficients(Phase::Vapor, dew.p, dew.y, vapor);
        std::ranges::transform(vapor, m_u, m_u.begin(), std::minus());
        m_sign = m_u;
        m_u.insert(m_u.end(), {std::log(dew.t), std::log(dew.p)});
        m_held = m_count + 1;
    }

    /// Returns whether it came down again to where it started, or ended at two liquids.
    bool trace(Envelope& envelope) {
        const double lowest = m_u.back() - 1e-9;
        Numbers tangent = pureComposition(m_u.size(), m_held);
        double length = 0;
        for (int points = 0; points < 2000 && (length == 0 || length > 1e-5);) {
            stopIfCancelled();
            Numbers next = m_u;
            std::ranges::transform(next, tangent, next.begin(),
                                   [length](double u, double slope) { return u + length * slope; });
            Numbers direction;
            if (!correct(next, direction)) {
                length = length == 0 ? 1e-9 : length / 2;
                continue;
            }
            m_u = next;
            if (m_u.back() < lowest || m_u.back() > std::log(1e8) || !record(envelope)) {
                return true;
            }
            tangent = direction;
            length = nextLength(tangent, length);
            ++points;
        }
        return false;
    }

private:
    bool onDewSide(const Numbers& u) const { return dot(m_sign, u) > 0; }

    /// The feed with its incipient phase, and ln of the sum of that phase's fractions.
    std::pair<Split, double> splitOf(const Numbers& u) const {
        Split split{
            .phases = {onDewSide(u) ? Phase::Vapor : Phase::Liquid, onDewSide(u) ? Phase::Liquid : Phase::Vapor}};
        const double balance = distribute(m_z, {u.begin(), u.end() - 2}, split);
        return {std::move(split), balance};
    }

    Numbers residuals(const Numbers& u) const {
        const auto [split, balance] = splitOf(u);
        std::array<Numbers, 2> logPhi;
        for (const size_t side : {0, 1}) {
            m_mixture.at(std::exp(u[m_count]))
                .logFugacityCoefficients(split.phases.at(side), std::exp(u.back()), split.x.at(side), logPhi.at(side));
        }
        Numbers result(u.size());
        for (size_t i = 0; i < m_count; ++i) {
            result[i] = u[i] + logPhi[1][i] - logPhi[0][i];
        }
        result[m_count] = balance;
        return result;
    }

    /// Newton's method. `direction` gets how the solution changes with the unknown that is held.
    bool correct(Numbers& u, Numbers& direction) const {
        for (int step = 0; step < 8; ++step) {
            const Numbers here = residuals(u);
            std::vector<Numbers> jacobian(u.size());
            for (size_t j = 0; j < u.size(); ++j) {
                Numbers moved = u;
                moved[j] += 1e-7;
                jacobian[j] = residuals(moved);
                std::ranges::transform(jacobian[j], here, jacobian[j].begin(),
                                       [](double a, double b) { return 1e7 * (a - b); });
                jacobian[j].back() = j == m_held ? 1 : 0;
            }
            if (dot(here, here) < 1e-19) {
                direction = solveLinear(jacobian, pureComposition(u.size(), u.size() - 1));
                return std::inner_product(u.begin(), u.end() - 2, u.begin(), 0.0) > 1e-6;
            }
            const Numbers change = solveLinear(jacobian, here);
            if (!(std::abs(change[m_count]) < 0.1 && std::abs(change.back()) < 1)) {
                return false;
            }
            std::ranges::transform(u, change, u.begin(), std::minus());
        }
        return false;
    }

    /// Scales the tangent to the unknown that is held next, and returns the step in that.
    double nextLength(Numbers& tangent, double last) {
        m_held = std::ranges::max_element(tangent, {}, [](double slope) { return std::abs(slope); }) - tangent.begin();
        const double scale = m_way / std::abs(tangent[m_held]);
        std::ranges::for_each(tangent, [scale](double& slope) { slope *= scale; });
        m_way = tangent[m_held];
        double length = std::min({std::max(1.5 * last, 0.02), 0.015 / std::abs(tangent[m_count]),
                                  0.12 / std::abs(tangent.back()), 0.05 + 0.15 * std::abs(m_u[m_held])});
        if (m_held < m_count && m_u[m_held] * m_way < 0 && std::abs(m_u[m_held]) < length + 0.02) {
            length = 2 * std::abs(m_u[m_held]); // Over the critical point, where the equations are singular.
        }
        return length;
    }

    /// Returns whether it is worth going on.
    bool record(Envelope& envelope) const {
        const Split split = splitOf(m_u).first;
        const bool dew = onDewSide(m_u);
        const Equilibrium state{std::exp(m_u[m_count]), std::exp(m_u.back()), dew ? 1.0 : 0.0, split.x.at(dew ? 1 : 0),
                                split.x.at(dew ? 0 : 1)};
        PhaseModel& model = m_mixture.at(state.t);
        const auto other = findInstability(model, state.p, split.parts(), Trials::Liquids);
        const bool sound =
            (!other || other->distance > -1e-5) && !model.nature(Phase::Vapor, state.p, state.y).surelyLiquid;
        (dew ? envelope.dew : envelope.bubble).push_back(sound ? std::optional(state) : std::nullopt);
        return sound || dew;
    }

    const Mixture& m_mixture;
    const Numbers& m_z;
    size_t m_count;
    Numbers m_u;
    Numbers m_sign; ///< The logarithms at the first dew point. They all change sign at the critical point.
    size_t m_held;
    double m_way = 1; ///< Whether the held unknown rises or falls.
};

} // namespace

States pairDiagram(const Mixture& mixture, const Conditions& fixed, Diagnostics& diagnostics) {
    constexpr int steps = 80;
    if (mixture.size() != 2) {
        throw Refusal(Tr::tr("This diagram is for a pair. Choose two components."));
    }
    SeriesMaker make(mixture, diagnostics);
    States states;
    for (int i = 0; i <= steps; ++i) {
        const double x =
            (1 - std::cos(std::numbers::pi * i / steps)) / 2; // Closer towards the ends, where the curves bend.
        states.push_back(make({x, 1 - x}, {fixed.t, fixed.p, 0}));
    }
    return states;
}

std::vector<Equilibrium> azeotropesOf(const Mixture& mixture, const Conditions& fixed, const States& diagram) {
    const auto enriches = [](const Equilibrium& state) { return state.y[0] > state.x[0]; };
    std::vector<Equilibrium> found;
    for (size_t i = 2; i + 1 < diagram.size(); ++i) { // The pure ends have x = y too.
        if (!diagram[i - 1] || !diagram[i] || enriches(*diagram[i - 1]) == enriches(*diagram[i])) {
            continue;
        }
        attempt([&](Diagnostics&) {
            std::array sides{*diagram[i - 1], *diagram[i]};
            while (sides[1].x[0] - sides[0].x[0] > 1e-6) {
                const double x = std::midpoint(sides[0].x[0], sides[1].x[0]);
                const Equilibrium middle = flash(mixture, {x, 1 - x}, {fixed.t, fixed.p, 0});
                sides.at(enriches(middle) == enriches(sides[0]) ? 0 : 1) = middle;
            }
            found.push_back(sides[0]);
        });
    }
    return found;
}

QString azeotropeText(const Mixture& mixture, const Equilibrium& azeotrope, const UnitSet& units) {
    const auto shown = [&units](Quantity quantity, double value) {
        const DisplayUnit unit = units.display(quantity);
        return roundedText(unit.conversion.fromInternal(value), 4) + ' ' + unit.name;
    };
    const QString where = formatted(Tr::tr("at %1 and %2, with a mole fraction of %3 of %4"),
                                    shown(Quantity::Temperature, azeotrope.t), shown(Quantity::Pressure, azeotrope.p),
                                    roundedText(azeotrope.y[0], 3), mixture.fluids()[0].component().name);
    const PhaseShares& liquids = azeotrope.splitLiquids;
    return liquids.empty() ? formatted(Tr::tr("Azeotrope %1."), where)
                           : formatted(Tr::tr("Heteroazeotrope %1 in the vapor, and %2 and %3 in the liquids."), where,
                                       roundedText(liquids[0].x[0], 3), roundedText(liquids[1].x[0], 3));
}

States miscibilityGap(const Mixture& mixture, const Conditions& fixed, const States& diagram) {
    constexpr int steps = 40;
    double coldest = INFINITY;
    double highest = 0;
    std::optional<Equilibrium> boiling;
    for (const auto& state : diagram) {
        coldest = std::min(coldest, state ? state->t : INFINITY);
        highest = std::max(highest, state ? state->p : 0);
        boiling = state && !state->splitLiquids.empty() ? state : boiling;
    }
    if (highest == 0) {
        return {};
    }
    const auto meltingPoint = [&](size_t i) {
        return mixture.fluids()[i].component().constant(key::normalFreezingPoint).value_or(0);
    };
    const Conditions from{boiling ? boiling->t : coldest, boiling ? boiling->p : highest};
    const Conditions to{fixed.t.value_or(std::max(coldest - 60, std::min({meltingPoint(0), meltingPoint(1), coldest}))),
                        fixed.p.value_or(1.25 * highest)};
    States states{boiling};
    for (int i = 1; i <= steps; ++i) {
        const Conditions at{std::lerp(*from.t, *to.t, double(i) / steps), std::lerp(*from.p, *to.p, double(i) / steps)};
        states.emplace_back();
        for (const double x : {0.5, 0.3, 0.7, 0.15, 0.85, 0.07, 0.93}) {
            const auto state = attempt([&](Diagnostics&) { return flash(mixture, {x, 1 - x}, at); });
            if (state && !state->splitLiquids.empty()) {
                states.back() = state.value;
                break;
            }
        }
    }
    return std::ranges::any_of(states, &States::value_type::has_value) ? states : States();
}

Envelope phaseEnvelope(const Mixture& mixture, const Numbers& z, Diagnostics& diagnostics) {
    constexpr double lowest = 1e4;
    SeriesMaker make(mixture, diagnostics);
    Envelope envelope;
    const bool cubic = mixture.package().isCubic();
    const bool traceable = cubic && mixture.size() <= 200 && std::ranges::max(z) < 1;
    if (const auto start = traceable ? make(z, {.p = lowest, .vaporFraction = 1}) : std::nullopt) {
        const bool closed = EnvelopeTracer(mixture, z, *start).trace(envelope);
        if (std::ranges::count(envelope.dew, false, &States::value_type::has_value) > 0 ||
            (!envelope.bubble.empty() && !envelope.bubble.back())) {
            diagnostics.warning(Tr::tr("The curves end where the liquid would split in two."));
        }
        if (closed) {
            return envelope;
        }
        envelope = {};
    }
    int misses = 0;
    for (int step = 0; misses < 3 && step <= (cubic ? 100 : 60); ++step) {
        const double p = lowest * std::pow(1.1, step);
        envelope.bubble.push_back(make(z, {.p = p, .vaporFraction = 0}));
        envelope.dew.push_back(make(z, {.p = p, .vaporFraction = 1}));
        misses = envelope.bubble.back() || envelope.dew.back() || p < 1e6 ? 0 : misses + 1;
    }
    return envelope;
}

States sweep(const Mixture& mixture, const Numbers& z, const Conditions& from, const Conditions& to, int count,
             Diagnostics& diagnostics) {
    SeriesMaker make(mixture, diagnostics);
    States states;
    for (int i = 0; i < count; ++i) {
        const double share = double(i) / (count - 1);
        states.push_back(
            make(z, {std::lerp(from.t.value(), to.t.value(), share), std::lerp(from.p.value(), to.p.value(), share)}));
    }
    return states;
}

} // namespace thermobank
