#pragma once

#include "model/properties/checks.h"
#include "model/properties/readiness.h"

namespace thermobank {

// Each of these tables starts with a row of headings.

std::vector<QStringList> readinessTable(const std::vector<Readiness>& rows);

/// Two components side by side, with how far the second is from the first.
struct Comparison {
    struct Entry {
        QString key; ///< Of a constant or a property.
        std::array<std::optional<double>, 2> values;
        std::array<QString, 2> origins;
        std::array<std::optional<Interval>, 2> intervals; ///< Of estimates.
    };

    std::array<Component, 2> components;
    double t;                   ///< At which the properties are compared.
    std::vector<Entry> entries; ///< What either has: the properties, then the constants.
};

Comparison compare(const Component& first, const Component& second, double t);
std::vector<QStringList> comparisonTable(const Comparison& comparison, const UnitSet& units);

/// The keys of a log entry, in words.
QString changeText(const QStringList& keys);

} // namespace thermobank
