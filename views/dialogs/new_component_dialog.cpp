#include "views/dialogs/new_component_dialog.h"

#include "model/core/formula.h"
#include "views/dialogs/bank_box.h"

#include <QFormLayout>

namespace thermobank {

NewComponentDialog::NewComponentDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "newComponentDialog", Tr::tr("New Component"), {500, 220}), m_session(session),
      m_bank(bankBox(session)), m_notice(new Notice("newNotice")) {
    setWindowModality(Qt::WindowModal);
    auto* form = new QFormLayout;
    for (const QString key : {"name", "chemicalFormula", "casRegistryNumber"}) {
        m_fields[key] = named(new QLineEdit, key, findTextField(key)->name);
        m_problems[key] = new Notice(key + "Problem");
        form->addRow(findTextField(key)->name, holder(column({m_fields[key], m_problems[key]})));
    }
    m_fields["chemicalFormula"]->setPlaceholderText(Tr::tr("Optional; it gives the molecular weight"));
    m_fields["casRegistryNumber"]->setPlaceholderText(Tr::tr("Optional"));
    form->addRow(Tr::tr("Bank"), m_bank);
    QPushButton* add = button("create", Tr::tr("&Add"), this, [this] { create(); });
    setLayout(column({form, m_notice, 1, row({1, add, closeButton(Tr::tr("Cancel"))})}));
    add->setDefault(true);
    m_fields["name"]->setFocus();
}

void NewComponentDialog::create() {
    Component component;
    bool sound = true;
    for (const QString& key : m_fields.keys()) {
        const auto taken = attempt([&](Diagnostics&) {
            findTextField(key)->write(component, m_fields[key]->text());
            if (key == "chemicalFormula" && !component.chemicalFormula.isEmpty()) {
                component.setConstant(key::molecularWeight, {molarMassOf(parseFormula(component.chemicalFormula)),
                                                             {Origin::Derived, Tr::tr("From the formula")}});
            }
        });
        m_problems[key]->say(taken.diagnostics.firstError());
        sound = sound && taken;
    }
    if (!sound) {
        return;
    }
    const auto result =
        m_session.add(this, fill(Tr::tr("Add %1"), excerpt(component.name)), {{component}}, {chosenBank(m_bank)});
    m_notice->say(result.diagnostics.firstError());
    if (result) {
        emit created(result->front());
        accept();
    }
}

} // namespace thermobank
