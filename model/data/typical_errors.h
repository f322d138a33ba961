#pragma once

#include <QString>

namespace thermobank {

/// A method's mean absolute error for a constant or property, such as "3.6 %" or "14 kJ/mol", as measured by
/// tests/estimation/accuracy_test.cpp. Empty if it was not measured.
QString typicalError(const QString& method, const QString& item);

/// "Name, typical error 3.6 %", or the name alone.
QString withTypicalError(const QString& name, const QString& method, const QString& item);

/// The error that such a text names, or nothing.
QString typicalErrorIn(const QString& text);

} // namespace thermobank
