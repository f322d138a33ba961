#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/equations/user_equations.h"
#include "model/properties/shape.h"
#include "model/regression/algebra.h"
#include "model/regression/convert.h"
#include "model/regression/triple_point.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"

namespace thermobank::cli {
namespace {

void reportStored(Context& context, const Component& component) {
    context.json["id"] = component.id;
    context.text += storedLine(component.name, component.id);
}

void reportAdded(Context& context, const Change& change) {
    if (change.edits.front().id < change.nextIdBefore) {
        context.diagnostics.warning(
            formatted(Tr::tr("The ID %1 belonged to a deleted component. An old job that names it now gets this one."),
                      change.edits.front().id));
    }
    reportStored(context, change.edits.front().after.value_or(Component()));
}

void create(Context& context) {
    Component component;
    findTextField("name")->write(component, context.words[0]);
    reportAdded(context, context.databank.add({{component}}, context.addOptions()));
}

void copy(Context& context) {
    const AddOptions options = context.addOptions();
    reportAdded(context, context.databank.copy(context.databank.resolve(context.words[0]),
                                               context.arguments.value("name"), options));
}

void set(Context& context) {
    QStringList assignments = withUnitsJoined(context.words.mid(1));
    if (const auto odd = std::ranges::find_if(assignments, [](const QString& word) { return word.indexOf('=') < 1; });
        odd != assignments.end()) {
        throw WrongUsage(
            formatted(Tr::tr("\"%1\" is not KEY=VALUE. Put quotes around a value with blanks."), excerpt(*odd)));
    }
    // The weight comes first, for values that are given per mass.
    std::ranges::stable_partition(assignments, [](const QString& word) {
        return word.startsWith(key::molecularWeight + '=', Qt::CaseInsensitive);
    });
    const Component before = context.component(context.words[0]);
    Component after = before;
    for (const QString& assignment : assignments) {
        const QString name = assignment.section('=', 0, 0).trimmed();
        const QString value = assignment.section('=', 1).trimmed();

        if (const TextField* field = findTextField(name)) {
            field->write(after, value);
        } else if (const ConstantInfo& constant = constantNamed(name); value.isEmpty()) {
            after.constants.remove(constant.key);
        } else {
            after.setConstant(constant.key,
                              {readValue(value, constant.quantity, {}, after.molarMass()), context.entered()});
        }
    }
    reportStored(context, context.storeChange(before, after));
}

void remove(Context& context) {
    const Change change = context.databank.remove(context.namedIds());
    for (const Edit& edit : change.edits) {
        context.text += formatted(Tr::tr("Deleted %1 (%2)."), edit.before.value_or(Component()).name, edit.id) + '\n';
    }
}

const Correlation& inUse(const Component& component, PropertyKey property) {
    const auto all = component.correlationsOf(property);
    if (all.empty()) {
        throw Refusal(formatted(Tr::tr("%1 has no correlation for %2."), component.name,
                                inSentence(propertyInfo(property).name)));
    }
    return *all.front();
}

/// From --equation or --antoine.
const Form& namedForm(const Arguments& arguments) {
    const Form& form = formInfo(arguments.has("equation") ? arguments.value("equation") : "antoine");
    if (arguments.has("antoine") && form.id != "antoine") {
        throw WrongUsage(Tr::tr("These options contradict each other."));
    }
    return form;
}

Correlation typedCorrelation(const Context& context, const Component& component, PropertyKey property) {
    const Arguments& arguments = context.arguments;
    const Form& form = namedForm(arguments);
    Correlation correlation = component.startCorrelation(property, form, context.entered());
    correlation.tMin = context.number("t-min", Quantity::Temperature);
    correlation.tMax = context.number("t-max", Quantity::Temperature);
    std::ranges::transform(context.words.mid(2), std::back_inserter(correlation.coefficients), readNumber);
    if (isUserEquationNumber(form.id.toInt()) &&
        std::ssize(correlation.coefficients) >
            form.termCounts.back()) { // Zeros may stand for the coefficients that it does not have.
        correlation.coefficients = withAllowedCount(form, correlation.coefficients);
    }
    validate(correlation);
    if (arguments.has("antoine")) {
        correlation.coefficients =
            AntoineConvention::parse(arguments.value("antoine")).toStored(correlation.coefficients);
    }
    return correlation;
}

void curve(Context& context) {
    const Arguments& arguments = context.arguments;
    const bool typed = arguments.has("equation") || arguments.has("antoine");
    if (int(typed) + int(arguments.has("remove")) + int(arguments.has("scale-to-triple-point")) != 1 ||
        typed != (context.words.size() > 2)) {
        throw WrongUsage(
            Tr::tr("Give coefficients with --equation or --antoine; or --remove; or --scale-to-triple-point."));
    }
    const Component before = context.component(context.words[0]);
    const PropertyKey property = propertyNamed(context.words[1]).key;
    Component after = before;
    if (arguments.has("remove")) {
        after.correlations.erase(std::ranges::find(after.correlations, inUse(before, property)));
    } else {
        const Correlation added = typed ? typedCorrelation(context, before, property)
                                        : scaledToTriplePoint(before, inUse(before, property), context.diagnostics);
        if (const QString problem = doubtAbout(before, added); !problem.isEmpty()) {
            context.diagnostics.warning(
                formatted(Tr::tr("The curve %1. Check the coefficients, their units and the range."), problem));
        }
        after.useCorrelation(added);
    }
    reportStored(context, context.storeChange(before, after));
}

void convert(Context& context) {
    const Arguments& arguments = context.arguments;
    if (!arguments.has("equation") && !arguments.has("antoine")) {
        throw WrongUsage(Tr::tr("Name the form to convert to, with --equation or --antoine."));
    }
    const Component before = context.component(context.words[0]);
    const Correlation& original = inUse(before, propertyNamed(context.words[1]).key);
    const TemperatureRange own = PropertyFunction(before, original).range();
    const TargetForm target{namedForm(arguments).id, arguments.count("terms", 0)};
    const Converted converted =
        convertForm(before, original, target,
                    TemperatureRange{context.number("t-min", Quantity::Temperature).value_or(own.low),
                                     context.number("t-max", Quantity::Temperature).value_or(own.high)});
    const Correlation& result = converted.correlation;
    const auto convention =
        arguments.has("antoine") ? std::optional(AntoineConvention::parse(arguments.value("antoine"))) : std::nullopt;
    const std::vector<double> shown = convention ? convention->fromStored(result.coefficients) : result.coefficients;

    context.json = {
        {"correlation", toJson(result)}, {"exact", converted.exact}, {"largestError", converted.largestError}};
    if (convention) {
        context.json["antoine"] = QJsonObject{{"formula", convention->formula()}, {"coefficients", toJson(shown)}};
    }
    context.text = formatted(Tr::tr("Converted to %1 %2."), result.form().name, converted.accuracyText()) + '\n' +
                   (convention ? convention->formula() : equationText(result)) + '\n';
    for (int i = 0; i < std::ssize(shown); ++i) {
        context.text += formatted("%1 = %2\n", coefficientName(i), exactText(tidy(shown[i])));
    }
    if (arguments.has("save")) {
        Component after = before;
        after.useCorrelation(result);
        context.databank.update(before, after);
        reportStored(context, after);
    }
}

} // namespace

std::vector<Command> editCommands() {
    const Option source = sourceOption();
    const Option equation{"equation", "E", Tr::tr("The equation form; see the command keys")};
    const Option antoine{"antoine", "BASE,P,T",
                         Tr::tr("Antoine's equation in this base and these units, such as log10,mmHg,C")};
    const Option low{"t-min", "T", Tr::tr("The lower limit of the range")};
    const Option high{"t-max", "T", Tr::tr("The upper limit of the range")};
    return {{"new", "NAME", Tr::tr("Add an empty component"), 1, 1, {targetBankOption(), reuseIdsOption()}, create},
            {"copy",
             "COMPONENT",
             Tr::tr("Copy a component to a new ID"),
             1,
             1,
             {targetBankOption(), {"name", "NAME", Tr::tr("The copy's name")}, reuseIdsOption()},
             copy},
            {"set",
             "COMPONENT KEY=VALUE...",
             Tr::tr("Set constants and texts; an empty value clears one"),
             2,
             -1,
             {source},
             set},
            {"curve",
             "COMPONENT PROPERTY [A B C...]",
             Tr::tr("Enter, remove or scale the correlation in use"),
             2,
             -1,
             {equation,
              antoine,
              low,
              high,
              source,
              {"remove", {}, Tr::tr("Remove it; the next one comes into use")},
              {"scale-to-triple-point", {}, Tr::tr("Make a melting or sublimation curve meet the vapor pressure")}},
             curve},
            {"convert",
             "COMPONENT PROPERTY",
             Tr::tr("Convert the correlation in use to another form"),
             2,
             2,
             {equation,
              antoine,
              {"terms", "N", Tr::tr("The number of coefficients of a refit")},
              low,
              high,
              {"save", {}, Tr::tr("Store the result, and use it")}},
             convert},
            {"delete", "COMPONENT...", Tr::tr("Delete components; undelete brings them back"), 1, -1, {}, remove}};
}

} // namespace thermobank::cli
