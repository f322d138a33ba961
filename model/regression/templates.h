#pragma once

#include "model/data/component.h"
#include "model/equations/user_equations.h"

namespace thermobank {

/// The component with its curves of these user equations brought to the text of their templates. A fitted curve is
/// fitted again to its points, and any other keeps its coefficients. A note says by how much each one moves. Refuses if
/// a curve cannot take the new text.
Component withTemplates(Component component, const QList<int>& numbers, const EquationTemplates& templates,
                        Diagnostics& diagnostics);

} // namespace thermobank
