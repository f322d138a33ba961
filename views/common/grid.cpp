#include "views/common/grid.h"

#include "model/exchange/tables/cells.h"
#include "model/text/numbers.h"
#include "model/text/typeset.h"
#include "views/common/cell_delegate.h"
#include "views/common/local_numbers.h"
#include "views/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>
#include <QStyleOptionSlider>

namespace thermobank {
namespace {

/// Its gradients are slow to paint, and in a long list most steps do not move its handle.
class CalmScrollBar : public QScrollBar {
protected:
    void sliderChange(SliderChange change) override {
        QStyleOptionSlider option;
        initStyleOption(&option);
        const QRect handle = style()->subControlRect(QStyle::CC_ScrollBar, &option, QStyle::SC_ScrollBarSlider, this);
        const bool atEnd = value() == minimum() || value() == maximum(); // Some styles grey out an arrow there.
        const std::pair look{handle, atEnd};
        if (std::exchange(m_look, look) != look || change != SliderValueChange) {
            QScrollBar::sliderChange(change);
        }
    }

private:
    std::pair<QRect, bool> m_look;
};

} // namespace

Cell Cell::number(std::optional<double> value, bool editable, int digits) {
    return {value ? roundedText(*value, digits) : QString(), value ? exactText(*value) : QString(), true, editable};
}

Cell Cell::ofOrigin(Origin origin, const QString& toolTip) {
    return {.text = originName(origin), .toolTip = toolTip, .origin = origin, .estimated = origin == Origin::Estimated};
}

class Grid::Model : public QAbstractTableModel {
public:
    explicit Model(Grid* grid) : QAbstractTableModel(grid), m_grid(grid) {}

    Cell cell(int row, int column) const {
        Cell content = row < m_rows && column < m_headings.size() ? m_source(row, column) : Cell();
        if (content.isNumber || (!content.editable && content.text.endsWith(" %"))) {
            content.exact = localEntry(content.fullText());
            content.text = localNumbers(content.text);
        }
        return content;
    }

    /// Returns whether the columns are new.
    bool setContent(const QStringList& headings, int rows, CellSource source) {
        const bool reset = headings.size() != m_headings.size();
        if (reset) {
            beginResetModel();
            m_rows = rows;
        } else if (rows < m_rows) {
            m_source = [](int, int) { return Cell(); }; // The old source may already have lost its rows.
            beginRemoveRows({}, rows, m_rows - 1);
            m_rows = rows;
            endRemoveRows();
        }
        const bool renamed = std::exchange(m_headings, headings) != headings;
        m_source = std::move(source);
        if (reset) {
            endResetModel();
            return true;
        }
        if (rows > m_rows) {
            beginInsertRows({}, m_rows, rows - 1);
            m_rows = rows;
            endInsertRows();
        }
        if (renamed) {
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        }
        m_grid->viewport()->update();
        return false;
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(m_headings.size()); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::EditRole)) {
            return {};
        }
        return role == Qt::DisplayRole ? typesetUnits(m_headings.value(section)) : m_headings.value(section);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::FontRole || role == Qt::DecorationRole || role == Qt::BackgroundRole ||
            role == Qt::SizeHintRole) {
            return {};
        }
        const Cell content = cell(index.row(), index.column());
        switch (role) {
        case Qt::DisplayRole:
        case Qt::AccessibleTextRole:
            return content.text;
        case Qt::EditRole:
            return content.fullText();
        case Qt::ToolTipRole:
            return plainToolTip(content.toolTip.isEmpty() && content.fullText().size() > 16 ? content.fullText()
                                                                                            : content.toolTip);
        case Qt::TextAlignmentRole:
            return int(Qt::AlignVCenter | (content.isNumber ? Qt::AlignRight : Qt::AlignLeft));
        case Qt::ForegroundRole:
            return inkOf(content, m_grid->palette());
        case Qt::CheckStateRole:
            if (!content.checked) {
                return {};
            }
            return *content.checked ? Qt::Checked : Qt::Unchecked;
        case CellDelegate::choicesRole:
            return content.choices;
        default:
            return {};
        }
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        // Qt asks this of every selected row whenever it paints the headings.
        const Cell content = m_grid->m_editor ? cell(index.row(), index.column()) : Cell();
        const Qt::ItemFlags usual = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
        if (content.checked) {
            return usual | Qt::ItemIsUserCheckable;
        }
        return content.editable ? usual | Qt::ItemIsEditable : usual;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        const QString text =
            role == Qt::CheckStateRole ? QString::number(int(value.toInt() == Qt::Checked)) : value.toString();
        m_grid->submitEdits({{index.row(), index.column(), text.trimmed()}});
        return true;
    }

private:
    Grid* m_grid;
    QStringList m_headings;
    int m_rows = 0;
    CellSource m_source;
};

Grid::Grid(const QString& objectName, const QString& accessibleName)
    : m_model(new Model(this)), m_problem(new Notice(objectName + "Problem")) {
    named(this, objectName, accessibleName);
    setVerticalScrollBar(new CalmScrollBar);
    setModel(m_model);
    setItemDelegate(new CellDelegate([this](int row, int column) { return m_model->cell(row, column); }, this));
    QFont plain;
    plain.setStyleStrategy(QFont::PreferNoShaping); // Kerning and ligatures take a third of the time to paint a table.
    setFont(plain);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    // Not SelectedClicked: while Qt waits whether that is a double click, it takes no typed key for an entry.
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setFixedHeight(verticalHeader()->defaultSectionSize());
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
    horizontalHeader()->setMinimumSectionSize(24);
    m_problem->setParent(this);
    m_problem->setFrameShape(QFrame::Box);
    m_problem->setMargin(5);
    m_problem->setAutoFillBackground(true);
    m_problem->setAttribute(Qt::WA_TransparentForMouseEvents);
    connect(this, &Grid::pressed, this, &Grid::clearProblem);
    connect(this, &Grid::clicked, this, [this](const QModelIndex& index) {
        if (!m_model->cell(index.row(), index.column()).choices.isEmpty()) {
            edit(index);
        }
    });
    connect(this, &Grid::doubleClicked, this, [this] { submitEdits({}); });
}

void Grid::setContent(const QStringList& headings, int rows, CellSource source) {
    if (m_model->setContent(headings, rows, std::move(source))) {
        applyWidths();
    }
}

void Grid::setRows(std::vector<QStringList> rows) {
    const QStringList headings = rows.front();
    const int count = int(rows.size()) - 1;
    setContent(headings, count, [rows = std::move(rows)](int row, int column) {
        const QString text = rows[row + 1].value(column);
        const auto number = plainNumber(text);
        return number && text.size() > 12 ? Cell::number(number, false, 9)
                                          : Cell{text, {}, number || text.startsWith("< ")};
    });
}

void Grid::setWidths(const QList<int>& widths) {
    m_widths = widths;
    applyWidths();
}

void Grid::applyWidths() {
    for (int column = 0; column < std::min(int(m_widths.size()), m_model->columnCount({})); ++column) {
        horizontalHeader()->setSectionResizeMode(column, m_widths[column] == 0 ? QHeaderView::Stretch
                                                                               : QHeaderView::Interactive);
        const int heading =
            fontMetrics().horizontalAdvance(m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        setColumnWidth(column, std::max(m_widths[column] * fontMetrics().horizontalAdvance('0'), heading) + 8);
    }
}

void Grid::fitHeight(int rows) {
    setFixedHeight((rows + 1) * verticalHeader()->defaultSectionSize() + 2 * frameWidth());
}

std::vector<int> Grid::selectedRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void Grid::submitEdits(std::vector<CellEdit> edits) {
    clearProblem();
    if (!m_readOnlyReason.isEmpty()) {
        showProblem(currentIndex(), m_readOnlyReason);
        return;
    }
    std::erase_if(edits, [this](const CellEdit& edit) {
        const int last = m_model->rowCount({}) - 1;
        const Cell cell = m_model->cell(m_growing ? std::min(edit.row, last) : edit.row, edit.column);
        return !cell.editable || (edit.row <= last && cell.fullText() == edit.text);
    });
    if (edits.empty() || !m_editor) {
        return;
    }
    const TypedByHand typed;
    if (const auto result = attempt([&](Diagnostics&) { m_editor(edits); }); !result) {
        showProblem(m_model->index(edits.front().row, edits.front().column), result.diagnostics.firstError());
    }
}

void Grid::showProblem(const QModelIndex& index, const QString& text) {
    const QRect cell = visualRect(index).translated(viewport()->pos());
    m_problem->say(text);
    const int boxWidth = std::min(width() - 8, 460);
    const int boxHeight = m_problem->heightForWidth(boxWidth);
    const int top = cell.bottom() + boxHeight < height() ? cell.bottom() + 1 : std::max(cell.top() - boxHeight, 0);
    m_problem->setGeometry(std::clamp(cell.left(), 4, width() - boxWidth - 4), top, boxWidth, boxHeight);
    m_problem->raise();
}

void Grid::clearProblem() {
    m_problem->say({});
}

void Grid::copy() const {
    QSet<int> columnSet;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int column = range.left(); column <= range.right(); ++column) {
            columnSet << column;
        }
    }
    QList<int> columns = columnSet.values();
    columns.removeIf([this](int column) { return isColumnHidden(column); });
    std::ranges::sort(columns);
    std::vector<int> rows = selectedRows();
    if (std::ssize(rows) == m_model->rowCount({}) && columnSet.size() == m_model->columnCount({})) {
        rows.insert(rows.begin(), -1); // The whole table goes with its headings.
    }
    QString text;
    for (const int row : rows) {
        QStringList cells;
        for (const int column : columns) {
            const Cell cell = row < 0 ? Cell{m_model->headerData(column, Qt::Horizontal, Qt::EditRole).toString()}
                                      : m_model->cell(row, column);
            cells << (cell.isNumber || cell.text == "-" ? cell.fullText() : guardedText(cell.fullText()));
        }
        text += joinCells(cells, '\t') + '\n';
    }
    QApplication::clipboard()->setText(text);
}

void Grid::paste() {
    const QString text = QApplication::clipboard()->text();
    if (m_pasteFilter && m_pasteFilter(text)) {
        return;
    }
    const QModelIndex start = selectionModel()->hasSelection()
                                  ? QModelIndex(selectionModel()->selection().first().topLeft())
                                  : currentIndex();
    const auto rows = attempt([&](Diagnostics&) { return clipboardCells(text); });
    if (!rows || !start.isValid()) {
        showProblem(start, rows.diagnostics.firstError());
        return;
    }
    std::vector<CellEdit> edits;
    for (int row = 0; row < std::ssize(*rows); ++row) {
        for (int column = 0; column < (*rows)[row].size(); ++column) {
            edits.push_back({start.row() + row, start.column() + column, unguardedText((*rows)[row][column])});
        }
    }
    if (!m_growing && start.row() + std::ssize(*rows) > m_model->rowCount({}) && m_editor) {
        showProblem(start, formatted(Tr::tr("The %1 pasted rows do not fit below this cell. Nothing was pasted."),
                                     rows->size()));
        return;
    }
    submitEdits(std::move(edits));
}

void Grid::clearSelected() {
    std::vector<CellEdit> edits;
    for (const QModelIndex& index : selectedIndexes()) {
        edits.push_back({index.row(), index.column(), {}});
    }
    submitEdits(std::move(edits));
}

void Grid::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape && !m_problem->isHidden()) {
        clearProblem();
    } else if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete) && m_editor) {
        clearSelected();
    } else if (!m_readOnlyReason.isEmpty() && (event->key() == Qt::Key_F2 || looksNumeric(event->text()))) {
        submitEdits({});
    } else if (enter && m_editor && state() != EditingState) {
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
    } else {
        QTableView::keyPressEvent(event);
    }
}

void Grid::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    menu.addAction(Tr::tr("&Copy"), QKeySequence::Copy, this, &Grid::copy)
        ->setEnabled(selectionModel()->hasSelection());
    if (m_editor) {
        menu.addAction(Tr::tr("&Paste"), QKeySequence::Paste, this, &Grid::paste);
        menu.addAction(Tr::tr("C&lear"), QKeySequence::Delete, this, &Grid::clearSelected);
    }
    menu.addAction(Tr::tr("Select &All"), QKeySequence::SelectAll, this, &Grid::selectAll);
    menu.addSeparator();
    menu.addActions(actions());
    menu.exec(event->globalPos());
}

void Grid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // Qt takes the focus back only in an active window, and storing the entry may have shown a progress box.
    if (!isActiveWindow() && window()->focusWidget() == editor) {
        setFocus();
    }
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache && m_problem->isHidden()) { // Return, as in a spreadsheet.
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
    }
}

/// Tab goes from an entry to the next cell that takes one.
QModelIndex Grid::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const int columns = m_model->columnCount({});
    int step = 0;
    if (action == MoveNext) {
        step = 1;
    } else if (action == MovePrevious) {
        step = -1;
    }
    for (int place = currentIndex().row() * columns + currentIndex().column() + step;
         step != 0 && m_editor && place >= 0 && place < m_model->rowCount({}) * columns; place += step) {
        if (m_model->cell(place / columns, place % columns).editable) {
            return m_model->index(place / columns, place % columns);
        }
    }
    return QTableView::moveCursor(action, modifiers);
}

/// Where entries are typed, a key must not lead to another row, which the next key would then overwrite.
void Grid::keyboardSearch(const QString& search) {
    if (!m_editor) {
        QTableView::keyboardSearch(search);
    }
}

void Grid::hideEvent(QHideEvent* event) {
    clearProblem();
    QTableView::hideEvent(event);
}

void Grid::scrollContentsBy(int dx, int dy) {
    clearProblem();
    QTableView::scrollContentsBy(dx, dy);
}

} // namespace thermobank
