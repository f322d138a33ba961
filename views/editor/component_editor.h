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
class Session;

/// All pages of one component, under a heading that says whether it can be edited and what it lacks.
class ComponentEditor : public QStackedWidget {
    Q_OBJECT

public:
    /// The actions stand as buttons in the heading. `copy` is shown only for a read-only component.
    ComponentEditor(Session& session, QAction* copy, QAction* fillIn, QAction* plot, QAction* print);

    /// 0 shows the welcome page.
    void showComponent(int id);
    void showMinimumData();
    void showCorrelations(PropertyKey property);
    void focusPage();
    /// The property chosen on the temperature-dependent page.
    PropertyKey chosenProperty() const;

signals:
    void fitWanted(PropertyKey property, int position);
    void exampleWanted();

private:
    void reload(bool force);
    EditorPage& page(int tab);
    void showPage();
    void updateEquations();

    Session& m_session;
    QLabel* m_welcome;
    QLabel* m_name;
    QLabel* m_details;
    Notice* m_missing;
    QPushButton* m_copy;
    QPushButton* m_fill;
    QPushButton* m_update;
    QTabWidget* m_pages;
    QMap<int, EditorPage*> m_made; ///< By tab.
    CorrelationsPage* m_correlations = nullptr;
    int m_id = 0;
    QString m_whyReadOnly;
    std::optional<Component> m_component;
    std::optional<Component> m_beforeWarning; ///< As it was when its estimates last fitted its given values.
};

} // namespace thermobank
