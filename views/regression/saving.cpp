#include "views/regression/saving.h"

namespace thermobank {

Result<Component> saveFits(Session& session, QWidget* asker, const Component& target, const QString& step,
                           const std::function<void(Component&)>& change) {
    const auto bank = bankOf(target.id);
    const auto stored = bank ? session.find(target.id) : std::nullopt;
    Component changed = stored.value_or(target);
    change(changed);
    const bool inPlace = stored && bank && session.databank().whyReadOnly(*bank).isEmpty();
    if (!inPlace && stored) {
        changed.name = copyName(changed.name);
    } else if (changed.name.isEmpty()) {
        changed.name = Tr::tr("New component");
    }
    const auto result =
        inPlace ? session.commit(step, [&](Databank& databank) { return databank.update(*stored, changed); })
                : session.add(asker, step, {{changed}}, {});
    if (!result) {
        return {std::nullopt, result.diagnostics};
    }
    return {session.find(inPlace ? changed.id : result->front()).value_or(changed), result.diagnostics};
}

QString saveText(const Session& session, const Component& target) {
    const auto bank = bankOf(target.id);
    if (!bank) {
        return Tr::tr("&Save as New Component");
    }
    return session.databank().whyReadOnly(*bank).isEmpty() ? Tr::tr("&Save to Component")
                                                           : Tr::tr("Copy to User Bank and &Save");
}

} // namespace thermobank
