#include "app/cli/command.h"

#include "model/data/json.h"
#include "model/report/report.h"

#include "model/data/method_errors.h"
#include "model/estimation/following.h"
#include <QFileInfo>

namespace thermobank::cli {

UnitSet Context::units() const {
    return UnitSet(UnitSet::Preset(arguments.choice("units", {"si", "metric", "english"})));
}

std::optional<Bank> Context::bankFilter() const {
    arguments.choice("bank", {"standard", "pool", "user", "curve"}); // Refuses any other.
    const std::optional<Bank> bank = findBank(arguments.value("bank"));
    if (bank && databank.isMissing(*bank)) { // It would pass for an empty one.
        throw Refusal(databank.whyReadOnly(*bank), {databank.locationOf(*bank)});
    }
    return bank;
}

DecimalMark Context::decimalMark() const {
    if (!arguments.has("decimal")) {
        return DecimalMark::Unknown;
    }
    return arguments.choice("decimal", {"point", "comma"}) == 0 ? DecimalMark::Point : DecimalMark::Comma;
}

std::vector<int> Context::namedIds() const {
    if (words.isEmpty() != arguments.has("all") || (arguments.has("bank") && !words.isEmpty())) {
        throw WrongUsage(Tr::tr("Name components, or give --all, which --bank narrows."));
    }
    std::vector<int> ids;
    for (const QString& word : words) {
        ids.push_back(databank.resolve(word));
    }
    for (const Bank bank : allBanks) {
        if (words.isEmpty() && bank == bankFilter().value_or(bank)) {
            std::ranges::transform(databank.summaries(bank), std::back_inserter(ids), &Summary::id);
        }
    }
    return ids;
}

TableOptions Context::tableOptions() const {
    return {arguments.value("sheet"), parseColumnList(arguments.value("columns")), decimalMark()};
}

Option decimalOption() {
    return {"decimal", "point|comma", Tr::tr("The table's decimal mark, where its numbers leave that open")};
}

Option sheetOption() {
    return {"sheet", "NAME|NUMBER", Tr::tr("Which sheet of a workbook")};
}

Option columnsOption(const QString& example) {
    return {"columns", "LIST", formatted(Tr::tr("Headings in place of the file's, such as \"%1\""), example)};
}

AddOptions Context::addOptions() const {
    return {arguments.choice("bank", {"user", "pool"}) == 0 ? Bank::User : Bank::Pool, arguments.has("reuse-ids"),
            arguments.has("dry-run")};
}

std::optional<double> Context::number(const QString& option, Quantity quantity) const {
    return arguments.has(option) ? std::optional(readValue(arguments.value(option), quantity)) : std::nullopt;
}

void Context::protectInputFrom(const QString& option) const {
    for (const QString& path : words) {
        if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(arguments.value(option))) {
            throw Refusal(Tr::tr("The result would overwrite this input. Choose another file."), {path});
        }
    }
}

Provenance Context::entered() const {
    return arguments.has("source") ? Provenance{Origin::Entered, arguments.value("source").simplified()}
                                   : Provenance::entered();
}

Option allOption() {
    return {"all", {}, Tr::tr("Every component")};
}

Option bankFilterOption() {
    return {"bank", "standard|pool|user|curve", Tr::tr("Only the components of this bank")};
}

Option reuseIdsOption() {
    return {"reuse-ids", {}, Tr::tr("When the bank's range is used up, take the IDs of deleted components")};
}

Option targetBankOption() {
    return {"bank", "user|pool", Tr::tr("The bank to store in; user by default")};
}

Option sourceOption() {
    return {"source", "TEXT", Tr::tr("Where the values come from")};
}

QStringList withUnitsJoined(const QStringList& words) {
    QStringList joined;
    for (const QString& word : words) {
        const QString before = joined.isEmpty() ? QString() : joined.last();
        const bool isUnit =
            !word.isEmpty() && (word[0].isLetter() || word[0] == u'°' || word[0] == '(') && !word.contains('=');
        const bool takesUnit =
            !before.isEmpty() && before.back().isDigit() && findTextField(before.section('=', 0, 0)) == nullptr;
        if (isUnit && takesUnit) {
            joined.last() += ' ' + word;
        } else {
            joined << word;
        }
    }
    return joined;
}

QString storedLine(const QString& name, int id) {
    return formatted(Tr::tr("Stored %1 as component %2."), name, id) + '\n';
}

QString wroteLine(const QString& path) {
    return formatted(Tr::tr("Wrote %1."), path) + '\n';
}

Component Context::storeChange(const Component& before, const Component& after) const {
    Component stored = withEstimatesFollowing(before, after, diagnostics);
    databank.update(before, stored);
    if (const QString stale = staleWarning(before, stored); !stale.isEmpty()) {
        diagnostics.warning(stale);
    }
    return stored;
}

QJsonObject shownJson(const Component& component) {
    QJsonObject json = toJson(withAllIntervals(component));
    json["bank"] = info(bankHolding(component.id)).key;
    return json;
}

QString tableText(std::vector<QStringList> rows) {
    Report report;
    report.table(std::move(rows));
    return report.toText();
}

} // namespace thermobank::cli
