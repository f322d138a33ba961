#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/exchange/cmp/calculator.h"
#include "model/exchange/formats.h"
#include "model/mixture/diagrams.h"
#include "model/mixture/model_choice.h"
#include "model/petroleum/cuts.h"
#include "model/report/mixture_report.h"
#include "model/text/numbers.h"

namespace thermobank::cli {
namespace {

void takeModel(const Arguments& arguments, Package& package) {
    const QStringList equations = stateEquationKeys().first(3);
    if (arguments.has("model")) {
        package.setModel(modelKeys().at(arguments.choice("model", modelKeys())));
    }
    if (arguments.has("vapor")) {
        if (package.activity == ActivityModel::None) {
            throw WrongUsage(Tr::tr("--vapor goes with an activity model."));
        }
        package.equation = StateEquation(arguments.choice("vapor", equations));
    }
    if (arguments.has("ignore-bips")) {
        package.missing = MissingBinaries::IgnoreAll;
    } else if (arguments.has("allow-missing-bips")) {
        package.missing = MissingBinaries::TakeAsZero;
    }
    package.oneLiquid = package.oneLiquid || arguments.has("one-liquid");
    package.henry = package.henry && !arguments.has("no-henry");
    package.viscosityByMass = package.viscosityByMass || arguments.has("viscosity-by-mass");
}

void takeFeed(Context& context, Package& package) {
    const bool byMass = context.arguments.has("mass");
    std::vector<Package::Member> members;
    double sum = 0;
    for (const QString& word : context.words) {
        const qsizetype sign = word.lastIndexOf('=');
        if (sign < 1) {
            throw WrongUsage(formatted(Tr::tr("\"%1\" is not COMPONENT=FRACTION."), excerpt(word)));
        }
        const PureFluid fluid(context.component(word.left(sign)));
        const double amount = readNumber(word.mid(sign + 1));
        members.push_back({fluid.component().id, fluid.component().name,
                           amount / (byMass ? fluid.constant(key::molecularWeight) : 1)});
        sum += amount;
    }
    if (std::abs(sum - 1) > 1e-6 && sum > 0) {
        context.diagnostics.warning(formatted(Tr::tr("The fractions add up to %1, and are scaled to 1."), sum));
    }
    if (context.arguments.has("cuts")) {
        members = feedOf(context.databank.assays(), info(Bank::Curve).firstId,
                         [&](int id) { return context.databank.find(id); });
    }
    if (!members.empty()) {
        package.members = members;
    }
}

std::pair<Package, MixtureData> chosenMixture(Context& context) {
    const Arguments& arguments = context.arguments;
    const int feeds = int(!context.words.isEmpty()) + int(arguments.has("cuts")) + int(arguments.has("cmp"));
    if (feeds > 1 || (!arguments.has("package") && !arguments.has("cmp") && feeds == 0)) {
        throw WrongUsage(Tr::tr("Give COMPONENT=FRACTION... or --cuts; or give --package or --cmp."));
    }
    if (arguments.has("cmp")) {
        const Collection file = readFiles({arguments.value("cmp")}, {}, context.diagnostics);
        auto package = cmp::packageOf(file.shared, [&](int id) { return file.components.at(id - 1); });
        if (!package || arguments.has("save")) {
            throw Refusal(package ? Tr::tr("Import the file first, and save a package of its components.")
                                  : Tr::tr("This is not a CMP file."),
                          {arguments.value("cmp")});
        }
        takeModel(arguments, *package);
        return {*package, cmp::mixtureDataOf(file)};
    }
    Package package = arguments.has("package") ? context.databank.package(arguments.value("package")) : Package();
    takeModel(arguments, package);
    takeFeed(context, package);
    return {package, context.databank.mixtureData(package)};
}

QJsonValue numbersOrNull(const Numbers& values) {
    return values.empty() ? QJsonValue() : toJson(values);
}

QJsonValue propertiesToJson(const QMap<QString, Numbers>& properties) {
    QJsonObject json;
    for (const auto& [key, values] : properties.asKeyValueRange()) {
        const bool perComponent = findPhaseProperty(key)->kind == PhaseProperty::Kind::PerComponent;
        json[key] = perComponent ? QJsonValue(toJson(values)) : values.front();
    }
    return json.isEmpty() ? QJsonValue() : json;
}

QJsonObject stateToJson(const Equilibrium& state, const std::vector<QMap<QString, Numbers>>& ofLiquids = {}) {
    QJsonArray liquids;
    for (const PhaseShare& liquid : state.liquids()) {
        QJsonObject json{{"fraction", liquid.share}, {"x", toJson(liquid.x)}};
        if (!ofLiquids.empty()) {
            json["properties"] = propertiesToJson(ofLiquids.at(liquids.size()));
        }
        liquids << json;
    }
    return {{"liquids", liquids},
            {"T", state.t},
            {"P", state.p},
            {"vaporFraction", state.vaporFraction},
            {"x", numbersOrNull(state.x)},
            {"y", numbersOrNull(state.y)}};
}

void showFlash(Context& context, const Mixture& mixture, const Package& package) {
    const FlashResult result =
        describeFlash(mixture, package.feed(), flash(mixture, package.feed(), package.conditions), context.diagnostics);
    context.json = stateToJson(result.equilibrium, result.ofLiquids);
    context.json["model"] = package.activity == ActivityModel::None ? stateEquationKeys().at(int(package.equation))
                                                                    : activityModelKeys().at(int(package.activity));
    context.json["components"] = QJsonArray::fromStringList(result.names);
    for (size_t i = 0; const char* name : {"overall", "liquid", "vapor"}) {
        context.json[name] = propertiesToJson(result.properties.at(i++));
    }
    for (const auto& [name, key] : {std::pair{"H", "enthalpy"}, {"S", "entropy"}}) {
        context.json[name] = result.properties[0].contains(key) ? result.properties[0][key].front() : QJsonValue();
    }
    context.text = modelText(package) + '\n' + tableText(phaseTable(result, context.units())) + '\n' +
                   tableText(compositionTable(result));
}

/// The azeotropes and the two liquids of a pair's diagram.
QString describePair(Context& context, const Mixture& mixture, const States& diagram) {
    const Conditions& fixed = mixture.package().conditions;
    QString text;
    QJsonArray azeotropes;
    for (const Equilibrium& azeotrope : azeotropesOf(mixture, fixed, diagram)) {
        azeotropes << stateToJson(azeotrope);
        text += azeotropeText(mixture, azeotrope, context.units()) + '\n';
    }
    const DisplayUnit t = context.units().display(Quantity::Temperature);
    const DisplayUnit p = context.units().display(Quantity::Pressure);
    std::vector<QStringList> rows{
        {t.heading("T"), p.heading("P"), formatted(Tr::tr("Liquid %1"), 1), formatted(Tr::tr("Liquid %1"), 2)}};
    QJsonArray gap;
    for (const auto& state : miscibilityGap(mixture, fixed, diagram)) {
        if (state) {
            gap << stateToJson(*state);
            rows.push_back({roundedText(t.conversion.fromInternal(state->t)),
                            roundedText(p.conversion.fromInternal(state->p)), roundedText(state->splitLiquids[0].x[0]),
                            roundedText(state->splitLiquids[1].x[0])});
        }
    }
    context.json["azeotropes"] = azeotropes;
    context.json["gap"] = gap;
    return gap.isEmpty() ? text : text + '\n' + tableText(rows);
}

void showDiagram(Context& context, const Mixture& mixture, const Package& package) {
    const bool ofPair = context.arguments.choice("diagram", {"pair", "envelope"}) == 0;
    const Conditions& at = package.conditions;
    if (ofPair && at.t.has_value() == at.p.has_value()) {
        throw WrongUsage(Tr::tr("The diagram of a pair takes either --T or --P."));
    }
    Envelope curves = ofPair ? Envelope{pairDiagram(mixture, at, context.diagnostics)}
                             : phaseEnvelope(mixture, package.feed(), context.diagnostics);
    const DisplayUnit t = context.units().display(Quantity::Temperature);
    const DisplayUnit p = context.units().display(Quantity::Pressure);
    std::vector<QStringList> rows{{t.heading("T"), p.heading("P"), Tr::tr("Vapor fraction"),
                                   "x " + package.members[0].name, "y " + package.members[0].name}};
    const QString remarks = ofPair ? describePair(context, mixture, curves.bubble) : QString();
    QJsonArray points;
    std::ranges::move(curves.bubble, std::back_inserter(curves.dew));
    for (const auto& state : curves.dew) {
        if (state) {
            points << stateToJson(*state);
            rows.push_back({roundedText(t.conversion.fromInternal(state->t)),
                            roundedText(p.conversion.fromInternal(state->p)), roundedText(state->vaporFraction),
                            roundedText(state->x[0]), roundedText(state->y[0])});
        }
    }
    context.json["points"] = points;
    context.text = tableText(rows) + remarks;
}

void flashMixture(Context& context) {
    const Arguments& arguments = context.arguments;
    const Conditions given{context.number("T", Quantity::Temperature), context.number("P", Quantity::Pressure),
                           context.number("vf", Quantity::Number), context.number("H", Quantity::MolarEnergy),
                           context.number("S", Quantity::HeatCapacity)};
    auto [package, data] = chosenMixture(context);
    if (given != Conditions()) {
        package.conditions = given;
    }
    if (!arguments.has("model") && !arguments.has("package") && !arguments.has("cmp")) {
        context.diagnostics.note(chooseModel(package, data));
    }
    const bool onlyKeeps = (arguments.has("save") || arguments.has("export")) && given == Conditions();
    if (package.conditions.count() != 2 && !onlyKeeps && !arguments.has("diagram")) {
        throw WrongUsage(Tr::tr("Give two of --T, --P, --vf, --H and --S."));
    }
    if (!onlyKeeps || arguments.has("diagram")) {
        const Mixture mixture(package, data, context.diagnostics);
        if (arguments.has("diagram")) {
            showDiagram(context, mixture, package);
        } else {
            showFlash(context, mixture, package);
        }
    }
    if (arguments.has("export")) {
        saveExport(cmp::writePackage(package, data, context.diagnostics), arguments.value("export"));
        context.text += wroteLine(arguments.value("export"));
    }
    if (arguments.has("save")) {
        context.databank.setPackage(arguments.value("save").simplified(), package);
        context.text += formatted(Tr::tr("Stored the package %1 in the job."), arguments.value("save")) + '\n';
    }
}

void listPackages(Context& context) {
    if (context.arguments.has("remove")) {
        context.databank.removePackage(context.arguments.value("remove"));
    }
    QJsonArray array;
    std::vector<QStringList> rows{{Tr::tr("Package"), Tr::tr("Model"), Tr::tr("Components")}};
    for (const Package& package : context.databank.packages()) {
        QJsonObject json = toJson(package);
        json["name"] = package.name;
        array << json;
        rows.push_back({package.name, modelText(package), QString::number(package.members.size())});
    }
    context.json["packages"] = array;
    context.text = array.isEmpty() ? Tr::tr("This job has no property packages.") + '\n' : tableText(rows);
}

} // namespace

std::vector<Command> flashCommands() {
    return {{"flash",
             "COMPONENT=FRACTION...",
             Tr::tr("Calculate a mixture's vapor and liquids"),
             0,
             -1,
             {{"model", modelKeys().join('|'), Tr::tr("The model; by default one that suits the components")},
              {"vapor", "ideal|pr|srk", Tr::tr("The vapor under an activity model; ideal by default")},
              {"T", "T", Tr::tr("The temperature")},
              {"P", "P", Tr::tr("The pressure")},
              {"vf", "X", Tr::tr("The molar vapor fraction: 0 for the bubble point, 1 for the dew point")},
              {"H", "H", Tr::tr("The enthalpy, from the ideal gas at 25 °C")},
              {"S", "S", Tr::tr("The entropy, from the pure ideal gases at 25 °C and 1 atm")},
              {"mass", {}, Tr::tr("The fractions are by mass")},
              {"cuts", {}, Tr::tr("The feed is the job's cuts and light ends")},
              {"ignore-bips", {}, Tr::tr("Take all binary parameters as zero")},
              {"allow-missing-bips", {}, Tr::tr("Take those that an activity model lacks as zero")},
              {"one-liquid", {}, Tr::tr("Do not let the liquid split in two")},
              {"no-henry", {}, Tr::tr("Use vapor pressures also for gases in water")},
              {"viscosity-by-mass", {}, Tr::tr("Mix the liquid viscosities by mass fractions")},
              {"diagram", "pair|envelope",
               Tr::tr("Give a pair's T-xy or P-xy curves, or the feed's bubble and dew curves")},
              {"package", "NAME", Tr::tr("Start from a package of the job")},
              {"cmp", "FILE", Tr::tr("Start from a CMP file, which is not stored")},
              {"save", "NAME", Tr::tr("Store the mixture in the job, as a package")},
              {"export", "FILE", Tr::tr("Write the mixture as a CMP file")}},
             flashMixture},
            {"packages",
             {},
             Tr::tr("List the job's property packages"),
             0,
             0,
             {{"remove", "NAME", Tr::tr("Remove this one")}},
             listPackages}};
}

} // namespace thermobank::cli
