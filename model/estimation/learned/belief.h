#pragma once

#include "model/estimation/learned/fluid.h"
#include "model/estimation/learned/process.h"

#include <functional>

namespace thermobank::learned {

/// A number that follows from a fluid: a constant, or a property at a temperature. For most it is the logarithm.
using Reading = std::function<double(const Fluid&)>;

/// Something that is known of the fluid.
struct Observation {
    Reading reading;
    double value = 0;
    double tolerance = 0;    ///< How closely the fluid is to meet it, as a standard deviation.
    double uncertainty = 0;  ///< How far it may be from the truth, likewise.
    bool mayBeWrong = false; ///< Then it gives way if the others contradict it.
};

/// What is believed of a fluid: the prediction from its structure, corrected by the observations. This is Bayes' rule
/// for normal errors, with the readings made linear in the traits by Gauss and Newton's iteration.
class Belief {
public:
    Belief(const MoleculeSize& size, const Prediction& prior, std::vector<Observation> observations);

    const Fluid& fluid() const { return m_fluids.back(); }

    struct Spread {
        double deviation = 0;
        std::vector<size_t> observations; ///< Those that have a say in the reading.
    };
    Spread spreadOf(const Reading& reading) const;

private:
    void moveTo(const Traits& traits);
    Traits slopesOf(const Reading& reading) const;
    bool step();
    bool loosenContradicted();
    void findCovariance();

    MoleculeSize m_size;
    Prediction m_prior;
    std::vector<Observation> m_observations;
    Traits m_traits{};
    std::vector<Fluid> m_fluids; ///< With each trait nudged in turn, and last with none.
    std::array<Traits, traitCount> m_covariance{};
    std::vector<Traits> m_influences; ///< How far each observation may have moved the traits.
};

/// From the structure alone, by the installed model.
Belief expectedOf(const Molecule& molecule);

} // namespace thermobank::learned
