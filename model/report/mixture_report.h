#pragma once

#include "model/mixture/flash_result.h"

namespace thermobank {

// Each of these tables starts with a row of headings. With `digits` at 0, numbers are not rounded.
std::vector<QStringList> phaseTable(const FlashResult& result, const UnitSet& units, int digits = 6);
std::vector<QStringList> compositionTable(const FlashResult& result, int digits = 6);

/// Such as "NRTL with an ideal vapor".
QString modelText(const Package& package);

} // namespace thermobank
