#pragma once

#include <qcustomplot.h>

namespace thermobank {

/// Leaves out the points that would not move its line by a visible amount. Smooth, wide lines are slow to draw, and the
/// time goes by their number of points.
class ThinnedGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override {
        const bool zoomable = painter->modes().testFlag(QCPPainter::pmVectorized);
        QCPGraph::drawLinePlot(painter, zoomable ? lines : thinned(lines));
    }

private:
    /// Whether all points between two lie on the line that joins them. A gap, which is NaN, does not.
    static bool isStraight(const QVector<QPointF>& points, qsizetype first, qsizetype last) {
        constexpr double tolerance = 0.12; // Pixels.
        const QCPVector2D from(points[first]);
        const QCPVector2D to(points[last]);
        return std::isfinite((to - from).lengthSquared()) &&
               std::all_of(points.begin() + first + 1, points.begin() + last, [&](QPointF point) {
                   return QCPVector2D(point).distanceSquaredToLine(from, to) < tolerance * tolerance;
               });
    }

    static QVector<QPointF> thinned(const QVector<QPointF>& points) {
        constexpr qsizetype longestRun = 16;
        QVector<QPointF> kept;
        for (qsizetype first = 0; first < points.size();) {
            kept << points[first];
            qsizetype last = first + 1;
            while (last + 1 < points.size() && last - first < longestRun && isStraight(points, first, last + 1)) {
                ++last;
            }
            first = last;
        }
        return kept;
    }
};

} // namespace thermobank
