#include "model/exchange/tables/component_columns.h"

#include "model/data/component.h"
#include "model/exchange/tables/headings.h"
#include "model/text/language.h"

#include <QHash>
#include <QRegularExpression>

namespace thermobank::csv {
namespace {

/// The key of each text field and constant, by all its folded names. The first to claim a name has it.
const QHash<QString, QString>& keysByName() {
    static const auto table = [] {
        QHash<QString, QString> all;
        const auto add = [&all](const QString& key, const QStringList& names) {
            for (const QString& name : names) {
                if (!all.contains(foldedHeading(name))) {
                    all.insert(foldedHeading(name), key);
                }
            }
        };
        add("name", {"component", "compound", "componentname", "cut"});
        add("casRegistryNumber", {"cas", "casno"});
        add("chemicalFormula", {"formula"});
        add(key::molecularWeight, {"mw", "molarmass"});
        add(key::normalBoilingPoint, {"tb", "bp", "tbp", "nbp", "boilingpoint"});
        add(key::normalFreezingPoint, {"tm"});
        add(key::criticalTemperature, {"tc"});
        add(key::criticalPressure, {"pc"});
        add(key::criticalVolume, {"vc"});
        add(key::criticalCompressibility, {"zc"});
        add(key::acentricFactor, {"omega", "ω"});
        add(key::apiGravity, {"api"});
        add(key::specificGravity, {"sg"});
        for (const TextField& field : textFields()) {
            add(field.key, {field.key, field.name, inEnglish(field.name)});
        }
        for (const ConstantInfo& constant : constantCatalogue()) {
            add(constant.key, {constant.key, constant.name, inEnglish(constant.name)});
        }
        return all;
    }();
    return table;
}

/// A heading such as "vaporPressure2.tMin" or "criticalTemperature.source".
std::optional<Column> columnWithPart(const QString& name, const QString& unit) {
    static const QRegularExpression dotted(
        R"(^(.+?)(\d*)[. _](equation|user[ _]?Equation|[A-U]|t[ _]?Min|t[ _]?Max|tc|pc|source|uncertainty)$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QStringList words{"equation", "userEquation", "tMin", "tMax", "tc", "pc", "source", "uncertainty"};
    const auto match = dotted.match(name);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const auto word = std::ranges::find(words, foldedHeading(match.captured(3)), foldedHeading);
    const QString part = word != words.end() ? *word : match.captured(3).toUpper();
    if (const ConstantInfo* constant = findConstant(foldedHeading(match.captured(1) + match.captured(2)))) {
        return Column{constant->key, {}, part, unit};
    }
    if (const PropertyInfo* property = findProperty(foldedHeading(match.captured(1)))) {
        return Column{property->key, match.captured(2), part, unit};
    }
    return std::nullopt;
}

} // namespace

std::optional<Column> parseColumn(const QString& text, const QString& unitBelow) {
    if (text.startsWith(groupsPrefix, Qt::CaseInsensitive)) {
        const QString key = groupsPrefix + text.mid(groupsPrefix.size());
        return key.endsWith(".source", Qt::CaseInsensitive) ? Column{key.chopped(7), {}, "source"} : Column{key};
    }
    const Heading heading = parseHeading(text);
    const QString unit = heading.unit.isEmpty() ? bareUnit(unitBelow) : heading.unit;
    if (auto column = columnWithPart(heading.name, unit)) {
        return column;
    }
    const QString key = keysByName().value(foldedHeading(heading.name));
    if (key.isEmpty()) {
        return std::nullopt;
    }
    return Column{key, {}, {}, findConstant(key) != nullptr ? unit : QString()};
}

bool isNameHeading(const QString& cell) {
    static const QStringList names{"name", "component", "compound", "componentname", "cut"};
    return names.contains(foldedHeading(cell));
}

bool isEstimateHeading(const QString& cell) {
    const QString key = parseColumn(cell, {}).value_or(Column()).key;
    return key == "name" || key == "smiles" || key == key::normalBoilingPoint;
}

QChar separatorOfHeadings(const QString& text, bool (*isHeading)(const QString&)) {
    QChar found;
    for (const QString& line : text.left(1 << 18).split('\n').mid(0, 30)) {
        for (const QChar separator : {u'\t', u';', u','}) {
            const QStringList cells = line.split(separator);
            if (!line.trimmed().startsWith('#') && std::ranges::any_of(cells, isHeading)) {
                found = separator;
                if (cells.size() > 1) {
                    return found;
                }
            }
        }
    }
    return found;
}

} // namespace thermobank::csv
