#include "model/data/typical_errors.h"

#include "model/text/language.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/text/text.h"

namespace thermobank {
namespace {

/// The table has the quantiles in the row's unit: % of the estimate, kJ/mol or none.
ErrorQuantiles quantilesOfRow(const ResourceRow& row) {
    const bool areFactors = row["unit"] == "%";
    const auto limit = [&](const char* column) {
        const double value = row[column].toDouble();
        if (areFactors) {
            return tidy(1 + value / 100);
        }
        return row["unit"] == "kJ/mol" ? 1000 * value : value;
    };
    return {.limits = {limit("low"), limit("high")},
            .areFactors = areFactors,
            .t = row["kelvin"].toDouble(),
            .lightest = row["lightest"].toDouble(),
            .heaviest = row["heaviest"].toDouble()};
}

} // namespace

QString typicalError(const QString& method, const QString& item) {
    static const auto table = [] {
        QHash<std::pair<QString, QString>, QString> all;
        for (const ResourceRow& row : readResourceTable(":/estimation/errors.tsv")) {
            if (row["route"].isEmpty()) {
                all[{row["method"], row["item"]}] =
                    (roundedText(row["mean"].toDouble(), 2) + ' ' + row["unit"]).trimmed();
            }
        }
        return all;
    }();
    return table.value({method, item});
}

QString withTypicalError(const QString& name, const QString& method, const QString& item) {
    const QString error = typicalError(method, item);
    return error.isEmpty() ? name : formatted(Tr::tr("%1, typical error %2"), name, error);
}

Provenance estimatedBy(const EstimateLabel& label, const QString& item) {
    const QString error = typicalError(label.errorMethod, label.errorItem.isEmpty() ? item : label.errorItem);
    const Step step = error.isEmpty() ? Step(StepKind::Estimated, {inEnglish(label.name)})
                                      : Step(StepKind::EstimatedWithError, {inEnglish(label.name), error});
    return {.origin = Origin::Estimated, .steps = {step}, .method = label.key};
}

QString typicalErrorOf(const Provenance& provenance) {
    for (const Step& step : provenance.steps) {
        if (step.is(StepKind::EstimatedWithError)) {
            return step.details.value(1);
        }
    }
    return {};
}

std::vector<ErrorQuantiles> errorQuantiles(const QString& method, const QString& item, const QString& route) {
    static const auto table = [] {
        QHash<QStringList, std::vector<ErrorQuantiles>> all;
        for (const ResourceRow& row : readResourceTable(":/estimation/errors.tsv")) {
            if (!row["route"].isEmpty()) {
                all[{row["method"], row["item"], row["route"]}].push_back(quantilesOfRow(row));
            }
        }
        return all;
    }();
    return table.value({method, item, route});
}

} // namespace thermobank
