#pragma once

#include "model/units/formula.h"

#include <vector>

namespace thermobank {

/// The method name of a GroupSet whose groups are the published subgroup numbers of the original UNIFAC.
inline const QString unifacMethod = QStringLiteral("UNIFAC");

struct UnifacSubgroup {
    int id = 0;
    QString name; ///< Not unique: 20 and 26 are both spelled CHO.
    int mainGroup = 0;
    QString mainName;
    double r = 0;
    double q = 0;
    Atoms atoms;
};

const std::vector<UnifacSubgroup>& unifacSubgroups();
const UnifacSubgroup* findUnifacSubgroup(int id);

} // namespace thermobank
