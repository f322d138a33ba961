#pragma once

#include "model/data/provenance.h"
#include "model/units/units.h"

#include <QTableView>

#include <functional>
#include <optional>

namespace thermobank {

class Notice;

struct Cell {
    QString text;
    QString exact; ///< What editing starts from and copying gives, if that is not `text`.
    bool isNumber = false;
    bool editable = false;
    bool muted = false;
    bool warning = false;
    QString toolTip;
    QStringList choices;         ///< Edited as a choice among these.
    std::optional<bool> checked; ///< Toggled as an edit to "1" or "0".

    std::optional<Origin> origin; ///< Drawn as a mark before the text.
    bool estimated = false;       ///< Set in italics.
    bool isLink = false;
    bool isFormula = false;
    /// A small plot in place of text, within a square of 1, and a point on it.
    QPolygonF plot;
    std::optional<QPointF> plotPoint;
    std::optional<double> share; ///< A bar in place of text.

    static Cell ofOrigin(Origin origin, const QString& toolTip = {});
    /// Shown rounded, and copied in full.
    static Cell number(std::optional<double> value, bool editable = false, int digits = 6);
    const QString& fullText() const { return exact.isEmpty() ? text : exact; }
};

struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
};

/// The one table of the program. It copies to and pastes from spreadsheets, and explains a refused entry beside its
/// cell.
class Grid : public QTableView {
    Q_OBJECT

public:
    using CellSource = std::function<Cell(int row, int column)>;
    /// Gets all cells of one entry, paste or deletion, except those whose text is unchanged. Throws a Refusal to reject
    /// them all. With `setGrowing`, a paste may name rows beyond the last.
    using Editor = std::function<void(const std::vector<CellEdit>&)>;

    Grid(const QString& objectName, const QString& accessibleName);

    /// Cells are asked for as they are shown. The selection stays if the shape does.
    void setContent(const QStringList& headings, int rows, CellSource source);
    /// Read-only text under a first row of headings.
    void setRows(std::vector<QStringList> rows);
    void setEditor(Editor editor) { m_editor = std::move(editor); }
    /// While this is not empty, an attempt to type or paste shows it.
    void setReadOnlyReason(const QString& reason) { m_readOnlyReason = reason; }
    void setGrowing(bool growing) { m_growing = growing; }
    /// Widths in characters. A column of 0 takes the room that is left.
    void setWidths(const QList<int>& widths);
    /// Makes the table just tall enough for this many rows.
    void fitHeight(int rows);
    /// Sees pasted text first, and returns whether it has taken it.
    void setPasteFilter(std::function<bool(const QString&)> filter) { m_pasteFilter = std::move(filter); }

    void copy() const;
    void paste();
    void clearProblem();
    std::vector<int> selectedRows() const;
    void keyboardSearch(const QString& search) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void hideEvent(QHideEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    class Model;

    void submitEdits(std::vector<CellEdit> edits);
    void clearSelected();
    void showProblem(const QModelIndex& index, const QString& text);
    void applyWidths();

    Model* m_model;
    Notice* m_problem;
    Editor m_editor;
    std::function<bool(const QString&)> m_pasteFilter;
    QString m_readOnlyReason;
    QList<int> m_widths;
    bool m_growing = false;
};

} // namespace thermobank
