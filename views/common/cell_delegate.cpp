#include "views/common/cell_delegate.h"

#include "model/text/typeset.h"
#include "model/units/formula.h"
#include "views/common/icons.h"
#include "views/common/widgets.h"

#include <QPainter>

namespace thermobank {
namespace {

/// The user's own words stay as they were typed.
QString shownText(const Cell& cell) {
    if (cell.isFormula) {
        return typesetFormula(cell.text);
    }
    return cell.editable && !cell.isNumber ? cell.text : typeset(cell.text);
}

void drawSmallPlot(QPainter& painter, const Cell& cell, const QRectF& area, const QColor& ink) {
    const QTransform place(area.width(), 0, 0, -area.height(), area.left(), area.bottom());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(ink, 1, cell.estimated ? Qt::DashLine : Qt::SolidLine));
    painter.drawPolyline(place.map(cell.plot));
    if (cell.plotPoint) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawEllipse(place.map(*cell.plotPoint), 2.6, 2.6);
    }
    painter.restore();
}

void drawShare(QPainter& painter, double share, const QRect& area, QColor ink) {
    const QRect bar(area.left() + 2, area.center().y() - 3, area.width() - 4, 7);
    painter.fillRect(QRect(bar.topLeft(), QSize(int(share * bar.width()), bar.height())), ink);
    ink.setAlpha(50);
    painter.fillRect(bar, ink);
}

} // namespace

QColor inkOf(const Cell& cell, const QPalette& palette) {
    if (cell.warning) {
        return severityColour(Severity::Warning, palette);
    }
    if (cell.isLink) {
        return originColour(Origin::Fitted, palette);
    }
    return palette.color(cell.muted ? QPalette::PlaceholderText : QPalette::Text);
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Cell cell = m_cells(index.row(), index.column());
    if (cell.checked) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    QStyle* style = option.widget->style();
    style->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QColor ink = selected ? option.palette.color(QPalette::HighlightedText) : inkOf(cell, option.palette);
    const QColor accent = selected ? ink : originColour(cell.origin.value_or(Origin::Published), option.palette);
    QRect area = option.rect.adjusted(3, 0, -3, 0);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(ink, 1, Qt::DotLine));
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    if (!cell.plot.isEmpty()) {
        drawSmallPlot(*painter, cell, area.adjusted(3, 4, -3, -4), accent);
        return;
    }
    if (cell.share) {
        drawShare(*painter, *cell.share, area, accent);
        return;
    }
    if (cell.origin) {
        drawOriginMark(*painter, QRectF(area).adjusted(0, 0, 12 - area.width(), 0).center(), *cell.origin, accent);
        area.setLeft(area.left() + 15);
    }
    QFont font = option.font;
    if (cell.estimated || cell.isLink) {
        font.setItalic(cell.estimated);
        font.setUnderline(cell.isLink);
    }
    const QString text = shownText(cell);
    const Qt::TextElideMode elision = cell.isNumber ? Qt::ElideMiddle : option.textElideMode; // The exponent must show.
    const bool fits = 2 * text.size() * option.fontMetrics.averageCharWidth() < area.width();
    painter->setPen(ink);
    painter->setFont(font);
    painter->drawText(area,
                      Qt::TextSingleLine | Qt::TextDontClip |
                          int(Qt::AlignVCenter | (cell.isNumber ? Qt::AlignRight : Qt::AlignLeft)),
                      fits ? text : option.fontMetrics.elidedText(text, elision, area.width()));
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                    const QModelIndex& index) const {
    const QStringList choices = index.data(choicesRole).toStringList();
    if (choices.isEmpty()) {
        return QStyledItemDelegate::createEditor(parent, option, index);
    }
    auto* box = new QComboBox(parent);
    box->addItems(choices);
    connect(box, &QComboBox::activated, box, [box] { box->clearFocus(); });
    return box;
}

} // namespace thermobank
