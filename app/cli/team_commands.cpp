#include "app/cli/command.h"

#include "model/properties/checks.h"

namespace thermobank::cli {
namespace {

void publish(Context& context) {
    const Component component = context.component(context.words[0]);
    const std::optional<Component> old = context.databank.published(component);
    if (old && !context.arguments.has("replace")) {
        throw Refusal(formatted(
            Tr::tr("The pool has a component of this name, %1, last changed by %2. Give --replace, or rename yours."),
            old->id, context.databank.lastChange(old->id).value_or(LogEntry()).signature()));
    }
    const int id = context.databank.publish(component.id, old, context.diagnostics).edits.front().id;
    for (const Finding& finding : checkComponent(component, context.units())) {
        context.diagnostics.warning(finding.message);
    }
    context.json["id"] = id;
    context.text = storedLine(component.name, id);
}

void exportJob(Context& context) {
    context.databank.exportJob(context.words[0], context.diagnostics);
    context.json["folder"] = context.words[0];
    context.text = wroteLine(context.words[0]);
}

} // namespace

std::vector<Command> teamCommands() {
    return {{"publish",
             "COMPONENT",
             Tr::tr("Copy a user component to the pool"),
             1,
             1,
             {{"replace", {}, Tr::tr("Take the place of the pool's component of that name")}},
             publish},
            {"export-job",
             "FOLDER",
             Tr::tr("Make a folder with the job, its user components and its equations"),
             1,
             1,
             {},
             exportJob}};
}

} // namespace thermobank::cli
