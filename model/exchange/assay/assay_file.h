#pragma once

#include "model/data/assay.h"
#include "model/data/component.h"
#include "model/exchange/tables/table_input.h"

namespace thermobank {

struct AssayOptions {
    /// Settings as the file's "# key: value" lines give them. These override the file's.
    std::vector<Remark> settings;
    /// Finds a light end by name, or refuses.
    std::function<Component(const QString&)> component;
    /// Asked for a setting ("curve", "basis", "temperatureUnit", "decimal") that the file leaves open. Without it, or
    /// without an answer, the file is refused.
    std::function<QString(const QString& key, const QString& question, const QStringList& answers)> ask;
    TableOptions table;
};

/// Reads a distillation curve; docs/distillation-curves.md has the format. The numbers are checked when it is cut.
Assay parseAssay(const Input& input, const AssayOptions& options, Diagnostics& diagnostics);

/// A file that `parseAssay` reads back as this assay.
QByteArray assayFileBytes(const Assay& assay);

/// A percentage as laboratories write it: "10", "10 %", "IBP", "FBP" or "EP". Other text comes back as it is.
QString barePercent(const QString& cell);

} // namespace thermobank
