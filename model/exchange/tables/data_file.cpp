#include "model/exchange/tables/data_file.h"

#include "model/exchange/tables/data_columns.h"
#include "model/text/cancel.h"

#include <QFileInfo>

#include <cmath>

namespace thermobank {
namespace {

bool saysNo(const QString& cell) {
    static const QStringList words{"no", "n", "false", "nein", "falsch"};
    return words.contains(cell, Qt::CaseInsensitive) || plainNumber(QString(cell).replace(',', '.')) == 0.0;
}

class DataTableReader {
public:
    DataTableReader(const QString& fileName, DataOptions options, Diagnostics& diagnostics)
        : m_fileName(fileName), m_options(std::move(options)), m_diagnostics(diagnostics) {
        m_source = fileName.isEmpty() ? QString("pasted data") : QFileInfo(fileName).fileName();
    }

    DataFile read(const QString& text) {
        CellTable table = splitCells(text);
        setUncertaintiesAside(table);
        for (const Remark& remark : table.remarks) {
            withPlace({{}, remark.line}, [&] { takeRemark(foldedHeading(remark.key), remark.value); });
        }
        FitSettings& settings = m_file.request.settings;
        settings.criticalTemperature = m_file.subject.constant(key::criticalTemperature);
        settings.criticalPressure = m_file.subject.constant(key::criticalPressure);
        settings.normalBoilingPoint = m_file.subject.constant(key::normalBoilingPoint);

        m_columns = findColumns(table, m_options.property, m_options, m_diagnostics);
        m_file.request.property = m_columns.property;
        withPlace({{}, m_columns.headingLine > 0 ? m_columns.headingLine : table.rows[m_columns.firstDataRow].line},
                  [&] { settleUnits(); });
        const NumberReader number(table, m_options.decimalMark, [this](int column) {
            return column == m_columns.temperature || column == m_columns.value || column == m_columns.weight ||
                   column == m_columns.uncertainty;
        });
        for (size_t i = m_columns.firstDataRow; i < table.rows.size(); ++i) {
            stopIfCancelled();
            takeRow(table.rows[i], number);
        }
        return std::move(m_file);
    }

private:
    /// Leaves the number of a cell such as "5.87±0.02" in the table.
    void setUncertaintiesAside(CellTable& table) {
        for (Row& row : table.rows) {
            for (int column = 0; column < row.cells.size(); ++column) {
                const QStringList parts =
                    row.cells[column].contains(u'±') ? row.cells[column].split(u'±') : QStringList();
                if (parts.size() == 2 && looksNumeric(parts[0].trimmed())) {
                    row.cells[column] = parts[0].trimmed();
                    m_inlineUncertainties[{row.line, column}] = parts[1].trimmed();
                }
            }
        }
    }

    void takeRemark(const QString& name, const QString& value) {
        if (value.isEmpty()) {
            return;
        }
        if (name == "property" && (m_options.property.isEmpty() || std::exchange(m_options.propertyIsDefault, false))) {
            const QList<PropertyKey> meant = parseHeading(value).properties;
            m_options.property = meant.size() == 1 ? meant.first() : propertyNamed(value).key;
        } else if (name == "equation") {
            m_file.request.settings.equation = formInfo(value).id;
        } else if (name == "terms") {
            m_file.request.settings.terms = value.toInt();
            if (value.toInt() < 1) {
                throw Refusal(formatted(Tr::tr("The number of terms must be a whole number above zero, not \"%1\"."),
                                        excerpt(value)));
            }
        } else if (name == "name") {
            m_file.subject.name = value.simplified();
        } else if (name == "source") {
            m_source = value.simplified();
        } else if (name == "temperatureunit") {
            m_remarkedTemperatureUnits << value;
        } else if (name == "unit") {
            m_remarkedValueUnits << value;
        } else if (name == "decimal" && m_options.decimalMark == DecimalMark::Unknown) {
            m_options.decimalMark = parseDecimalMark(value);
        } else if (const ConstantInfo* constant = findConstant(name)) {
            m_file.subject.setConstant(
                constant->key, {readValue(value, constant->quantity, {}, molarMass()), {Origin::Entered, m_source}});
        }
    }

    std::optional<double> molarMass() const {
        return m_file.subject.molarMass() ? m_file.subject.molarMass() : m_options.molarMass;
    }

    /// The user's unit, or else the first that a remark gives, or else the heading's.
    QString chooseUnit(const QString& given, const QStringList& remarked, const QString& ofHeading, Quantity quantity) {
        if (!given.isEmpty()) {
            return given;
        }
        const QStringList units = remarked + QStringList{ofHeading};
        for (const QString& other : units.mid(1)) {
            warnIfUnitsDiffer(units.first(), other, quantity, m_columns.headingLine, m_diagnostics);
        }
        return units.first();
    }

    void settleUnits() {
        const PropertyInfo& property = propertyInfo(m_columns.property);
        m_file.temperatureUnit = chooseUnit(m_options.temperatureUnit, m_remarkedTemperatureUnits,
                                            m_columns.temperatureUnit, Quantity::Temperature);
        m_file.valueUnit =
            chooseUnit(m_options.valueUnit, m_remarkedValueUnits, m_columns.valueUnit, property.quantity);
        if (m_file.valueUnit.isEmpty() && property.quantity == Quantity::Number) {
            m_file.valueUnit = "-";
        }
        if (!m_file.temperatureUnit.isEmpty()) {
            m_temperature = conversion(m_file.temperatureUnit, Quantity::Temperature);
        } else if (!m_options.askForUnits) {
            throw Refusal(Tr::tr(
                "The temperature column has no unit. Put it in the heading, as in \"T [°C]\", or give --t-unit."));
        }
        if (!m_file.valueUnit.isEmpty()) {
            m_value = conversion(m_file.valueUnit, property.quantity, molarMass());
        } else if (!m_options.askForUnits) {
            throw Refusal(formatted(
                Tr::tr("The column of values has no unit. Put it in the heading, as in \"%1 [%2]\", or give --unit."),
                property.key, info(property.quantity).internalUnit()));
        }
        const QString& unit = m_columns.uncertaintyUnit;
        m_uncertaintyFactor =
            unit.isEmpty() || unit == "%" ? m_value.factor : conversion(unit, property.quantity, molarMass()).factor;
    }

    /// Whether a row has a point. A line of mere text, such as a footnote, is passed over with a warning.
    bool holdsPoint(const Row& row) {
        const QString t = row.cells.value(m_columns.temperature);
        const QString value = row.cells.value(m_columns.value);
        refuseExtraNumbers(row, m_columns.width);
        if (parseHeading(t).role == Heading::Role::Temperature) {
            throw Refusal(Tr::tr("A second row of headings starts here. Put each table in a file of its own, or remove "
                                 "the row if the units are the same."),
                          {{}, row.line});
        }
        if (!startsLikeNumber(t) && !startsLikeNumber(value)) {
            warnNotAPoint(row, m_diagnostics);
            return false;
        }
        if (isBlankCell(value) ? looksNumeric(t) : isBlankCell(t)) {
            m_diagnostics.warning(Tr::tr("This line lacks its temperature or its value, and is passed over."),
                                  {{}, row.line});
            return false;
        }
        return true;
    }

    void takeRow(const Row& row, const NumberReader& number) {
        const auto cell = [&row](int column) { return row.cells.value(column); };
        const bool tidyRow = row.cells.size() <= m_columns.width && plainNumber(cell(m_columns.temperature)) &&
                             plainNumber(cell(m_columns.value));
        if (!tidyRow && !holdsPoint(row)) {
            return;
        }
        DataPoint point{m_temperature.toInternal(number(cell(m_columns.temperature), row.line)),
                        m_value.toInternal(number(cell(m_columns.value), row.line))};
        point.line = row.line;
        if (!isBlankCell(cell(m_columns.weight))) {
            point.weight = number(cell(m_columns.weight), row.line);
        }
        if (QString text = cell(m_columns.uncertainty); !isBlankCell(text)) {
            const bool relative = m_columns.uncertaintyUnit == "%" || text.endsWith('%');
            point.uncertainty = tidy(number(text.remove('%').remove(u'±').trimmed(), row.line) *
                                     (relative ? std::abs(point.value) / 100 : m_uncertaintyFactor));
        }
        if (QString text = m_inlineUncertainties.value({row.line, m_columns.value}); !text.isEmpty()) {
            const double factor = text.endsWith('%') ? std::abs(point.value) / 100 : m_value.factor;
            point.uncertainty = tidy(number(text.remove('%').trimmed(), row.line) * factor);
        }
        point.excluded =
            (!isBlankCell(cell(m_columns.exclude)) && !saysNo(cell(m_columns.exclude))) || saysNo(cell(m_columns.use));
        if (!std::isfinite(point.t + point.value + point.uncertainty)) {
            throw Refusal(Tr::tr("A number on this line is too large."), {{}, row.line});
        }
        setNamed(unguardedText(cell(m_columns.set)).simplified()).points.push_back(point);
    }

    DataSet& setNamed(const QString& label) {
        auto& sets = m_file.request.data;
        if (!m_setIndices.contains(label)) {
            m_setIndices[label] = sets.size();
            const QString name = m_fileName.isEmpty() ? m_source : QFileInfo(m_fileName).completeBaseName();
            sets.push_back({m_columns.property,
                            label.isEmpty() ? name : label,
                            label.isEmpty() ? m_source : formatted("%1 (%2)", label, m_source),
                            {},
                            m_fileName});
        }
        return sets[m_setIndices[label]];
    }

    QString m_fileName;
    QString m_source;
    DataOptions m_options;
    Diagnostics& m_diagnostics;
    DataFile m_file;
    DataColumns m_columns;
    QStringList m_remarkedTemperatureUnits;
    QStringList m_remarkedValueUnits;
    Conversion m_temperature;
    Conversion m_value;
    double m_uncertaintyFactor = 1;
    QHash<QString, size_t> m_setIndices;
    QHash<std::pair<int, int>, QString> m_inlineUncertainties; ///< By line and column.
};

} // namespace

DataFile parseDataTable(const QString& text, const QString& fileName, const DataOptions& options,
                        Diagnostics& diagnostics) {
    return DataTableReader(fileName, options, diagnostics).read(text);
}

DecimalMark parseDecimalMark(const QString& text) {
    if (text != "point" && text != "comma" && text != "." && text != ",") {
        throw Refusal(formatted(Tr::tr("The decimal mark is \"point\" or \"comma\", not \"%1\"."), excerpt(text)));
    }
    return text == "point" || text == "." ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace thermobank
