#pragma once

#include "model/bank/databank_view.h"

namespace thermobank {

/// The components that match every word of a query, the closest matches first and otherwise by ID.
///
/// A word is part of a name, synonym, formula or CAS number, or a whole ID. It can also be a range of a constant
/// (`Tb=300..350`, `Pc=..40bar`, `acentricFactor=0.5..`), a class (`class:alcohol`) or an element (`element:Cl`).
/// Bare numbers in a range are in the given units.
/// `byStructure` gives further components that a word means, which count as exact matches.
std::vector<Summary> search(const DatabankView& databank, const QString& query, std::optional<Bank> only = {},
                            const UnitSet& units = UnitSet(),
                            const std::function<QSet<int>(const QString&)>& byStructure = {});

/// The components with a name or synonym that is the text, but for a slip of typing. The nearest are first.
std::vector<Summary> nearMisses(const DatabankView& databank, const QString& text, std::optional<Bank> only = {});

} // namespace thermobank
