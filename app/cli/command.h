#pragma once

#include "app/cli/arguments.h"
#include "model/bank/databank.h"
#include "model/exchange/tables/table_input.h"

#include <QJsonArray>
#include <QJsonObject>

namespace thermobank::cli {

/// What a command works with, and where it leaves its result: `json` for --json, else `text`.
struct Context {
    const Arguments& arguments;
    QStringList words; ///< After the command's name.
    Databank& databank;
    Diagnostics& diagnostics;
    QJsonObject& json;
    QString& text;

    bool wantsJson() const { return arguments.has("json"); }
    UnitSet units() const;
    Component component(const QString& name) const { return databank.load(databank.resolve(name)); }

    /// Stores a changed component, whose estimates follow the change. Returns it as stored.
    Component storeChange(const Component& before, const Component& after) const;
    /// The components that the words name, or with --all every one, of --bank if that is given.
    std::vector<int> namedIds() const;
    std::optional<Bank> bankFilter() const;
    DecimalMark decimalMark() const;
    /// From --sheet, --columns and --decimal.
    TableOptions tableOptions() const;
    /// From --bank, --reuse-ids and --dry-run.
    AddOptions addOptions() const;
    /// That of what the user typed, with --source if it is given.
    Provenance entered() const;
    /// An option's value in internal units.
    std::optional<double> number(const QString& option, Quantity quantity) const;
    /// Refuses if this option names one of the files that the words name.
    void protectInputFrom(const QString& option) const;
};

struct Command {
    QString name;
    QString operands;
    QString summary;
    int fewestWords;
    int mostWords; ///< -1 for any number.
    std::vector<Option> options;
    void (*run)(Context&);
    bool opensPoolItself = false; ///< Then the banks of its context have no pool.
};

// Each file of commands gives its own.
std::vector<Command> lookUpCommands();
std::vector<Command> checkCommands();
std::vector<Command> editCommands();
std::vector<Command> fitCommands();
std::vector<Command> exchangeCommands();
std::vector<Command> estimateCommands();
std::vector<Command> assayCommands();
std::vector<Command> flashCommands();
std::vector<Command> pairFitCommands();
std::vector<Command> reviewCommands();
std::vector<Command> teamCommands();
std::vector<Command> poolCommands();
std::vector<Command> historyCommands();
std::vector<Command> equationCommands();

/// From --work-dir, --job-dir, and --pool-dir or --pool.
Folders foldersOf(const Arguments& arguments);

Option allOption();
Option bankFilterOption();
Option reuseIdsOption();
Option targetBankOption();
Option sourceOption();
Option sheetOption();
Option decimalOption();
/// `example` is a list of columns.
Option columnsOption(const QString& example);

// Lines of text that say what a command has done.
QString storedLine(const QString& name, int id);
QString wroteLine(const QString& path);

/// As `show --json` gives it, but for its binary parameters.
QJsonObject shownJson(const Component& component);

/// Rows under a row of headings, in aligned columns.
QString tableText(std::vector<QStringList> rows);

/// Joins a unit that stands as a word of its own to the number before it, so that `78.3 C` needs no quotes.
QStringList withUnitsJoined(const QStringList& words);

/// Runs the program, and returns its exit status.
int run(const QStringList& words);

} // namespace thermobank::cli
