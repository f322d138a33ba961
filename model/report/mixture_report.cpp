#include "model/report/mixture_report.h"

#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString numberText(double value, int digits) {
    return digits == 0 ? exactText(value) : roundedText(value, digits);
}

} // namespace

std::vector<QStringList> phaseTable(const FlashResult& result, const UnitSet& units, int digits) {
    const Equilibrium& state = result.equilibrium;
    const auto shown = [&](const DisplayUnit& unit, double value) {
        return numberText(unit.conversion.fromInternal(value), digits);
    };
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit p = units.display(Quantity::Pressure);
    std::vector<QStringList> rows{{QString(), Tr::tr("Whole"), Tr::tr("Liquid"), Tr::tr("Vapor")},
                                  {t.heading(Tr::tr("Temperature")), shown(t, state.t)},
                                  {p.heading(Tr::tr("Pressure")), shown(p, state.p)},
                                  {Tr::tr("Share of the moles"), "1", numberText(1 - state.vaporFraction, digits),
                                   numberText(state.vaporFraction, digits)}};
    const auto weightOf = [&](size_t column) {
        const Numbers weight = result.properties.at(column).value(key::molecularWeight);
        return weight.empty() || !result.properties[0].contains(key::molecularWeight) ? std::nullopt
                                                                                      : std::optional(weight.front());
    };
    for (const PhaseProperty& property : phaseProperties()) {
        if (property.name.isEmpty()) {
            continue;
        }
        QStringList row{units.display(property.quantity, weightOf(0)).heading(property.name)};
        for (const size_t column : {0, 1, 2}) {
            const Numbers value = result.properties.at(column).value(property.key);
            row << (value.empty() ? QString()
                                  : shown(units.display(property.quantity, weightOf(column)), value.front()));
        }
        rows.push_back(row);
    }
    return rows;
}

std::vector<QStringList> compositionTable(const FlashResult& result, int digits) {
    const Equilibrium& state = result.equilibrium;
    const Numbers liquid = result.properties[1].value("fugacityCoefficient");
    const Numbers vapor = result.properties[2].value("fugacityCoefficient");
    Numbers k(std::min(liquid.size(), vapor.size()));
    std::ranges::transform(liquid, vapor, k.begin(), std::divides());
    std::vector<QStringList> rows{{Tr::tr("Mole fractions"), Tr::tr("Feed"), Tr::tr("Liquid"), Tr::tr("Vapor"), "K",
                                   Tr::tr("γ, liquid"), Tr::tr("φ, vapor")}};
    const int fewerDigits = digits == 0 ? 0 : digits - 1;
    for (size_t i = 0; const QString& name : result.names) {
        QStringList& row = rows.emplace_back(QStringList{name});
        for (const Numbers& column :
             {result.feed, state.x, state.y, k, result.properties[1].value("activityCoefficient"), vapor}) {
            row << (column.empty() || std::isnan(column[i]) ? QString() : numberText(column[i], fewerDigits));
        }
        ++i;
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
