#include "model/data/json.h"
#include "model/exchange/ikc/functions.h"
#include "model/exchange/ikc/names.h"
#include "model/exchange/ikc/reading.h"
#include "model/text/cancel.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <cmath>

// The FUNCTION and TABLE blocks of pure components.

namespace thermobank::ikc {
namespace {

const Node& required(const Node& block, const QString& keyword) {
    const Node* found = block.find(keyword);
    if (found == nullptr || found->fields.size() < 2) {
        throw Refusal(formatted(Tr::tr("This %1 has no %2 statement. Add one."), block.keyword(), keyword),
                      {{}, block.line});
    }
    return *found;
}

/// Refuses a second, different statement of those that give a block's numbers their meaning, since only one can count.
void refuseRepeats(const Node& block) {
    static const QStringList single{"NAME",     "COMPONENT",   "PROPERTY",    "PHASE",       "UNIT",
                                    "ERR-UNIT", "LOWER-BOUND", "UPPER-BOUND", "COEFFICIENTS"};
    for (const Node& child : block.children) {
        const QString keyword = child.keyword();
        if (single.contains(keyword) && child.fields.mid(1) != block.arguments(keyword)) {
            refuseContradiction(child.line);
        }
    }
}

Provenance provenanceOf(Reading& reading, const Node& block) {
    return reading.provenance(block.arguments("QUALITY").value(0), block.arguments("SOURCE-KEY").value(0), block.line);
}

/// The statements of a block that are neither the format's nor Thermobank's own.
QString foreignStatements(Reading& reading, const Node& block) {
    StatementWriter writer;
    for (const Node& child : block.children) {
        if (!isStandardStatement(block.keyword(), child.keyword()) && !child.keyword().startsWith(ownPrefix)) {
            reading.warnIfUnknown(child);
            writeNode(writer, child);
        }
    }
    return writer.text();
}

QStringList unitsOf(const Node& block, qsizetype count) {
    const Node& units = required(block, "UNIT");
    if (units.fields.size() - 1 != count || units.fields.contains(QString())) {
        throw Refusal(
            formatted(Tr::tr("UNIT must give one unit for each of the %1 properties. Put a unit with blanks in "
                             "quotes, and write \"-\" for none."),
                      count),
            {{}, units.line});
    }
    return units.fields.mid(1);
}

bool needsMissingWeight(const QString& unit, const PropertyInfo& property, const Component& component) {
    return !component.molarMass() && isUnitOf(unit, property.quantity, UnitSyntax::Strict) &&
           !attempt([&](Diagnostics&) { conversion(unit, property.quantity, {}, UnitSyntax::Strict); });
}

class TableReader {
public:
    TableReader(Reading& reading, const Node& block)
        : m_reading(reading), m_block(block), m_index(reading.index(required(block, "COMPONENT").label(), block.line)),
          m_component(reading.collection.components[m_index]), m_names(required(block, "PROPERTY").fields.mid(1)),
          m_units(unitsOf(block, m_names.size())), m_temperature(int(m_names.indexOf(QRegularExpression("[Tt]")))) {}

    bool read() {
        if (isOfCompressedFluid()) {
            m_reading.warnKept(m_block, formatted(Tr::tr("its points are of the compressed fluid, above %1 bar"),
                                                  highestMeasuringPressure / 1e5));
            return true;
        }
        bool whole = m_block.fields.size() <= 2 && foreignStatements(m_reading, m_block).isEmpty() &&
                     m_block.find("QUALITY") == nullptr;
        int taken = 0;
        for (int column = 0; column < m_names.size() && m_temperature >= 0 && onlyTemperatureVaries(); ++column) {
            const PropertyInfo* property = propertyOfColumn(m_block, column);
            if (property != nullptr && hasUnits(column, *property)) {
                takeColumn(column, *property);
                ++taken;
            }
        }
        if (taken == 0) {
            m_reading.warnKept(m_block,
                               Tr::tr("it is not a known property against temperature alone, or its units do not fit"));
        }
        for (const Node& child : m_block.children) {
            whole = whole && (child.keyword() != "ERROR" || child.fields.value(m_temperature + 1).isNull());
        }
        return !whole || taken != m_names.size() - 1;
    }

private:
    bool hasUnits(int column, const PropertyInfo& property) const {
        return isUnitOf(m_units[column], property.quantity, UnitSyntax::Strict) &&
               isUnitOf(m_units[m_temperature], Quantity::Temperature, UnitSyntax::Strict) &&
               !needsMissingWeight(m_units[column], property, m_component);
    }

    qsizetype pressureColumn() const { return m_names.indexOf(QRegularExpression("[Pp]")); }

    /// The different entries under the pressure; none for a table of the saturated state.
    QSet<QString> pressures() const {
        QSet<QString> found;
        const qsizetype column = pressureColumn();
        for (const Node& child : m_block.children) {
            if (column >= 0 && child.keyword() == "DATA") {
                found << child.fields.value(column + 1);
            }
        }
        return m_block.arguments("STATE").contains("SAT", Qt::CaseInsensitive) ? QSet<QString>() : found;
    }

    bool onlyTemperatureVaries() const { return pressures().size() <= 1; }

    bool isOfCompressedFluid() const {
        const QSet<QString> all = pressures();
        if (all.size() != 1) {
            return false;
        }
        const auto pressure = attempt([&](Diagnostics&) {
            return conversion(m_units[pressureColumn()], Quantity::Pressure, {}, UnitSyntax::Strict)
                .toInternal(fileNumber(*all.begin(), m_block.line));
        });
        return pressure && *pressure > highestMeasuringPressure;
    }

    void takeColumn(int column, const PropertyInfo& property) {
        const auto strict = [&](const QString& unit, Quantity quantity) {
            return withPlace({{}, required(m_block, "UNIT").line},
                             [&] { return conversion(unit, quantity, m_component.molarMass(), UnitSyntax::Strict); });
        };
        const Conversion temperature = strict(m_units[m_temperature], Quantity::Temperature);
        const Conversion value = strict(m_units[column], property.quantity);
        const QString errorUnit = m_block.arguments("ERR-UNIT").value(column);
        const double errorFactor =
            errorUnit.isEmpty() || errorUnit == "%" ? value.factor : strict(errorUnit, property.quantity).factor;
        const Node* name = m_block.find("TB-NAME");
        DataSet set{property.key,
                    name != nullptr ? name->text() : m_block.label(),
                    provenanceOf(m_reading, m_block).englishText(),
                    {},
                    m_reading.options.fileName};
        double error = 0;
        double weight = 1;
        for (const Node& row : m_block.children) {
            const QString keyword = row.keyword();
            const QString cell = row.fields.value(column + 1);
            if (keyword == "ERROR") {
                error = cell.isNull() ? 0 : fileNumber(cell, row.line);
            } else if (keyword == "TB-WEIGHT") {
                weight = fileNumber(row.label(), row.line);
            } else if (keyword == "DATA" && row.fields.size() > m_names.size() + 1) {
                throw Refusal(
                    formatted(
                        Tr::tr("DATA has more values than the %1 properties. Put each point on a line of its own."),
                        m_names.size()),
                    {{}, row.line});
            } else if ((keyword == "DATA" || keyword == "TB-EXCLUDED") && !cell.isNull() &&
                       !row.fields.value(m_temperature + 1).isNull()) {
                const double y = value.toInternal(fileNumber(cell, row.line));
                set.points.push_back({temperature.toInternal(fileNumber(row.fields[m_temperature + 1], row.line)), y,
                                      weight, tidy(error * (errorUnit == "%" ? std::abs(y) / 100 : errorFactor)),
                                      keyword != "DATA", row.line});
            }
        }
        m_reading.tables[m_block.label()] = {m_index, m_component.dataSets.size()};
        m_component.dataSets.push_back(std::move(set));
    }

    Reading& m_reading;
    const Node& m_block;
    int m_index;
    Component& m_component;
    QStringList m_names;
    QStringList m_units;
    int m_temperature;
};

} // namespace

bool readFunction(Reading& reading, const Node& block) {
    refuseRepeats(block);
    const int index = reading.index(required(block, "COMPONENT").label(), required(block, "COMPONENT").line);
    Component& component = reading.collection.components[index];
    const QStringList names = required(block, "PROPERTY").fields.mid(1);
    const QStringList units = unitsOf(block, names.size());
    const Node& numbers = required(block, "COEFFICIENTS");
    Function function{required(block, "NAME").label(), {}, units[0], units.value(1)};
    const PropertyInfo* property = propertyNamed(names[0], block.arguments("PHASE").value(0));
    QString obstacle;
    if (!isEvaluated(function.name)) {
        obstacle = formatted(Tr::tr("the equation of %1 is not known"), excerpt(function.name));
    } else if (property == nullptr) {
        obstacle = formatted(Tr::tr("%1, with the phase given, is not a property here"), excerpt(names[0]));
    } else if (names.size() != 2 || names[1].toUpper() != "T") {
        obstacle = Tr::tr("it is not a function of temperature alone");
    } else if (needsMissingWeight(units[0], *property, component)) {
        obstacle = Tr::tr("it is per mass, and the component has no molecular weight");
    }
    if (property == nullptr || !obstacle.isEmpty()) {
        reading.warnKept(block, obstacle);
        return true;
    }
    QStringList fields = numbers.fields.mid(1);
    while (!fields.isEmpty() && fields.last().isNull()) {
        fields.removeLast();
    }
    for (const QString& field : fields) {
        function.coefficients.push_back(field.isNull() ? NAN : fileNumber(field, numbers.line));
    }
    const auto limit = [&](const QString& keyword) {
        const Node* bound = block.find(keyword);
        return bound != nullptr && !bound->label().isNull() ? std::optional(fileNumber(bound->label(), bound->line))
                                                            : std::nullopt;
    };
    const std::optional<double> low = limit("LOWER-BOUND");
    const std::optional<double> high = limit("UPPER-BOUND");
    bool isTaken = false;
    const bool isKept = reading.keepsIfRefused(block, [&] {
        Correlation correlation = withPlace({{}, required(block, "UNIT").line}, [&] {
            return toCorrelation(function, *property, component, numbers.line, reading.diagnostics);
        });
        const Conversion kelvin = conversion(function.temperatureUnit, Quantity::Temperature);
        correlation.tMin = low ? std::optional(kelvin.toInternal(*low)) : std::nullopt;
        correlation.tMax = high ? std::optional(kelvin.toInternal(*high)) : std::nullopt;
        correlation.provenance = provenanceOf(reading, block);
        correlation.set = block.fields.value(2);
        correlation.keptStatements = foreignStatements(reading, block);
        isTaken = takeCorrelation(component, correlation, block.line, reading.diagnostics);
    });
    if (!isTaken) {
        return isKept;
    }
    const QString name = names[0].toUpper();
    reading.functionNames[{index, component.correlations.size() - 1}] = {
        {name, name + block.arguments("PHASE").value(0).left(1).toUpper()}, function.name.toUpper()};
    const Node* fit = block.find("TB-FIT");
    if (fit != nullptr) {
        const FitSettings settings =
            fitSettingsFromJson(QJsonDocument::fromJson(escapedPart(*fit, 1).replace('\'', '"').toUtf8()).object());
        reading.fits.push_back({index, component.correlations.size() - 1, settings, block.arguments("TB-TABLES")});
    }
    return false;
}

bool readTable(Reading& reading, const Node& block) {
    refuseRepeats(block);
    return TableReader(reading, block).read();
}

void attachFits(Reading& reading) {
    for (const Reading::PendingFit& pending : reading.fits) {
        stopIfCancelled();
        Component& component = reading.collection.components[pending.component];
        Correlation& correlation = component.correlations[pending.correlation];
        FitRequest request{correlation.property, {}, pending.settings};
        for (const QString& label : pending.tables) {
            const auto [owner, position] = reading.tables.value(label, {-1, 0});
            if (owner == pending.component && component.dataSets[position].property == correlation.property) {
                request.data.push_back(std::exchange(component.dataSets[position], {}));
            }
        }
        correlation.fit = request.data.empty() ? std::nullopt : std::optional(request);
    }
    for (Component& component : reading.collection.components) {
        std::erase_if(component.dataSets, [](const DataSet& set) { return set.points.empty(); });
    }
}

} // namespace thermobank::ikc
