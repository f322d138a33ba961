#pragma once

#include "views/common/widgets.h"

namespace thermobank {

/// The installed manual: its pages at the left, and one of them at the right.
class HelpDialog : public ToolWindow {
public:
    explicit HelpDialog(QWidget* parent);
};

} // namespace thermobank
