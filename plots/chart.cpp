#include "plots/chart.h"

#include "model/text/typeset.h"
#include "plots/thinned_graph.h"

#include <QPdfWriter>

#include <cmath>

namespace thermobank {
namespace {

using Style = Series::Style;

constexpr int leftMargin = 74;
constexpr int reach = 9; // Pixels within which the cursor is on a point.

/// The palette of Okabe and Ito, which colour-blind people can tell apart, without its yellow.
QColor colourOf(int index, bool dark) {
    static const std::array<QRgb, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333};
    static const std::array<QRgb, 7> onDark{0x56B4E9, 0xE69F00, 0x2FC79B, 0xCC79A7, 0xF0E442, 0xFF7F3F, 0xDDDDDD};
    return (dark ? onDark : onLight).at(index % onLight.size());
}

QCPScatterStyle::ScatterShape shapeOf(int index) {
    static const std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare, QCPScatterStyle::ssTriangle,
                                   QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangleInverted};
    return shapes.at(index % shapes.size());
}

struct Extent {
    double low = INFINITY;
    double high = -INFINITY;

    void include(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    bool isEmpty() const { return low > high; }
    QCPRange padded(double share) const {
        const double pad = high > low ? share * (high - low) : std::max(0.05 * std::abs(low), 1e-12);
        return {low - pad, high + pad};
    }
};

/// Labels a logarithmic axis at 1, 2 and 5 when it spans too few decades for the decades alone.
class LogTicker : public QCPAxisTickerLog {
protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        const double decades = std::log10(range.upper / range.lower);
        if (decades > 2.5 || range.lower <= 0) {
            return QCPAxisTickerLog::createTickVector(step, range);
        }
        if (decades < 0.8) {
            // NOLINTNEXTLINE(bugprone-parent-virtual-call): the linear ticks are wanted here.
            return QCPAxisTicker::createTickVector(QCPAxisTicker::getTickStep(range), range);
        }
        QVector<double> ticks;
        for (int power = int(std::floor(std::log10(range.lower))); power <= std::ceil(std::log10(range.upper));
             ++power) {
            ticks << std::pow(10, power) << 2 * std::pow(10, power) << 5 * std::pow(10, power);
        }
        return ticks;
    }
};

} // namespace

Chart::Chart(QWidget* parent)
    : QWidget(parent), m_plot(new QCustomPlot(this)), m_readOut(new QLabel(m_plot)),
      m_emptyText(new QCPItemText(m_plot)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    setMinimumSize(240, 120);
    m_plot->setPlottingHint(QCP::phImmediateRefresh, false); // It is painted with the rest of its window.
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->axisRect()->setMinimumMargins({leftMargin, 20, 16, 0});
    m_plot->setToolTip(tr("The wheel zooms, dragging pans, and a double click shows all."));
    m_plot->setAttribute(Qt::WA_OpaquePaintEvent);
    m_plot->layer("overlay")->setMode(QCPLayer::lmLogical); // Its own buffer would be cleared and blended each time.
    m_readOut->setObjectName("readOut");
    m_readOut->setTextFormat(Qt::PlainText);
    m_readOut->setAlignment(Qt::AlignRight | Qt::AlignBottom);
    m_readOut->setForegroundRole(QPalette::Text);
    m_readOut->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_emptyText->position->setType(QCPItemPosition::ptViewportRatio);
    m_emptyText->position->setCoords(0.5, 0.5);
    m_emptyText->setClipToAxisRect(false);

    connect(m_plot, &QCustomPlot::afterReplot, this, [this] { m_outdated = false; });
    connect(m_plot, &QCustomPlot::mouseWheel, this, [this] { m_zoomed = true; });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, &Chart::showAll);
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) { readOut(event->pos()); });
    connect(m_plot, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { m_pressed = event->pos(); });
    connect(m_plot, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if ((event->pos() - m_pressed).manhattanLength() > 3) {
            m_zoomed = true;
        } else if (const Hit hit = nearest(event->pos(), true); hit.series != nullptr) {
            // After the release has been handled, since the receiver replaces the series.
            QTimer::singleShot(0, this, [this, id = hit.series->ids[hit.index]] { emit pointClicked(id); });
        }
    });
    drawForScreen();
}

void Chart::setData(ChartData data) {
    m_zoomed = m_zoomed && data.xLabel == m_data.xLabel && data.yLabel == m_data.yLabel &&
               data.logarithmic == m_data.logarithmic;
    m_data = std::move(data);
    m_plot->yAxis->setScaleType(m_data.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    m_plot->yAxis->setTicker(QSharedPointer<QCPAxisTicker>(m_data.logarithmic ? new LogTicker : new QCPAxisTicker));
    m_plot->yAxis->ticker()->setTickCount(height() < 12 * fontMetrics().height() ? 3 : 5);
    m_plot->yAxis->setNumberFormat("gb");
    drawForScreen();
    if (!m_zoomed) {
        showAll();
    }
}

void Chart::showAll() {
    Extent x;
    Extent firm;
    Extent all;
    for (const Series& series : m_data.series) {
        for (const QPointF& point : series.style == Style::Band ? QList<QPointF>() : series.points) {
            const double y = m_data.logarithmic ? std::log10(point.y()) : point.y();
            x.include(std::isfinite(y) ? point.x() : NAN);
            all.include(y);
            firm.include(series.style == Style::Dashed ? NAN : y);
        }
    }
    m_zoomed = false;
    if (!all.isEmpty()) {
        const QCPRange room = firm.isEmpty() ? all.padded(0) : firm.padded(1.5);
        const QCPRange y = Extent{std::max(all.low, room.lower), std::min(all.high, room.upper)}.padded(
            height() < 12 * fontMetrics().height() ? 0.15 : 0.06);
        m_plot->xAxis->setRange(x.padded(0.03));
        m_plot->yAxis->setRange(m_data.logarithmic ? QCPRange(std::pow(10, y.lower), std::pow(10, y.upper)) : y);
    }
    placeLegend();
    replotSoon();
}

/// In the corner with the fewest points.
void Chart::placeLegend() {
    const QCPRange x = m_plot->xAxis->range();
    const auto scaled = [this](double y) { return m_data.logarithmic ? std::log(y) : y; };
    const QCPRange y{scaled(m_plot->yAxis->range().lower), scaled(m_plot->yAxis->range().upper)};
    std::array<int, 4> crowding{};
    for (const Series& series : m_data.series) {
        for (const QPointF& point : series.points) {
            const double across = (point.x() - x.center()) / x.size();
            const double up = (scaled(point.y()) - y.center()) / y.size();
            crowding.at((across > 0 ? 1 : 0) + (up < 0 ? 2 : 0)) +=
                std::abs(across) > 0.15 && std::abs(up) > 0.15 ? 1 : 0;
        }
    }
    const auto corner = std::ranges::min_element(crowding) - crowding.begin();
    m_plot->axisRect()->insetLayout()->setInsetAlignment(0, (corner % 2 == 0 ? Qt::AlignLeft : Qt::AlignRight) |
                                                                (corner < 2 ? Qt::AlignTop : Qt::AlignBottom));
}

void Chart::follow(Chart* leader) {
    const auto changed = qOverload<const QCPRange&>(&QCPAxis::rangeChanged);
    for (const auto& [from, to] : {std::pair{leader, this}, {this, leader}}) {
        connect(from->m_plot->xAxis, changed, to, [target = to](const QCPRange& range) {
            target->m_plot->xAxis->setRange(range);
            target->replotSoon();
        });
    }
    m_plot->xAxis->setRange(leader->m_plot->xAxis->range());
}

void Chart::addPath(const Series& series, bool dark) {
    auto* curve = new QCPCurve(m_plot->xAxis, m_plot->yAxis); // The plot owns it.
    for (const QPointF& point : series.points) {
        curve->addData(point.x(), point.y());
    }
    curve->setPen(QPen(colourOf(series.colour, dark), 1.8));
    curve->setName(series.name);
    if (!series.name.isEmpty() && !series.points.isEmpty()) {
        curve->addToLegend();
    }
}

void Chart::addSeries(const Series& series, bool dark) {
    const auto addGraph = [&](auto yOf) {
        QVector<QCPGraphData> data;
        for (qsizetype i = 0; i < series.points.size(); ++i) {
            data << QCPGraphData(series.points[i].x(), m_data.logarithmic && yOf(i) <= 0 ? NAN : yOf(i));
        }
        QCPGraph* graph = new ThinnedGraph(m_plot->xAxis, m_plot->yAxis); // The plot owns it.
        std::ranges::stable_sort(data, {}, &QCPGraphData::key);           // The steps of a staircase have the same x.
        graph->data()->set(data, true);
        return graph;
    };
    QCPGraph* graph = addGraph([&](qsizetype i) { return series.points[i].y(); });
    QColor colour = colourOf(series.colour, dark);
    if (series.style == Style::Band) {
        QCPGraph* upper = addGraph([&](qsizetype i) { return series.upper[i]; });
        colour.setAlpha(55);
        upper->setPen(Qt::NoPen);
        graph->setPen(Qt::NoPen);
        graph->setBrush(colour);
        graph->setChannelFillGraph(upper);
    } else if (series.style == Style::Line || series.style == Style::Dashed) {
        // Beyond seven curves the colours repeat, and the width tells them apart.
        const double width = 1.8 + 1.3 * std::floor(series.colour / 7.0);
        graph->setPen(QPen(colour, series.style == Style::Line ? width : 1.3,
                           series.style == Style::Line ? Qt::SolidLine : Qt::DashLine));
    } else {
        graph->setLineStyle(QCPGraph::lsNone);
        if (series.style == Style::Points) {
            graph->setScatterStyle(QCPScatterStyle(shapeOf(series.colour), colour, colour.lighter(140), 6.5));
        } else if (series.style == Style::Crosses) {
            graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCross, QPen(Qt::gray, 2), Qt::NoBrush, 9));
        } else if (series.style == Style::Rings) {
            graph->setScatterStyle(
                QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(colourOf(1, dark), 2), Qt::NoBrush, 15));
        } else {
            graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssStar, QPen(colour, 1.5), Qt::NoBrush, 12));
        }
    }
    if (!series.name.isEmpty() && !series.points.isEmpty()) {
        graph->setName(fontMetrics().elidedText(series.name, Qt::ElideMiddle, 320)); // "estimated" stands last.
        graph->addToLegend();
    }
}

void Chart::draw(const QColor& paper, const QColor& ink, QLocale numbers) {
    static const QRegularExpression decimalPoint(R"(\s[-+]?\d+\K\.(?=\d\S*\s))");
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    m_plot->setLocale(numbers);
    m_plot->xAxis->setLabel(typesetUnits(m_data.xLabel).replace(decimalPoint, numbers.decimalPoint()));
    m_plot->yAxis->setLabel(typesetUnits(m_data.yLabel).replace(decimalPoint, numbers.decimalPoint()));
    const bool empty = std::ranges::all_of(m_data.series, [](const Series& series) { return series.points.isEmpty(); });
    const auto faded = [&ink](int alpha) { return QColor(ink.red(), ink.green(), ink.blue(), alpha); };
    m_plot->setBackground(paper);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setVisible(!empty);
        axis->setBasePen(ink);
        axis->setTickPen(ink);
        axis->setSubTickPen(ink);
        axis->setLabelColor(ink);
        axis->setTickLabelColor(ink);
        axis->grid()->setPen(faded(30));
        axis->grid()->setZeroLinePen(faded(axis == m_plot->yAxis ? 130 : 30));
    }
    m_readOut->setText({});
    m_emptyText->setText(empty ? m_data.emptyText : QString());
    m_emptyText->setColor(faded(170));
    m_plot->legend->setBrush(QColor(paper.red(), paper.green(), paper.blue(), 215));
    m_plot->legend->setBorderPen(faded(60));
    m_plot->legend->setTextColor(ink);
    m_plot->legend->setRowSpacing(0);
    m_plot->clearPlottables();
    for (const Series& series : m_data.series) {
        if (series.style == Style::Path) {
            addPath(series, paper.lightness() < 128);
        } else {
            addSeries(series, paper.lightness() < 128);
        }
    }
    m_plot->legend->setVisible(m_plot->legend->itemCount() > 0);
}

/// Before the window is next painted, and only if a change of size has not done it by then.
void Chart::replotSoon() {
    if (!std::exchange(m_outdated, true)) {
        QMetaObject::invokeMethod(
            this,
            [this] {
                if (m_outdated) {
                    m_plot->replot();
                }
            },
            Qt::QueuedConnection);
    }
}

void Chart::drawForScreen() {
    draw(palette().color(QPalette::Base), palette().color(QPalette::Text), QLocale());
    replotSoon();
}

void Chart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        drawForScreen();
    }
    QWidget::changeEvent(event);
}

QImage Chart::toImage(QSize size, double scale) {
    draw(Qt::white, Qt::black, QLocale::c());
    const QPixmap picture = m_plot->toPixmap(size.width(), size.height(), scale);
    drawForScreen();
    return picture.toImage();
}

QByteArray Chart::toPdf(QSize size) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    draw(Qt::white, Qt::black, QLocale::c());
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(96);
        writer.setPageLayout({QPageSize(QSizeF(size) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch),
                              QPageLayout::Portrait,
                              {}});
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        m_plot->toPainter(&painter, size.width(), size.height());
    }
    drawForScreen();
    return buffer.data();
}

QPoint Chart::positionOf(QPointF point) const {
    return QPointF(m_plot->xAxis->coordToPixel(point.x()), m_plot->yAxis->coordToPixel(point.y())).toPoint();
}

QWidget* Chart::canvas() const {
    return m_plot;
}

Chart::Hit Chart::nearest(QPoint position, bool clickable) const {
    Hit best;
    double bestDistance = reach;
    for (const Series& series : m_data.series) {
        if (!clickable && series.style == Style::Band) {
            continue;
        }
        const qsizetype count = clickable ? series.ids.size() : series.points.size();
        for (qsizetype i = 0; i < count; ++i) {
            const QPointF& point = series.points[i];
            const double distance = std::hypot(m_plot->xAxis->coordToPixel(point.x()) - position.x(),
                                               m_plot->yAxis->coordToPixel(point.y()) - position.y());
            if (distance < bestDistance) {
                best = {&series, i};
                bestDistance = distance;
            }
        }
    }
    return best;
}

void Chart::readOut(QPoint position) {
    const Hit hit = nearest(position, false);
    const QPointF point = hit.series != nullptr ? hit.series->points[hit.index]
                                                : QPointF(m_plot->xAxis->pixelToCoord(position.x()),
                                                          m_plot->yAxis->pixelToCoord(position.y()));
    const QString name =
        hit.series == nullptr || hit.series->name.isEmpty() ? QString() : hit.series->name.left(40) + ":  ";
    const bool inside = m_plot->axisRect()->rect().contains(position) && m_plot->xAxis->visible();
    m_readOut->setText(inside ? name + m_plot->locale().toString(point.x(), 'g', 6) + ";  " +
                                    m_plot->locale().toString(point.y(), 'g', 5)
                              : QString());
    m_plot->setCursor(nearest(position, true).series != nullptr ? Qt::PointingHandCursor : Qt::CrossCursor);
    m_readOut->setGeometry(0, 0, m_plot->axisRect()->right(), m_plot->axisRect()->top());
}

} // namespace thermobank
