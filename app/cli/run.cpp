#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "model/bank/postgres/server_address.h"
#include "model/data/json.h"
#include "model/properties/later_release.h"
#include "model/report/report.h"

#include <QJsonDocument>
#include <QScopeGuard>

#include <cstdio>

namespace thermobank::cli {
namespace {

enum ExitStatus { Done = 0, Refused = 1, BadUsage = 2 };

std::vector<Option> commonOptions() {
    return {{"work-dir", "DIR", Tr::tr("The work folder, which holds the user bank")},
            {"pool-dir", "DIR", Tr::tr("The pool folder; by default there is no pool")},
            {"pool", "URI", Tr::tr("A pool on PostgreSQL instead, as postgresql://USER@HOST/DATABASE")},
            {"job-dir", "DIR", Tr::tr("The job folder; by default Default, inside the work folder")},
            {"json", {}, Tr::tr("Print one JSON object, in SI units on a mole basis")},
            {"units", "si|metric|english", Tr::tr("The units of printed tables")},
            {"all-messages", {}, Tr::tr("Print every warning and note, also where there are many of one kind")},
            {"help", {}, Tr::tr("Describe the program, or a command")},
            {"version", {}, Tr::tr("Print the version")}};
}

std::vector<Command> allCommands() {
    std::vector<Command> all;
    for (auto group : {lookUpCommands(), checkCommands(), editCommands(), fitCommands(), estimateCommands(),
                       assayCommands(), exchangeCommands(), flashCommands(), pairFitCommands(), reviewCommands(),
                       teamCommands(), poolCommands(), historyCommands(), equationCommands()}) {
        std::ranges::move(group, std::back_inserter(all));
    }
    return all;
}

void addOptionTable(Report& report, const std::vector<Option>& options) {
    std::vector<QStringList> rows{{Tr::tr("Option"), QString()}};
    for (const Option& option : options) {
        rows.push_back({formatted("--%1 %2", option.name, option.placeholder), option.help});
    }
    report.table(rows);
}

QString usage(const Command& command) {
    return formatted(Tr::tr("Usage: thermobank-cli %1 %2"), command.name, command.operands).trimmed();
}

QString help(const std::vector<Command>& commands, const Command* command) {
    Report report(command != nullptr ? usage(*command) : Tr::tr("Usage: thermobank-cli [OPTION...] COMMAND ..."));
    if (command != nullptr) {
        report.paragraph(command->summary);
        addOptionTable(report, command->options);
        return report.toText();
    }
    report.paragraph(Tr::tr("A COMPONENT is an ID, a CAS number, a name or a synonym. A number is SI on a mole basis "
                            "unless it has a unit."));
    std::vector<QStringList> rows{{Tr::tr("Command"), QString()}};
    for (const Command& one : commands) {
        rows.push_back({one.name + ' ' + one.operands, one.summary});
    }
    report.table(rows);
    addOptionTable(report, commonOptions());
    return report.toText();
}

/// Has all that is doubtful about a component's record said when a command uses it.
void reportOnLoads(Databank& databank, Diagnostics& diagnostics) {
    databank.observeLoads([&](const Component& component) {
        if (bankOf(component.id) == Bank::Standard) {
            return;
        }
        for (const QString& warning : recordWarnings(component)) {
            diagnostics.warning(warning);
        }

        for (const int number : databank.outdatedEquations(component)) {
            diagnostics.note(
                formatted(Tr::tr("The template of user equation %1 differs from the text that %2 keeps and "
                                 "uses. \"equations %3 --update\" takes the template."),
                          number, excerpt(component.name), component.id));
        }
    });
}

void execute(const QStringList& words, QJsonObject& json, QString& text, Diagnostics& diagnostics) {
    const std::vector<Command> commands = allCommands();
    std::vector<Option> options = commonOptions();
    const QString name = Arguments::firstWord(words, options);
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (words.contains("--help") || words.contains("-h") || name == "help") {
        text = help(commands, command == commands.end() ? nullptr : &*command);
        json["help"] = text;
        return;
    }
    if (words.contains("--version")) {
        text = "Thermobank " THERMOBANK_VERSION "\n";
        json["version"] = THERMOBANK_VERSION;
        return;
    }
    if (command == commands.end()) {
        throw WrongUsage(name.isEmpty() ? Tr::tr("A command is missing.")
                                        : formatted(Tr::tr("There is no command \"%1\"."),
                                                    excerpt(isServerAddress(name) ? shownServer(name) : name)));
    }
    options.insert(options.end(), command->options.begin(), command->options.end());
    const Arguments arguments(words, options);
    const QStringList operands = arguments.words().mid(1);
    if (operands.size() < command->fewestWords || (command->mostWords >= 0 && operands.size() > command->mostWords)) {
        throw WrongUsage(formatted(Tr::tr("%1. Put quotes around a name with blanks."), usage(*command)));
    }
    Folders folders = foldersOf(arguments);
    if (command->opensPoolItself) {
        folders = {.work = folders.work, .job = folders.job};
    }
    Databank databank(folders);
    if (name != "restore") {
        diagnostics.append(databank.problems());
    }
    Context context{arguments, operands, databank, diagnostics, json, text};
    context.units(); // A bad --units is refused before anything is changed.
    Diagnostics ofRecords;
    if (name != "equations") {
        reportOnLoads(databank, ofRecords);
    }
    const auto addRemarks = qScopeGuard([&] { // A pool may get locked on the way, or a backup fail.
        databank.finishBackups();
        if (name != "restore") {
            ofRecords.append(databank.problems());
        }
        QSet<QString> said;
        for (const Diagnostic& item : diagnostics) {
            said << item.message;
        }
        for (const Diagnostic& item : ofRecords) {
            if (!said.contains(item.message)) {
                said << item.message;
                diagnostics.add(item);
            }
        }
    });
    command->run(context);
}

bool print(FILE* stream, const QByteArray& bytes) {
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) && std::fflush(stream) == 0;
}

} // namespace

int run(const QStringList& words) {
    QJsonObject json;
    QString text;
    Diagnostics diagnostics;
    bool wrongUsage = false;
    try {
        const ProgressLine progress;
        execute(words, json, text, diagnostics);
    } catch (const WrongUsage& refusal) {
        wrongUsage = true;
        diagnostics.error(refusal.message + ' ' + Tr::tr("See --help."));
    } catch (const Refusal& refusal) {
        if (refusal.message != diagnostics.firstError()) { // A bad bank file is reported when it is opened.
            diagnostics.error(refusal.message, refusal.place);
        }
    } catch (...) {
        diagnostics.add(caughtError());
    }
    json["diagnostics"] = toJson(diagnostics);
    const bool printed = print(
        stdout, words.contains("--json") ? QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n' : text.toUtf8());
    if (!diagnostics.empty()) {
        print(stderr,
              (words.contains("--all-messages") ? diagnostics.toText() : foldedText(diagnostics)).toUtf8() + '\n');
    }
    if (wrongUsage) {
        return BadUsage;
    }
    return diagnostics.has(Severity::Error) || !printed ? Refused : Done;
}

} // namespace thermobank::cli
