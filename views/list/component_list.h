#pragma once

#include "model/bank/banks.h"

#include <QTimer>
#include <QWidget>

class QLineEdit;
class QTabBar;

namespace thermobank {

class Grid;
class Notice;
class Session;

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
    /// Sends a `currentChanged` that is still waiting.
    void announceCurrent();
    Grid* grid() const { return m_grid; }

signals:
    /// While a search is typed, this waits for a pause, so that the first matches on the way are not all opened.
    void currentChanged(int id);
    void selectionChanged();
    void activated();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh(bool takeFirst);
    void sort();
    void select(const std::vector<int>& ids);
    int rowOf(int id) const;
    void noteCurrent(bool typing);

    Session& m_session;
    QLineEdit* m_search;
    QTabBar* m_banks;
    Grid* m_grid;
    Notice* m_notice;
    std::vector<Summary> m_rows;
    QTimer m_pause;
    int m_currentId = 0;
    int m_announcedId = 0;
    bool m_refreshing = false;
};

} // namespace thermobank
