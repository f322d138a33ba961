#include "app/cli/command.h"
#include "model/report/component_report.h"
#include "model/report/review_report.h"

// The ways back: the log with its versions, deleted components, and backups.

namespace thermobank::cli {
namespace {

/// A deleted component has only its ID.
int idOrComponent(const Context& context, const QString& word) {
    bool isId = false;
    const int id = word.toInt(&isId);
    return isId ? id : context.databank.resolve(word);
}

QJsonObject entryJson(const LogEntry& entry) {
    return {{"when", entry.when.toString(Qt::ISODate)}, {"who", entry.who}, {"id", entry.id}};
}

QString localTime(const QDateTime& when) {
    return when.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

void reportRestored(Context& context, const Change& change) {
    QJsonArray ids;
    for (const Edit& edit : change.edits) {
        ids << edit.id;
        context.text += storedLine(edit.after.value_or(Component()).name, edit.id);
    }
    context.json["ids"] = ids;
    if (change.empty()) {
        context.text = Tr::tr("This version is the same as the present one.") + '\n';
    }
}

void listChanges(Context& context, int id) {
    const Bank bank = context.bankFilter().value_or(bankHolding(id));
    QJsonArray changes;
    std::vector<QStringList> rows{{Tr::tr("When"), Tr::tr("Who"), Tr::tr("ID"), Tr::tr("What"), Tr::tr("Version")}};
    for (const LogEntry& entry : context.databank.log(bank, id)) {
        QJsonObject json = entryJson(entry);
        json["what"] = QJsonArray::fromStringList(entry.what);
        json["version"] = entry.hasVersion ? QJsonValue(entry.number) : QJsonValue();
        changes << json;
        rows.push_back({localTime(entry.when), entry.who, entry.id > 0 ? QString::number(entry.id) : QString(),
                        changeText(entry.what), entry.hasVersion ? QString::number(entry.number) : QString()});
    }
    context.json["changes"] = changes;
    context.text = changes.isEmpty() ? Tr::tr("No change is recorded.") + '\n' : tableText(rows);
}

void history(Context& context) {
    const Arguments& arguments = context.arguments;
    const int wishes = int(arguments.has("show")) + int(arguments.has("restore"));
    if (wishes > (context.words.isEmpty() ? 0 : 1)) {
        throw WrongUsage(Tr::tr("Name a component, and give either --show or --restore."));
    }
    const int id = context.words.isEmpty() ? 0 : idOrComponent(context, context.words[0]);
    if (arguments.has("show")) {
        const Component version = context.databank.version(id, arguments.count("show", 0));
        context.json["components"] = QJsonArray{shownJson(version)};
        context.text = componentReport(version, context.units()).toText();
    } else if (arguments.has("restore")) {
        reportRestored(context, context.databank.restoreVersion(id, arguments.count("restore", 0)));
    } else {
        listChanges(context, id);
    }
}

void listDeleted(Context& context) {
    QJsonArray deleted;
    std::vector<QStringList> rows{{Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Deleted"), Tr::tr("Who")}};
    for (const Bank bank : {Bank::Curve, Bank::Pool, Bank::User}) {
        for (const LogEntry& entry : context.databank.deletions(bank)) {
            QJsonObject json = entryJson(entry);
            json["name"] = *entry.earlierName;
            deleted << json;
            rows.push_back({QString::number(entry.id), *entry.earlierName, localTime(entry.when), entry.who});
        }
    }
    context.json["deleted"] = deleted;
    context.text = deleted.isEmpty() ? Tr::tr("No deleted component is kept.") + '\n' : tableText(rows);
    if (context.databank.isMissing(Bank::Pool)) {
        context.text = (deleted.isEmpty() ? QString() : context.text) +
                       Tr::tr("The pool's deleted components cannot be listed.") + '\n';
    }
}

void undelete(Context& context) {
    std::vector<int> ids;
    for (const QString& word : context.words) {
        if (!bankOf(ids.emplace_back(word.toInt()))) {
            throw Refusal(formatted(Tr::tr("\"%1\" is not an ID. \"undelete\" alone lists the deleted components."),
                                    excerpt(word)));
        }
    }
    if (ids.empty()) {
        listDeleted(context);
    } else {
        reportRestored(context, context.databank.undelete(ids));
    }
}

void restore(Context& context) {
    const Bank bank =
        std::array{Bank::User, Bank::Pool, Bank::Curve}.at(context.arguments.choice("bank", {"user", "pool", "curve"}));
    const std::vector<Backup> backups = context.databank.backups(bank);
    QJsonArray array;
    std::vector<QStringList> rows{{Tr::tr("When"), Tr::tr("File")}};
    for (const Backup& backup : backups) {
        array << QJsonObject{{"when", backup.when.toUTC().toString(Qt::ISODate)}, {"file", backup.path}};
        rows.push_back({localTime(backup.when), backup.path});
    }
    context.json["backups"] = array;
    context.text = backups.empty() ? Tr::tr("This bank has no backups.") + '\n' : tableText(rows);
    if (bank == Bank::Pool && !context.databank.folders().poolServer.isEmpty()) {
        context.text = serverBackupsText() + '\n';
    }
    if (context.words.isEmpty()) {
        return;
    }
    const bool latest = context.words[0] == "latest" && !backups.empty();
    const QString aside = context.databank.restore(bank, latest ? backups.front().path : context.words[0]);
    context.json["replaced"] = aside;
    context.text = restoredText(aside) + '\n';
    if (const size_t count = context.databank.deletions(bank).size(); count > 0) {
        context.text +=
            formatted(Tr::tr("Components that were deleted before it was made: %1. \"undelete\" brings them back."),
                      count) +
            '\n';
    }
}

} // namespace

std::vector<Command> historyCommands() {
    return {{.name = "history",
             .operands = "[COMPONENT]",
             .summary = Tr::tr("Show who changed a component or a bank; see or restore an earlier version"),
             .fewestWords = 0,
             .mostWords = 1,
             .options = {{"bank", "pool|user|curve",
                          Tr::tr("Whose record; by default the component's own bank, or the user bank")},
                         {"show", "VERSION", Tr::tr("Show the component as it was in this version")},
                         {"restore", "VERSION", Tr::tr("Make this version the present one")}},
             .run = history},
            {.name = "undelete",
             .operands = "[ID...]",
             .summary = Tr::tr("List the deleted components, or bring some back under their IDs"),
             .fewestWords = 0,
             .mostWords = -1,
             .run = undelete},
            {.name = "restore",
             .operands = "[FILE|latest]",
             .summary = Tr::tr("List a bank's backups, or put one in its place"),
             .fewestWords = 0,
             .mostWords = 1,
             .options = {{"bank", "user|pool|curve", Tr::tr("Which bank; user by default")}},
             .run = restore}};
}

} // namespace thermobank::cli
