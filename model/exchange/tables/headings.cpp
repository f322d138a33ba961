#include "model/exchange/tables/headings.h"

#include "model/units/catalogue.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

using Role = Heading::Role;

bool isKnown(const QString& name, Vocabulary vocabulary = Vocabulary::Measurements) {
    return headingNames(vocabulary).contains(foldedHeading(name));
}

Heading described(const QString& name, const QString& unit, Vocabulary vocabulary) {
    Heading heading = headingNames(vocabulary).value(foldedHeading(name));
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

/// Programs write "kg_m3", "kg_per_m3" and "J_mol_K".
QString unitOfIdentifier(QString text) {
    text.replace("_per_", "_");
    const qsizetype first = text.indexOf('_');
    return first < 0 ? text : formatted("%1/(%2)", text.left(first), text.mid(first + 1).replace('_', '*'));
}

Heading nameAndUnit(const QString& heading, Vocabulary vocabulary) {
    static const QRegularExpression marked(R"(^([^\[(/,]+?) ?(?|([\[(].*)|[/,](.*)| in (.*))$)");
    // "Critical temperature, Tc (K)" and "Density ρ [kg/m3]" name the quantity twice.
    static const QRegularExpression withSymbol(
        R"(^([^\[(/,]{4,}?)(?|,? (?:- )?(\p{L}{1,5})| ?\((\p{L}{1,5})\)),? ?([\[(/].*)?$)");
    if (const auto match = withSymbol.match(heading); match.hasMatch() && isKnown(match.captured(2), vocabulary)) {
        Heading named =
            described(match.captured(1), match.captured(3).mid(match.captured(3).startsWith('/') ? 1 : 0), vocabulary);
        const Heading symbol = described(match.captured(2), {}, vocabulary);
        const bool agree =
            named.role == symbol.role && named.key == symbol.key && named.properties == symbol.properties;
        if (agree && (!named.unit.isEmpty() || !isAnyUnit(match.captured(2)))) {
            return named;
        }
    }
    const auto match = marked.match(heading);
    if (isKnown(match.captured(1), vocabulary)) {
        return described(match.captured(1), match.captured(2), vocabulary);
    }
    const bool knownWhole = isKnown(heading, vocabulary);
    for (qsizetype i = heading.size() - 1; i > 0 && !knownWhole; --i) { // "Temp °C", "P_kPa", "P kg/cm2"
        if (heading[i] != ' ' && heading[i] != '_' && heading[i] != u'°') {
            continue;
        }
        if (!isKnown(heading.left(i), vocabulary)) {
            continue;
        }
        const QString rest = heading.mid(heading[i] == u'°' ? i : i + 1);
        for (const QString& unit : {rest, unitOfIdentifier(rest), QString(rest).replace('_', '*')}) {
            if (isAnyUnit(unit)) {
                return described(heading.left(i), unit, vocabulary);
            }
        }
    }
    if (match.hasMatch() && !knownWhole) {
        return described(match.captured(1), match.captured(2), vocabulary);
    }
    return described(heading, {}, vocabulary);
}

/// A heading that names a phase: "Density (l, kg/m3)", "Cp (liquid) [J/(mol K)]", "Gas viscosity", "rho_v".
std::optional<Heading> withPhase(const QString& heading) {
    static const std::array<std::pair<QRegularExpression, QString>, 4> shapes{
        {{QRegularExpression(R"((?<=[(\[])(\p{L}+)\.? ?, ?)"), ""},
         {QRegularExpression(R"([(\[]([\p{L} .]+)[)\]],?)"), " "},
         {QRegularExpression(R"(,? ?\b(?:of )?(?:sat(?:urated|\.)? )?(liquid|liq|vapou?r|vap|gas|solid)\b\.?)",
                             QRegularExpression::CaseInsensitiveOption),
          " "},
         {QRegularExpression(R"(_([lfvgLV]|liq|vap|liquid|vapor|gas)(?=$|[ _(\[]))"), ""}}};
    for (const auto& [shape, replacement] : shapes) {
        const auto match = shape.match(heading);
        const StatedPhase phase = phaseNamed(match.captured(1));
        if (phase == StatedPhase::None) {
            continue;
        }
        QString rest = heading;
        rest.replace(match.capturedStart(), match.capturedLength(), replacement);
        Heading parsed = nameAndUnit(rest.simplified(), Vocabulary::Measurements);
        const bool meansGauge = parsed.isPlainPressure && match.captured(1).size() == 1;
        if (meansGauge || (parsed.role != Role::Value && parsed.role != Role::Enthalpy)) {
            continue;
        }
        parsed.phase = phase;
        parsed.name += formatted(" (%1)", match.captured(1));
        if (phase == StatedPhase::Solid && parsed.properties.contains(key::liquidDensity)) {
            parsed.properties << "solidDensity";
        }
        const bool hadProperties = !parsed.properties.isEmpty();
        parsed.properties.removeIf(
            [phase](PropertyKey property) { return property != key::vaporPressure && phaseOf(property) != phase; });
        parsed.role = hadProperties && parsed.properties.isEmpty() ? Role::Other : parsed.role;
        return parsed;
    }
    return std::nullopt;
}

Heading parsedAnew(const QString& text, Vocabulary vocabulary) {
    // "u(P)/kPa" is the uncertainty of the value, and "u(T)/K" nothing that a fit uses.
    static const QRegularExpression uncertaintyOf(R"(^[uU]c? ?\((\p{L}+)\) ?[/,]? ?(.*)$)");
    const QString heading = text.left(200).replace(u'（', '(').replace(u'）', ')').simplified();
    if (vocabulary == Vocabulary::Components) {
        return nameAndUnit(heading, vocabulary);
    }
    if (const auto match = uncertaintyOf.match(heading); match.hasMatch() && isKnown(match.captured(1))) {
        const bool ofValue = described(match.captured(1), {}, vocabulary).role == Role::Value;
        return {heading, bareUnit(match.captured(2)), ofValue ? Role::Uncertainty : Role::Other};
    }
    const Heading plain = nameAndUnit(heading, vocabulary);
    const bool isClear = plain.role != Role::Other && (plain.unit.isEmpty() || isAnyUnit(plain.unit));
    return isClear && phaseNamed(plain.unit) == StatedPhase::None ? plain : withPhase(heading).value_or(plain);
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

StatedPhase phaseNamed(const QString& word) {
    static const QStringList liquid{"l", "f", "liq", "liquid", "satliquid", "saturatedliquid", "flüssig"};
    static const QStringList gas{"v",
                                 "g",
                                 "vap",
                                 "vapor",
                                 "gas",
                                 "gaseous",
                                 "steam",
                                 "satvapor",
                                 "saturatedvapor",
                                 "supercritical",
                                 "supercriticalgas",
                                 "idealgas"};
    static const QStringList solid{"s", "c", "cr", "solid", "crystal", "fest"};
    const QString folded = foldedHeading(word);
    if (liquid.contains(folded)) {
        return StatedPhase::Liquid;
    }
    if (gas.contains(folded)) {
        return StatedPhase::Gas;
    }
    return solid.contains(folded) ? StatedPhase::Solid : StatedPhase::None;
}

StatedPhase phaseOf(PropertyKey property) {
    const PropertyInfo& info = propertyInfo(property);
    if (info.endsAtCritical()) {
        return StatedPhase::Liquid;
    }
    return info.domain == PropertyInfo::Domain::Gas ? StatedPhase::Gas : StatedPhase::Solid;
}

Heading parseHeading(const QString& text, Vocabulary vocabulary) {
    // A table's headings are tried several times, and a batch of files has the same ones.
    thread_local QHash<std::pair<QString, int>, Heading> known;
    if (known.size() > 1000) {
        known.clear();
    }
    const std::pair key{text.left(200), int(vocabulary)};
    const auto found = known.constFind(key);
    return found != known.constEnd() ? *found : *known.insert(key, parsedAnew(text, vocabulary));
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
    std::ranges::transform(texts, std::back_inserter(headings), [](const QString& text) { return parseHeading(text); });
    return headings;
}

bool hasTemperature(const std::vector<Heading>& headings) {
    return std::ranges::count(headings, Role::Temperature, &Heading::role) > 0;
}

void requireUnit(const QString& unit, Quantity quantity) {
    if (!unit.isEmpty() && !isUnitOf(unit, quantity)) {
        throw UnclearTable(attempt([&](Diagnostics&) { conversion(unit, quantity); }).diagnostics.firstError());
    }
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
