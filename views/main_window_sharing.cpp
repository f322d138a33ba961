#include "model/bank/backups.h"
#include "model/report/review_report.h"
#include "views/common/long_work.h"
#include "views/common/prompts.h"
#include "views/dialogs/folders_dialog.h"
#include "views/dialogs/report_dialog.h"
#include "views/list/component_list.h"
#include "views/main_window.h"

#include <QDir>
#include <QStatusBar>

// The commands for folders, jobs and the pool.

namespace thermobank {

void MainWindow::openFolders(const Folders& folders) {
    if (closeToolWindows()) {
        m_session.open(folders);
    }
}

void MainWindow::newJob() {
    Folders folders = m_session.databank().folders();
    QDir().mkpath(folders.work);
    folders.job = prompts::nameFolder(this, Tr::tr("New Job: Name Its Folder"), folders.work);
    if (folders.job.isEmpty()) {
        return;
    }
    if (QFileInfo::exists(folders.job) && !(QFileInfo(folders.job).isDir() && QDir(folders.job).isEmpty())) {
        throw Refusal(Tr::tr("This exists already. Choose another name, or Open Job."), {folders.job});
    }
    if (!QDir().mkpath(folders.job)) {
        throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {folders.job});
    }
    openFolders(folders);
}

void MainWindow::openJob() {
    Folders folders = m_session.databank().folders();
    folders.job = prompts::chooseFolder(this, Tr::tr("Open Job"), folders.work);
    if (folders.job.isEmpty()) {
        return;
    }
    const QDir folder(folders.job);
    if (folder.isEmpty() || !folder.entryList({"*.tbank", "UsrEqn*"}).isEmpty() ||
        prompts::confirm(this, Tr::tr("This folder holds other files, and no job. Start a job in it?"),
                         Tr::tr("Start a Job"))) {
        openFolders(folders);
    }
}

void MainWindow::exportJob() {
    const QString folder =
        prompts::nameFolder(this, Tr::tr("Export Job: Name the New Folder"),
                            QDir::home().filePath(QDir(m_session.databank().folders().job).dirName()));
    if (!folder.isEmpty()) {
        Diagnostics said;
        m_session.databank().exportJob(folder, said);
        m_complaint->say(formatted(Tr::tr("Wrote %1."), folder) + ' ' + said.toText(), Severity::Note);
    }
}

void MainWindow::chooseFolders() {
    auto* dialog = new FoldersDialog(m_session.databank().folders(), this);
    connect(dialog, &FoldersDialog::chosen, this, &MainWindow::openFolders, Qt::QueuedConnection);
    dialog->show();
}

void MainWindow::publishCurrent() {
    const Databank& databank = m_session.databank();
    const Component component = databank.load(m_list->currentId());
    if (const QString reason = databank.whyReadOnly(Bank::Pool); !reason.isEmpty()) {
        throw Refusal(reason);
    }
    const std::optional<Component> old = databank.published(component);
    const std::vector<Finding> findings = checkComponent(component, m_session.units());
    QStringList doubts;
    if (old) {
        doubts << formatted(Tr::tr("This replaces the pool's component of the same name, last changed by %1."),
                            databank.log(Bank::Pool, old->id).at(0).signature());
    }
    if (!findings.empty() && findings.front().severity == Severity::Error) {
        doubts << formatted(Tr::tr("The checks find an error. %1"), findings.front().message);
    }
    if (!doubts.isEmpty() && !prompts::confirm(this, doubts.join("\n\n"), Tr::tr("Publish"))) {
        return;
    }
    Diagnostics said;
    const auto result = m_session.commit(formatted(Tr::tr("Publish %1"), excerpt(component.name)),
                                         [&](Databank& banks) { return banks.publish(component.id, old, said); });
    said.append(result.diagnostics);
    m_complaint->say(said.toText(), result ? Severity::Warning : Severity::Error);
}

void MainWindow::showHistory() {
    const Component component = m_session.databank().load(m_list->currentId());
    std::vector<QStringList> rows{{Tr::tr("Who and when"), Tr::tr("What")}};
    for (const LogEntry& entry : m_session.databank().log(bankOf(component.id).value_or(Bank::User), component.id)) {
        rows.push_back({entry.signature(), changeText(entry.what)});
    }
    Report report(formatted(Tr::tr("Changes to %1"), component.name));
    if (rows.size() > 1) {
        report.table(rows);
    } else {
        report.paragraph(Tr::tr("No change is recorded."));
    }
    (new ReportDialog(report, {}, this))->show();
}

void MainWindow::restoreBank() {
    std::vector<std::pair<Bank, QString>> backups;
    QStringList entries;
    for (const Bank bank : {Bank::User, Bank::Pool}) {
        const QFileInfo present(m_session.databank().folders().fileOf(bank));
        for (const Backup& backup : backupsOf(present.filePath())) {
            const bool current = present.exists() && backup.when > present.lastModified();
            backups.emplace_back(bank, backup.path);
            entries << formatted(current ? Tr::tr("%1 bank, as it was at %2, after its last change")
                                         : Tr::tr("%1 bank, as it was at %2"),
                                 info(bank).name, backup.when.toString("yyyy-MM-dd HH:mm:ss"));
        }
    }
    if (backups.empty()) {
        throw Refusal(Tr::tr("There are no backups yet. One is made after each change to the user bank or the pool."));
    }
    const int chosen =
        prompts::choose(this, Tr::tr("Restore which backup? The present file is kept beside it."), entries);
    if (chosen >= 0 && closeToolWindows()) {
        const QString aside = m_session.restore(backups[chosen].first, backups[chosen].second);
        m_complaint->say(restoredText(aside), Severity::Note);
    }
}

void MainWindow::listUserComponents() {
    const Databank& databank = m_session.databank();
    const LongWork work(Tr::tr("Reading the components"));
    Report report(Tr::tr("User components"));
    for (const Bank bank : {Bank::User, Bank::Pool}) {
        QHash<int, QString> signatures;
        for (const LogEntry& entry : databank.lastChanges(bank)) {
            pulse();
            signatures[entry.id] = entry.signature();
        }
        std::vector<QStringList> rows{
            {Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Formula"), Tr::tr("CAS"), Tr::tr("Last changed")}};
        for (const Summary& one : databank.summaries(bank)) {
            rows.push_back(
                {QString::number(one.id), one.name, one.chemicalFormula, one.casRegistryNumber, signatures[one.id]});
        }
        if (const QString path = databank.folders().fileOf(bank); !path.isEmpty()) {
            report.heading(formatted(Tr::tr("%1 bank"), info(bank).name));
            report.paragraph(formatted(Tr::tr("%1 components in %2"), rows.size() - 1, QDir::toNativeSeparators(path)));
            report.table(rows);
        }
    }
    m_list->showBank(Bank::User);
    pulse();
    (new ReportDialog(report, {}, this))->show();
}

} // namespace thermobank
