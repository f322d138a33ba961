#include "model/bank/sqlite/file_store.h"

#include "model/bank/sqlite/backups.h"
#include "model/bank/sqlite/bank_file.h"
#include "model/text/text_file.h"

#include <QDir>
#include <QScopeGuard>

namespace thermobank {
namespace {

/// A larger file would delay the start, so its documents follow its list, and SQLite's check of it waits for the first
/// write. Checksums cover what is read.
constexpr qint64 largestReadAtOnce = 4000000;

class FileStore : public Store {
public:
    FileStore(Folders folders, Bank bank) : m_folders(std::move(folders)), m_bank(bank) {}

    BankState read(const std::function<void(const BankState&)>& giveEarly) override {
        BankState state = stateOfFolder();
        if (state.problem) {
            close();
            return state;
        }
        try {
            open(state.location, Connection::Access::Write);
            if (m_file) {
                const auto end = qScopeGuard([this] { m_file->sql().rollBack(); });
                m_file->sql().run("BEGIN");
                readRows([&] { giveEarly(withSnapshot(state)); });
            }
        } catch (const BankLocked& refusal) {
            state.problem = lockProblem(refusal);
        } catch (...) {
            state.problem = caughtError();
            close();
        }
        return withSnapshot(state);
    }

    BankState beginWrite() override {
        BankState state = stateOfFolder();
        if (state.problem || !state.whyReadOnly.isEmpty()) {
            throw Refusal(state.problem ? state.problem->message : state.whyReadOnly, {state.location});
        }
        if (const QString folder = QFileInfo(state.location).path(); !QDir().mkpath(folder)) {
            throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {folder});
        }
        open(state.location, Connection::Access::Create);
        Connection& sql = m_file->sql();
        auto giveUp = qScopeGuard([this] { rollBack(); });
        sql.setLockTimeout(Connection::writersTimeout);
        m_file->checkStructure();
        sql.run("BEGIN IMMEDIATE");
        if (sql.hasMoved()) { // A damaged file was replaced during the wait.
            refuseOutdated(state.location);
        }
        readRows();
        giveUp.dismiss();
        m_stateAtLock = withSnapshot(state);
        return m_stateAtLock;
    }

    BankState commit(const Commit& rows) override {
        const auto end = qScopeGuard([this] { rollBack(); });
        const QString path = m_file->sql().path();
        if (const int format = m_snapshot->rows().format; format < bankFormat) {
            noteBackup(attempt([&](Diagnostics&) { backUpBeforeMigration(path, m_bank, format); }).diagnostics);
        }
        m_file->write(rows);
        auto written = std::make_shared<const Snapshot>(m_file->rows(m_snapshot->rows()));
        const qint64 schemaVersion = m_file->sql().integer("PRAGMA schema_version");
        stopIfCancelled();
        m_file->sql().run("COMMIT");
        m_snapshot = std::move(written);
        m_schemaVersion = schemaVersion;
        m_hasTables = true;
        return withSnapshot(std::exchange(m_stateAtLock, {}));
    }

    void rollBack() override {
        if (m_file) {
            m_file->sql().rollBack();
            m_file->sql().setLockTimeout(Connection::readersTimeout);
        }
    }

    std::vector<LogEntry> log(int id) override {
        open(m_folders.fileOf(m_bank), Connection::Access::Write);
        return m_file ? m_file->log(id) : std::vector<LogEntry>();
    }

    StoredText earlierVersion(qint64 number) override { return existingFile().earlierVersion(number); }

    void putTemplate(int number, const QString& text) override {
        const QString folder = templateFolder();
        const QString usual = folder + '/' + templateFileName(m_bank, number);
        QDir().mkpath(folder);
        writeFileAtomically(readEquationTemplates(folder).value(number, {usual}).path, text.toUtf8());
    }

    void copyTo(const QString& path) override { // By a second connection, since the first may be within a write.
        BankFile(existingFile().sql().path(), m_bank, Connection::Access::Read).copyTo(path);
    }

    void backUpIfDue() override {
        if (const QString path = m_folders.fileOf(m_bank); backupIsDue(path)) {
            noteBackup(attempt([&](Diagnostics&) { backUp(path, m_bank); }).diagnostics);
        }
    }

    std::vector<Backup> backups() override { return backupsOf(m_folders.fileOf(m_bank)); }

    QString restore(const QString& backup) override {
        const BankState state = stateOfFolder();
        if (!state.whyReadOnly.isEmpty()) {
            throw Refusal(state.whyReadOnly, {state.location});
        }
        close();
        m_backupProblem.reset();
        return restoreBackup(state.location, m_bank, backup);
    }

private:
    QString templateFolder() const {
        if (m_bank == Bank::Pool) {
            return m_folders.pool;
        }
        return m_bank == Bank::Curve ? m_folders.job : m_folders.work;
    }

    /// All of the state that is known without opening the file.
    BankState stateOfFolder() const {
        BankState state{.location = m_folders.fileOf(m_bank), .templates = readEquationTemplates(templateFolder())};
        noteStoreActivity();
        const QFileInfo file(state.location);
        const QFileInfo folder(file.path());
        if (m_bank == Bank::Pool && !folder.isDir()) {
            state.problem = {Severity::Warning,
                             Tr::tr("The pool folder cannot be reached, so its components are missing. Check the path "
                                    "and the network."),
                             {m_folders.pool}};
        } else if (file.exists() && file.size() == 0 && !backupsOf(state.location).empty() &&
                   QFileInfo(state.location).size() == 0) {
            state.problem = {Severity::Error, // Without a backup it is one that is just being created.
                             Tr::tr("This bank file is damaged: it is empty. Restore a backup with File > Restore, or "
                                    "\"restore\"; or remove it to start an empty bank."),
                             {state.location}};
        }
        if ((file.exists() && !file.isWritable()) || (folder.exists() && !folder.isWritable())) {
            state.whyReadOnly =
                formatted(Tr::tr("The %1 bank is read-only, because you may not write its file or folder. Ask for that "
                                 "right, or work on a copy."),
                          info(m_bank).key);
        }
        if (const QString usual = m_folders.work + "/user.tbank";
            m_bank == Bank::User && usual != state.location && QFile::exists(usual)) {
            state.remarks.note(
                Tr::tr("This job has user components of its own. They hide those of the work folder while it is open."),
                {m_folders.job});
        }
        return state;
    }

    BankState withSnapshot(BankState state) {
        if (!m_snapshot && !state.problem) {
            m_snapshot = Snapshot::blank(m_bank, state.location);
        }
        state.snapshot = m_snapshot;
        state.exists = m_hasTables;
        if (m_backupProblem) {
            state.remarks.add(*m_backupProblem);
        }
        return state;
    }

    Diagnostic lockProblem(const BankLocked& refusal) const {
        if (m_snapshot) {
            return {Severity::Warning, Tr::tr("Another program keeps this bank locked. It is shown as it was before."),
                    refusal.place};
        }
        if (m_bank == Bank::Pool) {
            return {Severity::Warning,
                    Tr::tr("Another program keeps the pool locked, so its components are "
                           "missing until it is free."),
                    refusal.place};
        }
        return {Severity::Error, refusal.message, refusal.place};
    }

    void noteBackup(const Diagnostics& said) {
        m_backupProblem.reset();
        if (said.has(Severity::Error)) {
            m_backupProblem = {
                Severity::Warning,
                formatted(Tr::tr("The change is stored, but no backup could be made. %1"), said.firstError()),
                {m_folders.fileOf(m_bank)}};
        }
    }

    void close() {
        m_file.reset();
        m_snapshot.reset();
        m_hasTables = false;
        m_dataVersion.reset();
    }

    /// Leaves no file open if there is none and none is to be created.
    void open(const QString& path, Connection::Access access) {
        const QFileInfo status(path);
        const bool writable = status.isWritable() || !status.exists();
        if (m_file && (m_file->sql().path() != path || m_file->sql().hasMoved() || writable != m_writable)) {
            close();
        }
        if (!m_file && (status.size() > 0 || access == Connection::Access::Create)) {
            close();
            m_file.emplace(path, m_bank, writable ? access : Connection::Access::Read);
            m_writable = writable;
        }
    }

    BankFile& existingFile() {
        open(m_folders.fileOf(m_bank), Connection::Access::Write);
        if (!m_file) {
            refuseOutdated(m_folders.fileOf(m_bank));
        }
        return *m_file;
    }

    /// Makes the first snapshot, and calls `announce` before it reads the documents.
    void readInTwoSteps(const std::function<void()>& announce) {
        const auto late = std::make_shared<LateDocuments>();
        BankRows rows = m_file->rowsWithoutDocuments({});
        rows.lateDocuments = late;
        m_snapshot = std::make_shared<const Snapshot>(std::move(rows));
        announce();
        auto forget = qScopeGuard([this] { m_snapshot.reset(); });
        late->deliverFrom([&] {
            return m_file->documents({}, [&] {
                late->noteProgress();
                stopIfCancelled();
            });
        });
        forget.dismiss();
        if (late->wereMissed()) { // A new snapshot makes the window look again.
            m_snapshot = std::make_shared<const Snapshot>(m_snapshot->rows());
        }
    }

    /// Within a transaction: brings the snapshot up to date.
    void readRows(const std::function<void()>& announceEarly = {}) {
        Connection& sql = m_file->sql();
        const qint64 schemaVersion = sql.integer("PRAGMA schema_version");
        const qint64 dataVersion = sql.integer("PRAGMA data_version"); // It changes when another connection writes.
        if (m_snapshot && m_dataVersion == dataVersion) {
            return;
        }
        m_hasTables = m_file->format() > 0;
        const bool isLarge = sql.fileSize() >= largestReadAtOnce;
        if (!isLarge) {
            m_file->checkStructure();
        }
        const bool isRestored = schemaVersion != m_schemaVersion; // Then a text that was damaged may be whole again.
        const BankRows none;
        const BankRows& known = m_snapshot && !isRestored ? m_snapshot->rows() : none;
        if (!m_hasTables) {
            m_snapshot = Snapshot::blank(m_bank, sql.path());
        } else if (isLarge && announceEarly && !m_snapshot) {
            readInTwoSteps(announceEarly);
        } else {
            m_snapshot = std::make_shared<const Snapshot>(m_file->rows(known));
        }
        m_dataVersion = dataVersion;
        m_schemaVersion = schemaVersion;
    }

    Folders m_folders;
    Bank m_bank;
    std::optional<BankFile> m_file;
    bool m_writable = false;
    bool m_hasTables = false;
    std::shared_ptr<const Snapshot> m_snapshot;
    std::optional<qint64> m_dataVersion;
    qint64 m_schemaVersion = 0;
    BankState m_stateAtLock;
    std::optional<Diagnostic> m_backupProblem;
};

} // namespace

std::unique_ptr<Store> makeFileStore(const Folders& folders, Bank bank) {
    return std::make_unique<FileStore>(folders, bank);
}

} // namespace thermobank
