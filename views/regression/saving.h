#pragma once

#include "views/common/session.h"

namespace thermobank {

/// Stores what `change` makes of a component, as one undo step: in its place if its bank can be written, else as a copy
/// in the user bank. One with ID 0 is added. Gives the component as it is stored.
Result<Component> saveFits(Session& session, QWidget* asker, const Component& target, const QString& step,
                           const std::function<void(Component&)>& change);

/// The text of the button that does so.
QString saveText(const Session& session, const Component& target);

} // namespace thermobank
