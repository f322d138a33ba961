#pragma once

#include "app/cape_open/cape_open.h"

#include <optional>

namespace thermobank::cape_open {

/// What our material object can tell our property package beyond the standard's methods. A caller's own object does
/// not have it.
class OwnMaterial {
public:
    virtual ~OwnMaterial() = default;

    /// This Overall enthalpy or entropy is that of the present state, and is not to be read once the state changes.
    virtual void tieToState(const CapeString& property) = 0;
    /// The Overall enthalpy or entropy per mole that a flash starts from, which may be that of an earlier state.
    virtual double flashCondition(const CapeString& property) const = 0;
    /// Whether the caller has ever set something of Liquid2, and so will look for that phase.
    virtual bool knowsSecondLiquid() const = 0;
    /// Empty unless it was set by mass. Only a flash can say what it is by mole.
    virtual std::optional<double> vaporFractionByMass() const = 0;
};

} // namespace thermobank::cape_open
