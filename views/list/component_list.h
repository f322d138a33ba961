#pragma once

#include "model/bank/banks.h"

#include <QTimer>
#include <QWidget>

class QLineEdit;
class QPushButton;
class QTabBar;

namespace thermobank {

struct Cell;
class Grid;
class Notice;
class Session;
class StructureSearch;

/// The searchable, sortable list of components.
class ComponentList : public QWidget {
    Q_OBJECT

public:
    explicit ComponentList(Session& session);

    /// 0 if there is none.
    int currentId() const { return m_currentId; }
    std::vector<int> selectedIds() const;
    /// Selects a component, and clears whatever filter would hide it.
    void reveal(int id);
    /// Lists one whole bank.
    void showBank(Bank bank);
    void focusSearch();
    /// Offers the columns in a menu.
    void chooseColumns();
    /// Sends a `currentChanged` that is still waiting.
    void announceCurrent();
    Grid* grid() const { return m_grid; }

signals:
    /// While a search is typed, this waits for a pause, so that the first matches on the way are not all opened.
    void currentChanged(int id);
    void selectionChanged();
    void activated();
    /// The user wants what no bank has.
    void newWanted(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh(bool takeFirst);
    QSet<int> findStructure(const QString& word);
    Cell ratingOf(int id);
    void rateVisibleRows();
    void sort();
    void select(const std::vector<int>& ids);
    int rowOf(int id) const;
    void noteCurrent(bool typing);

    Session& m_session;
    QLineEdit* m_search;
    QTabBar* m_banks;
    Grid* m_grid;
    Notice* m_notice;
    QPushButton* m_addNew;
    std::vector<Summary> m_rows;
    std::shared_ptr<StructureSearch> m_structures;
    QHash<int, int> m_published; ///< By ID, for the rows that have been rated.
    QTimer m_rating;
    QTimer m_pause;
    int m_currentId = 0;
    int m_announcedId = 0;
    bool m_refreshing = false;
};

} // namespace thermobank
