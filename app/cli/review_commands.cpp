#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/report/review_report.h"
#include "model/text/numbers.h"

namespace thermobank::cli {
namespace {

void compareComponents(Context& context) {
    const Comparison comparison = compare(context.component(context.words[0]), context.component(context.words[1]),
                                          context.number("T", Quantity::Temperature).value_or(roomTemperature));
    QJsonArray entries;
    for (const Comparison::Entry& entry : comparison.entries) {
        entries << QJsonObject{
            {"key", entry.key}, {"first", toJson(entry.values[0])}, {"second", toJson(entry.values[1])}};
    }
    context.json = {{"T", comparison.t}, {"values", entries}};
    context.text = tableText(comparisonTable(comparison, context.units()));
}

void listModels(Context& context) {
    const std::vector<Readiness> rows = readinessOf(context.component(context.words[0]));
    QJsonArray models;
    for (const Readiness& row : rows) {
        models << QJsonObject{{"kind", row.kind},
                              {"model", row.model},
                              {"lacking", QJsonArray::fromStringList(row.lacking)},
                              {"estimated", QJsonArray::fromStringList(row.estimated)}};
    }
    context.json["models"] = models;
    context.text = tableText(readinessTable(rows));
}

void storeBinary(Context& context, const std::vector<Component>& pair, PairModel model) {
    const Bank bank = context.addOptions().bank;
    const std::optional<Binary> before = context.databank.typedBinary(bank, pair, model);
    Binary after{model, {}, context.entered().englishText()};
    for (const QString& word : context.words.mid(2)) {
        const QString name = word.section('=', 0, 0).toLower();
        const QStringList values = word.section('=', 1).split(':');
        if (!word.contains('=') || values.size() > 2 || (values.size() == 1 && !info(model).symmetric.contains(name))) {
            throw WrongUsage(Tr::tr("A parameter is written as b=IJ:JI, or as k=VALUE if both are the same."));
        }
        after.matrices[name] = {readNumber(values.first()), readNumber(values.last())};
    }
    if (context.arguments.has("remove") && !before) {
        throw Refusal(Tr::tr("This bank has no typed parameters of that model for this pair."));
    }
    context.databank.setBinary(bank, pair[0].id, pair[1].id, before,
                               context.arguments.has("remove") ? std::nullopt : std::optional(after));
}

void binaries(Context& context) {
    const std::vector<Component> pair{context.component(context.words[0]), context.component(context.words[1])};
    const int model = context.arguments.choice("model", pairModelKeys(), -1);
    if (const bool removes = context.arguments.has("remove"); context.words.size() > 2 || removes) {
        if (model < 0 || (removes && context.words.size() > 2)) {
            throw WrongUsage(Tr::tr("Give --model, and either parameters or --remove."));
        }
        storeBinary(context, pair, PairModel(model));
    }
    QJsonArray array;
    QSet<PairModel> seen;
    std::vector<QStringList> rows{{Tr::tr("Model"), Tr::tr("Bank"), Tr::tr("Parameter"), "ij", "ji", Tr::tr("Source")}};
    QStringList notices;
    PairSets sets = context.databank.pairSets(pair, &notices);
    for (const QString& notice : notices) {
        context.diagnostics.warning(notice);
    }
    for (const PairSet& set : sets[{0, 1}]) {
        if (!set.binary || (model >= 0 && set.binary->model != PairModel(model))) {
            continue;
        }
        const bool inUse = !seen.contains(set.binary->model);
        seen << set.binary->model;
        for (const auto& [name, values] : set.binary->matrices.asKeyValueRange()) {
            rows.push_back({info(set.binary->model).name,
                            info(set.bank).name + (inUse ? QString() : ", " + Tr::tr("not in use")), name,
                            roundedText(values.first, 8), roundedText(values.second, 8),
                            name == set.binary->matrices.firstKey() ? set.binary->source : QString()});
        }
        array << QJsonObject{{"model", info(set.binary->model).key},
                             {"bank", info(set.bank).key},
                             {"inUse", inUse},
                             {"parameters", set.binary->parametersAsJson()},
                             {"measurements", toJson(set.binary->data)},
                             {"source", set.binary->source}};
        if (!set.binary->caution.isEmpty()) {
            context.diagnostics.warning(set.binary->caution);
        }
    }
    context.json["sets"] = array;
    context.text = array.isEmpty() ? Tr::tr("This pair has no such parameters.") + '\n'
                                   : formatted("i = %1, j = %2\n", pair[0].name, pair[1].name) + tableText(rows);
}

} // namespace

std::vector<Command> reviewCommands() {
    return {
        {"compare",
         "COMPONENT COMPONENT",
         Tr::tr("Set two components side by side"),
         2,
         2,
         {{"T", "T", Tr::tr("The temperature of the properties; 25 °C by default")}},
         compareComponents},
        {"models", "COMPONENT", Tr::tr("Show which models of a simulator it has the data for"), 1, 1, {}, listModels},
        {"bips",
         "COMPONENT COMPONENT [NAME=IJ:JI...]",
         Tr::tr("Show or enter a pair's binary parameters"),
         2,
         -1,
         {{"model", "nrtl|wilson|uniquac|pr|srk", Tr::tr("Whose parameters")},
          {"remove", {}, Tr::tr("Remove those that were typed")},
          sourceOption(),
          targetBankOption()},
         binaries}};
}

} // namespace thermobank::cli
