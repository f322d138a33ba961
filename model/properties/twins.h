#pragma once

#include "model/properties/checks.h"

#include <map>

namespace thermobank {

/// Finds curves with the same coefficients on compounds of different formulas, as a row copied by mistake leaves.
/// Isomers often share a curve on purpose, and so do estimates.
class TwinFinder {
public:
    /// The findings about this component's curves that an earlier one has too.
    std::vector<Finding> add(const Component& component);

private:
    struct Owner {
        int id;
        QString name;
        QString formula;
        std::optional<double> weight;
    };

    std::map<std::tuple<QString, QString, std::vector<double>>, Owner> m_first;
};

} // namespace thermobank
