#pragma once

#include "model/text/diagnostics.h"

#include <QHash>
#include <QJsonObject>

namespace thermobank {

struct JsonObjectText {
    QJsonObject root;
    QHash<QString, int> lines; ///< Of the top-level keys.
};

/// Parses a file of one object. A key that occurs twice in one object, of which a JSON parser would lose one, gets a
/// number added, with a warning. Refuses more than 16 levels of nesting.
JsonObjectText parseJsonObject(const QString& text, Diagnostics& diagnostics);

} // namespace thermobank
