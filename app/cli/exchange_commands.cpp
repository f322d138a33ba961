#include "app/cli/command.h"
#include "model/bank/clashes.h"
#include "model/data/json.h"
#include "model/estimation/fill_in.h"
#include "model/estimation/following.h"
#include "model/exchange/cmp/methods.h"
#include "model/exchange/formats.h"
#include "model/exchange/tables/cells.h"
#include "model/exchange/tables/property_table.h"
#include "model/regression/algebra.h"
#include "model/report/report.h"
#include "model/text/text_file.h"

#include <QFileInfo>

namespace thermobank::cli {
namespace {

/// A bad value of an option is wrong usage.
template <class Parse>
auto optionValue(Parse parse) {
    try {
        return parse();
    } catch (const Refusal& refusal) {
        throw WrongUsage(refusal.message);
    }
}

ReadOptions readOptions(const Context& context) {
    const Arguments& arguments = context.arguments;
    ReadOptions options{.table = context.tableOptions(),
                        .format = arguments.value("format"),
                        .boilingPoints = knownBoilingPoints(context.databank),
                        .only = arguments.values("only")};
    options.table.coefficients = {arguments.value("antoine"),
                                  arguments.has("property") ? propertyNamed(arguments.value("property")).key
                                                            : PropertyKey(),
                                  arguments.value("equation"), arguments.value("unit"), arguments.value("t-unit")};
    if (arguments.has("format")) {
        arguments.choice("format", formatKeys(false));
    }
    if (arguments.has("antoine")) {
        optionValue([&] { return AntoineConvention::parse(arguments.value("antoine")); });
        if (arguments.has("unit") || arguments.has("t-unit") ||
            (arguments.has("equation") && arguments.value("equation") != "antoine")) {
            throw WrongUsage(Tr::tr("These options contradict each other."));
        }
    }
    return options;
}

void importFiles(Context& context) {
    const Arguments& arguments = context.arguments;
    const auto choice = OnClash(arguments.choice("on-clash", {"keep", "replace", "skip", "merge"}));
    AddOptions options = context.addOptions();
    context.json["ids"] = QJsonArray();
    Collection incoming = readFiles(context.words, readOptions(context), context.diagnostics);
    const std::vector<Clash> clashes = findClashes(context.databank, incoming, options.bank);
    Diagnostics settled; // Said only if the import goes through.
    const std::vector choices(clashes.size(), choice);
    options = settleClashes(incoming, clashes, choices, options, settled);
    applyMerges(context.databank, incoming, clashes, choices, [&](const Component& before, Component after) {
        return withEstimatesFollowing(before, std::move(after), settled);
    });
    const std::vector<int> stored = context.databank.add(incoming, options).ids();
    context.diagnostics.append(settled);

    QJsonArray ids;
    QJsonArray components;
    std::vector<QStringList> rows{{Tr::tr("ID"), Tr::tr("Name"), QString()}};
    for (const Component& component : incoming.components) {
        const bool skipped = options.skip.contains(component.id);
        const bool replaces = options.replace.contains(component.id);
        const QJsonValue id = skipped ? QJsonValue() : stored[ids.size()];
        if (!skipped) {
            ids << id;
        }
        QString action = "add";
        QString done = Tr::tr("added");
        if (skipped) {
            action = "skip";
            done = Tr::tr("skipped");
        } else if (replaces && choice == OnClash::Merge) {
            action = "merge";
            done = Tr::tr("values added");
        } else if (replaces) {
            action = "replace";
            done = Tr::tr("replaced");
        }
        components << QJsonObject{{"id", id}, {"name", component.name}, {"action", action}};
        rows.push_back({id.toVariant().toString(), component.name, done});
    }
    Report report;
    report.table(rows);
    if (options.dryRun) {
        report.paragraph(Tr::tr("This was a dry run: nothing was stored."));
    }
    context.json = {{"ids", ids}, {"components", components}};
    context.text = report.toText();
}

CmpChoices cmpChoices(const Arguments& arguments) {
    const auto method = [&](const QString& option, cmp::Property property) {
        return arguments.has(option) ? optionValue([&] { return cmp::parseMethod(property, arguments.value(option)); })
                                     : 0;
    };
    return {method("cmp-enthalpy", cmp::Enthalpy), method("cmp-vapor-pressure", cmp::VaporPressure),
            method("cmp-eos", cmp::EquationOfState), method("cmp-activity", cmp::Activity)};
}

void exportComponents(Context& context) {
    const Arguments& arguments = context.arguments;
    const QString path = arguments.value("output");
    if (path.isEmpty()) {
        throw WrongUsage(Tr::tr("Name the file to write, with --output."));
    }
    const Format* format = optionValue(
        [&] { return &exportFormat(arguments.has("format") ? arguments.value("format") : QFileInfo(path).suffix()); });
    const WriteOptions options{cmpChoices(arguments)};
    Collection collection = context.databank.collect(context.namedIds());
    for (Component& component : collection.components) {
        if (arguments.has("estimate") && !lackingOf(component, format->needs).isEmpty()) {
            component = fillIn(component, context.diagnostics);
        }
    }
    if (collection.components.empty()) {
        throw Refusal(Tr::tr("There are no components to export. Nothing was written."));
    }
    const Export exported = prepareExport(*format, collection, options, context.diagnostics);
    const QStringList files = arguments.has("dry-run") ? QStringList() : saveExport(exported, path);
    QJsonArray refits;
    for (const auto& [id, name, converted, message] : exported.refits) {
        refits << QJsonObject{{"id", id},
                              {"name", name},
                              {"property", converted.correlation.property.text()},
                              {"equation", converted.correlation.equation},
                              {"largestError", converted.largestError},
                              {"tMin", converted.range.low},
                              {"tMax", converted.range.high}};
    }
    context.json = {{"format", format->key}, {"files", QJsonArray::fromStringList(files)}, {"refits", refits}};
    for (const QString& file : files) {
        context.text += wroteLine(file);
    }
    context.text += files.isEmpty() ? QString() : format->howToLoad + '\n';
}

void table(Context& context) {
    constexpr int mostRows = 100000;
    const PropertyKey property = propertyNamed(context.words.takeFirst()).key;
    const std::vector<Component> components = context.databank.collect(context.namedIds()).components;
    const TemperatureRange own = PropertyFunction(components.front(), property).range();
    const TemperatureRange range{context.number("from", Quantity::Temperature).value_or(own.low),
                                 context.number("to", Quantity::Temperature).value_or(own.high)};
    const int count = context.arguments.count("rows", 21);
    if (count < 2 || count > mostRows) {
        throw WrongUsage(formatted(Tr::tr("--rows takes a number from 2 to %1."), mostRows));
    }
    std::vector<double> temperatures(count);
    for (int i = 0; i < count; ++i) {
        temperatures[i] = roundedText(range.step(i, count), 12).toDouble();
    }
    const auto rows =
        propertyTable(components, property, temperatures,
                      context.wantsJson() && !context.arguments.has("output") ? UnitSet() : context.units());
    if (context.arguments.has("output")) {
        const QString path = context.arguments.value("output");
        writeFileAtomically(path, tableBytes({property, rows, {}}, path));
        context.text = wroteLine(context.arguments.value("output"));
    } else {
        context.text = decodeText(csvBytes(rows));
        context.json["csv"] = context.text;
    }
}

} // namespace

std::vector<Command> exchangeCommands() {
    const Option dryRun{"dry-run", {}, Tr::tr("Say what would happen, and write nothing")};
    return {{"import",
             "FILE...",
             Tr::tr("Import files of components, tables or workbooks, all or nothing"),
             1,
             -1,
             {dryRun,
              {"on-clash", "keep|replace|skip|merge",
               Tr::tr("What to do with a component whose name or CAS number is in a bank; keep adds it, and merge adds "
                      "its values to the stored one")},
              targetBankOption(),
              reuseIdsOption(),
              {"format", formatKeys(false).join('|'), Tr::tr("The format, in place of the one that is recognised")},
              decimalOption(),
              sheetOption(),
              columnsOption("name,-,Tc [K],Pc [bar]"),
              {"only", "NAME|CAS", Tr::tr("Import only this component of the file; may be repeated")},
              {"antoine", "LOG,P,T", Tr::tr("The table's A, B and C are Antoine constants, such as for log10,mmHg,C")},
              {"property", "P", Tr::tr("The property of the table's coefficients")},
              {"equation", "E", Tr::tr("Their equation form")},
              {"unit", "UNIT", Tr::tr("The unit of its value, if not the form's own; R for Cp/R")},
              {"t-unit", "UNIT", Tr::tr("The unit of its T and of bare limits, if not K")}},
             importFiles},
            {"export",
             "--output FILE COMPONENT...",
             Tr::tr("Export components; the format follows the extension"),
             0,
             -1,
             {{"output", "FILE", Tr::tr("The file to write")},
              {"format", formatKeys(true).join('|'), Tr::tr("The format, if not that of the extension")},
              allOption(),
              {"bank", "BANK", Tr::tr("With --all, only this bank")},
              dryRun,
              {"estimate", {}, Tr::tr("Estimate what the format needs and a component lacks, for this file only")},
              {"cmp-enthalpy", "M", "rpp, dippr, lee-kesler"},
              {"cmp-vapor-pressure", "M", "rpp, dechema, hysys, aspen"},
              {"cmp-eos", "M", "ideal, pr, srk, grayson-streed"},
              {"cmp-activity", "M", "wilson, nrtl, uniquac, extended-nrtl"}},
             exportComponents},
            {"table",
             "PROPERTY COMPONENT...",
             Tr::tr("Tabulate a property against temperature, as CSV"),
             2,
             -1,
             {{"from", "T", Tr::tr("The first temperature")},
              {"to", "T", Tr::tr("The last temperature")},
              {"rows", "N", Tr::tr("The number of rows; 21 by default")},
              {"output", "FILE", Tr::tr("Write to this file, as a workbook if it ends in .xlsx")}},
             table}};
}

} // namespace thermobank::cli
