#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/estimation/pseudocomponent.h"
#include "model/exchange/assay/assay_file.h"
#include "model/report/assay_report.h"
#include "model/text/text_file.h"

namespace thermobank::cli {
namespace {

/// The options that stand for a file's "# key: value" lines.
std::vector<Remark> assaySettings(const Arguments& arguments) {
    arguments.choice("basis", {"volume", "mass"}); // Refuses any other.
    if (arguments.has("api") && arguments.has("sg")) {
        throw WrongUsage(Tr::tr("Give --api or --sg, not both."));
    }
    std::vector<Remark> settings;
    for (const QString option : {"name", "curve", "basis", "pressure", "api", "sg", "flow", "water", "water-basis",
                                 "light-end", "sulfur", "viscosity", "t-unit", "decimal"}) {
        for (const QString& value : arguments.values(option)) {
            settings.push_back({0, option == "t-unit" ? "temperatureUnit" : option, value});
        }
    }
    return settings;
}

/// A unit behind the last number holds for all that have none.
std::vector<double> temperatureList(const QStringList& texts) {
    QString unit = texts.last().trimmed();
    unit = unit.mid(std::find_if(unit.rbegin(), unit.rend(), [](QChar letter) { return letter.isDigit(); }).base() -
                    unit.begin());
    std::vector<double> all;
    std::ranges::transform(texts, std::back_inserter(all),
                           [&](const QString& text) { return readValue(text, Quantity::Temperature, unit.trimmed()); });
    return all;
}

void takeCutOptions(const Context& context, AssayJob& job) {
    const Arguments& arguments = context.arguments;
    if (arguments.has("range") || arguments.has("cut-points") || arguments.has("single-cut")) {
        job.ranges.clear();
        job.cutPoints = arguments.has("cut-points")
                            ? temperatureList(arguments.values("cut-points").join(',').split(','))
                            : std::vector<double>();
    }
    for (const QString& text : arguments.values("range")) {
        const QStringList parts = text.split(':');
        if (parts.size() != 3 || parts[2].toInt() < 1) {
            throw WrongUsage(Tr::tr("A range is FROM:TO:COUNT, such as 100:800F:28."));
        }
        const std::vector<double> ends = temperatureList(parts.first(2));
        job.ranges.push_back({ends[0], ends[1], parts[2].toInt()});
    }
    if ((arguments.has("single-cut") && !(job.ranges.empty() && job.cutPoints.empty())) ||
        (arguments.has("blend") && arguments.has("no-blend"))) {
        throw WrongUsage(Tr::tr("These options contradict each other."));
    }
    for (const auto& [option, keys, target] : {std::tuple{"mw-method", weightMethodKeys(), &job.weightMethod},
                                               {"critical-method", criticalMethodKeys(), &job.criticalMethod},
                                               {"d86-method", d86MethodKeys(), &job.d86Method},
                                               {"d2887-method", d2887MethodKeys(), &job.d2887Method}}) {
        if (arguments.has(option)) {
            *target = keys.at(arguments.choice(option, keys));
        }
    }
    job.blend = arguments.has("blend") || (job.blend && !arguments.has("no-blend"));
    if (arguments.has("units")) {
        job.nameUnit = context.units().unit(Quantity::Temperature);
    }
}

std::vector<Assay> namedAssays(Context& context) {
    const AssayOptions options{assaySettings(context.arguments),
                               [&](const QString& name) { return context.component(name); }};
    AssayOptions ofFiles = options;
    ofFiles.table = context.tableOptions();
    std::vector<Assay> assays;
    for (const QString& path : context.words) {
        assays.push_back(parseAssay(Input::ofFile(path), ofFiles, context.diagnostics));
    }
    for (const QString& name : context.arguments.values("crude")) {
        assays.push_back(
            parseAssay(Input(assayFileBytes(typicalAssay(crudeNamed(name), "°C"))), options, context.diagnostics));
        assays.back().detach();
    }
    if (assays.empty() && !options.settings.empty()) {
        throw WrongUsage(Tr::tr("Options that describe an assay need its file."));
    }
    QSet<QString> names;
    for (Assay& assay : assays) {
        const QString name = assay.name;
        for (int copy = 2; names.contains(assay.name); ++copy) {
            assay.name = formatted("%1 (%2)", name, copy);
        }
        names << assay.name;
    }
    return assays;
}

/// The named assays, cut as the options say. The job's own stay, and are cut too under --add or if none is named.
AssayJob jobToCut(Context& context, const AssayJob& stored) {
    const std::vector<Assay> named = namedAssays(context);
    const bool withStored = named.empty() || context.arguments.has("add");
    AssayJob job = withStored ? stored : AssayJob{stored.assays};
    for (Assay& assay : job.assays) {
        assay.included = assay.included && withStored;
    }
    for (const Assay& assay : named) {
        const auto same = std::ranges::find(job.assays, assay.name, &Assay::name);
        if (same == job.assays.end()) {
            job.assays.push_back(assay);
        } else {
            *same = assay;
        }
    }
    // The files' order is that of the results.
    std::ranges::stable_sort(job.assays, {}, [&](const Assay& one) {
        return std::ranges::find(named, one.name, &Assay::name) - named.begin();
    });
    for (Assay& assay : job.assays) {
        if (assay.included && context.arguments.has("no-gravity-curve")) {
            assay.gravityCurve.clear();
        }
    }
    takeCutOptions(context, job);
    return job;
}

QJsonObject inspectedToJson(const std::vector<Inspected>& properties) {
    QJsonObject json;
    for (const Inspected& one : properties) {
        json[one.key] = QJsonObject{{"value", toJson(one.value)}, {"outsideRange", one.outsideRange}};
    }
    return json;
}

QJsonObject portionToJson(const Stream& stream, const Portion& one) {
    QJsonObject json{{"name", one.component.name},
                     {"stream", stream.name},
                     {"volumeFraction", one.fraction.volume},
                     {"massFraction", one.fraction.mass},
                     {"moleFraction", one.fraction.moles},
                     {"constants", toJson(one.component)["constants"]}};
    if (one.component.id != 0) {
        json["id"] = one.component.id;
    }
    if (!one.properties.empty()) {
        json["tLow"] = one.tLow;
        json["tHigh"] = one.tHigh;
        json["extrapolatedFraction"] = std::min(one.extrapolated, 1.0);
        json["properties"] = inspectedToJson(one.properties);
    }
    if (stream.hasFlow) {
        json["volumeFlow"] = one.flow.volume;
        json["massFlow"] = one.flow.mass;
        json["molarFlow"] = one.flow.moles;
        json["molarFlowByAssay"] = toJson(one.molesByAssay);
    }
    return json;
}

QJsonObject streamToJson(const Stream& stream) {
    QJsonArray assays;
    for (size_t i = 0; i < stream.assays.size(); ++i) {
        const TrueBoiling& curve = stream.oils[i].curve;
        QJsonArray points;
        for (const BoilingPoint& point : curve.tbp.points()) {
            points << QJsonObject{{"percent", point.percent}, {"T", point.t}, {"extrapolated", point.extrapolated}};
        }
        assays << QJsonObject{{"name", stream.assays[i].name},
                              {"estimated", stream.assays[i].isTypical()},
                              {"basis", curve.basis == CurveBasis::Mass ? "mass" : "volume"},
                              {"tbp", points}};
    }
    return {{"name", stream.name},
            {"assays", assays},
            {"specificGravity", stream.flow.mass / stream.flow.volume / waterAtSixtyFahrenheit},
            {"molecularWeight", 1000 * stream.flow.mass / stream.flow.moles},
            {"properties", inspectedToJson(stream.properties)}};
}

void storeJob(Context& context, const AssayJob& stored, AssayJob job, std::vector<Stream>& streams) {
    if (const QStringList edited = context.databank.editedCuts(); !edited.isEmpty()) {
        const QString names = edited.mid(0, 5).join(", ");
        context.diagnostics.warning(
            formatted(Tr::tr("Cuts that were edited or given binary parameters are replaced too: %1."), names));
    }
    for (Assay& assay : job.assays) {
        assay.detach();
        const auto old = std::ranges::find(stored.assays, assay.name, &Assay::name);
        if (old != stored.assays.end() && old->included && !assay.included) {
            context.diagnostics.note(
                formatted(Tr::tr("%1 stays in the job, but is no longer cut. --add would cut it too."), assay.name));
        }
    }
    const std::vector<Component> cuts = cutComponents(streams);
    const Change change = context.databank.storeCuts(stored, job, cuts);
    for (auto edit = change.edits.begin(); Stream & stream : streams) {
        for (Portion& cut : stream.cuts) {
            cut.component.id = edit++->id;
        }
    }
    context.text += '\n' +
                    formatted(Tr::tr("Stored %1 cuts as components %2 to %3."), cuts.size(), change.edits.front().id,
                              change.edits[cuts.size() - 1].id) +
                    '\n';
}

void cutAssayFiles(Context& context) {
    const Arguments& arguments = context.arguments;
    context.json["cuts"] = QJsonArray();
    context.protectInputFrom("output");
    context.protectInputFrom("report");
    const bool needsJob =
        arguments.has("save") || arguments.has("add") || (context.words.isEmpty() && !arguments.has("crude"));
    const AssayJob stored = needsJob ? context.databank.assays() : AssayJob();
    if (const QString later = laterReleaseWarning(stored); !later.isEmpty()) {
        context.diagnostics.warning(later);
    }
    const AssayJob job = jobToCut(context, stored);
    if (job.assays.empty()) {
        throw WrongUsage(Tr::tr("This job has no assays yet. Name a file, or a --crude."));
    }
    const LightEndData pure = lightEndData(job, [&](int id) { return context.databank.find(id); });
    std::vector<Stream> streams = cutAssays(job, pure, context.diagnostics);
    const UnitSet units = context.units();
    for (const Stream& stream : streams) {
        context.text += context.text.isEmpty() ? "" : "\n";
        for (const Assay& assay : stream.assays) {
            context.text += formatted("%1: %2\n", assay.name, curveText(assay));
        }
        context.text += tableText(cutTable(stream, units)) + '\n' + tableText(balanceTable(stream, units));
    }
    if (arguments.has("output")) {
        const QString path = arguments.value("output");
        writeFileAtomically(path, tableBytes({"Cuts", cutSheet(streams, units, guardedText), {0, 1}}, path));
    }
    if (const QString path = arguments.value("report"); arguments.has("report")) {
        const Report report = assayReport(job, streams, context.diagnostics, units);
        writeFileAtomically(path, (path.endsWith(".txt") ? report.toText() : report.toHtml()).toUtf8());
    }
    if (arguments.has("save")) {
        storeJob(context, stored, job, streams);
    }
    QJsonArray cuts;
    QJsonArray lightEnds;
    QJsonArray wholes;
    for (const Stream& stream : streams) {
        for (const Portion* one : stream.portions()) {
            QJsonArray& list = one->properties.empty() ? lightEnds : cuts;
            list << portionToJson(stream, *one);
        }
        wholes << streamToJson(stream);
    }
    context.json = {{"cuts", cuts}, {"lightEnds", lightEnds}, {"streams", wholes}};
}

void listCrudes(Context& context) {
    const std::vector<Crude> crudes = findCrudes(context.words.join(' '));
    QJsonArray array;
    for (const Crude& crude : crudes) {
        array << QJsonObject{{"name", crude.name},
                             {"origin", crude.origin},
                             {"year", toJson(crude.year)},
                             {"api", crude.api},
                             {"sulfurMassPercent", crude.sulfur},
                             {"reidVaporPressure", toJson(crude.vaporPressure)},
                             {"reidVaporPressureIsLimit", crude.vaporPressureIsLimit}};
    }
    context.json["crudes"] = array;
    context.text = crudes.empty() ? Tr::tr("No crude matches.") + '\n' : tableText(crudeTable(crudes, context.units()));
}

} // namespace

std::vector<Command> assayCommands() {
    return {{"assay",
             "[FILE...]",
             Tr::tr("Cut distillation curves into pseudocomponents; without a file, the job's own"),
             0,
             -1,
             {{"crude", "NAME", Tr::tr("A crude of the databank, with an estimated curve")},
              {"name", "NAME", Tr::tr("The assay's name")},
              {"curve", curveTypeNames().join('|'), Tr::tr("The kind of curve")},
              {"basis", "volume|mass", Tr::tr("What its percentages are of")},
              {"pressure", "P", Tr::tr("Its pressure, such as 10mmHg")},
              {"t-unit", "UNIT", Tr::tr("The unit of its temperatures")},
              decimalOption(),
              sheetOption(),
              columnsOption("vol%,-,T [F],api"),
              {"api", "X", Tr::tr("The bulk API gravity")},
              {"sg", "X", Tr::tr("The bulk specific gravity at 60 °F")},
              {"no-gravity-curve", {}, Tr::tr("Use the bulk gravity alone")},
              {"viscosity", "V@T", Tr::tr("A measured viscosity to calibrate the cuts to, such as 10cP@15C")},
              {"sulfur", "X", Tr::tr("The sulfur in mass %, for the heating values")},
              {"flow", "FLOW", Tr::tr("The total flow, in BPSD, bbl/h, m3/day or m3/h")},
              {"water", "FLOW", Tr::tr("The flow of water")},
              {"water-basis", "dry|wet", Tr::tr("Whether flow, gravity and light ends include the water")},
              {"light-end", "COMPONENT=AMOUNT", Tr::tr("In vol%, mass%, kmol/h, kg/h, lbmol/h or lb/h; once for each")},
              {"range", "FROM:TO:COUNT", Tr::tr("Cuts of equal width, such as 100:800F:28; once for each range")},
              {"cut-points", "T,T...", Tr::tr("Limits between cuts, such as 80,150,250C")},
              {"single-cut", {}, Tr::tr("Make one cut of the whole")},
              {"mw-method", weightMethodKeys().join('|'), Tr::tr("For the molecular weights")},
              {"critical-method", criticalMethodKeys().join('|'), Tr::tr("For the critical constants")},
              {"d86-method", d86MethodKeys().join('|'), Tr::tr("From D86 to TBP")},
              {"d2887-method", d2887MethodKeys().join('|'), Tr::tr("From D2887 to TBP")},
              {"blend", {}, Tr::tr("Make one set of cuts for all assays")},
              {"no-blend", {}, Tr::tr("Undo the blending of the job's assays")},
              {"add", {}, Tr::tr("Cut the job's assays too, with the job's settings")},
              {"output", "FILE", Tr::tr("Write the cut table as CSV, or as a workbook to an .xlsx file")},
              {"report", "FILE", Tr::tr("Write the report as HTML, or as text to a .txt file")},
              {"save", {}, Tr::tr("Store the assays, and the cuts in place of the job's")}},
             cutAssayFiles},
            {"crudes", "[QUERY]", Tr::tr("List the crude databank, by name or origin"), 0, -1, {}, listCrudes}};
}

} // namespace thermobank::cli
