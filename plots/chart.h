#pragma once

#include "plots/chart_data.h"

#include <QWidget>

class QCustomPlot;
class QCPItemText;
class QLabel;

namespace thermobank {

/// Draws plain series. The wheel zooms, dragging pans, a double click shows all, and a read-out follows the cursor.
class Chart : public QWidget {
    Q_OBJECT

public:
    explicit Chart(QWidget* parent = nullptr);

    /// A view that the user has zoomed stays, as long as the axes mean the same.
    void setData(ChartData data);
    const ChartData& data() const { return m_data; }
    void showAll();
    /// Keeps this chart's x axis and side margins in step with another's above it.
    void follow(Chart* leader);

    /// These are dark on white and have decimal points, whatever the palette and locale.
    QImage toImage(QSize size, double scale = 1);
    QByteArray toPdf(QSize size);

    /// Where a point is drawn, in this widget's coordinates.
    QPoint positionOf(QPointF point) const;
    /// The widget that takes the mouse.
    QWidget* canvas() const;

signals:
    void pointClicked(int id);

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Hit {
        const Series* series = nullptr;
        qsizetype index = 0;
    };

    void draw(const QColor& paper, const QColor& ink, QLocale numbers);
    void replotSoon();
    void drawForScreen();
    void addSeries(const Series& series, bool dark);
    void addPath(const Series& series, bool dark);
    void placeLegend();
    Hit nearest(QPoint position, bool clickable) const;
    void readOut(QPoint position);

    QCustomPlot* m_plot;
    QLabel* m_readOut;
    QCPItemText* m_emptyText;
    ChartData m_data;
    QPoint m_pressed;
    bool m_zoomed = false;
    bool m_outdated = false;
};

} // namespace thermobank
