#pragma once

#include "model/pairs/pair_problem.h"

namespace thermobank {

/// The parameters of an activity model, as numbers to calculate with.
struct PairCoefficients {
    Both a{};
    Both b{};
    Both e{};
    Both f{};
    double c = 0;
    double d = 0;
};

/// An activity model under an ideal vapor: P = x₁ γ₁ P₁ + x₂ γ₂ P₂.
class ActivityCalculator : public PairCalculator {
public:
    /// Refuses a component that lacks what the points need.
    ActivityCalculator(const PairProblem& problem, PairModel model);

    void setCoefficients(const PairCoefficients& coefficients) { m_coefficients = coefficients; }
    void setTemperature(double t);
    /// The vapor pressures at a boiling point.
    Both pressuresAt(size_t position) const { return m_conditions[position].pressures; }

    void moveTo(size_t position) override;
    Both logGammas(double x) override { return m_activity.logGammas(x); }
    std::optional<Boiling> boiling(const PairPoint& point) override;

private:
    struct Condition {
        double t;
        double logT;
        Both pressures;
    };

    void take(const Condition& condition);

    PairActivity m_activity;
    PairCoefficients m_coefficients;
    std::vector<Condition> m_conditions;
    Both m_pressures{};
};

} // namespace thermobank
