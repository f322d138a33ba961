#include "views/editor/component_editor.h"

#include "model/estimation/following.h"
#include "model/properties/checks.h"
#include "model/properties/later_release.h"
#include "model/properties/readiness.h"
#include "views/common/template_update.h"
#include "views/common/widgets.h"
#include "views/editor/correlations_page.h"
#include "views/editor/pages.h"

#include <QAction>
#include <QCoreApplication>
#include <QSettings>
#include <QTabWidget>

namespace thermobank {
namespace {

enum EditorTab { IdentityTab, MinimumTab, BasicTab, CorrelationsTab, GroupsTab, OtherTab, ChecksTab };

struct PageKind {
    QString title;
    EditorPage* (*make)(Session&);
};

/// In the order of EditorTab.
std::vector<PageKind> pageKinds() {
    return {{Tr::tr("Identity"), makeIdentityPage},
            {Tr::tr("Minimum data"), makeMinimumDataPage},
            {Tr::tr("Basic data"), [](Session& session) { return makeConstantsPage(session, Page::Basic); }},
            {Tr::tr("T-dependent"), [](Session& session) -> EditorPage* { return new CorrelationsPage(session); }},
            {Tr::tr("Groups"), makeGroupsPage},
            {Tr::tr("Other"), [](Session& session) { return makeConstantsPage(session, Page::Other); }},
            {Tr::tr("Checks"), makeChecksPage},
            {Tr::tr("Electrolyte"), [](Session& session) { return makeConstantsPage(session, Page::Electrolyte); }},
            {Tr::tr("Imported"), makeImportedPage}};
}

} // namespace

ComponentEditor::ComponentEditor(Session& session, QAction* copy, QAction* fillIn, QAction* plot, QAction* print)
    : m_session(session), m_welcome(new WideLabel("welcome")), m_name(new WideLabel("componentName")),
      m_details(new WideLabel("componentDetails")), m_missing(new Notice("missingData")),
      m_copy(button("copyToUserBank", Tr::tr("Copy to User Bank"), this, [copy] { copy->trigger(); })),
      m_fill(button("fillComponent", Tr::tr("Fill In…"), this, [fillIn] { fillIn->trigger(); })),
      m_update(button("updateEquations", Tr::tr("Update Curves…"), this, [this] { updateEquations(); })),
      m_pages(named(new QTabWidget, "pages", Tr::tr("Component data"))) {
    m_welcome->setAlignment(Qt::AlignCenter);
    addWidget(holder(column(
        {1, m_welcome,
         row({1, button("example", Tr::tr("Fit Example Data…"), this, [this] { emit exampleWanted(); }), 1}), 2})));

    QFont large = m_name->font();
    large.setPointSizeF(1.4 * large.pointSizeF());
    large.setBold(true);
    m_name->setFont(large);
    for (const PageKind& kind : pageKinds()) {
        m_pages->addTab(new Pane, kind.title);
    }
    m_pages->setCurrentIndex(QSettings().value("editorPage", CorrelationsTab).toInt());
    auto* editor = new QWidget;
    editor->setLayout(column({row({std::pair(holder(column({m_name, m_details})), 1), m_copy, m_fill,
                                   button("plotComponent", Tr::tr("Plot…"), this, [plot] { plot->trigger(); }),
                                   button("printComponent", Tr::tr("Print…"), this, [print] { print->trigger(); })}),
                              row({std::pair(m_missing, 1), m_update}), std::pair(m_pages, 1)}));
    addWidget(editor);

    connect(m_pages, &QTabWidget::currentChanged, this, [this](int index) {
        QSettings().setValue("editorPage", index);
        showPage();
    });
    connect(&session, &Session::changed, this,
            [this](const std::vector<int>& ids) { reload(ids.empty() && m_pages->currentIndex() == GroupsTab); });
    connect(&session, &Session::unitsChanged, this, [this] { reload(true); });
    connect(&session, &Session::equationsChanged, this, [this] { reload(true); });
    reload(true);
}

void ComponentEditor::showComponent(int id) {
    m_id = id;
    reload(true);
    // Qt would pass the new sizes up one level with each turn of the event loop, and paint in between.
    for (int level = 0; level < 3; ++level) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
}

void ComponentEditor::reload(bool force) {
    const auto loaded = attempt([this](Diagnostics&) { return m_session.databank().load(m_id); });
    const QString whyReadOnly = m_session.databank().whyReadOnly(bankOf(m_id).value_or(Bank::Standard));
    const bool sameRights = std::exchange(m_whyReadOnly, whyReadOnly) == whyReadOnly;
    if (!force && sameRights &&
        loaded.value == m_component) { // A change elsewhere must not disturb what is being typed here.
        return;
    }
    const bool undone = loaded && loaded.value == m_beforeWarning;
    const QString stale =
        m_component && loaded && m_component->id == m_id && !undone ? staleWarning(*m_component, *loaded) : QString();
    if (stale.isEmpty()) {
        m_beforeWarning.reset();
    } else if (!m_beforeWarning) {
        m_beforeWarning = m_component;
    }
    m_component = loaded.value;
    setCurrentIndex(m_component ? 1 : 0);
    if (!m_component) {
        m_welcome->setText(m_session.databank().contains(m_id)
                               ? loaded.diagnostics.toText()
                               : Tr::tr("Search for a component at the left, and select it to see its data.\n\nTo add "
                                        "your own, copy a standard one, choose Databank > New Component,\nor drop an "
                                        "IKC, CMP, JSON, XML or CSV file on this window.\n"));
        return;
    }
    const Component& component = *m_component;
    const Bank bank = bankOf(m_id).value_or(Bank::Standard);

    QStringList details{
        component.chemicalFormula, component.casRegistryNumber, formatted(Tr::tr("ID %1"), m_id),
        formatted(whyReadOnly.isEmpty() ? Tr::tr("%1 bank") : Tr::tr("%1 bank, read-only"), info(bank).name)};
    if (const auto last = m_session.databank().lastChange(m_id); last && bank == Bank::Pool) {
        details << formatted(Tr::tr("changed by %1"), last->signature());
    }
    details.removeAll(QString());
    m_name->setText(component.name.left(200));
    m_details->setText(details.join("  ·  "));
    m_details->setToolTip(plainToolTip(whyReadOnly));
    m_copy->setHidden(whyReadOnly.isEmpty());
    m_fill->setVisible(whyReadOnly.isEmpty());
    const QStringList missing = missingMinimumData(component);
    const QString lacks = missing.isEmpty()
                              ? QString()
                              : formatted(Tr::tr("Minimum required data that is missing: %1."), missing.join(", "));
    std::vector<Finding> findings = checkComponent(component, m_session.units());
    std::erase_if(findings, [](const Finding& finding) { return finding.severity == Severity::Note; });
    const bool wrong = !findings.empty() && findings.front().severity == Severity::Error;
    const QString title = findings.empty() ? Tr::tr("Checks") : formatted(Tr::tr("Checks (%1)"), findings.size());
    if (m_pages->tabText(ChecksTab) != title) { // Setting it repaints the whole editor.
        m_pages->setTabText(ChecksTab, title);
    }
    const QList<int> outdated =
        whyReadOnly.isEmpty() ? m_session.databank().outdatedEquations(component) : QList<int>();
    m_update->setHidden(outdated.isEmpty());
    const QString ofTemplate =
        outdated.isEmpty()
            ? QString()
            : formatted(Tr::tr("The template of user equation %1 differs from the text that its curves keep."),
                        outdated.first());
    m_missing->say(QStringList{wrong ? findings.front().message : QString(), recordWarnings(component).join(' '),
                               ofTemplate, lacks, bank == Bank::Standard ? component.notes : stale}
                       .join(' ')
                       .simplified(),
                   wrong ? Severity::Error : Severity::Warning);
    showPage();
}

void ComponentEditor::updateEquations() {
    const auto done = attempt([this](Diagnostics&) { offerTemplateUpdate(m_session, this, {m_component.value()}); });
    if (!done) {
        m_missing->say(done.diagnostics.firstError());
    }
}

/// A page is made when it is first needed.
EditorPage& ComponentEditor::page(int tab) {
    EditorPage*& made = m_made[tab];
    if (made == nullptr) {
        made = pageKinds().at(tab).make(m_session);
        dynamic_cast<Pane&>(*m_pages->widget(tab)).setContent(made);
        if (tab == CorrelationsTab) {
            m_correlations = dynamic_cast<CorrelationsPage*>(made);
            connect(m_correlations, &CorrelationsPage::fitWanted, this, &ComponentEditor::fitWanted);
        }
    }
    return *made;
}

void ComponentEditor::showPage() {
    if (m_component) {
        page(m_pages->currentIndex()).setComponent(*m_component);
    }
}

void ComponentEditor::showMinimumData() {
    m_pages->setCurrentIndex(MinimumTab);
}

void ComponentEditor::showCorrelations(PropertyKey property) {
    m_pages->setCurrentIndex(CorrelationsTab);
    page(CorrelationsTab);
    m_correlations->chooseProperty(property);
}

void ComponentEditor::focusPage() {
    m_pages->setFocus();
}

PropertyKey ComponentEditor::chosenProperty() const {
    return m_correlations != nullptr ? m_correlations->chosenProperty() : key::vaporPressure;
}

} // namespace thermobank
