
#include "model/report/review_report.h"

#include "views/common/prompts.h"
#include "views/dialogs/folders_dialog.h"
#include "views/dialogs/history_dialog.h"
#include "views/dialogs/report_dialog.h"
#include "views/dialogs/server_dialog.h"
#include "views/list/component_list.h"
#include "views/main_window.h"

#include <QDir>
#include <QStatusBar>

// The commands for folders, jobs and the pool.

namespace thermobank {
namespace {

Report userComponentsReport(const DatabankView& databank) {
    Report report(Tr::tr("User components"));
    for (const Bank bank : {Bank::User, Bank::Pool}) {
        std::vector<QStringList> rows{
            {Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Formula"), Tr::tr("CAS"), Tr::tr("Last changed")}};
        for (const Summary& one : databank.summaries(bank)) {
            rows.push_back({QString::number(one.id), one.name, one.chemicalFormula, one.casRegistryNumber,
                            databank.lastChange(one.id).value_or(LogEntry()).signature()});
        }
        if (const QString path = databank.locationOf(bank); !path.isEmpty()) {
            report.heading(formatted(Tr::tr("%1 bank"), info(bank).name));
            report.paragraph(formatted(Tr::tr("%1 components in %2"), rows.size() - 1, QDir::toNativeSeparators(path)));
            report.table(rows);
        }
    }
    return report;
}

} // namespace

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

void MainWindow::openJobAt(const QString& folder) {
    Folders folders = m_session.databank().folders();
    if (std::exchange(folders.job, folder) != folder) {
        complain(attempt([&](Diagnostics&) { openFolders(folders); }).diagnostics.firstError());
    }
}

void MainWindow::exportJob() {
    const QString folder =
        prompts::nameFolder(this, Tr::tr("Export Job: Name the New Folder"),
                            QDir::home().filePath(QDir(m_session.databank().folders().job).dirName()));
    if (!folder.isEmpty()) {
        const Diagnostics said = m_session.consult(Tr::tr("Exporting the job"), [&](Databank& databank) {
            Diagnostics own;
            databank.exportJob(folder, own);
            return own;
        });
        m_complaint->say(formatted(Tr::tr("Wrote %1."), folder) + ' ' + said.toText(), Severity::Note);
    }
}

void MainWindow::chooseFolders() {
    auto* dialog = new FoldersDialog(m_session.databank().folders(), this);
    connect(dialog, &FoldersDialog::chosen, this, &MainWindow::openFolders, Qt::QueuedConnection);
    dialog->show();
}

void MainWindow::chooseServer() {
    auto* dialog = new ServerDialog(m_session.databank().folders(), this);
    connect(dialog, &ServerDialog::chosen, this, &MainWindow::openFolders, Qt::QueuedConnection);
    dialog->show();
}

void MainWindow::publishCurrent() {
    const DatabankView& databank = m_session.databank();
    const Component component = databank.load(m_list->currentId());
    if (const QString reason = databank.whyReadOnly(Bank::Pool); !reason.isEmpty()) {
        throw Refusal(reason);
    }
    const std::optional<Component> old = databank.published(component);
    const std::vector<Finding> findings = checkComponent(component, m_session.units());
    QStringList doubts;
    if (old) {
        doubts << formatted(Tr::tr("This replaces the pool's component of the same name, last changed by %1."),
                            databank.lastChange(old->id).value_or(LogEntry()).signature());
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
    (new HistoryDialog(m_session, m_list->currentId(), this))->show();
}

void MainWindow::showDeleted() {
    (new DeletedDialog(m_session, this))->show();
}

void MainWindow::restoreBank() {
    std::vector<std::pair<Bank, QString>> backups;
    QStringList entries;
    for (const Bank bank : {Bank::User, Bank::Curve, Bank::Pool}) {
        const bool isSilent = m_session.databank().isSilent(bank);
        for (const Backup& backup : m_session.consult(Tr::tr("Looking for backups"), [&](Databank& databank) {
                 return isSilent ? std::vector<Backup>() : databank.backups(bank);
             })) {
            backups.emplace_back(bank, backup.path);
            entries << formatted(backup.isCurrent ? Tr::tr("%1 bank, as it was at %2, after its last change")
                                                  : Tr::tr("%1 bank, as it was at %2"),
                                 info(bank).name, backup.when.toString("yyyy-MM-dd HH:mm:ss"));
        }
    }
    if (backups.empty()) {
        throw Refusal(Tr::tr("There are no backups yet. One is made after each change to a bank."));
    }
    const int chosen =
        prompts::choose(this, Tr::tr("Restore which backup? The present file is kept beside it."), entries);
    if (chosen >= 0 && closeToolWindows()) {
        const QString aside = m_session.restore(backups[chosen].first, backups[chosen].second);
        m_complaint->say(restoredText(aside), Severity::Note);
    }
}

void MainWindow::listUserComponents() {
    const Report report = m_session.read(userComponentsReport);
    m_list->showBank(Bank::User);
    (new ReportDialog(report, {}, this))->show();
}

} // namespace thermobank
