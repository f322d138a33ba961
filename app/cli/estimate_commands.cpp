#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/estimation/fill_in.h"
#include "model/estimation/group_estimate.h"
#include "model/estimation/solid.h"
#include "model/exchange/tables/component_table.h"
#include "model/exchange/tables/data_file.h"
#include "model/properties/methods.h"
#include "model/report/component_report.h"
#include "model/report/estimate_report.h"
#include "model/text/text_file.h"

#include "model/data/method_errors.h"
#include "model/estimation/known_point.h"
#include "model/estimation/learned/estimate.h"
#include <QFileInfo>

namespace thermobank::cli {
namespace {

/// The first four are those of StructureMethod.
enum Method { Best, Learned, Joback, Elliott, Pseudo, Solid };

std::optional<GroupMethod> groupMethodOf(Method method) {
    if (method == Joback) {
        return GroupMethod::Joback;
    }
    return method == Elliott ? std::optional(GroupMethod::Elliott) : std::nullopt;
}

PseudoMethods pseudoMethods(const Arguments& arguments) {
    return {WeightMethod(arguments.choice("mw-method", weightMethodKeys(), int(PseudoMethods().weight))),
            CriticalMethod(arguments.choice("critical-method", criticalMethodKeys(), int(PseudoMethods().critical)))};
}

const QStringList structureOptions{"smiles", "mol", "inchi", "lookup"};

/// An option that would have no effect is a mistake.
void checkOptions(const Arguments& arguments, Method method) {
    const bool table = arguments.has("table");
    const bool byGroups = method < Pseudo;
    const std::vector<std::pair<QStringList, bool>> rules{
        {structureOptions, byGroups && !table},
        {{"vapor-pressure", "density", "viscosity"}, method <= Learned && !table},
        {{"groups"}, groupMethodOf(method) && !table},
        {{"tb", "sg", "api"}, method != Solid && !table},
        {{"name", "mw"}, !table},
        {{"sheet", "columns"}, table},
        {{"mw-method", "critical-method"}, method == Pseudo || (method == Best && table)},
        {{"elements", "heating-value", "heating-method", "heat-capacity"}, method == Solid},
        {{"table"}, method != Solid}};
    if (arguments.has("groups") && method == Best && !table) {
        throw WrongUsage(Tr::tr("Say whose groups these are, with --method joback or --method elliott."));
    }
    for (const auto& [names, allowed] : rules) {
        for (const QString& name : names) {
            if (arguments.has(name) && !allowed) {
                throw WrongUsage(formatted(table ? Tr::tr("--%1 does not go with this --method and --table.")
                                                 : Tr::tr("--%1 does not go with this --method."),
                                           name));
            }
        }
    }
    const auto structures =
        std::ranges::count_if(structureOptions, [&](const QString& name) { return arguments.has(name); });
    if (byGroups && !table && structures == 0 && !arguments.has("groups")) {
        throw WrongUsage(Tr::tr("Give --lookup, --smiles, --inchi, --mol, --groups or --table. For a boiling point and "
                                "gravity alone, add --method pseudo."));
    }
    if (structures > 1) {
        throw WrongUsage(Tr::tr("Give only one of --lookup, --smiles, --inchi and --mol."));
    }
    if (method == Solid && !arguments.has("elements")) {
        throw WrongUsage(Tr::tr("Give the analysis with --elements."));
    }
}

Makeup makeupOf(const Arguments& arguments, std::optional<GroupMethod> method, Component& given,
                Diagnostics& diagnostics) {
    Makeup makeup;
    if (arguments.has("smiles")) {
        makeup.molecule = Molecule::fromSmiles(arguments.value("smiles"));
    } else if (arguments.has("lookup")) {
        takeLookedUp(given, arguments.value("lookup"), diagnostics);
        makeup.molecule = Molecule::fromSmiles(given.smiles);
    } else if (arguments.has("inchi")) {
        given.inchi = arguments.value("inchi").trimmed();
        makeup.molecule = Molecule::fromInchi(given.inchi);
    } else if (const QString path = arguments.value("mol"); arguments.has("mol")) {
        makeup.molecule = withPlace({path}, [&] { return Molecule::fromMolFile(readTextFile(path)); });
    }
    if (method && arguments.has("groups")) {
        makeup.entered[*method] = parseGroupCounts(*method, arguments.value("groups"));
        QStringList names;
        for (const auto& [group, count] : makeup.entered[*method].counts) {
            names << formatted("%1 × %2", count, group->name);
        }
        diagnostics.note(
            formatted(Tr::tr("The groups are read as %1. Their numbers are those of \"groups %2\", not UNIFAC's."),
                      names.join(", "), methodKey(*method)));
    }
    return makeup;
}

void addKnownPoints(Component& given, const Arguments& arguments, const Molecule& molecule) {
    for (const auto& [option, property] : {std::pair{"vapor-pressure", key::vaporPressure},
                                           {"density", key::liquidDensity},
                                           {"viscosity", PropertyKey("liquidViscosity")}}) {
        if (arguments.has(option)) {
            given.dataSets.push_back(
                readKnownPoint(property, arguments.value(option), UnitSet(), molarMassOf(molecule.atoms())));
        }
    }
}

/// Of an estimate by the learned method; none for any other.
std::vector<SimilarCompound> similarTo(const ComponentRow& row) {
    const auto isLearned = [](const Correlation& curve) { return curve.provenance.method == learnedMethod; };
    if (!row.result || std::ranges::none_of(row.result->correlations, isLearned)) {
        return {};
    }
    return similarCompounds(Molecule::fromSmiles(row.result->smiles), 5);
}

QJsonArray similarToJson(const std::vector<SimilarCompound>& similar) {
    QJsonArray array;
    for (const SimilarCompound& one : similar) {
        array << QJsonObject{{"name", one.name},
                             {"casRegistryNumber", one.cas},
                             {"smiles", one.smiles},
                             {"similarity", one.similarity},
                             {"normalBoilingPoint", toJson(one.boilingPoint)}};
    }
    return array;
}

ComponentRow estimateOne(const Context& context, Method method) {
    const Arguments& arguments = context.arguments;
    const PseudoMethods pseudo = pseudoMethods(arguments);
    const auto heating = HeatingMethod(arguments.choice("heating-method", heatingMethodKeys()));
    ComponentRow row{arguments.value(arguments.has("name") ? "name" : "smiles").simplified()};
    row.result = attempt([&](Diagnostics& diagnostics) {
        Component given{.name = arguments.value("name").simplified()};
        for (const auto& [option, name] : {std::pair{"mw", key::molecularWeight},
                                           {"tb", key::normalBoilingPoint},
                                           {"sg", key::specificGravity},
                                           {"api", key::apiGravity}}) {
            if (const auto value = context.number(option, constantInfo(name).quantity)) {
                given.setConstant(name, {*value, context.entered()});
            }
        }
        Component component;
        if (method == Solid) {
            setSolidData(given, arguments.value("heating-value"), arguments.value("heat-capacity"), false,
                         context.entered());
            component = estimateSolid(given, {parseAnalysis(arguments.value("elements")), heating}, diagnostics);
        } else if (method == Pseudo) {
            component = estimatePseudocomponent(given, pseudo, diagnostics);
        } else {
            const Makeup makeup = makeupOf(arguments, groupMethodOf(method), given, diagnostics);
            if (makeup.molecule) {
                addKnownPoints(given, arguments, *makeup.molecule);
            }
            component = estimateFromStructure(given, makeup, StructureMethod(method), diagnostics);
        }
        findTextField("name")->write(component, nameFor(component));
        return component;
    });
    return row;
}

std::vector<ComponentRow> estimateFile(Context& context, Method method) {
    const QString path = context.arguments.value("table");
    const TableMethods methods{method == Pseudo ? StructureMethod::Best : StructureMethod(method), method == Pseudo,
                               pseudoMethods(context.arguments)};
    const ReadOptions options{QFileInfo(path).fileName(), context.tableOptions()};
    Diagnostics own;
    std::vector<ComponentRow> rows =
        withPlace({path}, [&] { return csv::readRows(Input::ofFile(path), options, own); });
    context.diagnostics.append(own, path);
    estimateRows(rows, methods);
    return rows;
}

void save(Context& context, std::vector<ComponentRow>& rows) {
    Collection collection;
    std::vector<Component*> sound;
    for (ComponentRow& row : rows) {
        if (row.result.value) {
            sound.push_back(&*row.result.value);
            collection.components.push_back(*row.result);
            collection.components.back().id = int(sound.size());
        }
    }
    if (!sound.empty()) {
        const Change change = context.databank.add(collection, context.addOptions());
        for (size_t i = 0; i < sound.size(); ++i) {
            sound[i]->id = change.edits[i].id;
            context.text += storedLine(sound[i]->name, sound[i]->id);
        }
    }
}

QJsonArray rowsToJson(const std::vector<ComponentRow>& rows) {
    std::vector<QJsonObject> objects(rows.size());
    forEachInParallel(rows.size(), [&](size_t i) {
        const ComponentRow& row = rows[i];
        objects[i] = row.result ? toJson(*row.result)
                                : QJsonObject{{"name", row.name}, {"error", row.result.diagnostics.firstError()}};
    });
    QJsonArray array;
    std::ranges::for_each(objects, [&](const QJsonObject& object) { array << object; });
    return array;
}

void estimate(Context& context) {
    const Arguments& arguments = context.arguments;
    const auto method = Method(arguments.choice("method", {"best", "learned", "joback", "elliott", "pseudo", "solid"}));
    checkOptions(arguments, method);
    const bool table = arguments.has("table");
    std::vector<ComponentRow> rows = table ? estimateFile(context, method) : std::vector{estimateOne(context, method)};
    const std::vector<SimilarCompound> similar = table ? std::vector<SimilarCompound>() : similarTo(rows.front());
    if (!context.wantsJson()) {
        if (table) {
            context.text = tableText(estimateTable(rows, context.units()));
        } else if (rows.front().result) {
            context.text = componentReport(*rows.front().result, context.units()).toText();
            context.text += similar.empty() ? QString() : '\n' + tableText(similarTable(similar, context.units()));
        }
    }
    if (arguments.has("save")) {
        save(context, rows);
    }
    for (const ComponentRow& row : rows) {
        for (Diagnostic diagnostic : row.result.diagnostics) {
            if (table) {
                diagnostic = {diagnostic.severity,
                              formatted("%1: %2", excerpt(row.name), diagnostic.message),
                              {arguments.value("table"), row.line}};
            }
            context.diagnostics.add(diagnostic);
        }
    }
    context.json["components"] = context.wantsJson() ? rowsToJson(rows) : QJsonArray();
    if (!similar.empty()) {
        context.json["similar"] = similarToJson(similar);
    }
}

void fillGaps(Context& context) {
    const Component before = context.component(context.words[0]);
    const Component filled =
        context.arguments.has("redo") ? refill(before, context.diagnostics) : fillIn(before, context.diagnostics);
    const QStringList added = additions(before, filled);
    const Component after = withAdditions(before, filled, added);
    context.text = added.isEmpty() ? Tr::tr("Nothing more can be derived or estimated.") + '\n'
                                   : tableText(valueTable(after, added, context.units()));
    if (context.arguments.has("save") && !added.isEmpty()) {
        context.databank.update(before, after);
        context.text += storedLine(after.name, after.id);
    }
    context.json = {{"added", QJsonArray::fromStringList(added)},
                    {"components", QJsonArray{toJson(withAllIntervals(after))}}};
}

void chooseMethod(Context& context) {
    const Component before = context.component(context.words[0]);
    const PropertyKey property = propertyNamed(context.words[1]).key;
    Component after = before;
    after.methods.remove(property);
    if (context.words[2] != "auto") {
        after.methods[property] = methodInfo(property, context.words[2]).id;
    }
    const PropertyFunction function(after, property);
    if (after.methods.contains(property) && !function.exists()) {
        throw Refusal(function(1).reason);
    }
    context.databank.update(before, after);
    context.json["id"] = after.id;
    const PropertyValue sample = function(function.range().low);
    context.text = (function.exists() ? formatted(Tr::tr("In use: %1."), sample.method) : sample.reason) + '\n';
}

void listGroups(Context& context) {
    if (context.words[0] != "joback" && context.words[0] != "elliott") {
        throw WrongUsage(Tr::tr("The method is joback or elliott."));
    }
    QJsonArray groups;
    std::vector<QStringList> rows{{Tr::tr("Number"), Tr::tr("Group"), Tr::tr("Atoms")}};
    for (const Group& group : groupsOf(context.words[0] == "joback" ? GroupMethod::Joback : GroupMethod::Elliott)) {
        groups << QJsonObject{{"id", group.id}, {"name", group.name}, {"atoms", hillFormula(group.atoms)}};
        rows.push_back({group.id, group.name, hillFormula(group.atoms)});
    }
    context.json["groups"] = groups;
    context.text = tableText(rows);
}

} // namespace

std::vector<Command> estimateCommands() {
    const Option store{"save", {}, Tr::tr("Store the result")};
    return {{"estimate",
             {},
             Tr::tr("Estimate a new component, or a table of them"),
             0,
             0,
             {{"method", "best|learned|joback|elliott|pseudo|solid",
               Tr::tr("best is the learned estimator where that applies, and else the group methods")},
              {"lookup", "NAME|CAS", Tr::tr("Find the structure in the index of names")},
              {"inchi", "I", Tr::tr("The structure, as an InChI")},
              {"smiles", "S", Tr::tr("The structure")},
              {"mol", "FILE", Tr::tr("The structure, as a MOL file")},
              {"groups", "GROUP:COUNT,...", Tr::tr("The method's groups; see the command groups")},
              {"tb", "T", Tr::tr("A known normal boiling point")},
              {"sg", "X", Tr::tr("A known specific gravity at 60 °F")},
              {"api", "X", Tr::tr("A known API gravity")},
              {"vapor-pressure", "P@T", Tr::tr("A known vapor pressure, such as 15.8kPa@50C")},
              {"density", "D@T", Tr::tr("A known liquid density, such as 1250kg/m3@25C")},
              {"viscosity", "V@T", Tr::tr("A known liquid viscosity, such as 14.5cP@20C")},
              {"mw", "X", Tr::tr("A known molecular weight")},
              {"mw-method", weightMethodKeys().join('|'), Tr::tr("For a pseudocomponent")},
              {"critical-method", criticalMethodKeys().join('|'), Tr::tr("For a pseudocomponent")},
              {"elements", "C=X,H=X,...", Tr::tr("A solid's dry analysis in mass %, with ash=X")},
              {"heating-value", "H", Tr::tr("Its gross heating value, such as 29MJ/kg")},
              {"heating-method", heatingMethodKeys().join('|'), Tr::tr("How that is estimated")},
              {"heat-capacity", "CP", Tr::tr("Its heat capacity, such as \"1.3 kJ/(kg K)\"")},
              {"table", "FILE",
               Tr::tr("A table or workbook with names, SMILES and known constants; or a .smi or SDF file")},
              sheetOption(),
              columnsOption("name,smiles,Tb [C]"),
              decimalOption(),
              {"name", "NAME", Tr::tr("The component's name")},
              sourceOption(),
              store,
              targetBankOption(),
              reuseIdsOption()},
             estimate},
            {"fill",
             "COMPONENT",
             Tr::tr("Derive or estimate what a component lacks"),
             1,
             1,
             {store, {"redo", {}, Tr::tr("Also make the estimated and derived values anew")}},
             fillGaps},
            {"method",
             "COMPONENT PROPERTY METHOD|auto",
             Tr::tr("Choose the estimation method that gives a property"),
             3,
             3,
             {},
             chooseMethod},
            {"groups", "joback|elliott", Tr::tr("List a method's groups"), 1, 1, {}, listGroups}};
}

} // namespace thermobank::cli
