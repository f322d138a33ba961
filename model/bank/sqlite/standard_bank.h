#pragma once

#include "model/bank/sqlite/bank_file.h"

namespace thermobank {

/// The standard bank. It is installed with the program, and nobody writes or locks it, so it needs neither a store nor
/// a snapshot: each record is read from the file when it is asked for.
class StandardBank : public BankContents {
public:
    explicit StandardBank(const QString& path);

    /// Writes a new one.
    static void create(const QString& path, const Collection& collection);

    const std::vector<Summary>& summaries() const override;
    std::optional<Component> load(int id) const override;
    std::vector<int> named(const QString& name, bool synonyms) const override;
    QSet<int> withConstant(ConstantKey key, double low, double high) const override;
    std::vector<SharedRecord> sharedWith(const std::vector<Reference>& members) const override;

private:
    void select(const QString& sql, const QVariantList& values,
                const std::function<void(const Connection::Row&)>& takeRow) const;

    QString m_path;
    mutable std::mutex m_mutex; ///< For the two below.
    mutable BankFile m_file;
    mutable std::optional<std::vector<Summary>> m_summaries;
};

} // namespace thermobank
