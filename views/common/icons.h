#pragma once

#include "model/data/provenance.h"

#include <QIcon>

class QPainter;

namespace thermobank {

/// The icon of the action with this name, or a null one. It is drawn in lines of the palette's colour, so it suits any
/// theme and any scale.
QIcon iconOf(const QString& action);

/// A mark whose shape and colour both tell the origin: a full disc is published, and a ring estimated.
void drawOriginMark(QPainter& painter, QPointF centre, Origin origin, const QColor& colour);
QColor originColour(Origin origin, const QPalette& palette);

} // namespace thermobank
