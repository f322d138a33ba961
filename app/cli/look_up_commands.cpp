#include "app/cli/command.h"
#include "model/bank/search.h"
#include "model/data/json.h"
#include "model/equations/user_equations.h"
#include "model/properties/interval_text.h"
#include "model/properties/intervals.h"
#include "model/properties/methods.h"
#include "model/properties/pressure.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"

namespace thermobank::cli {
namespace {

void list(Context& context) {
    const DisplayUnit unit = context.units().display(Quantity::Temperature);
    QJsonArray components;
    std::vector<QStringList> rows{{Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Bank"), Tr::tr("Formula"), Tr::tr("CAS"),
                                   Tr::tr("MW [g/mol]"), unit.heading("Tb")}};
    for (const Summary& one : search(context.databank, context.words.join(' '), context.bankFilter())) {
        components << QJsonObject{{"id", one.id},
                                  {"name", one.name},
                                  {"bank", info(one.bank).key},
                                  {"casRegistryNumber", one.casRegistryNumber},
                                  {"chemicalFormula", one.chemicalFormula}};
        rows.push_back(
            {QString::number(one.id), one.name, info(one.bank).key, one.chemicalFormula, one.casRegistryNumber,
             one.molecularWeight ? QString::number(*one.molecularWeight, 'f', 3) : QString(),
             one.normalBoilingPoint ? QString::number(unit.conversion.fromInternal(*one.normalBoilingPoint), 'f', 2)
                                    : QString()});
    }
    context.json["components"] = components;
    context.text = components.isEmpty() ? Tr::tr("No component matches.") + '\n' : tableText(rows);
}

void show(Context& context) {
    QJsonArray components;
    QStringList texts;
    const std::vector<int> ids = context.namedIds();
    std::vector<SharedData> pairs = context.databank.sharedWith(ids);
    std::erase_if(pairs, [](const SharedData& shared) { return !shared.isBinary(); });
    for (const int id : ids) {
        const Component component = context.databank.load(id);
        std::vector<SharedData> own;
        std::ranges::copy_if(pairs, std::back_inserter(own),
                             [id](const SharedData& pair) { return std::ranges::count(pair.members, id) > 0; });
        if (!context.wantsJson()) {
            Report report = componentReport(component, context.units());
            report.table(binaryTable(id, own, [&](int other) { return context.databank.load(other).name; }));
            texts << report.toText();
            continue;
        }
        QJsonArray binaries;
        std::ranges::for_each(own, [&](const SharedData& pair) { binaries << toJson(pair); });
        QJsonObject json = shownJson(component);
        json["binaryParameters"] = binaries;
        components << json;
    }
    context.json["components"] = components;
    context.text = texts.join('\n');
}

/// By --method, whose "auto" is the usual order, whatever method is stored with the component.
PropertyFunction chosenFunction(const Arguments& arguments, Component component, PropertyKey property) {
    if (arguments.value("method") == "auto") {
        component.methods.remove(property);
    } else if (arguments.has("method")) {
        return {component, methodInfo(property, arguments.value("method"))};
    }
    return {component, property};
}

void evaluate(Context& context) {
    const Component component = context.component(context.words[0]);
    const PropertyInfo& property = propertyNamed(context.words[1]);
    const PropertyFunction function = chosenFunction(context.arguments, component, property.key);
    const auto pressure = context.number("pressure", Quantity::Pressure);
    const DisplayUnit temperature = context.units().display(Quantity::Temperature);
    const DisplayUnit unit = context.units().display(property.quantity, component.molarMass());
    QJsonArray values;
    const PropertyIntervals intervals(component, function);
    QStringList outside;
    bool otherCovers = false;
    std::vector<QStringList> rows{{temperature.heading("T"), unit.heading(property.name), Tr::tr("90 % interval"),
                                   Tr::tr("Method"), Tr::tr("Remark")}};
    bool hasIntervals = false;
    for (const QString& word : withUnitsJoined(context.words.mid(2))) {
        const double t = readValue(word, Quantity::Temperature);
        const PropertyValue point = pressure ? atPressure(component, function, t, *pressure) : function(t);
        QJsonObject json{{"T", point.t},
                         {"value", toJson(point.value)},
                         {"method", point.method.isEmpty() ? QJsonValue() : point.method},
                         {"extrapolated", point.extrapolated}};
        const auto interval = intervals(point);
        if (interval) {
            json["low"] = interval->low;
            json["high"] = interval->high;
            hasIntervals = true;
        }
        if (!point.value) {
            json["reason"] = point.reason;
        } else if (point.extrapolated) {
            outside << roundedText(point.t);
            for (const Correlation* other : component.correlationsOf(property.key)) {
                otherCovers = otherCovers || (other->tMin && other->tMax && other->covers(t) &&
                                              other->provenance.origin != Origin::Estimated);
            }
        }
        values << json;
        const QString remark = point.extrapolated ? Tr::tr("extrapolated") : QString();
        rows.push_back({roundedText(temperature.conversion.fromInternal(point.t)),
                        point.value ? roundedText(unit.conversion.fromInternal(*point.value)) : QString(),
                        limitsText(interval, unit), point.method, point.value ? remark : point.reason});
    }
    if (!outside.isEmpty()) {
        context.diagnostics.warning(
            formatted(Tr::tr("The value is extrapolated at %1 K. The correlation holds from %2 to %3 K."),
                      excerpt(outside.join(", ")), function.range().low, function.range().high));
    }
    if (otherCovers) {
        context.diagnostics.warning(
            Tr::tr("A stored correlation that is not in use covers that temperature. \"show\" lists it."));
    }
    context.json = {{"id", component.id},
                    {"property", property.key.text()},
                    {"unit", info(property.quantity).internalUnit()},
                    {"values", values}};
    if (!hasIntervals) {
        std::ranges::for_each(rows, [](QStringList& cells) { cells.removeAt(2); });
    }
    context.text = tableText(rows);
}

void keys(Context& context) {
    Report report;
    const auto add = [&](const QString& name, const QString& title, const auto& table, auto describe) {
        QJsonArray entries;
        std::vector<QStringList> rows{{title, Tr::tr("Name"), QString()}};
        for (const auto& entry : table) {
            const auto [key, detailKey, detail] = describe(entry);
            entries << QJsonObject{{"key", key}, {"name", entry.name}, {detailKey, detail}};
            rows.push_back({key, entry.name, detail});
        }
        context.json[name] = entries;
        report.table(rows);
    };
    using Entry = std::array<QString, 3>;
    const auto withUnit = [](const auto& row) { return Entry{row.key, "unit", info(row.quantity).internalUnit()}; };
    add("texts", Tr::tr("Text"), textFields(),
        [](const TextField& row) { return Entry{row.key, "separator", row.list != nullptr ? ";" : ""}; });
    add("constants", Tr::tr("Constant"), constantCatalogue(), withUnit);
    add("properties", Tr::tr("Property"), propertyCatalogue(), withUnit);
    std::vector<Form> equations = forms();
    for (const int number : equationTemplates().keys()) {
        equations.push_back(templateForm(number));
    }
    add("methods", Tr::tr("Estimation method"), estimationMethods(),
        [](const EstimationMethod& method) { return Entry{method.id, "property", method.property}; });
    add("equations", Tr::tr("Equation"), equations,
        [](const Form& form) { return Entry{form.id, "formula", form.formula}; });
    context.text = report.toText();
}

} // namespace

std::vector<Command> lookUpCommands() {
    const Option bank = bankFilterOption();
    return {{"list",
             "[QUERY]",
             Tr::tr("List components, or search by name, formula, CAS number, ID or a range such as Tb=300..350"),
             0,
             -1,
             {bank},
             list},
            {"show", "COMPONENT...", Tr::tr("Show all data of components"), 0, -1, {allOption(), bank}, show},
            {"eval",
             "COMPONENT PROPERTY T...",
             Tr::tr("Give a property at temperatures"),
             3,
             -1,
             {{"method", "M", Tr::tr("By this estimation method; see the command keys")},
              {"pressure", "P", Tr::tr("Corrected to this pressure")}},
             evaluate},
            {"keys",
             {},
             Tr::tr("List the keys of texts, constants, properties, estimation methods and equations"),
             0,
             0,
             {},
             keys}};
}

} // namespace thermobank::cli
