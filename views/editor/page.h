#pragma once

#include "views/common/session.h"

#include <QWidget>

namespace thermobank {

/// One page of the component editor.
class EditorPage : public QWidget {
public:
    explicit EditorPage(Session& session) : m_session(session) {}

    void setComponent(const Component& component);

protected:
    /// Shows the component. `isOther` is false if it is the same one as before, perhaps changed.
    virtual void refresh(bool isOther) = 0;

    /// Stores a change as one undo step, or throws the reason why not.
    void edit(const QString& what, const std::function<void(Component&)>& change);

    Session& session() const { return m_session; }
    const Component& component() const { return m_component; }
    bool isEditable() const { return m_whyReadOnly.isEmpty(); }
    const QString& whyReadOnly() const { return m_whyReadOnly; }

private:
    Session& m_session;
    Component m_component;
    QString m_whyReadOnly;
};

} // namespace thermobank
