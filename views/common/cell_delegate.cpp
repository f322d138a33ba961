#include "views/common/cell_delegate.h"

#include "views/common/widgets.h"

#include <QPainter>

namespace thermobank {

QColor inkOf(const Cell& cell, const QPalette& palette) {
    if (cell.warning) {
        return severityColour(Severity::Warning, palette);
    }
    return palette.color(cell.muted ? QPalette::PlaceholderText : QPalette::Text);
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Cell cell = m_cells(index.row(), index.column());
    const Qt::TextElideMode elision = cell.isNumber ? Qt::ElideMiddle : option.textElideMode; // The exponent must show.
    if (cell.checked || option.state.testFlag(QStyle::State_HasFocus)) {
        QStyleOptionViewItem own = option;
        own.textElideMode = elision;
        QStyledItemDelegate::paint(painter, own, index);
        return;
    }
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
    const QRect area = option.rect.adjusted(3, 0, -3, 0);
    const bool fits = 2 * cell.text.size() * option.fontMetrics.averageCharWidth() < area.width();
    painter->setPen(option.state.testFlag(QStyle::State_Selected) ? option.palette.color(QPalette::HighlightedText)
                                                                  : inkOf(cell, option.palette));
    painter->setFont(option.font);
    painter->drawText(area,
                      Qt::TextSingleLine | Qt::TextDontClip |
                          int(Qt::AlignVCenter | (cell.isNumber ? Qt::AlignRight : Qt::AlignLeft)),
                      fits ? cell.text : option.fontMetrics.elidedText(cell.text, elision, area.width()));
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
