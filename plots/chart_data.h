#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <vector>

namespace thermobank {

struct Series {
    enum class Style {
        Line,
        Path,   ///< A line through the points in their order, which may turn back.
        Dashed, ///< Widens the first view only moderately, so that a runaway extrapolation does not flatten the rest.
        Points,
        Crosses, ///< For points that are left out.
        Rings,   ///< Drawn around points, to mark them.
        Stars,
        Band, ///< Between `points` and `upper`.
    };

    QString name; ///< Empty for a series that stays out of the legend.
    Style style = Style::Line;
    int colour = 0;
    QList<QPointF> points; ///< A y that is NaN breaks a line.
    QList<double> upper;
    QList<int> ids; ///< What Chart::pointClicked reports for each point; empty if they cannot be clicked.
};

struct ChartData {
    QString xLabel;
    QString yLabel;
    bool logarithmic = false;
    std::vector<Series> series;
    QString emptyText; ///< Shown when there are no points.
};

} // namespace thermobank
