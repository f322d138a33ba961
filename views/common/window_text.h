#pragma once

#include "model/units/units.h"

namespace thermobank {

// The model words its messages once, in kelvin and with the command line's remedies. These make them the window's.

void setUnitOfMessages(const DisplayUnit& temperature);

/// With temperatures in the user's unit, without flags, and with typeset units and local numbers. A temperature is a
/// number followed by " K", so a difference is written with "kelvin".
QString forWindow(const QString& message);

} // namespace thermobank
