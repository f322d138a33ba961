#pragma once

#include "views/common/widgets.h"

namespace thermobank {

class Session;

/// The unit of each quantity. A change shows at once in every window.
class UnitsDialog : public ToolWindow {
public:
    UnitsDialog(Session& session, QWidget* parent);
};

} // namespace thermobank
