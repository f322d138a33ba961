#include "views/editor/text_fields_page.h"

#include "views/common/widgets.h"
#include "views/editor/pages.h"
#include "views/estimation/structure_view.h"

#include <QFormLayout>

namespace thermobank {

TextFieldsPage::TextFieldsPage(Session& session, bool electrolyte)
    : EditorPage(session), m_structure(electrolyte ? nullptr : new StructureView("structure")) {
    auto* form = new QFormLayout;
    setLayout(electrolyte ? column({form}) : column({form, std::pair(m_structure, 1)}));
    for (const TextField& text : textFields()) {
        if (text.electrolyte == electrolyte) {
            auto* field = new Field(text.key, text.name, [this, &text](const QString& typed) {
                edit(text.name, [&](Component& changed) { text.write(changed, typed); });
            });
            form->addRow(text.name, field);
            m_fields.emplace_back(&text, field);
        }
    }
}

void TextFieldsPage::refresh(bool isOther) {
    if (m_structure != nullptr) {
        m_structure->setSmiles(component().smiles);
        m_structure->setVisible(m_structure->atomCount() > 0);
    }
    for (const auto& [text, field] : m_fields) {
        if (isOther || !field->edit()->isModified()) {
            field->setText(text->read(component()));
        }
        field->edit()->setReadOnly(!isEditable());
        field->edit()->setPlaceholderText(
            isEditable() && text->list != nullptr ? Tr::tr("Separate entries with semicolons") : QString());
    }
}

EditorPage* makeIdentityPage(Session& session) {
    return new TextFieldsPage(session, false);
}

} // namespace thermobank
