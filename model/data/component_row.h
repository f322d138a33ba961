#pragma once

#include "model/data/component.h"

namespace thermobank {

/// One row of a table in which a fault spoils only its own row.
struct ComponentRow {
    QString name; ///< As typed, also if the row is refused.
    int line = 0;
    Result<Component> result;
    QString molFile; ///< The structure, if the row is a molecule of an SDF file.
};

} // namespace thermobank
