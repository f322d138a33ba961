#include "app/cli/command.h"
#include "model/estimation/structure_checks.h"
#include "model/properties/twins.h"

namespace thermobank::cli {
namespace {

void checkComponents(Context& context) {
    const std::vector<int> ids = context.namedIds();
    const UnitSet units = context.units();
    TwinFinder twins;
    QJsonArray entries;
    int errors = 0;
    const FormulaLookUp lookUp = [&](const QString& formula) { return context.databank.loadWithFormula(formula); };
    for (const int id : ids) {
        const Component component = context.databank.load(id);
        std::vector<Finding> findings = checkComponent(component, units);
        std::ranges::move(checkByStructure(component, lookUp, units), std::back_inserter(findings));
        std::ranges::move(twins.add(component), std::back_inserter(findings));
        for (const Finding& finding : findings) {
            const QString severity = severityKey(finding.severity);
            entries << QJsonObject{
                {"id", id}, {"severity", severity}, {"check", finding.check}, {"message", finding.message}};
            context.text += formatted("%1 %2: %3: %4\n", id, component.name, severity, finding.message);
            errors += finding.severity == Severity::Error ? 1 : 0;
        }
    }
    context.json["findings"] = entries;
    context.text += formatted(Tr::tr("Components checked: %1. Errors: %2. Warnings: %3."), ids.size(), errors,
                              entries.size() - errors) +
                    '\n';
}

} // namespace

std::vector<Command> checkCommands() {
    return {{"check",
             "COMPONENT...",
             Tr::tr("Check that the data of components agree with each other"),
             0,
             -1,
             {allOption(), bankFilterOption()},
             checkComponents}};
}

} // namespace thermobank::cli
