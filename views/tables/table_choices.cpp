#include "views/tables/table_choices.h"

#include "model/exchange/formats.h"

#include <QCryptographicHash>
#include <QSettings>

namespace thermobank {
namespace {

/// Empty for a table without headings, which could be any.
QString settingsKey(const TableJob& job) {
    const auto guesses = attempt([&](Diagnostics& own) {
        return guessColumns(tableOf(job.input, {job.options.sheet}, job.kind, own), job.kind, {});
    });
    QStringList headings;
    std::ranges::transform(guesses.value.value_or(std::vector<ColumnGuess>()), std::back_inserter(headings),
                           &ColumnGuess::heading);
    if (headings.join(QString()).isEmpty()) {
        return {};
    }
    const QByteArray hash = QCryptographicHash::hash(headings.join('\n').toUtf8(), QCryptographicHash::Md5).toHex();
    return formatted("columns/%1-%2", int(job.kind), QString::fromLatin1(hash));
}

} // namespace

void rememberColumns(const TableJob& job) {
    if (const QString key = settingsKey(job); !key.isEmpty() && job.options.columns.isEmpty()) {
        QSettings().remove(key);
    } else if (!key.isEmpty()) {
        QSettings().setValue(key, job.options.columns);
    }
}

void recallColumns(TableJob& job, Diagnostics& diagnostics) {
    const QSettings settings;
    if (!job.options.columns.isEmpty() || !settings.childGroups().contains("columns")) {
        return;
    }
    if (const QString key = settingsKey(job); !key.isEmpty() && settings.contains(key)) {
        job.options.columns = settings.value(key).toStringList();
        diagnostics.warning(formatted(Tr::tr("The columns are read as you chose for these headings before: %1."),
                                      job.options.columns.join(", ")));
    }
}

QString tableFilter() {
    return formatted(Tr::tr("Tables and workbooks (%1);;All files (*)"), tablePatterns());
}

QString savedTableFilter() {
    return Tr::tr("CSV table (*.csv);;Excel workbook (*.xlsx)");
}

} // namespace thermobank
