#pragma once

#include "model/text/diagnostics.h"

#include <QVariant>

#include <functional>
#include <memory>

namespace thermobank {

/// Another program has kept a bank locked for longer than it was waited for.
class BankLocked : public Refusal {
    using Refusal::Refusal;
};

/// An open SQLite file. Every failure is a Refusal that names the file, the cause and the remedy.
class Connection {
public:
    static constexpr int usualPatience = 2000; ///< How many ms a reader waits for a lock. A writer waits longer.

    /// The file is created if it is absent, unless `readOnly`.
    Connection(const QString& path, bool readOnly, int patience = usualPatience);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    /// The first bytes of a file; or nothing if this program has it open, since closing a file takes away every lock
    /// that the process holds on it.
    static std::optional<QByteArray> peek(const QString& path, int size);

    /// Runs one statement, with `values` bound to its question marks, and returns its rows.
    std::vector<QVariantList> run(const QString& sql, const QVariantList& values = {}) const;
    /// The first column of the first row, or null.
    QVariant scalar(const QString& sql, const QVariantList& values = {}) const;
    void setPatience(int milliseconds) const;

    /// Runs `work` with the file locked against other writers; if it throws, nothing of it stays. It calls `pulse`
    /// while it waits for the lock and for the disk.
    void transaction(const std::function<void()>& work);

    [[noreturn]] void refuseDamaged(const QString& detail) const;

private:
    struct Handles;

    void close();
    void begin();
    void commit();
    void awaitCommit() const;

    QString m_path;
    QString m_name;
    std::unique_ptr<Handles> m_handles;
};

} // namespace thermobank
