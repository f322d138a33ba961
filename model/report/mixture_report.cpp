#include "model/report/mixture_report.h"

#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString numberText(double value, int digits) {
    return digits == 0 ? exactText(value) : roundedText(value, digits);
}

/// A phase as the tables show it. There is always one liquid and one vapor, if need be empty.
struct PhaseColumn {
    QString name;
    double share = 0;
    Numbers x;
    QMap<QString, Numbers> properties;
};

std::vector<PhaseColumn> liquidColumns(const FlashResult& result) {
    const PhaseShares liquids = result.equilibrium.liquids();
    if (liquids.size() < 2) {
        return {{Tr::tr("Liquid"), 1 - result.equilibrium.vaporFraction, result.equilibrium.x, result.properties[1]}};
    }
    std::vector<PhaseColumn> columns;
    columns.reserve(liquids.size());
    for (size_t k = 0; k < liquids.size(); ++k) {
        columns.push_back({formatted(Tr::tr("Liquid %1"), k + 1), liquids[k].share, liquids[k].x, result.ofLiquids[k]});
    }
    return columns;
}

} // namespace

std::vector<QStringList> phaseTable(const FlashResult& result, const UnitSet& units, int digits) {
    const Equilibrium& state = result.equilibrium;
    const auto shown = [&](const DisplayUnit& unit, double value) {
        return numberText(unit.conversion.fromInternal(value), digits);
    };
    std::vector<PhaseColumn> columns = liquidColumns(result);
    columns.insert(columns.begin(), {Tr::tr("Whole"), 1, result.feed, result.properties[0]});
    columns.push_back({Tr::tr("Vapor"), state.vaporFraction, state.y, result.properties[2]});
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit p = units.display(Quantity::Pressure);
    std::vector<QStringList> rows{{QString()},
                                  {t.heading(Tr::tr("Temperature")), shown(t, state.t)},
                                  {p.heading(Tr::tr("Pressure")), shown(p, state.p)},
                                  {Tr::tr("Share of the moles")}};
    for (const PhaseColumn& column : columns) {
        rows.front() << column.name;
        rows.back() << numberText(column.share, digits);
    }
    const auto weightOf = [&](const PhaseColumn& column) {
        const Numbers weight = column.properties.value(key::molecularWeight);
        return weight.empty() || !result.properties[0].contains(key::molecularWeight) ? std::nullopt
                                                                                      : std::optional(weight.front());
    };
    for (const PhaseProperty& property : phaseProperties()) {
        if (property.name.isEmpty()) {
            continue;
        }
        QStringList row{units.display(property.quantity, weightOf(columns.front())).heading(property.name)};
        for (const PhaseColumn& column : columns) {
            const Numbers value = column.properties.value(property.key);
            row << (value.empty() ? QString()
                                  : shown(units.display(property.quantity, weightOf(column)), value.front()));
        }
        rows.push_back(row);
    }
    return rows;
}

std::vector<QStringList> compositionTable(const FlashResult& result, int digits) {
    const std::vector<PhaseColumn> liquids = liquidColumns(result);
    const Numbers ofVapor = result.properties[2].value("fugacityCoefficient");
    std::vector<std::pair<QString, Numbers>> columns{{Tr::tr("Feed"), result.feed}};
    for (const PhaseColumn& liquid : liquids) {
        columns.emplace_back(liquid.name, liquid.x);
    }
    columns.emplace_back(Tr::tr("Vapor"), result.equilibrium.y);
    for (size_t number = 1; const PhaseColumn& liquid : liquids) {
        const Numbers ofLiquid = liquid.properties.value("fugacityCoefficient");
        Numbers k(std::min(ofLiquid.size(), ofVapor.size()));
        std::ranges::transform(ofLiquid, ofVapor, k.begin(), std::divides());
        columns.emplace_back(liquids.size() > 1 ? formatted("K %1", number++) : "K", k);
    }
    for (size_t number = 1; const PhaseColumn& liquid : liquids) {
        columns.emplace_back(liquids.size() > 1 ? formatted("γ %1", number++) : Tr::tr("γ, liquid"),
                             liquid.properties.value("activityCoefficient"));
    }
    columns.emplace_back(Tr::tr("φ, vapor"), ofVapor);
    std::vector<QStringList> rows{{Tr::tr("Mole fractions")}};
    std::ranges::transform(result.names, std::back_inserter(rows),
                           [](const QString& name) { return QStringList{name}; });
    const int fewerDigits = digits == 0 ? 0 : digits - 1;
    for (const auto& [name, values] : columns) {
        rows.front() << name;
        for (size_t i = 0; i + 1 < rows.size(); ++i) {
            rows[i + 1] << (values.empty() || std::isnan(values[i]) ? QString() : numberText(values[i], fewerDigits));
        }
    }
    return rows;
}

QString modelText(const Package& package) {
    QString equation = stateEquationNames().at(int(package.equation));
    if (package.activity == ActivityModel::None) {
        return equation;
    }
    return package.equation == StateEquation::Ideal
               ? formatted(Tr::tr("%1 with an ideal vapor"), activityModelNames().at(int(package.activity)))
               : formatted(Tr::tr("%1 with a %2 vapor"), activityModelNames().at(int(package.activity)), equation);
}

} // namespace thermobank
