#include "views/editor/component_editor.h"

#include "model/estimation/following.h"
#include "model/properties/checks.h"
#include "model/properties/later_release.h"
#include "model/properties/readiness.h"
#include "model/units/formula.h"
#include "views/common/template_update.h"
#include "views/common/widgets.h"
#include "views/editor/correlations_page.h"
#include "views/editor/overview_page.h"
#include "views/editor/pages.h"
#include "views/editor/start_page.h"

#include <QAction>
#include <QCoreApplication>
#include <QTabWidget>

namespace thermobank {
namespace {

enum EditorTab { OverviewTab, ConstantsTab, CorrelationsTab, IdentityTab, ChecksTab, ImportedTab };

struct PageKind {
    QString title;
    EditorPage* (*make)(Session&);
};

/// In the order of EditorTab.
std::vector<PageKind> pageKinds() {
    return {{Tr::tr("Overview"), [](Session& session) -> EditorPage* { return new OverviewPage(session); }},
            {Tr::tr("Constants"), makeConstantsPage},
            {Tr::tr("Curves"), [](Session& session) -> EditorPage* { return new CorrelationsPage(session); }},
            {Tr::tr("Identity and groups"), makeIdentityPage},
            {Tr::tr("Checks"), makeChecksPage},
            {Tr::tr("Imported"), makeImportedPage}};
}

} // namespace

ComponentEditor::ComponentEditor(Session& session, StartPage* start, QAction* copy, QAction* fillIn)
    : m_session(session), m_start(start), m_name(new WideLabel("componentName")),
      m_details(new WideLabel("componentDetails")), m_missing(new Notice("missingData")),
      m_copy(button("copyToUserBank", Tr::tr("Copy to User Bank"), this, [copy] { copy->trigger(); })),
      m_fill(button("fillComponent", Tr::tr("Fill In…"), this, [fillIn] { fillIn->trigger(); })),
      m_update(button("updateEquations", Tr::tr("Update Curves…"), this, [this] { updateEquations(); })),
      m_pages(named(new QTabWidget, "pages", Tr::tr("Component data"))) {
    addWidget(m_start);
    QFont large = m_name->font();
    large.setPointSizeF(1.4 * large.pointSizeF());
    large.setBold(true);
    m_name->setFont(large);
    for (const PageKind& kind : pageKinds()) {
        m_pages->addTab(new Pane, kind.title);
    }

    auto* editor = new QWidget;
    editor->setLayout(column({row({std::pair(holder(column({m_name, m_details})), 1), m_copy, m_fill}),
                              row({std::pair(m_missing, 1), m_update}), std::pair(m_pages, 1)}));
    addWidget(editor);

    connect(m_pages, &QTabWidget::currentChanged, this, &ComponentEditor::showPage);
    connect(&session, &Session::changed, this,
            [this](const std::vector<int>& ids) { reload(ids.empty() && m_pages->currentIndex() == IdentityTab); });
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
        m_start->display(m_session.databank().contains(m_id) ? loaded.diagnostics.toText() : QString());
        return;
    }
    const Component& component = *m_component;
    const Bank bank = bankOf(m_id).value_or(Bank::Standard);

    QStringList details{
        typesetFormula(component.chemicalFormula.left(200)), component.casRegistryNumber,
        formatted(Tr::tr("ID %1"), m_id),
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
    const auto hasShared = [this] {
        return attempt([this](Diagnostics&) { return !m_session.databank().collect({m_id}).shared.empty(); })
            .value.value_or(true);
    };
    if (const bool hasImported = !component.kept.empty() || hasShared();
        hasImported != m_pages->isTabVisible(ImportedTab)) {
        m_pages->setTabVisible(ImportedTab, hasImported);
    }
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
        } else if (tab == OverviewTab) {
            m_overview = dynamic_cast<OverviewPage*>(made);
            connect(m_overview, &OverviewPage::curveWanted, this, &ComponentEditor::showCorrelations);
            connect(m_overview, &OverviewPage::fitWanted, this,
                    [this](PropertyKey property) { emit fitWanted(property, -1); });
            connect(m_overview, &OverviewPage::constantsWanted, this,
                    [this] { m_pages->setCurrentIndex(ConstantsTab); });
        }
    }
    return *made;
}

void ComponentEditor::showPage() {
    if (m_component) {
        page(m_pages->currentIndex()).setComponent(*m_component);
    }
}

void ComponentEditor::showNewComponent() {
    const bool isBlank = m_component && !m_component->constant(key::criticalTemperature);
    m_pages->setCurrentIndex(isBlank ? ConstantsTab : OverviewTab);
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
    if (m_overview != nullptr && m_pages->currentIndex() == OverviewTab) {
        return m_overview->chosenProperty();
    }
    return m_correlations != nullptr ? m_correlations->chosenProperty() : key::vaporPressure;
}

double ComponentEditor::temperature() const {
    return m_overview != nullptr ? m_overview->temperature() : roomTemperature;
}

} // namespace thermobank
