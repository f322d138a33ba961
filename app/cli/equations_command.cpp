#include "app/cli/command.h"
#include "model/regression/templates.h"

namespace thermobank::cli {
namespace {

std::vector<Component> outdatedComponents(const Context& context) {
    std::vector<Component> found;
    for (const QString& word : context.words) {
        if (Component one = context.component(word); !context.databank.outdatedEquations(one).isEmpty() &&
                                                     std::ranges::count(found, one.id, &Component::id) == 0) {
            found.push_back(std::move(one));
        }
    }
    if (context.words.isEmpty()) { // What the team shares is updated only when it is named.
        for (const Bank bank :
             context.bankFilter() ? std::vector{*context.bankFilter()} : std::vector{Bank::Curve, Bank::User}) {
            std::ranges::move(context.databank.withOutdatedEquations(bank), std::back_inserter(found));
        }
    }
    return found;
}

void equations(Context& context) {
    const bool updates = context.arguments.has("update");
    QJsonArray outdated;
    QMap<Bank, std::vector<Edit>> editsOfBank;
    std::vector<QStringList> rows{{Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Equation"), Tr::tr("Template")}};
    for (const Component& old : outdatedComponents(context)) {
        const Bank bank = bankHolding(old.id);
        const QList<int> numbers = context.databank.outdatedEquations(old);
        const EquationTemplates templates = context.databank.templatesFor(bank);
        for (const int number : numbers) {
            outdated << QJsonObject{{"id", old.id},
                                    {"name", old.name},
                                    {"equation", QString::number(number)},
                                    {"template", templates[number].path}};
            rows.push_back({QString::number(old.id), old.name, QString::number(number), templates[number].path});
        }
        try {
            editsOfBank[bank].push_back({old.id, old, withTemplates(old, numbers, templates, context.diagnostics)});
        } catch (const Refusal& refusal) {
            if (updates) {
                throw;
            }
            context.diagnostics.warning(refusal.message);
        }
    }
    context.json["outdated"] = outdated;
    context.text = outdated.isEmpty() ? Tr::tr("No curve differs from its template.") + '\n' : tableText(rows);
    if (!updates) {
        return;
    }
    for (const std::vector<Edit>& edits : editsOfBank) {
        for (const Edit& edit : context.databank.update(edits).edits) {
            context.text += storedLine(edit.after.value_or(Component()).name, edit.id);
        }
    }
}

} // namespace

std::vector<Command> equationCommands() {
    return {
        {.name = "equations",
         .operands = "[COMPONENT...]",
         .summary = Tr::tr("List the curves whose user equation differs from its template, or update them"),
         .fewestWords = 0,
         .mostWords = -1,
         .options = {{"update", {}, Tr::tr("Give them the template's text; a fitted curve is fitted again")},
                     {"bank", "pool|user|curve", Tr::tr("Without components: this bank; by default user and curve")}},
         .run = equations}};
}

} // namespace thermobank::cli
