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

#include <QFileInfo>

namespace thermobank::cli {
namespace {

enum Method { Best, Joback, Elliott, Pseudo, Solid };

std::optional<GroupMethod> groupMethodOf(Method method) {
    if (method == Joback) {
        return GroupMethod::Joback;
    }
    return method == Elliott ? std::optional(GroupMethod::Elliott) : std::nullopt;
}

PseudoMethods pseudoMethods(const Arguments& arguments) {
    return {WeightMethod(arguments.choice("mw-method", weightMethodKeys())),
            CriticalMethod(arguments.choice("critical-method", criticalMethodKeys()))};
}

/// An option that would have no effect is a mistake.
void checkOptions(const Arguments& arguments, Method method) {
    const bool table = arguments.has("table");
    const bool byGroups = method < Pseudo;
    const std::vector<std::pair<QStringList, bool>> rules{
        {{"smiles", "mol"}, byGroups && !table},
        {{"groups"}, groupMethodOf(method) && !table},
        {{"tb", "sg", "api"}, method != Solid && !table},
        {{"name", "mw"}, !table},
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
    if (byGroups && !table && !arguments.has("smiles") && !arguments.has("mol") && !arguments.has("groups")) {
        throw WrongUsage(Tr::tr(
            "Give --smiles, --mol, --groups or --table. For a boiling point and gravity alone, add --method pseudo."));
    }
    if (arguments.has("smiles") && arguments.has("mol")) {
        throw WrongUsage(Tr::tr("Give --smiles or --mol, not both."));
    }
    if (method == Solid && !arguments.has("elements")) {
        throw WrongUsage(Tr::tr("Give the analysis with --elements."));
    }
}

Makeup makeupOf(const Arguments& arguments, std::optional<GroupMethod> method, Diagnostics& diagnostics) {
    Makeup makeup;
    if (arguments.has("smiles")) {
        makeup.molecule = Molecule::fromSmiles(arguments.value("smiles"));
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
            const auto groups = groupMethodOf(method);
            component = estimateFromGroups(given, makeupOf(arguments, groups, diagnostics), groups, diagnostics);
        }
        findTextField("name")->write(component, nameFor(component));
        return component;
    });
    return row;
}

std::vector<ComponentRow> estimateFile(Context& context, Method method) {
    const QString path = context.arguments.value("table");
    const TableMethods methods{groupMethodOf(method), method == Pseudo, pseudoMethods(context.arguments)};
    ReadOptions options{.fileName = QFileInfo(path).fileName()};
    if (context.arguments.has("decimal")) {
        options.decimalMark = parseDecimalMark(context.arguments.value("decimal"));
    }
    Diagnostics own;
    std::vector<ComponentRow> rows = withPlace({path}, [&] { return csv::readRows(readTextFile(path), options, own); });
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
    const auto method = Method(arguments.choice("method", {"best", "joback", "elliott", "pseudo", "solid"}));
    checkOptions(arguments, method);
    const bool table = arguments.has("table");
    std::vector<ComponentRow> rows = table ? estimateFile(context, method) : std::vector{estimateOne(context, method)};
    if (!context.wantsJson()) {
        if (table) {
            context.text = tableText(estimateTable(rows, context.units()));
        } else if (rows.front().result) {
            context.text = componentReport(*rows.front().result, context.units()).toText();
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
    context.json = {{"added", QJsonArray::fromStringList(added)}, {"components", QJsonArray{toJson(after)}}};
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
             {{"method", "best|joback|elliott|pseudo|solid",
               Tr::tr("best takes each constant from the group method that is better at it")},
              {"smiles", "S", Tr::tr("The structure")},
              {"mol", "FILE", Tr::tr("The structure, as a MOL file")},
              {"groups", "GROUP:COUNT,...", Tr::tr("The method's groups; see the command groups")},
              {"tb", "T", Tr::tr("A known normal boiling point")},
              {"sg", "X", Tr::tr("A known specific gravity at 60 °F")},
              {"api", "X", Tr::tr("A known API gravity")},
              {"mw", "X", Tr::tr("A known molecular weight")},
              {"mw-method", weightMethodKeys().join('|'), Tr::tr("For a pseudocomponent")},
              {"critical-method", criticalMethodKeys().join('|'), Tr::tr("For a pseudocomponent")},
              {"elements", "C=X,H=X,...", Tr::tr("A solid's dry analysis in mass %, with ash=X")},
              {"heating-value", "H", Tr::tr("Its gross heating value, such as 29MJ/kg")},
              {"heating-method", heatingMethodKeys().join('|'), Tr::tr("How that is estimated")},
              {"heat-capacity", "CP", Tr::tr("Its heat capacity, such as \"1.3 kJ/(kg K)\"")},
              {"table", "FILE", Tr::tr("A table with the columns name, smiles and known constants")},
              {"decimal", "point|comma", Tr::tr("The table's decimal mark, where its numbers leave that open")},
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
