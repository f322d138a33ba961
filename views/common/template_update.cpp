#include "views/common/template_update.h"

#include "model/regression/templates.h"
#include "views/common/prompts.h"
#include "views/common/session.h"

namespace thermobank {

int offerTemplateUpdate(Session& session, QWidget* asker, const std::vector<Component>& components) {
    constexpr int mostLines = 12;
    Diagnostics said;
    const auto editsOfBank = session.read([&said, components](const DatabankView& databank) {
        QMap<Bank, std::vector<Edit>> edits;
        for (const Component& old : components) {
            const Bank bank = bankHolding(old.id);
            edits[bank].push_back(
                {old.id, old, withTemplates(old, databank.outdatedEquations(old), databank.templatesFor(bank), said)});
        }
        return edits;
    });
    QStringList lines;
    std::ranges::transform(said, std::back_inserter(lines), &Diagnostic::message);
    if (lines.size() > mostLines) {
        lines = lines.first(mostLines) << formatted(Tr::tr("And %1 more."), lines.size() - mostLines);
    }
    const QString question =
        Tr::tr("These curves keep an earlier text of their user equation. Update them to its template?");
    if (components.empty() || !prompts::confirm(asker, question + "\n\n" + lines.join('\n'), Tr::tr("Update"))) {
        return 0;
    }
    for (const std::vector<Edit>& edits : editsOfBank) {
        const auto result =
            session.commit(Tr::tr("Update user equations"), [&](Databank& databank) { return databank.update(edits); });
        if (!result) {
            throw Refusal(result.diagnostics.firstError());
        }
    }
    return int(components.size());
}

} // namespace thermobank
