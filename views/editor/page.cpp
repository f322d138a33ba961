#include "views/editor/page.h"

namespace thermobank {

void EditorPage::setComponent(const Component& component) {
    const bool isOther = component.id != m_component.id;
    m_component = component;
    m_whyReadOnly = m_session.databank().whyReadOnly(component);
    refresh(isOther);
}

void EditorPage::edit(const QString& what, const std::function<void(Component&)>& change) {
    const Component before = m_component; // Storing shows the page anew.
    if (const QString problem =
            m_session.edit(before, formatted(Tr::tr("Edit %1 of %2"), what, excerpt(before.name)), change);
        !problem.isEmpty()) {
        throw Refusal(problem);
    }
}

} // namespace thermobank
