#pragma once

#include "model/data/provenance.h"

namespace thermobank {

/// A method's mean absolute error for a constant or property, such as "3.6 %" or "14 kJ/mol", as measured by
/// tests/estimation/accuracy_test.cpp. Empty if it was not measured.
QString typicalError(const QString& method, const QString& item);

/// "Name, typical error 3.6 %", or the name alone.
QString withTypicalError(const QString& name, const QString& method, const QString& item);

/// The provenance of an estimate by a method of this name, with its typical error if that was measured.
Provenance estimatedBy(const QString& name, const QString& method, const QString& item);

/// The typical error that a provenance states, or nothing.
QString typicalErrorOf(const Provenance& provenance);

} // namespace thermobank
