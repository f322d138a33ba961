#pragma once

#include "model/data/component.h"
#include "views/common/widgets.h"

namespace thermobank {

class Grid;
class Session;

/// Offers all that can be derived or estimated for a component, each value with a tick.
class FillDialog : public ToolWindow {
public:
    FillDialog(Session& session, Component component, QWidget* parent);

private:
    void makeOffers(bool redo);
    void showOffers();
    void store();

    Session& m_session;
    Component m_before;
    Component m_filled;
    QStringList m_offered;
    QStringList m_declined;
    QLabel* m_summary;
    Grid* m_grid;
    MessageList* m_messages;
    QPushButton* m_store;
};

} // namespace thermobank
