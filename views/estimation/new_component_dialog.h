#pragma once

#include "model/estimation/name_index.h"
#include "views/common/widgets.h"

class QTabWidget;

namespace thermobank {

class Session;

/// Adds components in any of the ways that its pages offer.
class NewComponentDialog : public ToolWindow {
    Q_OBJECT

public:
    NewComponentDialog(Session& session, QWidget* parent);

    /// As if the user had typed it.
    void lookUp(const QString& name);

signals:
    /// The first, if there are several.
    void created(int id);

private:
    void findStructure();
    void create();

    Session& m_session;
    QLineEdit* m_name;
    QLineEdit* m_cas;
    QTabWidget* m_pages;
    QComboBox* m_bank;
    Notice* m_notice;
    NamedStructure m_found; ///< What the name or CAS number has found, if the page has taken it.
};

} // namespace thermobank
