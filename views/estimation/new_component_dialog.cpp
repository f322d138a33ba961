#include "views/estimation/new_component_dialog.h"

#include "model/estimation/fill_in.h"
#include "views/dialogs/bank_box.h"
#include "views/estimation/new_page.h"

#include "model/data/names.h"
#include <QCompleter>
#include <QStringListModel>
#include <QTabWidget>

namespace thermobank {
namespace {

enum Tab { Structure, Pseudocomponent, Solid, Table, Blank };

} // namespace

NewComponentDialog::NewComponentDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "newComponentDialog", Tr::tr("New Component"), {1240, 720}), m_session(session),
      m_name(named(new QLineEdit, "newName", Tr::tr("Name"))),
      m_cas(named(new QLineEdit, "newCas", Tr::tr("CAS number"))),
      m_pages(named(new QTabWidget, "pages", Tr::tr("Ways to define a component"))), m_bank(bankBox(session)),
      m_notice(new Notice("newNotice")) {
    setWindowModality(Qt::WindowModal);
    m_name->setPlaceholderText(Tr::tr("A name or CAS number finds the structure"));
    auto* names = new QStringListModel(this);
    auto* completer = new QCompleter(names, this);
    completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_name->setCompleter(completer);
    connect(m_name, &QLineEdit::textEdited, this, [this, names](const QString& text) {
        const auto similar = attempt([&](Diagnostics&) { return namesStartingWith(text, 12); });
        names->setStringList(m_pages->currentIndex() == Structure ? similar.value.value_or(QStringList())
                                                                  : QStringList());
    });
    connect(m_name, &QLineEdit::textChanged, this, [this] { findStructure(); });
    connect(m_cas, &QLineEdit::textEdited, this, [this] { findStructure(); });
    m_pages->addTab(makeStructurePage(session), Tr::tr("Structure or groups"));
    m_pages->addTab(makePseudocomponentPage(session.units()), Tr::tr("Pseudocomponent"));
    m_pages->addTab(makeSolidPage(session.units()), Tr::tr("Combustion solid"));
    m_pages->addTab(makeTablePage(session.units()), Tr::tr("Table"));
    m_pages->addTab(makeBlankPage(session.units()), Tr::tr("Blank"));
    QPushButton* add = button("create", Tr::tr("&Add"), this, [this] { create(); });
    setLayout(column({row({labelFor(Tr::tr("&Name"), m_name), std::pair(m_name, 3),
                           labelFor(Tr::tr("&CAS number"), m_cas), std::pair(m_cas, 1)}),
                      std::pair(m_pages, 1), m_notice,
                      row({labelFor(Tr::tr("&Bank"), m_bank), m_bank, 1, add, closeButton(Tr::tr("Cancel"))})}));
    connect(m_pages, &QTabWidget::currentChanged, this, [this, add](int tab) {
        m_name->setEnabled(tab != Table);
        m_cas->setEnabled(tab != Table);
        add->setDefault(tab == Blank); // Elsewhere there are estimates to look at first.
        m_notice->say({});
    });
    m_name->setFocus();
}

/// A typed CAS number comes before the name. What the index adds stands greyed in the empty fields.
void NewComponentDialog::lookUp(const QString& name) {
    m_name->insert(name);
}

void NewComponentDialog::findStructure() {
    const QString text = m_cas->text().trimmed().isEmpty() ? m_name->text() : m_cas->text();
    const auto found =
        attempt([&](Diagnostics&) { return structuresNamed(text); }).value.value_or(std::vector<NamedStructure>());
    const NamedStructure* taken = dynamic_cast<NewPage&>(*m_pages->widget(Structure)).offer(found);
    m_found = taken == nullptr ? NamedStructure() : *taken;
    m_cas->setPlaceholderText(m_found.cas);
    if (m_pages->currentIndex() != Structure) {
        return;
    }
    const bool isMisleading = !attempt([&](Diagnostics&) { refuseMisleadingName(text); });
    if (found.size() > 1 || isMisleading) {
        m_notice->say(attempt([&](Diagnostics&) { lookUpStructure(text); }).diagnostics.firstError(),
                      Severity::Warning);
    } else if (taken != nullptr) {
        m_notice->say(formatted(Tr::tr("Found as %1, CAS %2. Check the structure."), m_found.name, m_found.cas),
                      Severity::Note);
    } else {
        m_notice->say({});
    }
}

void NewComponentDialog::create() {
    const auto made = attempt([this](Diagnostics&) {
        Collection collection{dynamic_cast<NewPage&>(*m_pages->currentWidget()).components()};
        if (Component& first = collection.components.front(); m_pages->currentIndex() != Table) {
            first.name = m_name->text().simplified();
            const bool isFound = !m_found.smiles.isEmpty() && first.smiles == m_found.smiles;
            if (isFound && (first.name.isEmpty() || first.name == m_found.cas)) {
                first.name = m_found.name;
            }
            findTextField("name")->write(first, m_pages->currentIndex() == Blank ? first.name : nameFor(first));
            findTextField("casRegistryNumber")->write(first, isFound ? m_found.cas : m_cas->text());
        }
        for (int id = 0; Component & component : collection.components) {
            component.id = ++id;
        }
        return collection;
    });
    if (!made) {
        m_notice->say(made.diagnostics.firstError());
        return;
    }
    const std::vector<Component>& all = made->components;
    const QString what = all.size() == 1 ? excerpt(all.front().name) : formatted(Tr::tr("%1 components"), all.size());
    const auto result = m_session.add(this, formatted(Tr::tr("Add %1"), what), *made, {chosenBank(m_bank)});
    m_notice->say(result.diagnostics.firstError());
    if (result) {
        emit created(result->front());
        accept();
    }
}

} // namespace thermobank
