#pragma once

#include "model/data/component.h"

class QWidget;

namespace thermobank {

class Session;

/// Shows how the components' curves would move with the present templates of their user equations, and asks whether to
/// update them. The components of one bank are one undo step. Returns how many were updated.
int offerTemplateUpdate(Session& session, QWidget* asker, const std::vector<Component>& components);

} // namespace thermobank
