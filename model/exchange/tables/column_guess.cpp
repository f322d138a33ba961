#include "model/exchange/tables/column_guess.h"

#include "model/exchange/assay/assay_columns.h"
#include "model/exchange/tables/component_layout.h"
#include "model/exchange/tables/data_layout.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

/// The internal values that are usual for a quantity in a table.
std::pair<double, double> usualSpan(Quantity quantity, TableKind kind) {
    const bool isConstant = kind != TableKind::Measurements;
    switch (quantity) {
    case Quantity::Temperature:
        return {isConstant ? 280 : 200, 1200};
    case Quantity::Pressure:
        return {isConstant ? 8e5 : 500, isConstant ? 2.5e7 : 3e6};
    case Quantity::MolarVolume:
        return {4e-5, 2e-3};
    case Quantity::MolarEnergy:
        return {5e3, 3e6};
    case Quantity::Density:
        return {2e3, 6e4};
    case Quantity::HeatCapacity:
        return {20, 1000};
    case Quantity::Viscosity:
        return {5e-6, 0.03};
    case Quantity::SurfaceTension:
        return {2e-3, 0.1};
    case Quantity::ThermalConductivity:
        return {5e-3, 1};
    default:
        return {0, INFINITY};
    }
}

class ColumnGuesser {
public:
    ColumnGuesser(const CellTable& table, TableKind kind) : m_table(table), m_kind(kind) {
        const auto hasNumber = [](const Row& row) {
            return row.cells.size() > 1 && std::ranges::any_of(row.cells, looksNumeric);
        };
        const std::optional<size_t> known = headingRowOf(table, kind);
        const auto start = table.rows.begin() + (known ? qsizetype(*known) + 1 : 0);
        const auto data = std::find_if(start, table.rows.end(), hasNumber);
        m_firstRow = (data == table.rows.end() ? start : data) - table.rows.begin();
        qsizetype width = 0;
        for (size_t i = m_firstRow; i < std::min(table.rows.size(), m_firstRow + 20); ++i) {
            width = std::max(width, table.rows[i].cells.size());
        }
        m_guesses.resize(width);
        if (m_firstRow == 0) {
            return;
        }
        const size_t headingRow = known.value_or(m_firstRow - 1);
        const Row& row = table.rows[headingRow];
        const QStringList units = headingRow + 1 < m_firstRow ? table.rows[headingRow + 1].cells : QStringList();
        const bool isCutApart = row.cells.size() > width && (table.separator == ' ' || table.separator == ',');
        const std::vector<Heading> joined = parseHeadings(row, table.separator, int(width));
        for (qsizetype i = 0; i < width; ++i) {
            QString text = row.cells.value(i);
            if (isCutApart && i < std::ssize(joined)) {
                text = ColumnGuess{{}, joined[i].name, joined[i].unit}.text();
            }
            const QString unit = bareUnit(units.value(i));
            m_guesses[i].heading = isBlankCell(unit) ? text : formatted("%1 [%2]", text, unit);
        }
    }

    std::vector<ColumnGuess> ofMeasurements(PropertyKey property) {
        using Role = Heading::Role;
        static const QMap<Role, QString> keys{{Role::Temperature, "T"},
                                              {Role::Phase, "phase"},
                                              {Role::Weight, "weight"},
                                              {Role::Set, "set"},
                                              {Role::Uncertainty, "uncertainty"},
                                              {Role::Exclude, "exclude"},
                                              {Role::Use, "use"}};
        bool hasValue = false;
        for (int i = 0; i < std::ssize(m_guesses); ++i) {
            const Heading heading = parseHeading(m_guesses[i].heading);
            const bool isWanted = heading.properties.contains(property);
            const bool isRealGas =
                heading.phase == StatedPhase::Gas && heading.properties.contains(key::idealGasHeatCapacity);
            const bool isTemperature =
                heading.role == Role::Temperature || (heading.role == Role::Other && !heading.unit.isEmpty() &&
                                                      isUnitOf(heading.unit, Quantity::Temperature));
            if (isTemperature) {
                take(i, "T", heading.unit, Quantity::Temperature);
            } else if (heading.isPlainPressure && !isWanted) {
                take(i, "P", heading.unit, Quantity::Pressure);
                hasValue = hasValue || (property.isEmpty() && m_guesses.size() == 2);
            } else if (isWanted || (property.isEmpty() && !heading.properties.isEmpty() && !isRealGas)) {
                const PropertyKey meant = isWanted ? property : heading.properties.first();
                take(i, meant, heading.unit, propertyInfo(meant).quantity);
                hasValue = true;
            } else if (keys.contains(heading.role)) {
                take(i, keys[heading.role], heading.role == Role::Uncertainty ? heading.unit : QString(), {});
            }
        }
        takeFirstFree("T", Quantity::Temperature);
        if (!hasValue) {
            const PropertyKey meant = property.isEmpty() ? key::vaporPressure : property;
            takeFirstFree(meant, propertyInfo(meant).quantity);
        }
        return m_guesses;
    }

    std::vector<ColumnGuess> ofComponents() {
        QStringList headings;
        for (int i = 0; i < std::ssize(m_guesses); ++i) {
            headings << m_guesses[i].heading;
            if (const auto column = csv::parseColumn(m_guesses[i].heading); column && column->part.isEmpty()) {
                const ConstantInfo* constant = findConstant(column->key);
                const bool needsUnit = constant != nullptr && constant->quantity != Quantity::Number &&
                                       constant->quantity != Quantity::MolarMass;
                take(i, column->key, column->unit, needsUnit ? std::optional(constant->quantity) : std::nullopt);
            } else if (column) {
                take(i, column->id(), column->unit, {});
            }
        }
        if (const auto groups = csv::coefficientGroups(headings); !groups.isEmpty()) {
            for (int place = 0; const auto& [column, scale] : groups.first()) {
                const QString letter = coefficientName(place++);
                take(column, scale == 1 ? letter : formatted("%1 x 10^%2", letter, std::lround(std::log10(scale))), {},
                     {});
            }
        }
        for (int i = 0; i < std::ssize(m_guesses) && !has("name"); ++i) {
            if (m_guesses[i].key == "-" && !m_guesses[i].heading.isEmpty() == (m_firstRow > 0) && !medianOf(i)) {
                take(i, "name", {}, {});
            }
        }
        return m_guesses;
    }

    std::vector<ColumnGuess> ofAssay() {
        for (int i = 0; i < std::ssize(m_guesses); ++i) {
            const QString meaning = assayMeaningOf(m_guesses[i].heading);
            if (meaning.startsWith('T')) {
                take(i, "T", parseHeading(meaning).unit, {});
            } else if (!meaning.isEmpty() && !(isPercent(meaning) && hasPercent())) {
                take(i, meaning, {}, {});
            }
        }
        if (!hasPercent()) {
            takeFirstFree("percent", {});
        }
        takeFirstFree("T", {});
        for (ColumnGuess& guess : m_guesses) {
            if (guess.key == "T" && guess.unit.isEmpty()) {
                guess = {guess.heading, "T", "°C", true};
            }
        }
        return m_guesses;
    }

private:
    static bool isPercent(const QString& key) { return key == "percent" || key.endsWith('%'); }
    bool hasPercent() const { return std::ranges::any_of(m_guesses, isPercent, &ColumnGuess::key); }
    bool has(const QString& key) const { return std::ranges::count(m_guesses, key, &ColumnGuess::key) > 0; }

    /// Of the sizes of a column's numbers. Empty if it is one of text.
    std::optional<double> medianOf(int column) const {
        std::vector<double> numbers;
        size_t filled = 0;
        for (size_t i = m_firstRow; i < std::min(m_table.rows.size(), m_firstRow + 200); ++i) {
            const QString cell = m_table.rows[i].cells.value(column);
            filled += isBlankCell(cell) ? 0 : 1;
            if (const auto number = roughNumber(cell)) {
                numbers.push_back(*number);
            }
        }
        if (2 * numbers.size() <= filled) {
            return std::nullopt;
        }
        std::ranges::sort(numbers);
        return numbers[numbers.size() / 2];
    }

    void take(int column, const QString& key, const QString& unit, std::optional<Quantity> quantity) {
        if (has(key)) {
            return;
        }
        ColumnGuess& guess = m_guesses[column];
        guess.key = key;
        guess.unit = unit;
        if (!quantity || (!unit.isEmpty() && isUnitOf(unit, *quantity))) {
            return;
        }
        constexpr double usualMolarMass = 90;
        const QStringList choices = info(*quantity).choices();
        const auto [low, high] = usualSpan(*quantity, m_kind);
        const double median = medianOf(column).value_or(0);
        double least = median;
        for (size_t i = m_firstRow; i < m_table.rows.size(); ++i) {
            least = std::min(least, roughNumber(m_table.rows[i].cells.value(column)).value_or(least));
        }
        const auto fitting = std::ranges::find_if(choices, [&, low = low, high = high](const QString& choice) {
            const double value = std::abs(conversion(choice, *quantity, usualMolarMass).toInternal(median));
            const bool isTemperature = quantity == Quantity::Temperature;
            return value >= low && value <= high &&
                   !(isTemperature && conversion(choice, *quantity).toInternal(least) <= 0);
        });
        guess.unit = fitting == choices.end() ? choices.first() : *fitting;
        guess.isUnitGuessed = true;
    }

    /// Gives a meaning that no column has to the first column of numbers that has none.
    void takeFirstFree(const QString& key, std::optional<Quantity> quantity) {
        const auto isFree = [this](int column) {
            const bool isNumbering = m_guesses.size() > 2 && !csv::holdsValues(m_table, m_firstRow, column);
            return m_guesses[column].key == "-" && medianOf(column) && !isNumbering;
        };
        // One whose unit fits comes first.
        for (const bool needsFittingUnit : {true, false}) {
            for (int i = 0; i < std::ssize(m_guesses); ++i) {
                const QString unit = parseHeading(m_guesses[i].heading).unit;
                const bool fits = quantity && !unit.isEmpty() && isUnitOf(unit, *quantity);
                if (isFree(i) && (fits || !needsFittingUnit)) {
                    take(i, key, fits ? unit : QString(), quantity);
                }
            }
        }
    }

    const CellTable& m_table;
    TableKind m_kind;
    size_t m_firstRow = 0;
    std::vector<ColumnGuess> m_guesses;
};

} // namespace

std::vector<ColumnMeaning> columnMeanings(TableKind kind) {
    const QStringList degrees = info(Quantity::Temperature).choices();
    const auto unitsOf = [](Quantity quantity) {
        return quantity == Quantity::Number ? QStringList() : info(quantity).choices();
    };
    std::vector<ColumnMeaning> all{{"-", Tr::tr("Ignore")}};
    if (kind == TableKind::Assay) {
        all.insert(all.end(), {{"volume%", Tr::tr("Volume % distilled")},
                               {"mass%", Tr::tr("Mass % distilled")},
                               {"percent", Tr::tr("% distilled")},
                               {"T", Tr::tr("Temperature"), degrees},
                               {"specificGravity", Tr::tr("Specific gravity")},
                               {"api", Tr::tr("API gravity")},
                               {"cut specificGravity", Tr::tr("Specific gravity of the cut")},
                               {"cut api", Tr::tr("API gravity of the cut")},
                               {"midPercent", Tr::tr("Mid-% of the gravity")},
                               {"cutPercent", Tr::tr("% in the cut")}});
        return all;
    }
    if (kind == TableKind::Measurements) {
        all.push_back({"T", Tr::tr("Temperature"), degrees});
        for (const PropertyInfo& property : propertyCatalogue()) {
            all.push_back({property.key, property.name, unitsOf(property.quantity)});
        }
        all.insert(all.end(), {{"P", Tr::tr("Pressure"), unitsOf(Quantity::Pressure)},
                               {"phase", Tr::tr("Phase")},
                               {"uncertainty", Tr::tr("Uncertainty"), {"", "%"}},
                               {"weight", Tr::tr("Weight")},
                               {"set", Tr::tr("Data set")},
                               {"exclude", Tr::tr("Excluded")},
                               {"use", Tr::tr("Use")}});
        return all;
    }
    for (const TextField& field : textFields()) {
        all.push_back({field.key, field.name});
    }
    for (int i = 0; i < 8 && kind == TableKind::Components; ++i) {
        all.push_back({coefficientName(i), formatted(Tr::tr("Coefficient %1"), coefficientName(i))});
    }
    if (kind == TableKind::Components) {
        const QStringList ofLimits = QStringList{""} + degrees;
        all.insert(all.end(), {{"tMin", Tr::tr("Lowest temperature"), ofLimits},
                               {"tMax", Tr::tr("Highest temperature"), ofLimits},
                               {"tRange", Tr::tr("Range of temperature"), ofLimits}});
    }
    for (const ConstantInfo& constant : constantCatalogue()) {
        all.push_back({constant.key, constant.name, unitsOf(constant.quantity)});
    }
    return all;
}

std::vector<ColumnGuess> guessColumns(const CellTable& table, TableKind kind, PropertyKey property) {
    ColumnGuesser guesser(table, kind);
    if (kind == TableKind::Measurements) {
        return guesser.ofMeasurements(property);
    }
    return kind == TableKind::Assay ? guesser.ofAssay() : guesser.ofComponents();
}

void addAdvice(UnclearTable& refusal, const Input& input, const TableOptions& options, TableKind kind,
               PropertyKey property) {
    if (refusal.remedy.isEmpty() && !options.columns.isEmpty()) {
        refusal.remedy = Tr::tr("Correct the list of --columns.");
    } else if (refusal.remedy.isEmpty()) {
        const auto guesses =
            attempt([&](Diagnostics& own) { return guessColumns(tableOf(input, options, kind, own), kind, property); });
        QStringList entries;
        bool anyGuessed = false;
        for (const ColumnGuess& guess : guesses.value.value_or(std::vector<ColumnGuess>())) {
            // The flag is to be pasted into a shell, so it takes no unusual character from the file.
            static const QRegularExpression unusual(R"([^\w °%/*^().\[\]·-])",
                                                    QRegularExpression::UseUnicodePropertiesOption);
            entries << guess.text().remove(unusual);
            anyGuessed = anyGuessed || guess.isUnitGuessed;
        }
        while (!entries.isEmpty() && entries.last() == "-") {
            entries.removeLast();
        }
        refusal.remedy =
            formatted(anyGuessed ? Tr::tr("Name the columns, after checking the guessed units: --columns \"%1\"")
                                 : Tr::tr("Name the columns, perhaps so: --columns \"%1\""),
                      entries.isEmpty() ? QString("name,Tc [K]") : entries.join(','));
    }
    refusal.message = refusal.cause + ' ' + refusal.remedy;
}

} // namespace thermobank
