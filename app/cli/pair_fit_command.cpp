#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/exchange/pairs/pair_file.h"
#include "model/pairs/unifac_pairs.h"
#include "model/report/pair_fit_report.h"

#include <mutex>

namespace thermobank::cli {
namespace {

/// Names may hold commas, so each comma is tried as the one between the two.
std::vector<Component> chosenPair(const Context& context) {
    const QString text = context.arguments.value("components");
    Diagnostics firstTrouble;
    for (qsizetype comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', comma + 1)) {
        const auto pair = attempt([&](Diagnostics&) {
            return std::vector{context.component(text.left(comma).trimmed()),
                               context.component(text.mid(comma + 1).trimmed())};
        });
        if (pair) {
            return *pair;
        }
        firstTrouble.append(pair.diagnostics);
    }
    if (firstTrouble.empty()) {
        throw WrongUsage(Tr::tr("--components takes two components, as in ethanol,water."));
    }
    throw Refusal(firstTrouble.firstError());
}

PairOptions pairOptions(const Context& context) {
    struct Found {
        std::mutex mutex;
        QHash<QString, Component> components;
    };
    const auto find = [&context, found = std::make_shared<Found>()](const Component& described) {
        const std::scoped_lock lock(found->mutex);
        const QString key = described.casRegistryNumber + '\n' + described.inchi + '\n' + described.name;
        if (!found->components.contains(key)) {
            found->components.insert(key, context.databank.loadDescribed(described));
        }
        return found->components[key];
    };
    return {context.arguments.has("components") ? chosenPair(context) : std::vector<Component>(), find,
            context.number("T", Quantity::Temperature), context.number("P", Quantity::Pressure),
            context.tableOptions()};
}

struct FittedFiles {
    std::vector<Component> pair;
    PairFit fit;
};

FittedFiles fitFiles(const QStringList& paths, PairOptions options, PairFitRequest request, Diagnostics& diagnostics) {
    for (const QString& path : paths) {
        PairFile file = readPairFile(Input::ofFile(path), options, diagnostics);
        if (file.pair.empty()) {
            throw Refusal(Tr::tr("The file does not name its components. Give --components, or the lines \"# cas1:\" "
                                 "and \"# cas2:\"."),
                          {path});
        }
        options.pair = std::move(file.pair);
        std::ranges::move(file.data, std::back_inserter(request.data));
    }
    request.pair = std::move(options.pair);
    const QString path = paths.size() == 1 ? paths.first() : QString();
    Diagnostics own;
    PairFit fit = withPlace({path}, [&] { return fitPair(request, own); });
    diagnostics.append(own, path);
    return {std::move(request.pair), std::move(fit)};
}

QJsonObject fitToJson(const QStringList& paths, const FittedFiles& result) {
    const PairFit& fit = result.fit;
    QJsonArray suspects;
    for (const FittedPairPoint& one : fit.points) {
        if (one.suspect) {
            suspects << QJsonObject{{"file", fit.binary.data[one.series].file}, {"line", one.point.line}};
        }
    }
    return {{"file", paths.first()},
            {"files", QJsonArray::fromStringList(paths)},
            {"components", QJsonArray{result.pair[0].name, result.pair[1].name}},
            {"model", info(fit.binary.model).key},
            {"parameters", fit.binary.parametersAsJson()},
            {"rms", fit.rms},
            {"converged", fit.converged},
            {"splitsLiquid", fit.splitsLiquid},
            {"points", qsizetype(fit.points.size())},
            {"suspects", suspects},
            {"meanDeviations",
             QJsonObject{{"lnP", toJson(fit.meanDeviation({Compared::Pressure}))},
                         {"y", toJson(fit.meanDeviation({Compared::Vapor}))},
                         {"lnSolubility", toJson(fit.meanDeviation({Compared::Liquid1, Compared::Liquid2}))},
                         {"lnGamma", toJson(fit.meanDeviation({Compared::Gamma1, Compared::Gamma2}))}}}};
}

/// All are checked before any is stored.
void saveFits(Context& context, const std::vector<Result<FittedFiles>>& results) {
    QSet<std::pair<int, int>> pairs;
    for (const Result<FittedFiles>& result : results) {
        if (!result || !result->fit.converged) {
            throw Refusal(Tr::tr("Nothing is saved, since a fit has failed."));
        }
        result->fit.binary.validate();
        if (pairs.contains(std::minmax(result->pair[0].id, result->pair[1].id))) {
            throw Refusal(
                Tr::tr("Nothing is saved, since several files are of one pair. Fit them as one with --together."));
        }
        pairs.insert(std::minmax(result->pair[0].id, result->pair[1].id));
    }
    const Bank bank = context.addOptions().bank;
    for (const Result<FittedFiles>& result : results) {
        const auto& [pair, fit] = *result;
        context.databank.setBinary(bank, pair[0].id, pair[1].id,
                                   context.databank.typedBinary(bank, pair, fit.binary.model), fit.binary);
        context.text +=
            formatted(Tr::tr("Stored the parameters of %1 + %2, with their points."), pair[0].name, pair[1].name) +
            '\n';
    }
}

void estimateByUnifac(Context& context, PairModel model) {
    Package package;
    for (const QString& word : context.words) {
        const Component component = context.component(word);
        package.members.push_back({component.id, component.name});
    }
    if (context.arguments.has("package")) {
        std::ranges::copy(context.databank.package(context.arguments.value("package")).members,
                          std::back_inserter(package.members));
    }
    if (package.members.size() < 2) {
        throw WrongUsage(Tr::tr("--unifac takes two or more components in place of the files, or --package."));
    }
    const auto binaries = missingPairsByUnifac(context.databank.mixtureData(package), model, context.diagnostics);
    QJsonArray array;
    for (const auto& [i, j, binary] : binaries) {
        const QStringList names{context.databank.summary(i).name, context.databank.summary(j).name};
        array << QJsonObject{{"components", QJsonArray::fromStringList(names)},
                             {"model", info(model).key},
                             {"parameters", binary.parametersAsJson()},
                             {"source", binary.source}};
        context.text += formatted("i = %1, j = %2: %3\n", names[0], names[1], binary.source) +
                        tableText(parameterTable(binary)) + '\n';
    }
    context.json["estimates"] = array;
    if (binaries.empty()) {
        context.text = Tr::tr("No pair was estimated.") + '\n';
    } else if (context.arguments.has("save")) {
        context.databank.addBinaries(context.addOptions().bank, binaries);
        context.text += formatted(Tr::tr("Pairs stored: %1."), binaries.size()) + '\n';
    }
}

void fitBinaries(Context& context) {
    const Arguments& arguments = context.arguments;
    PairFitRequest request{.parameters =
                               arguments.value("parameters").toLower().remove(' ').split(',', Qt::SkipEmptyParts)};
    request.parameters.removeDuplicates();
    if (arguments.has("model")) {
        request.model = PairModel(arguments.choice("model", pairModelKeys()));
    }
    if (arguments.has("unifac")) {
        estimateByUnifac(context, request.model.value_or(PairModel::Nrtl));
        return;
    }
    if (context.words.isEmpty() || arguments.has("package")) {
        throw WrongUsage(Tr::tr("Give the files to fit. --package goes with --unifac."));
    }
    std::vector<QStringList> groups{context.words};
    if (!arguments.has("together")) {
        groups.clear();
        std::ranges::transform(context.words, std::back_inserter(groups),
                               [](const QString& path) { return QStringList{path}; });
    }
    const PairOptions options = pairOptions(context);
    std::vector<Result<FittedFiles>> results(groups.size());
    forEachInParallel(groups.size(), [&](size_t i) {
        results[i] = attempt([&](Diagnostics& own) { return fitFiles(groups[i], options, request, own); });
    });
    QJsonArray array;
    for (size_t i = 0; i < groups.size(); ++i) {
        context.diagnostics.append(results[i].diagnostics);
        if (!results[i]) {
            array << QJsonObject{
                {"file", groups[i].first()}, {"converged", false}, {"error", results[i].diagnostics.firstError()}};
            continue;
        }
        const auto& [pair, fit] = *results[i];
        array << fitToJson(groups[i], *results[i]);
        if (!context.wantsJson()) {
            context.text += formatted("%1: i = %2, j = %3\n", groups[i].join(", "), pair[0].name, pair[1].name) +
                            tableText(parameterTable(fit.binary)) + deviationSummary(fit) + "\n\n";
        }
    }
    context.json["fits"] = array;
    if (arguments.has("save")) {
        saveFits(context, results);
    }
}

} // namespace

std::vector<Command> pairFitCommands() {
    return {{"fit-bips",
             "FILE...",
             Tr::tr("Fit a pair's binary parameters to measurements"),
             0,
             -1,
             {{"model", pairModelKeys().join('|'),
               Tr::tr("NRTL by default, and Peng-Robinson for a gas above its critical point")},
              {"components", "A,B", Tr::tr("The pair, if the file does not name it. Compositions are of A")},
              {"parameters", "LIST", Tr::tr("Fit just these, such as b or a,b,c, by plain least squares")},
              {"together", {}, Tr::tr("Fit all files as one set")},
              {"T", "T", Tr::tr("The temperature of points that have none")},
              {"P", "P", Tr::tr("The pressure of points that have none")},
              sheetOption(),
              columnsOption("T [C],x1,y1"),
              decimalOption(),
              {"unifac", {}, Tr::tr("Estimate the missing pairs of the components named in place of files")},
              {"package", "NAME", Tr::tr("With --unifac, those of this package")},
              {"save", {}, Tr::tr("Store the parameters, with their points")},
              targetBankOption()},
             fitBinaries}};
}

} // namespace thermobank::cli
