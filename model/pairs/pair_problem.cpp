#include "model/pairs/pair_problem.h"

#include <cmath>

namespace thermobank {
namespace {

/// What a boiling point counts where the model has none.
constexpr double unreachedDeviation = 0.2;

/// The logits of a tie line's ends. Where the liquid does not split, they cross over by as much as it is stable, so
/// that a search is led towards a gap.
std::pair<Both, bool> endsOfTieLine(PairCalculator& model) {
    if (const auto ends = tieLine(model.liquid())) {
        return {*ends, true};
    }
    const Weakest weakest = weakestPoint(model.liquid());
    const double reach = -4 * weakest.stability;
    return {{weakest.logit - reach, weakest.logit + reach}, false};
}

/// Which end a measured liquid is: by the other one if that is given, and else the nearer.
size_t endOf(double x, std::optional<double> other, const Both& ends) {
    const bool isUpper = other ? x > *other : logit(x) > std::midpoint(ends[0], ends[1]);
    return isUpper ? 1 : 0;
}

} // namespace

bool isPureEnd(const PairPoint& point) {
    const double fraction = point.x.value_or(point.y.value_or(0.5));
    return fraction == 0 || fraction == 1;
}

PairProblem::PairProblem(const std::vector<Component>& pair, const PairData& data)
    : m_pair(pair), m_fluids(pair.begin(), pair.end()) {
    for (size_t series = 0; series < data.size(); ++series) {
        for (const PairPoint& point : data[series].points) {
            if (!point.excluded) {
                withPlace({data[series].file, point.line}, [&] { point.validate(); });
                m_used.push_back(m_points.size());
                m_hasBoiling = m_hasBoiling || point.boils();
                m_hasTieLines = m_hasTieLines || point.isTieLine();
            }
            m_points.push_back({series, point});
        }
    }
    if (m_points.size() > mostPairPoints) {
        throw Refusal(formatted(Tr::tr("A pair is fitted to at most %1 points. Thin them out."), mostPairPoints));
    }
}

TemperatureRange PairProblem::temperatures(const std::function<bool(const PairPoint&)>& test) const {
    TemperatureRange range{INFINITY, 0};
    for (const size_t i : m_used) {
        if (!test || test(point(i))) {
            range = {std::min(range.low, *point(i).t), std::max(range.high, *point(i).t)};
        }
    }
    return range;
}

int PairProblem::informativeCount() const {
    int count = 0;
    for (const size_t i : m_used) {
        const PairPoint& one = point(i);
        for (const std::optional<double>& value : {one.x, one.y, one.liquid1, one.liquid2, one.gamma1, one.gamma2}) {
            count += value && !isPureEnd(one) ? 1 : 0;
        }
    }
    return count;
}

double PairProblem::weightOf(Compared what) const {
    if (!m_hasBoiling || what <= Compared::Vapor) {
        return 1;
    }
    return what <= Compared::Liquid2 ? 0.1 : 0.2;
}

/// Gives `take` each kind of deviation of a point. Returns whether the model has the point's equilibrium.
template <class Take>
bool PairProblem::deviate(PairCalculator& model, size_t position, const Take& take) const {
    const PairPoint& one = point(position);
    bool reached = true;
    model.moveTo(position);
    if (one.boils()) {
        const auto boiling = model.boiling(one);
        reached = boiling.has_value();
        take(Compared::Pressure, boiling ? std::log(boiling->p / *one.p) : unreachedDeviation);
        if (one.x && one.y) {
            take(Compared::Vapor, boiling ? boiling->y - *one.y : 0);
        }
    }
    if (one.isTieLine()) {
        const auto [ends, splits] = endsOfTieLine(model);
        reached = reached && splits;
        if (one.liquid1) {
            take(Compared::Liquid1, ends.at(endOf(*one.liquid1, one.liquid2, ends)) - logit(*one.liquid1));
        }
        if (one.liquid2) {
            take(Compared::Liquid2, ends.at(endOf(*one.liquid2, one.liquid1, ends)) - logit(*one.liquid2));
        }
    }
    if (one.gamma1) {
        take(Compared::Gamma1, model.logGammas(0)[0] - std::log(*one.gamma1));
    }
    if (one.gamma2) {
        take(Compared::Gamma2, model.logGammas(1)[1] - std::log(*one.gamma2));
    }
    return reached;
}

void PairProblem::residuals(PairCalculator& model, Vector& result) const {
    result.clear();
    result.reserve(2 * m_used.size() + 12);
    for (const size_t i : m_used) {
        deviate(model, i, [&](Compared what, double deviation) { result.push_back(weightOf(what) * deviation); });
    }
}

std::vector<FittedPairPoint> PairProblem::compare(PairCalculator& model) const {
    std::vector<FittedPairPoint> all = m_points;
    for (size_t i = 0; i < all.size(); ++i) {
        if (all[i].point.excluded && !attempt([&](Diagnostics&) { all[i].point.validate(); })) {
            continue;
        }
        all[i].unreached = !deviate(
            model, i, [&](Compared what, double deviation) { all[i].deviations.at(size_t(what)) = deviation; });
    }
    return all;
}

} // namespace thermobank
