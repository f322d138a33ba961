#include "model/exchange/tables/data_file.h"

#include "model/exchange/tables/column_guess.h"
#include "model/exchange/tables/row_conditions.h"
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

    std::vector<DataFile> read(CellTable table) {
        setUncertaintiesAside(table);
        for (const Remark& remark : table.remarks) {
            withPlace({{}, remark.line}, [&] { takeRemark(foldedHeading(remark.key), remark.value); });
        }
        FitSettings& settings = m_file.request.settings;
        settings.criticalTemperature = m_file.subject.constant(key::criticalTemperature);
        settings.criticalPressure = m_file.subject.constant(key::criticalPressure);
        settings.normalBoilingPoint = m_file.subject.constant(key::normalBoilingPoint);

        m_options.molarMass = molarMass();
        if (!m_remarkedTemperatureUnits.isEmpty() && m_options.temperatureUnit.isEmpty()) {
            m_options.temperatureUnit = m_remarkedTemperatureUnits.first();
        } else {
            m_remarkedTemperatureUnits.clear();
        }
        m_layout = findLayout(table, m_options, m_diagnostics);
        const std::vector<DataColumns> all = findColumns(table, m_layout, m_options, m_diagnostics);
        const DataFile blank = m_file;
        std::vector<DataFile> files;
        for (const DataColumns& columns : all) {
            m_file = blank;
            m_columns = columns;
            readSeries(table, all.size() == 1);
            if (all.size() == 1 || !m_file.request.data.empty()) {
                files.push_back(std::move(m_file));
            }
        }
        if (files.empty()) {
            throw Refusal(
                Tr::tr("No point of this table is of the saturated liquid or the dilute gas. Curves hold only "
                       "those, so take a table at saturation or below 3 bar."),
                {{}, m_layout.headingLine});
        }
        return files;
    }

private:
    void readSeries(const CellTable& table, bool isOnlyProperty) {
        m_file.request.property = m_columns.property;
        m_setIndices.clear();
        const Place place{{}, m_layout.headingLine > 0 ? m_layout.headingLine : table.rows[m_layout.firstDataRow].line};
        withPlace(place, [&] { settleUnits(); });
        const NumberReader number(table, m_options.table.decimalMark, [this](int column) {
            return column == m_layout.temperature || column == m_columns.value || column == m_columns.weight ||
                   column == m_columns.uncertainty || column == m_layout.pressure;
        });
        RowConditions conditions(m_layout, m_columns, place);
        const size_t end = endOfTable(table);
        for (size_t i = m_layout.firstDataRow; i < end; ++i) {
            stopIfCancelled();
            const Row& row = table.rows[i];
            const bool isOfOtherProperty = !isOnlyProperty && row.cells.value(m_columns.value).isEmpty();
            if (!isOfOtherProperty && holdsPoint(table, row) && conditions.admit(row, number)) {
                takeRow(row, number);
            }
        }
        excludeCriticalRegion(table);
        conditions.report(isOnlyProperty && m_file.request.data.empty(), m_diagnostics);
        m_isFirstSeries = false;
    }

    /// The liquid's heat capacity and conductivity grow without bound at the critical point. No form follows that, and
    /// trying spoils the rest of the curve. The WebBook's tables go there, and end in "undefined".
    void excludeCriticalRegion(const CellTable& table) {
        const bool diverges =
            m_columns.property == "liquidHeatCapacity" || m_columns.property == "liquidThermalConductivity";
        if (!diverges || !m_layout.isSaturated || m_layout.headings[m_columns.value].phase != StatedPhase::Liquid) {
            return;
        }
        std::optional<double> tc = m_file.request.settings.criticalTemperature;
        tc = tc ? tc : m_options.criticalTemperature;
        const QStringList& last = table.rows.back().cells;
        if (const auto t = roughNumber(last.value(m_layout.temperature));
            !tc && t && (last.contains("undefined") || last.contains("infinite"))) {
            tc = m_temperature.toInternal(*t);
        }
        int count = 0;
        for (DataSet& set : m_file.request.data) {
            for (DataPoint& point : set.points) {
                if (tc && point.t > 0.95 * *tc) {
                    point.excluded = true;
                    ++count;
                }
            }
        }
        if (count > 0) {
            m_diagnostics.note(formatted(Tr::tr("Points of %1 above 0.95 Tc are excluded, since no form follows it "
                                                "into the critical point: %2."),
                                         inSentence(propertyInfo(m_columns.property).name), count),
                               {{}, m_layout.headingLine});
        }
    }

    /// Below a table there may be sums and side calculations. They start with a word where a temperature belongs.
    size_t endOfTable(const CellTable& table) {
        const auto isWord = [](const QString& cell) {
            return !isBlankCell(cell) && !startsLikeNumber(cell) && !cell.startsWith('#') && cell != "=" &&
                   parseHeading(cell).role != Heading::Role::Temperature;
        };
        size_t end = table.rows.size();
        bool onlyWordsFollow = true;
        for (size_t i = table.rows.size(); i-- > m_layout.firstDataRow + 1;) {
            const Row& row = table.rows[i];
            const QString t = row.cells.value(m_layout.temperature);
            const QString value = row.cells.value(m_columns.value);
            onlyWordsFollow = onlyWordsFollow && (isBlankCell(t) || isWord(t));
            const bool isSetApart = row.line > table.rows[i - 1].line + 1;
            if ((onlyWordsFollow && isWord(t) && startsLikeNumber(value)) ||
                (isSetApart && isWord(t) && isWord(value))) {
                end = i;
            }
        }
        if (end < table.rows.size() && m_isFirstSeries) {
            m_diagnostics.warning(formatted(Tr::tr("The table is taken to end above \"%1\". The rest is passed over."),
                                            excerpt(table.rows[end].cells.join(' '))),
                                  {{}, table.rows[end].line});
        }
        return end;
    }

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
        } else if (name == "decimal" && m_options.table.decimalMark == DecimalMark::Unknown) {
            m_options.table.decimalMark = parseDecimalMark(value);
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
            warnIfUnitsDiffer(units.first(), other, quantity, m_layout.headingLine, m_diagnostics);
        }
        return units.first();
    }

    void settleUnits() {
        const PropertyInfo& property = propertyInfo(m_columns.property);
        m_file.temperatureUnit =
            chooseUnit(m_remarkedTemperatureUnits.isEmpty() ? m_options.temperatureUnit : QString(),
                       m_remarkedTemperatureUnits, m_layout.headings[m_layout.temperature].unit, Quantity::Temperature);
        m_file.valueUnit =
            chooseUnit(m_options.valueUnit, m_remarkedValueUnits, m_columns.valueUnit, property.quantity);
        if (m_file.valueUnit.isEmpty() && property.quantity == Quantity::Number) {
            m_file.valueUnit = "-";
        }
        for (const auto& [unit, quantity] :
             {std::pair{m_file.temperatureUnit, Quantity::Temperature}, {m_file.valueUnit, property.quantity}}) {
            requireUnit(unit, quantity);
        }
        if (!m_file.temperatureUnit.isEmpty()) {
            m_temperature = conversion(m_file.temperatureUnit, Quantity::Temperature);
        } else if (!m_options.askForUnits) {
            throw UnclearTable(Tr::tr(
                "The temperature column has no unit. Put it in the heading, as in \"T [°C]\", or give --t-unit."));
        }
        if (!m_file.valueUnit.isEmpty()) {
            m_value = conversion(m_file.valueUnit, property.quantity, molarMass());
        } else if (!m_options.askForUnits) {
            throw UnclearTable(formatted(
                Tr::tr("The column of values has no unit. Put it in the heading, as in \"%1 [%2]\", or give --unit."),
                property.key, info(property.quantity).internalUnit()));
        }
        const QString& unit = m_columns.uncertaintyUnit;
        m_uncertaintyFactor =
            unit.isEmpty() || unit == "%" ? m_value.factor : conversion(unit, property.quantity, molarMass()).factor;
    }

    /// Whether a row has a point. A line of mere text, such as a footnote, is passed over with a warning.
    bool holdsPoint(const CellTable& table, const Row& row) {
        const QString t = row.cells.value(m_layout.temperature);
        const QString value = row.cells.value(m_columns.value);
        if (row.cells.size() <= m_layout.width && plainNumber(t) && plainNumber(value)) {
            return !isBlankCell(row.cells.value(m_columns.liquidEnthalpy)) || m_columns.liquidEnthalpy < 0;
        }
        refuseExtraNumbers(table, row, m_layout.width);
        if (row.cells == m_layout.headingCells && m_layout.headings[m_columns.value].unit == parseHeading(value).unit) {
            return false; // As at the top of each printed page.
        }
        if (parseHeading(t).role == Heading::Role::Temperature) {
            throw Refusal(Tr::tr("A second row of headings starts here. Put each table in a file of its own, or remove "
                                 "the row if the units are the same."),
                          {{}, row.line});
        }
        if (!startsLikeNumber(t) && !startsLikeNumber(value) && t != "=") {
            if (m_isFirstSeries) {
                warnNotAPoint(row, m_diagnostics);
            }
            return false;
        }
        if (isBlankCell(value) ? looksNumeric(t) : isBlankCell(t)) {
            m_diagnostics.warning(isBlankCell(t) ? Tr::tr("This line lacks its temperature, and is passed over.")
                                                 : formatted(Tr::tr("This line lacks its %1, and is passed over."),
                                                             inSentence(propertyInfo(m_columns.property).name)),
                                  {{}, row.line});
            return false;
        }
        return true;
    }

    void takeRow(const Row& row, const NumberReader& number) {
        const auto cell = [&row](int column) { return row.cells.value(column); };
        double value = number(cell(m_columns.value), row.line);
        if (m_columns.liquidEnthalpy >= 0) {
            value = tidy(value - number(cell(m_columns.liquidEnthalpy), row.line));
        }
        if (value == 0 && propertyInfo(m_columns.property).domain == PropertyInfo::Domain::VanishesAtCritical &&
            m_layout.isSaturated) {
            return; // A saturation table ends at the critical point.
        }
        DataPoint point{m_temperature.toInternal(number(cell(m_layout.temperature), row.line)),
                        m_value.toInternal(value)};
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
    DataLayout m_layout;
    DataColumns m_columns; ///< Of the property that is being read.
    bool m_isFirstSeries = true;
    QStringList m_remarkedTemperatureUnits;
    QStringList m_remarkedValueUnits;
    Conversion m_temperature;
    Conversion m_value;
    double m_uncertaintyFactor = 1;
    QHash<QString, size_t> m_setIndices;
    QHash<std::pair<int, int>, QString> m_inlineUncertainties; ///< By line and column.
};

} // namespace

std::vector<DataFile> parseDataTable(const Input& input, const DataOptions& options, Diagnostics& diagnostics) {
    return withColumnAdvice(input, options.table, TableKind::Measurements, options.property, [&] {
        return DataTableReader(input.path(), options, diagnostics)
            .read(tableOf(input, options.table, TableKind::Measurements, diagnostics));
    });
}

} // namespace thermobank
