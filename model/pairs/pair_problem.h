#pragma once

#include "model/mixture/pure_fluid.h"
#include "model/pairs/pair_fit.h"
#include "model/pairs/pair_liquid.h"
#include "model/regression/linear_algebra.h"

namespace thermobank {

/// A model of the pair with one set of parameters, as a fit asks it.
class PairCalculator {
public:
    struct Boiling {
        double p;
        double y;
    };

    virtual ~PairCalculator() = default;

    /// Turns to the temperature and pressure of the problem's point at this position.
    virtual void moveTo(size_t position) = 0;
    virtual Both logGammas(double x) = 0;
    /// The bubble point of the point's x, or without that the dew point of its y. Empty if there is none.
    virtual std::optional<Boiling> boiling(const PairPoint& point) = 0;

    LogGammas liquid() {
        return [this](double x) { return logGammas(x); };
    }
};

/// The points of a fit, and their deviations from a model.
class PairProblem {
public:
    /// Refuses a point that is incomplete or impossible, with its place.
    PairProblem(const std::vector<Component>& pair, const PairData& data);

    const std::vector<Component>& pair() const { return m_pair; }
    const Fluids& fluids() const { return m_fluids; }
    /// The excluded ones too.
    const std::vector<FittedPairPoint>& points() const { return m_points; }
    /// The positions of the others.
    const std::vector<size_t>& used() const { return m_used; }
    const PairPoint& point(size_t position) const { return m_points[position].point; }
    /// The temperatures of the used points that pass a test. Its low is above its high if there are none.
    TemperatureRange temperatures(const std::function<bool(const PairPoint&)>& test = {}) const;
    bool hasBoilingPoints() const { return m_hasBoiling; }
    bool hasTieLines() const { return m_hasTieLines; }
    /// How many deviations depend on the parameters.
    int informativeCount() const;

    /// The weighted deviations of the used points.
    void residuals(PairCalculator& model, Vector& result) const;
    /// All points with their deviations.
    std::vector<FittedPairPoint> compare(PairCalculator& model) const;
    double weightOf(Compared what) const;

private:
    template <class Take>
    bool deviate(PairCalculator& model, size_t position, const Take& take) const;

    const std::vector<Component>& m_pair;
    Fluids m_fluids;
    std::vector<FittedPairPoint> m_points;
    std::vector<size_t> m_used;
    bool m_hasBoiling = false;
    bool m_hasTieLines = false;
};

/// Whether a boiling point is that of a pure component.
bool isPureEnd(const PairPoint& point);

} // namespace thermobank
