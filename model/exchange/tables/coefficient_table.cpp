#include "model/exchange/tables/coefficient_table.h"

#include "model/exchange/tables/headings.h"
#include "model/properties/evaluate.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank::csv {
namespace {

bool isWagner(const Form& form) {
    return form.id.startsWith("wagner");
}

/// Which of several runs of coefficients is meant, by what stands before their letters.
QString likelyGroup(const QStringList& groups, const Form& form, PropertyKey property) {
    if (groups.size() == 1) {
        return groups.first();
    }
    const bool isHeatCapacity = propertyInfo(property).quantity == Quantity::HeatCapacity;
    for (const QString& group : groups) {
        if ((form.id == "antoine" && group.startsWith("ant")) || (isHeatCapacity && group.startsWith("cp"))) {
            return group;
        }
    }
    return {};
}

} // namespace

CoefficientChoice statedChoice(CoefficientChoice given, const std::vector<Remark>& remarks) {
    const bool isStated = !given.antoine.isEmpty() || !given.equation.isEmpty();
    for (const Remark& remark : remarks) {
        const QString key = foldedHeading(remark.key);
        if (key == "antoine" && !isStated) {
            withPlace({{}, remark.line}, [&] { AntoineConvention::parse(remark.value); });
            given.antoine = remark.value;
        } else if (key == "equation" && !isStated && findForm(remark.value) != nullptr) {
            given.equation = remark.value;
        } else if (key == "property" && given.property.isEmpty() && findProperty(remark.value) != nullptr) {
            given.property = propertyNamed(remark.value).key;
        } else if (key == "unit" && given.unit.isEmpty()) {
            given.unit = remark.value;
        } else if (key == "temperatureunit" && given.temperatureUnit.isEmpty()) {
            given.temperatureUnit = remark.value;
        }
    }
    return given;
}

CellTable withCoefficientsInColumns(CellTable table) {
    const auto startsWith = [&table](size_t row, const QString& letter) {
        return row < table.rows.size() && table.rows[row].cells.first() == letter &&
               looksNumeric(table.rows[row].cells.value(1));
    };
    const bool isAcross = startsWith(1, "A") && startsWith(2, "B") && table.rows.size() < 20 &&
                          parseColumn(table.rows[0].cells.first()).value_or(Column()).key == "tRange";
    return isAcross ? transposed(std::move(table)) : table;
}

CoefficientTable::CoefficientTable(const CellTable& table, ComponentLayout& layout, CoefficientChoice choice,
                                   const ReadOptions& options, Diagnostics& diagnostics)
    : m_layout(layout), m_choice(std::move(choice)), m_options(options), m_diagnostics(diagnostics),
      m_place{{}, layout.headingLine} {
    if (layout.coefficients.isEmpty()) {
        throw UnclearTable(Tr::tr("No columns are headed A, B, C or C1, C2, C3, so the table has no coefficients."),
                           m_place);
    }
    const bool looksLikeAntoine =
        std::ranges::any_of(layout.coefficients, [](const auto& run) { return run.size() == 3; });
    if (m_choice.antoine.isEmpty() && m_choice.equation.isEmpty() && looksLikeAntoine &&
        (m_choice.property.isEmpty() || m_choice.property == key::vaporPressure)) {
        m_isConventionOpen = true;
    } else if (m_choice.antoine.isEmpty() && (m_choice.equation.isEmpty() || m_choice.property.isEmpty())) {
        UnclearTable refusal(
            Tr::tr("This is a table of coefficients, and it does not say of which property and equation."), m_place);
        refusal.remedy = Tr::tr("Give both, as with --property vaporPressure --equation 101.");
        throw UnclearTable(refusal);
    }
    m_form = &formInfo(m_isConventionOpen || !m_choice.antoine.isEmpty() ? "antoine" : m_choice.equation);
    m_choice.property = m_choice.property.isEmpty() ? key::vaporPressure : m_choice.property;
    if (!m_choice.antoine.isEmpty()) {
        m_convention = AntoineConvention::parse(m_choice.antoine);
        m_temperatureUnit = m_convention->temperatureUnit;
        m_choice.unit.clear();
    } else if (!m_choice.temperatureUnit.isEmpty()) {
        m_temperatureUnit = m_choice.temperatureUnit;
    }
    chooseColumns(table, layout);
    takeReducingUnits(table, layout);
    if (!m_convention && !m_isConventionOpen) {
        const QString unit = m_choice.unit.isEmpty() ? m_form->unitFor(propertyInfo(m_choice.property)) : m_choice.unit;
        diagnostics.note(formatted(Tr::tr("The coefficients are read as %1, with Y in %2 and T in %3."),
                                   m_form->formula, unit, m_temperatureUnit),
                         m_place);
    }
}

void CoefficientTable::chooseColumns(const CellTable& table, ComponentLayout& layout) {
    const QString group = likelyGroup(layout.coefficients.keys(), *m_form, m_choice.property);
    if (!layout.coefficients.contains(group)) {
        throw UnclearTable(Tr::tr("The table has several runs of coefficients, and any may be meant."), m_place);
    }
    m_columns = layout.coefficients[group];
    for (const auto& [column, scale] : m_columns) {
        layout.unknown.removeAll(column);
        if (scale != 1) {
            m_diagnostics.warning(formatted(Tr::tr("The numbers under \"%1\" are divided by %2."),
                                            excerpt(layout.headings[column]), scale),
                                  m_place);
        }
    }
    // A coefficient whose heading is not understood must not be taken for a term that is absent.
    const int next = m_columns.back().column + 1;
    const QString following = layout.headings.value(next);
    static const QRegularExpression likeCoefficient(R"(10|1[eE]|^\W*[A-Ja-j]\d?(\W|$))");
    if (layout.unknown.contains(next) && holdsValues(table, layout.firstRow, next) &&
        following.contains(likeCoefficient) && std::ssize(m_columns) < m_form->termCounts.back()) {
        throw UnclearTable(formatted(Tr::tr("The column \"%1\" may be a further coefficient."), excerpt(following)),
                           m_place);
    }
    if (m_form->id == "shomate" && m_columns.size() > 5) { // F, G and H belong to enthalpy and entropy.
        m_columns.resize(5);
    }
    for (const int column : layout.unknown) {
        if (m_form->id == "antoine" && layout.headings[column].size() == 1 &&
            holdsValues(table, layout.firstRow, column) && QString("DEF").contains(layout.headings[column])) {
            throw UnclearTable(
                formatted(Tr::tr("The column \"%1\" may be a further coefficient."), layout.headings[column]), m_place);
        }
    }
}

/// The Tc and Pc of a reduced form are among its coefficients, and so in its units.
void CoefficientTable::takeReducingUnits(const CellTable& table, ComponentLayout& layout) const {
    const auto isBare = [&layout](int column) { return column >= 0 && layout.columns[column].unit.isEmpty(); };
    const auto smallest = [&](int column) {
        double least = INFINITY;
        for (size_t i = layout.firstRow; i < table.rows.size(); ++i) {
            least = std::min(least, roughNumber(table.rows[i].cells.value(column)).value_or(INFINITY));
        }
        return least;
    };
    if (const int tc = layout.indexOf(key::criticalTemperature.text() + '.'); m_form->reduced && isBare(tc)) {
        layout.columns[tc].unit = m_temperatureUnit;
    }
    const int pc = layout.indexOf(key::criticalPressure.text() + '.');
    if (isWagner(*m_form) && isBare(pc) && (!m_choice.unit.isEmpty() || smallest(pc) > 1e5)) {
        layout.columns[pc].unit = m_choice.unit.isEmpty() ? "Pa" : m_choice.unit;
    }
}

bool CoefficientTable::holdsNumbers(int column) const {
    return std::ranges::count(m_columns, column, &CoefficientColumn::column) > 0;
}

std::pair<std::optional<double>, std::optional<double>> CoefficientTable::limitsOf(const Row& row,
                                                                                   const NumberReader& number) const {
    static const QRegularExpression range(R"(^([-−]?[\d.,]*\d)\.? ?(?:to|bis|\.\.+|[-–—…]) ?([-−+]?[\d.,]*\d)\.?$)");
    const auto limit = [&](const QString& cell, int column) -> std::optional<double> {
        if (isBlankCell(cell)) {
            return std::nullopt;
        }
        const QString unit = m_layout.columns[column].unit;
        return conversion(unit.isEmpty() ? m_temperatureUnit : unit, Quantity::Temperature)
            .toInternal(number(cell, row.line));
    };
    const int both = m_layout.indexOf("tRange.");
    if (const QString cell = row.cells.value(both); !isBlankCell(cell)) {
        const auto match = range.match(cell);
        if (!match.hasMatch()) {
            throw Refusal(
                formatted(Tr::tr("\"%1\" is not a range of temperature. Write it as \"280 to 350\"."), excerpt(cell)));
        }
        return {limit(match.captured(1), both), limit(match.captured(2), both)};
    }
    const int low = m_layout.indexOf("tMin.");
    const int high = m_layout.indexOf("tMax.");
    return {limit(row.cells.value(low), low), limit(row.cells.value(high), high)};
}

void CoefficientTable::scaleToUnit(Correlation& correlation, const Component& component) const {
    const PropertyInfo& property = propertyInfo(m_choice.property);
    if (!m_choice.unit.isEmpty()) {
        const bool isGasConstant = m_choice.unit == "R" && property.quantity == Quantity::HeatCapacity;
        const Conversion unit = isGasConstant ? Conversion{gasConstant}
                                              : conversion(m_choice.unit, property.quantity, component.molarMass());
        if (unit.offset != 0 || !scaleValue(correlation, tidy(unit.factor / m_form->factorFor(property)))) {
            throw Refusal(formatted(Tr::tr("The coefficients of %1 cannot be converted from %2. Give them in %3."),
                                    m_form->name, m_choice.unit, m_form->unitFor(property)));
        }
    }
    if (!m_form->reduced) {
        adoptTemperatureUnit(correlation, m_temperatureUnit);
    }
}

void CoefficientTable::takeRow(const Row& row, const NumberReader& number, Component& component) {
    std::vector<double> coefficients;
    for (size_t i = 0; i < m_columns.size(); ++i) {
        if (const QString cell = row.cells.value(m_columns[i].column); !isBlankCell(cell)) {
            // Handbooks leave a term blank where it is absent. An absent exponent is not zero.
            const bool hasGap = coefficients.size() < i;
            if (hasGap &&
                (coefficients.empty() || m_form->roles.left(qsizetype(i)).mid(std::ssize(coefficients)).count('L') !=
                                             qsizetype(i - coefficients.size()))) {
                throw Refusal(formatted(Tr::tr("Coefficient %1 of %2 is blank, but later ones are given. Fill it in."),
                                        coefficientName(int(coefficients.size())), m_choice.property));
            }
            coefficients.resize(i);
            coefficients.push_back(Conversion{1 / m_columns[i].scale}.toInternal(number(cell, row.line)));
        }
    }
    if (coefficients.empty()) {
        m_diagnostics.warning(formatted(Tr::tr("%1 has no coefficients."), component.name), {{}, row.line});
        return;
    }
    Correlation correlation =
        component.startCorrelation(m_choice.property, *m_form, {Origin::Entered, m_options.fileName});
    const bool takesCriticalPressure = isWagner(*m_form) && coefficients.size() == 4;
    if (const auto pc = component.constant(key::criticalPressure); pc && takesCriticalPressure) {
        coefficients.push_back(*pc);
    }
    correlation.coefficients = completeCoefficients(*m_form, coefficients, row.line);
    std::tie(correlation.tMin, correlation.tMax) = limitsOf(row, number);
    if (m_convention || m_isConventionOpen) {
        std::optional<double> boilingPoint = m_options.boilingPointOf(component);
        constexpr double farthest = 30; // K
        if (m_convention && boilingPoint &&
            (*boilingPoint + farthest < correlation.tMin.value_or(0) ||
             *boilingPoint - farthest > correlation.tMax.value_or(INFINITY))) {
            boilingPoint.reset();
        }
        const bool isVaporPressure = m_choice.property == key::vaporPressure;
        m_antoineRows.push_back(
            {component.name, row.line, correlation.coefficients, isVaporPressure ? boilingPoint : std::nullopt});
        if (!m_convention) {
            return;
        }
        correlation.coefficients = m_convention->toStored(correlation.coefficients);
    } else if (!takesCriticalPressure) {
        scaleToUnit(correlation, component);
    }
    if (takeCorrelation(component, correlation, row.line, m_diagnostics)) {
        const TemperatureRange range = PropertyFunction(component, component.correlations.back()).range();
        m_middleValues.push_back(Curve(component.correlations.back())(range.step(1, 3)));
    }
}

/// Handbooks and programs differ between mol and kmol, and most values then are impossible.
void CoefficientTable::refuseImpossibleValues() const {
    const PropertyInfo& property = propertyInfo(m_choice.property);
    const double least = property.quantity == Quantity::MolarEnergy ? 300 : property.smallest();
    const auto mostArePossible = [&](double factor) {
        const auto count = std::ranges::count_if(m_middleValues, [&](double value) {
            return std::isnan(value) || (value * factor >= least && value * factor <= property.largest);
        });
        return 2 * count >= std::ssize(m_middleValues);
    };
    if (mostArePossible(1)) {
        return;
    }
    QString proposal = info(property.quantity).internalUnit();
    for (const QString& unit : info(property.quantity).choices()) {
        const auto scale = attempt([&](Diagnostics&) { return conversion(unit, property.quantity); });
        if (scale && mostArePossible(scale->factor / m_form->factorFor(property))) {
            proposal = unit;
            break;
        }
    }
    UnclearTable refusal(formatted(Tr::tr("In %1, the unit of %2, most of these curves give impossible values."),
                                   m_form->unitFor(property), m_form->name),
                         m_place);
    refusal.remedy = formatted(Tr::tr("Give the table's own unit, perhaps --unit \"%1\"."), proposal);
    throw UnclearTable(refusal);
}

void CoefficientTable::finish() {
    if (m_isConventionOpen) {
        const QString meeting = conventionMeetingBoilingPoints(m_antoineRows);
        UnclearTable refusal(
            Tr::tr("These look like Antoine constants, and the table does not state their convention."), m_place);
        refusal.antoine = meeting.isEmpty() ? usualConventionOf(m_antoineRows) : meeting;
        refusal.cause +=
            ' ' + formatted(meeting.isEmpty()
                                ? Tr::tr("No boiling point is known to test one. Such numbers are often for %1.")
                                : Tr::tr("They meet the known boiling points as %1."),
                            AntoineConvention::parse(refusal.antoine).formula());
        refusal.remedy =
            formatted(Tr::tr("If that is right, add --antoine %1. For another form, give --property and --equation."),
                      refusal.antoine);
        throw UnclearTable(refusal);
    }
    if (m_convention) {
        doubtConvention(m_antoineRows, *m_convention, m_diagnostics);
    } else if (m_choice.unit.isEmpty()) {
        refuseImpossibleValues();
    }
}

} // namespace thermobank::csv
