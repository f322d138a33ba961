#include "views/common/widgets.h"
#include "views/editor/pages.h"

#include <QFormLayout>

namespace thermobank {
namespace {

class IdentityPage : public EditorPage {
public:
    explicit IdentityPage(Session& session)
        : EditorPage(session), m_form(new QFormLayout), m_groups(makeGroupsPage(session)) {
        m_form->setVerticalSpacing(3);
        for (const TextField& text : textFields()) {
            auto* field = new Field(text.key, text.name, [this, &text](const QString& typed) {
                edit(text.name, [&](Component& changed) { text.write(changed, typed); });
            });
            m_form->addRow(text.name, field);
            m_fields.emplace_back(&text, field);
        }
        m_groups->layout()->setContentsMargins({});
        setLayout(column({m_form, std::pair(m_groups, 1)}));
    }

protected:
    void refresh(bool isOther) override {
        for (const auto& [text, field] : m_fields) {
            if (isOther || !field->edit()->isModified()) {
                field->setText(text->read(component()));
            }
            field->edit()->setReadOnly(!isEditable());
            field->edit()->setPlaceholderText(
                isEditable() && text->list != nullptr ? Tr::tr("Separate entries with semicolons") : QString());
            m_form->setRowVisible(field, isEditable() || !field->edit()->text().isEmpty());
        }
        m_groups->setComponent(component());
    }

private:
    QFormLayout* m_form;
    EditorPage* m_groups;
    std::vector<std::pair<const TextField*, Field*>> m_fields;
};

} // namespace

EditorPage* makeIdentityPage(Session& session) {
    return new IdentityPage(session);
}

} // namespace thermobank
