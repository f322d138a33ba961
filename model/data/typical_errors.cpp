#include "model/data/typical_errors.h"

#include "model/text/language.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/text/text.h"

namespace thermobank {

QString typicalError(const QString& method, const QString& item) {
    static const auto table = [] {
        QHash<std::pair<QString, QString>, QString> all;
        for (const ResourceRow& row : readResourceTable(":/estimation/errors.tsv")) {
            all[{row["method"], row["item"]}] = (roundedText(row["mean"].toDouble(), 2) + ' ' + row["unit"]).trimmed();
        }
        return all;
    }();
    return table.value({method, item});
}

QString withTypicalError(const QString& name, const QString& method, const QString& item) {
    const QString error = typicalError(method, item);
    return error.isEmpty() ? name : formatted(Tr::tr("%1, typical error %2"), name, error);
}

Provenance estimatedBy(const QString& name, const QString& method, const QString& item) {
    const QString error = typicalError(method, item);
    const Step step = error.isEmpty() ? Step(StepKind::Estimated, {inEnglish(name)})
                                      : Step(StepKind::EstimatedWithError, {inEnglish(name), error});
    return {.origin = Origin::Estimated, .steps = {step}, .method = method};
}

QString typicalErrorOf(const Provenance& provenance) {
    for (const Step& step : provenance.steps) {
        if (step.is(StepKind::EstimatedWithError)) {
            return step.details.value(1);
        }
    }
    return {};
}

} // namespace thermobank
