#pragma once

#include "model/data/package.h"
#include "model/mixture/phase_model.h"
#include "model/mixture/pure_fluid.h"

#include <memory>

namespace thermobank {

/// One phase of a mixture, which need not be stable.
struct PhaseState {
    Phase phase;
    double t;
    double p;
    Numbers x;
};

/// A package made ready for calculation. It keeps intermediate results, so each thread needs its own.
class Mixture {
public:
    static constexpr size_t mostComponents = 1100;

    /// Refuses what the model needs and the data lack, and reports what it assumes.
    Mixture(Package package, const MixtureData& data, Diagnostics& diagnostics);
    Mixture(const Mixture&) = delete;
    Mixture& operator=(const Mixture&) = delete;

    const Package& package() const { return m_package; }
    const Fluids& fluids() const { return m_fluids; }
    size_t size() const { return m_fluids.size(); }
    bool usesHenry(size_t i) const { return m_henry[i]; }
    /// The position of the water that the gases under Henry's law dissolve in.
    std::optional<size_t> water() const { return m_water; }
    PhaseModel& at(double t) const;

    // Both are zero for the pure ideal gases at 25 °C and 1 atm.
    double enthalpy(const PhaseState& state) const;
    double entropy(const PhaseState& state) const;
    /// In g/mol.
    double molarMass(const Numbers& x) const;

private:
    Package m_package;
    Fluids m_fluids;
    std::vector<bool> m_henry;
    std::optional<size_t> m_water;
    std::unique_ptr<PhaseModel> m_model;
};

} // namespace thermobank
