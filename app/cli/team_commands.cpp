#include "app/cli/command.h"
#include "model/bank/backups.h"
#include "model/properties/checks.h"
#include "model/report/review_report.h"

namespace thermobank::cli {
namespace {

void publish(Context& context) {
    const Component component = context.component(context.words[0]);
    const std::optional<Component> old = context.databank.published(component);
    if (old && !context.arguments.has("replace")) {
        throw Refusal(formatted(
            Tr::tr("The pool has a component of this name, %1, last changed by %2. Give --replace, or rename yours."),
            old->id, context.databank.log(Bank::Pool, old->id).at(0).signature()));
    }
    const int id = context.databank.publish(component.id, old, context.diagnostics).edits.front().id;
    for (const Finding& finding : checkComponent(component, context.units())) {
        context.diagnostics.warning(finding.message);
    }
    context.json["id"] = id;
    context.text = storedLine(component.name, id);
}

void history(Context& context) {
    bool isId = false;
    int id = context.words.value(0).toInt(&isId); // A deleted component has one too.
    if (!isId && !context.words.isEmpty()) {
        id = context.databank.resolve(context.words[0]);
    }
    const Bank bank = context.bankFilter().value_or(bankOf(id).value_or(Bank::User));
    QJsonArray changes;
    std::vector<QStringList> rows{{Tr::tr("When"), Tr::tr("Who"), Tr::tr("ID"), Tr::tr("What")}};
    for (const LogEntry& entry : context.databank.log(bank, id)) {
        changes << QJsonObject{{"when", entry.when.toString(Qt::ISODate)},
                               {"who", entry.who},
                               {"id", entry.id},
                               {"what", QJsonArray::fromStringList(entry.what)}};
        rows.push_back({entry.when.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"), entry.who,
                        entry.id > 0 ? QString::number(entry.id) : QString(), changeText(entry.what)});
    }
    context.json["changes"] = changes;
    context.text = changes.isEmpty() ? Tr::tr("No change is recorded.") + '\n' : tableText(rows);
}

void exportJob(Context& context) {
    context.databank.exportJob(context.words[0], context.diagnostics);
    context.json["folder"] = context.words[0];
    context.text = wroteLine(context.words[0]);
}

void restore(Context& context) {
    const Bank bank = context.addOptions().bank;
    const std::vector<Backup> backups = backupsOf(context.databank.folders().fileOf(bank));
    QJsonArray array;
    std::vector<QStringList> rows{{Tr::tr("When"), Tr::tr("File")}};
    for (const Backup& backup : backups) {
        array << QJsonObject{{"when", backup.when.toUTC().toString(Qt::ISODate)}, {"file", backup.path}};
        rows.push_back({backup.when.toString("yyyy-MM-dd HH:mm:ss"), backup.path});
    }
    context.json["backups"] = array;
    context.text = backups.empty() ? Tr::tr("This bank has no backups.") + '\n' : tableText(rows);
    if (!context.words.isEmpty()) {
        const bool latest = context.words[0] == "latest" && !backups.empty();
        const QString aside = context.databank.restore(bank, latest ? backups.front().path : context.words[0]);
        context.json["replaced"] = aside;
        context.text = restoredText(aside) + '\n';
    }
}

} // namespace

std::vector<Command> teamCommands() {
    return {
        {"restore",
         "[FILE|latest]",
         Tr::tr("List a bank's backups, or put one in its place"),
         0,
         1,
         {{"bank", "user|pool", Tr::tr("Which bank; user by default")}},
         restore},
        {"publish",
         "COMPONENT",
         Tr::tr("Copy a user component to the pool"),
         1,
         1,
         {{"replace", {}, Tr::tr("Take the place of the pool's component of that name")}},
         publish},
        {"history",
         "[COMPONENT]",
         Tr::tr("Show who changed a component or a bank, and when"),
         0,
         1,
         {{"bank", "pool|user|curve", Tr::tr("Whose record; by default the component's own bank, or the user bank")}},
         history},
        {"export-job",
         "FOLDER",
         Tr::tr("Make a folder with the job, its user components and its equations"),
         1,
         1,
         {},
         exportJob}};
}

} // namespace thermobank::cli
