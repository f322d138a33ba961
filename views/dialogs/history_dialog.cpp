#include "views/dialogs/history_dialog.h"

#include "model/report/component_report.h"
#include "model/report/review_report.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/session.h"

#include <QTextBrowser>

namespace thermobank {
namespace {

QString timeOf(const LogEntry& entry) {
    return entry.when.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

} // namespace

VersionsDialog::VersionsDialog(Session& session, QWidget* parent, const QString& objectName, const QString& title,
                               const QString& verb)
    : ToolWindow(parent, objectName, title, {1180, 620}), m_session(session), m_list(new Grid("entries", title)),
      m_remark(new Notice("versionRemark")),
      m_preview(named(new QTextBrowser, "versionPreview", Tr::tr("Component data"))),
      m_outcome(new Notice("versionOutcome")),
      m_restore(button("restoreVersion", verb, this, [this] { restoreChosen(); })) {
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_preview->setOpenLinks(false);
    setLayout(column({row({std::pair(m_list, 4), std::pair(holder(column({m_remark, std::pair(m_preview, 1)})), 5)}),
                      row({std::pair(m_outcome, 10), 1, m_restore, closeButton()})}));
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { showChosen(); });
    connect(&session, &Session::changed, this, [this] { load(); }, Qt::QueuedConnection);
    connect(&session, &Session::unitsChanged, this, [this] { showChosen(); });
}

void VersionsDialog::load() {
    const auto read = attempt([this](Diagnostics&) { return readEntries(); });
    if (!read) {
        m_outcome->say(read.diagnostics.toText());
        return;
    }
    const bool isSame = std::ranges::equal(m_entries, *read, {}, &LogEntry::number, &LogEntry::number);
    m_entries = *read;
    m_list->setContent(headings(), int(m_entries.size()), [this](int row, int column) {
        const QString text = cellsOf(m_entries.at(row)).at(column);
        return Cell{.text = text, .toolTip = text};
    });
    if (!m_entries.empty() && (!isSame || !m_list->currentIndex().isValid())) {
        m_list->selectRow(0);
    }
    showChosen();
}

void VersionsDialog::showChosen() {
    const int row = m_list->currentIndex().row();
    const auto preview = attempt([&](Diagnostics&) {
        return row >= 0 && row < std::ssize(m_entries) ? previewOf(LogEntry(m_entries[row]))
                                                       : Preview{.remark = emptyText()};
    });
    m_remark->say(preview ? preview->remark : preview.diagnostics.toText(), preview ? Severity::Note : Severity::Error);
    m_restore->setEnabled(preview && preview->canBeRestored);
    m_preview->clear();
    if (preview && preview->component) {
        m_preview->setHtml(localNumbers(componentReport(*preview->component, m_session.units()).toHtml()));
    }
}

void VersionsDialog::restoreChosen() {
    std::vector<LogEntry> chosen;
    for (const int row : m_list->selectedRows()) {
        chosen.push_back(m_entries.at(row));
    }
    if (chosen.empty()) {
        return;
    }
    const auto result = restore(chosen);
    if (!result) {
        m_outcome->say(result.diagnostics.firstError());
        return;
    }
    QStringList names;
    for (const int id : *result) {
        names << formatted("%1 (%2)", excerpt(m_session.databank().summary(id).name), id);
    }
    if (names.size() > 5) {
        names = names.first(5) << "…";
    }
    m_outcome->say(names.isEmpty() ? QString() : formatted(Tr::tr("Restored: %1."), names.join(", ")), Severity::Note);
}

HistoryDialog::HistoryDialog(Session& session, int id, QWidget* parent)
    : VersionsDialog(session, parent, "historyDialog",
                     formatted(Tr::tr("Changes to %1"), excerpt(session.databank().summary(id).name)),
                     Tr::tr("&Restore This Version")),
      m_id(id) {
    list()->setSelectionMode(QAbstractItemView::SingleSelection);
    list()->setWidths({18, 12, 0});
    load();
}

std::vector<LogEntry> HistoryDialog::readEntries() {
    return session().consult(Tr::tr("Reading the log"),
                             [id = m_id](Databank& databank) { return databank.log(bankHolding(id), id); });
}

QStringList HistoryDialog::headings() const {
    return {Tr::tr("When"), Tr::tr("Who"), Tr::tr("What")};
}

QStringList HistoryDialog::cellsOf(const LogEntry& entry) const {
    return {timeOf(entry), entry.who, changeText(entry.what)};
}

QString HistoryDialog::emptyText() const {
    return Tr::tr("No change is recorded.");
}

VersionsDialog::Preview HistoryDialog::previewOf(const LogEntry& entry) {
    if (!entry.hasVersion) {
        const bool isOlder = entry.isEdit() && entry.what != QStringList{"deleted"};
        return {.remark = isOlder ? Tr::tr("This version was replaced by a release that kept none.")
                                  : Tr::tr("This entry has no version of its own.")};
    }
    const Component version = session().consult(
        Tr::tr("Reading the log"), [&](Databank& databank) { return databank.version(entry.id, entry.number); });
    const std::optional<Component> present = session().find(m_id);
    const QString whyReadOnly = session().databank().whyReadOnly(version);
    if (version == present) {
        return {version, entry.replacedBy == 0 ? Tr::tr("This is the present version.")
                                               : Tr::tr("This version is the same as the present one.")};
    }
    const QString remark = present && present->identity == version.identity
                               ? formatted(Tr::tr("It differs from the present version in: %1."),
                                           changeText(changedKeys(version, *present)))
                               : Tr::tr("This component no longer has this ID.");
    return {version, (remark + ' ' + whyReadOnly).trimmed(), whyReadOnly.isEmpty()};
}

Result<std::vector<int>> HistoryDialog::restore(const std::vector<LogEntry>& entries) {
    return session().commit(
        formatted(Tr::tr("Restore the version of %1"), timeOf(entries.front())),
        [&](Databank& databank) { return databank.restoreVersion(entries.front().id, entries.front().number); });
}

DeletedDialog::DeletedDialog(Session& session, QWidget* parent)
    : VersionsDialog(session, parent, "deletedDialog", Tr::tr("Deleted Components"), Tr::tr("&Bring Back")) {
    list()->setWidths({6, 0, 18, 12});
    load();
}

std::vector<LogEntry> DeletedDialog::readEntries() {
    return session().consult(Tr::tr("Reading the log"), [](Databank& databank) {
        std::vector<LogEntry> all;
        for (const Bank bank : {Bank::User, Bank::Pool, Bank::Curve}) {
            if (!databank.isSilent(bank)) {
                std::ranges::move(databank.deletions(bank), std::back_inserter(all));
            }
        }
        std::ranges::stable_sort(all, std::greater(), &LogEntry::when);
        return all;
    });
}

QStringList DeletedDialog::headings() const {
    return {Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Deleted"), Tr::tr("Who")};
}

QStringList DeletedDialog::cellsOf(const LogEntry& entry) const {
    return {QString::number(entry.id), entry.earlierName.value_or(QString()), timeOf(entry), entry.who};
}

QString DeletedDialog::emptyText() const {
    return Tr::tr("No deleted component is kept.");
}

VersionsDialog::Preview DeletedDialog::previewOf(const LogEntry& entry) {
    const QString whyReadOnly = session().databank().whyReadOnly(bankHolding(entry.id));
    return {session().consult(Tr::tr("Reading the log"),
                              [&](Databank& databank) { return databank.deletedComponent(entry); }),
            whyReadOnly.isEmpty() ? Tr::tr("It comes back under its ID, with its binary parameters.") : whyReadOnly,
            whyReadOnly.isEmpty()};
}

Result<std::vector<int>> DeletedDialog::restore(const std::vector<LogEntry>& entries) {
    std::vector<int> ids;
    std::ranges::transform(entries, std::back_inserter(ids), &LogEntry::id);
    return session().commit(Tr::tr("Bring back components"),
                            [&](Databank& databank) { return databank.undelete(ids); });
}

} // namespace thermobank
