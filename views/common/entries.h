#pragma once

#include "model/text/numbers.h"
#include "model/units/units.h"

// What is typed in a field or cell that may be left blank.

namespace thermobank {

inline std::optional<double> numberOrNone(const QString& text) {
    return text.isEmpty() ? std::nullopt : std::optional(readNumber(text));
}

/// In internal units. A bare number is in `unit`.
inline std::optional<double> valueOrNone(const QString& text, Quantity quantity, const QString& unit) {
    return text.isEmpty() ? std::nullopt : std::optional(readValue(text, quantity, unit));
}

} // namespace thermobank
