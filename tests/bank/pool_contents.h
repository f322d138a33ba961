#pragma once

#include "model/data/json.h"
#include "tests/support/support.h"

#include <QJsonDocument>

namespace thermobank::testing {

/// All that a user can see of the pool, as text.
inline QString contentsOfPool(Databank& databank) {
    const auto textOf = [](const QJsonObject& json) {
        return QString(QJsonDocument(json).toJson(QJsonDocument::Compact));
    };
    const auto signature = [](const LogEntry& entry) { return entry.who + entry.when.toString(Qt::ISODate); };
    QStringList lines;
    for (const Summary& one : databank.summaries(Bank::Pool)) {
        lines << one.name << one.aliases << one.identity << QString::number(one.molecularWeight.value_or(-1), 'g', 17)
              << textOf(toJson(databank.load(one.id))) << signature(databank.lastChange(one.id).value());
        for (const SharedData& shared : databank.sharedWith({one.id})) {
            lines << textOf(toJson(shared));
        }
    }
    for (const LogEntry& entry : databank.log(Bank::Pool, 0)) {
        lines << formatted("%1 %2 %3 %4 %5", entry.number, entry.id, entry.what.join(' '),
                           entry.earlierName.value_or("-"), signature(entry));
    }
    for (const EquationTemplate& one : databank.templatesFor(Bank::Pool)) {
        lines << one.text;
    }
    lines << textOf(toJson(databank.ownGroups(Bank::Pool)));
    return lines.join('\n');
}

} // namespace thermobank::testing
