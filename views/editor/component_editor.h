#pragma once

#include "model/data/component.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace thermobank {

class CorrelationsPage;
class EditorPage;
class Notice;
class OverviewPage;
class Session;
class StartPage;

/// All pages of one component, under a heading that says whether it can be edited and what it lacks.
class ComponentEditor : public QStackedWidget {
    Q_OBJECT

public:
    /// The actions stand as buttons in the heading. `copy` is shown only for a read-only component.
    ComponentEditor(Session& session, StartPage* start, QAction* copy, QAction* fillIn);

    /// 0 shows the start page.
    void showComponent(int id);
    /// Turns to the overview, or to the constants if there is nothing to see yet.
    void showNewComponent();
    void showCorrelations(PropertyKey property);
    void focusPage();
    /// The property chosen on the overview or among the curves.
    PropertyKey chosenProperty() const;
    /// That of the overview.
    double temperature() const;

signals:
    void fitWanted(PropertyKey property, int position);

private:
    void reload(bool force);
    EditorPage& page(int tab);
    void showPage();
    void updateEquations();

    Session& m_session;
    StartPage* m_start;
    QLabel* m_name;
    QLabel* m_details;
    Notice* m_missing;
    QPushButton* m_copy;
    QPushButton* m_fill;
    QPushButton* m_update;
    QTabWidget* m_pages;
    QMap<int, EditorPage*> m_made; ///< By tab.
    CorrelationsPage* m_correlations = nullptr;
    OverviewPage* m_overview = nullptr;
    int m_id = 0;
    QString m_whyReadOnly;
    std::optional<Component> m_component;
    std::optional<Component> m_beforeWarning; ///< As it was when its estimates last fitted its given values.
};

} // namespace thermobank
