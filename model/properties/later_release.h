#pragma once

#include "model/data/component.h"

namespace thermobank {

/// Names all that a later release has stored in a component and this one cannot use. Empty if there is nothing.
QString laterReleaseWarning(const Component& component);

/// That, and a warning for each user equation whose text an earlier release has not stored: all that can make the
/// component's values differ from what a colleague gets.
QStringList recordWarnings(const Component& component);

} // namespace thermobank
