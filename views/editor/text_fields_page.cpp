#include "views/editor/text_fields_page.h"

#include "views/common/widgets.h"
#include "views/editor/pages.h"

#include <QFormLayout>

namespace thermobank {

TextFieldsPage::TextFieldsPage(Session& session, bool electrolyte) : EditorPage(session) {
    auto* form = new QFormLayout(this);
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
