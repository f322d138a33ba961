#include "model/exchange/tables/headings.h"

#include "model/text/language.h"
#include "model/units/catalogue.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

using Role = Heading::Role;

const QHash<QString, Heading>& knownNames() {
    static const auto table = [] {
        QHash<QString, Heading> all;
        const auto add = [&all](const QString& names, Role role, const QList<PropertyKey>& properties = {}) {
            for (const QString& name : names.split(' ')) {
                all[name] = {name, {}, role, properties};
            }
        };
        add("t temp temperature temperatur θ ϑ tsat ts texp tb boilingpoint", Role::Temperature);
        add("w wt weight weights weightfactor gewicht", Role::Weight);
        add("u uncertainty unc error err sd stddev standarddeviation unsicherheit fehler", Role::Uncertainty);
        add("set dataset series source reference ref quelle satz", Role::Set);
        add("exclude excluded", Role::Exclude);
        add("use aktiv", Role::Use);
        add("value y wert", Role::Value);
        add("p psat ps pv pvap pexp vp pressure saturationpressure druck dampfdruck", Role::Value, {"vaporPressure"});
        add("ρ rho density dichte", Role::Value, {"liquidDensity"});
        add("hvap dhvap δhvap δvaph hv enthalpyofvaporization latentheat", Role::Value, {"heatOfVaporization"});
        add("σ γ sigma", Role::Value, {"surfaceTension"});
        add("η μ eta mu viscosity dynamicviscosity viskosität", Role::Value, {"liquidViscosity", "vaporViscosity"});
        add("λ k lambda conductivity thermalconductivity", Role::Value,
            {"liquidThermalConductivity", "vaporThermalConductivity"});
        add("cp heatcapacity specificheat", Role::Value,
            {"liquidHeatCapacity", "idealGasHeatCapacity", "solidHeatCapacity"});
        for (const PropertyInfo& property : propertyCatalogue()) {
            for (const QString& name : {property.key.text(), property.name, inEnglish(property.name)}) {
                add(foldedHeading(name), Role::Value, {property.key});
            }
        }
        return all;
    }();
    return table;
}

bool isKnown(const QString& name) {
    return knownNames().contains(foldedHeading(name));
}

Heading described(const QString& name, const QString& unit) {
    Heading heading = knownNames().value(foldedHeading(name));
    heading.name = name.trimmed();
    heading.unit = bareUnit(unit);
    return heading;
}

bool isAnyUnit(const QString& text) {
    const QString unit = bareUnit(text);
    // Most texts are no unit at all, and one parse shows that for all quantities.
    return !unitReadings(unit, UnitSyntax::Typed).empty() &&
           std::ranges::any_of(quantities(),
                               [&](const QuantityInfo& quantity) { return isUnitOf(unit, quantity.quantity); });
}

bool continuesHeading(const QString& sofar, const QString& piece) {
    const bool open = sofar.count('(') + sofar.count('[') > sofar.count(')') + sofar.count(']') ||
                      sofar.endsWith(',') || sofar.endsWith('/') || sofar.endsWith(" in");
    const bool attaches = piece.startsWith('(') || piece.startsWith('[') || piece.startsWith('/') || piece == "in";
    return open || attaches || isKnown(sofar + piece) ||
           (parseHeading(piece).role == Role::Other && isAnyUnit(piece)) ||
           (parseHeading(sofar).role == Role::Other && parseHeading(sofar + ' ' + piece).role != Role::Other) ||
           (piece == "K" && parseHeading(sofar).role == Role::Temperature);
}

} // namespace

QString foldedHeading(const QString& name) {
    QString folded = name.normalized(QString::NormalizationForm_KC)
                         .toLower()
                         .replace("vapour", "vapor")
                         .replace("isation", "ization");
    return folded.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

QString bareUnit(const QString& text) {
    static const QRegularExpression wrapped(R"(^(?|\[(.*)\]|\(((?:[^()]|\([^()]*\))*)\))$)");
    const QString unit = text.simplified();
    const auto match = wrapped.match(unit);
    return match.hasMatch() ? match.captured(1).trimmed() : unit;
}

Heading parseHeading(const QString& text) {
    // "u(P)/kPa" is the uncertainty of the value, and "u(T)/K" nothing that a fit uses.
    static const QRegularExpression uncertaintyOf(R"(^[uU]c? ?\((\p{L}+)\) ?[/,]? ?(.*)$)");
    static const QRegularExpression marked(R"(^([^\[(/,]+?) ?(?|([\[(].*)|[/,](.*)| in (.*))$)");
    const QString heading = text.left(200).simplified();
    if (const auto match = uncertaintyOf.match(heading); match.hasMatch() && isKnown(match.captured(1))) {
        const bool ofValue = described(match.captured(1), {}).role == Role::Value;
        return {heading, bareUnit(match.captured(2)), ofValue ? Role::Uncertainty : Role::Other};
    }
    const auto match = marked.match(heading);
    if (isKnown(match.captured(1))) {
        return described(match.captured(1), match.captured(2));
    }
    const bool knownWhole = isKnown(heading);
    for (qsizetype i = heading.size() - 1; i > 0 && !knownWhole; --i) { // "Temp °C", "P_kPa", "P kg/cm2"
        if (heading[i] != ' ' && heading[i] != '_' && heading[i] != u'°') {
            continue;
        }
        const QString rest = heading.mid(heading[i] == u'°' ? i : i + 1);
        if (isKnown(heading.left(i)) && isAnyUnit(rest)) {
            return described(heading.left(i), rest);
        }
    }
    return match.hasMatch() ? described(match.captured(1), match.captured(2)) : described(heading, {});
}

std::vector<Heading> parseHeadings(const Row& row, QChar separator, int width) {
    QStringList texts;
    const bool cutApart = (separator == ' ' || separator == ',') && row.cells.size() > width && row.cells.size() < 50;
    for (const QString& piece : row.cells) {
        if (cutApart && !texts.isEmpty() && continuesHeading(texts.last(), piece)) {
            texts.last() += separator + piece;
        } else {
            texts << piece;
        }
    }
    std::vector<Heading> headings;
    std::ranges::transform(texts, std::back_inserter(headings), parseHeading);
    return headings;
}

bool hasTemperature(const std::vector<Heading>& headings) {
    return std::ranges::count(headings, Role::Temperature, &Heading::role) > 0;
}

void warnIfUnitsDiffer(const QString& used, const QString& other, Quantity quantity, int line,
                       Diagnostics& diagnostics) {
    if (!isUnitOf(used, quantity) || !isUnitOf(other, quantity) || other.isEmpty()) {
        return;
    }
    constexpr double anyMolarMass = 37;
    const auto one = [&](const QString& unit) { return conversion(unit, quantity, anyMolarMass).toInternal(1); };
    if (std::abs(one(used) / one(other) - 1) > 1e-9) {
        diagnostics.warning(
            formatted(
                Tr::tr("The file gives this column both the units %1 and %2. It is read in %1; remove the wrong one."),
                used, other),
            {{}, line});
    }
}

} // namespace thermobank
