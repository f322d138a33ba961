#include "model/report/pair_fit_report.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {

std::vector<QStringList> parameterTable(const Binary& binary) {
    std::vector<QStringList> rows{{info(binary.model).name, "ij", "ji"}};
    for (const auto& [name, values] : binary.matrices.asKeyValueRange()) {
        const QString title = QMap<QString, QString>{{"b", "b [K]"}, {"c", "c (α)"}}.value(name, name);
        rows.push_back({title, roundedText(values.first, 7), roundedText(values.second, 7)});
    }
    return rows;
}

QString deviationSummary(const PairFit& fit) {
    QStringList parts;
    const auto addRelative = [&](const QString& pattern, std::initializer_list<Compared> kinds) {
        if (const auto mean = fit.meanDeviation(kinds)) {
            parts << formatted(pattern, percentText(std::expm1(*mean)));
        }
    };
    addRelative(Tr::tr("%1 in the pressure"), {Compared::Pressure});
    if (const auto mean = fit.meanDeviation({Compared::Vapor})) {
        parts << formatted(Tr::tr("%1 in y"), roundedText(*mean, 2));
    }
    addRelative(Tr::tr("%1 in the solubilities"), {Compared::Liquid1, Compared::Liquid2});
    addRelative(Tr::tr("%1 in γ∞"), {Compared::Gamma1, Compared::Gamma2});
    return formatted(Tr::tr("RMS %1. Mean deviations: %2."), roundedText(fit.rms, 3), parts.join(", "));
}

} // namespace thermobank
