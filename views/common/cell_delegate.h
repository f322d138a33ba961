#pragma once

#include "views/common/grid.h"

#include <QStyledItemDelegate>

namespace thermobank {

QColor inkOf(const Cell& cell, const QPalette& palette);

/// Paints a Grid's cells, and edits those that have choices in a list.
class CellDelegate : public QStyledItemDelegate {
public:
    static constexpr int choicesRole = Qt::UserRole;

    CellDelegate(Grid::CellSource cells, QObject* parent) : QStyledItemDelegate(parent), m_cells(std::move(cells)) {}

    /// Qt's own asks for a cell seven times and lays out its text three times, which is too slow for a keystroke.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    Grid::CellSource m_cells;
};

} // namespace thermobank
