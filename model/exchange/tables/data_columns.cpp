#include "model/exchange/tables/data_columns.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

/// The columns that could hold the values, by the strongest evidence that any column has.
std::vector<int> valueCandidates(const std::vector<Heading>& headings, PropertyKey property) {
    // A logarithm, a reciprocal or a power of ten in the name: the numbers are not the property itself.
    static const QRegularExpression transformed(R"(^(ln|lg|log)|10|^1$)", QRegularExpression::CaseInsensitiveOption);
    const auto unclaimed = [](const Heading& heading) {
        return heading.properties.isEmpty() &&
               (heading.role == Heading::Role::Value || heading.role == Heading::Role::Other) &&
               !heading.name.contains(transformed);
    };
    const std::vector<std::function<bool(const Heading&)>> tests{
        [&](const Heading& heading) {
            return property.isEmpty() ? findProperty(heading.name) != nullptr : heading.properties.contains(property);
        },
        [&](const Heading& heading) { return property.isEmpty() && !heading.properties.isEmpty(); },
        [&](const Heading& heading) { return heading.role == Heading::Role::Value && unclaimed(heading); },
        [&](const Heading& heading) {
            return !property.isEmpty() && unclaimed(heading) && !heading.unit.isEmpty() &&
                   isUnitOf(heading.unit, propertyInfo(property).quantity);
        },
        [&](const Heading& heading) { return headings.size() == 2 && unclaimed(heading); }};
    std::vector<int> found;
    for (auto test = tests.begin(); test != tests.end() && found.empty(); ++test) {
        for (int i = 0; i < std::ssize(headings); ++i) {
            if ((*test)(headings[i])) {
                found.push_back(i);
            }
        }
    }
    return found;
}

class ColumnFinder {
public:
    ColumnFinder(const CellTable& table, const DataLayout& layout, const DataOptions& options, Diagnostics& diagnostics)
        : m_table(table), m_layout(layout), m_options(options), m_diagnostics(diagnostics), m_headings(layout.headings),
          m_place{{}, layout.headingLine} {
        for (Heading& heading : m_headings) {
            if (heading.isPlainPressure && !layout.isSaturated && options.property != key::vaporPressure) {
                heading.role = Heading::Role::Phase; // A condition, like that.
                heading.properties.clear();
            }
        }
    }

    std::vector<DataColumns> find() {
        const bool isOpen = m_options.property.isEmpty() || m_options.propertyIsDefault;
        std::vector<DataColumns> all = isOpen ? everyProperty() : std::vector<DataColumns>();
        // A column that is headed with a property's full name is the subject of its table.
        const std::vector<int> plainest = valueCandidates(m_headings, {});
        const bool hasSubject = plainest.size() == 1 && findProperty(m_headings[plainest.front()].name) != nullptr &&
                                m_layout.phase < 0 && m_options.property.isEmpty();
        if (all.size() < 2 || hasSubject) {
            all = {oneProperty(m_options.property)};
        }
        std::vector<int> used{m_layout.temperature, m_layout.phase, m_layout.pressure};
        for (DataColumns& columns : all) {
            addOptionalColumns(columns, all.size() == 1);
            used.insert(used.end(), {columns.value, columns.liquidEnthalpy, columns.weight, columns.uncertainty,
                                     columns.set, columns.exclude, columns.use});
        }
        noteUnused(used);
        return all;
    }

private:
    int enthalpyColumn(StatedPhase phase) const {
        const auto found = std::ranges::find_if(m_headings, [phase](const Heading& heading) {
            return heading.role == Heading::Role::Enthalpy && heading.phase == phase;
        });
        return found == m_headings.end() ? -1 : int(found - m_headings.begin());
    }

    std::optional<DataColumns> fromEnthalpies() const {
        const int vapor = enthalpyColumn(StatedPhase::Gas);
        const int liquid = enthalpyColumn(StatedPhase::Liquid);
        if (vapor < 0 || liquid < 0 || m_headings[vapor].unit != m_headings[liquid].unit) {
            return std::nullopt;
        }
        return DataColumns{.property = "heatOfVaporization",
                           .value = vapor,
                           .liquidEnthalpy = liquid,
                           .valueUnit = m_headings[vapor].unit};
    }

    /// A "viscosity" in mm²/s is another property.
    bool fitsUnit(int column, PropertyKey property) const {
        return m_headings[column].unit.isEmpty() || isUnitOf(m_headings[column].unit, propertyInfo(property).quantity);
    }

    /// -1 if they are not one quantity in several units.
    int bestOf(std::vector<int> candidates, PropertyKey property) const {
        const auto misfits = [&](int column) { return !fitsUnit(column, property); };
        if (!std::ranges::all_of(candidates, misfits)) {
            std::erase_if(candidates, misfits);
        }
        std::vector<std::pair<int, QString>> columns;
        std::ranges::transform(candidates, std::back_inserter(columns),
                               [this](int column) { return std::pair(column, m_headings[column].unit); });
        return bestOfEqualColumns(m_table, m_layout.firstDataRow, columns, propertyInfo(property).quantity,
                                  m_options.molarMass);
    }

    bool hasRowsOf(StatedPhase phase) const {
        return std::ranges::any_of(
            m_table.rows, [&](const Row& row) { return phaseNamed(row.cells.value(m_layout.phase)) == phase; });
    }

    /// The properties of which the headings, or the column of phases, leave no doubt.
    std::vector<DataColumns> everyProperty() const {
        std::vector<DataColumns> all;
        for (const PropertyInfo& property : propertyCatalogue()) {
            std::vector<int> candidates;
            for (int i = 0; i < std::ssize(m_headings); ++i) {
                const Heading& heading = m_headings[i];
                const bool byRows =
                    m_layout.phase >= 0 && heading.phase == StatedPhase::None && property.key != key::vaporPressure;
                const bool isMeant = byRows ? hasRowsOf(phaseOf(property.key)) : heading.properties.size() == 1;
                // The saturated vapor's heat capacity is well above the ideal gas's.
                const bool isRealGas = property.key == key::idealGasHeatCapacity && m_layout.isSaturated &&
                                       heading.phase == StatedPhase::Gas;
                const bool isCondition = heading.isPlainPressure && !m_layout.isSaturated;
                if (heading.properties.contains(property.key) && isMeant && !isRealGas && !isCondition &&
                    fitsUnit(i, property.key)) {
                    candidates.push_back(i);
                }
            }
            if (const int column = bestOf(candidates, property.key); column >= 0) {
                all.push_back({.property = property.key, .value = column, .valueUnit = m_headings[column].unit});
            } else if (const auto difference = fromEnthalpies(); difference && difference->property == property.key) {
                all.push_back(*difference);
            }
        }
        return all;
    }

    [[noreturn]] void refuseAbsent(PropertyKey property) const {
        const std::vector<int> others = valueCandidates(m_headings, {});
        if (others.size() == 1 && !m_headings[others.front()].properties.isEmpty()) {
            throw Refusal(
                formatted(Tr::tr("The column \"%1\" is not %2, which is what is being fitted. Name its property with "
                                 "--property, or in the window choose Clear first."),
                          excerpt(m_headings[others.front()].name), inSentence(propertyInfo(property).name)),
                m_place);
        }
        throw UnclearTable(
            formatted(Tr::tr("None of the columns \"%1\" holds %2; logarithms and scaled values are not read."),
                      namesOf(m_headings),
                      property.isEmpty() ? Tr::tr("a known property") : inSentence(propertyInfo(property).name)),
            m_place);
    }

    /// The one property that a heading can mean, given the phases of the rows.
    PropertyKey meaningOf(const Heading& heading) const {
        QList<PropertyKey> meant = heading.properties;
        if (meant.size() > 1 && m_layout.phase >= 0) {
            meant.removeIf([this](PropertyKey property) { return !hasRowsOf(phaseOf(property)); });
        }
        if (meant.size() != 1) {
            const auto offered = meant.isEmpty() ? QList<PropertyKey>{key::vaporPressure} : meant;
            throw UnclearTable(
                formatted(Tr::tr("The heading \"%1\" does not say which property this is. Choose the property first, "
                                 "or give --property %2."),
                          heading.name, QStringList(offered.begin(), offered.end()).join(Tr::tr(" or "))),
                m_place);
        }
        return meant.first();
    }

    DataColumns oneProperty(PropertyKey property) const {
        std::vector<int> candidates = valueCandidates(m_headings, property);
        const auto difference = fromEnthalpies();
        if (difference && difference->property == property &&
            (candidates.empty() || m_headings[candidates.front()].properties.isEmpty())) {
            return *difference;
        }
        const bool isOnlyCondition =
            candidates.size() == 1 && m_headings[candidates.front()].isPlainPressure && !m_layout.isSaturated;
        if ((candidates.empty() || isOnlyCondition) && m_options.propertyIsDefault) {
            const std::vector<DataColumns> all = everyProperty();
            if (all.size() == 1) {
                return all.front();
            }
            property = {};
            candidates = valueCandidates(m_headings, {});
            std::erase_if(candidates, [&](int i) { return isOnlyCondition && m_headings[i].isPlainPressure; });
        } else if (isOnlyCondition && (m_layout.phase >= 0 || !everyProperty().empty())) {
            throw UnclearTable(
                Tr::tr(
                    "These pressures do not rise with the temperature as a vapor pressure does. They seem to be those "
                    "at which the other columns were measured."),
                m_place);
        }
        if (candidates.empty()) {
            refuseAbsent(property);
        }
        const Heading& first = m_headings[candidates.front()];
        const bool areAlike = std::ranges::all_of(
            candidates, [&](int column) { return m_headings[column].properties == first.properties; });
        if (property.isEmpty() && areAlike) {
            property = meaningOf(first);
        }
        const int column = property.isEmpty() ? -1 : bestOf(candidates, property);
        if (column < 0) {
            throw UnclearTable(
                formatted(Tr::tr("Several of the columns \"%1\" could hold the values."), namesOf(m_headings)),
                m_place);
        }
        return {.property = property, .value = column, .valueUnit = m_headings[column].unit};
    }

    void addOptionalColumns(DataColumns& columns, bool isOnlyProperty) const {
        using Role = Heading::Role;
        bool followsValue = false;
        for (int i = 0; i < std::ssize(m_headings); ++i) {
            const Heading& heading = m_headings[i];
            // An uncertainty belongs to the last value before it.
            followsValue = i == columns.value || (followsValue && heading.role != Role::Value);
            const bool ofValue = followsValue && !isUnitOf(heading.unit, Quantity::Temperature);
            if (heading.role == Role::Uncertainty && columns.uncertainty < 0 && ofValue) {
                columns.uncertainty = i;
                columns.uncertaintyUnit = heading.unit;
            } else if (heading.role == Role::Weight && heading.unit.size() <= 1 && isOnlyProperty) {
                columns.weight = i;
            } else if (heading.role == Role::Set) {
                columns.set = i;
            } else if (heading.role == Role::Exclude) {
                columns.exclude = i;
            } else if (heading.role == Role::Use) {
                columns.use = i;
            }
        }
    }

    void noteUnused(const std::vector<int>& used) const {
        QStringList names;
        for (int i = 0; i < std::ssize(m_headings); ++i) {
            if (std::ranges::count(used, i) == 0 && !isBlankCell(m_headings[i].name)) {
                names << excerpt(m_headings[i].name);
            }
        }
        if (!names.isEmpty()) {
            m_diagnostics.note(formatted(names.size() == 1 ? Tr::tr("The column \"%1\" is not used.")
                                                           : Tr::tr("These columns are not used: %1."),
                                         names.mid(0, 40).join("; ")),
                               m_place);
        }
    }

    const CellTable& m_table;
    const DataLayout& m_layout;
    const DataOptions& m_options;
    Diagnostics& m_diagnostics;
    std::vector<Heading> m_headings;
    Place m_place;
};

} // namespace

std::vector<DataColumns> findColumns(const CellTable& table, const DataLayout& layout, const DataOptions& options,
                                     Diagnostics& diagnostics) {
    return ColumnFinder(table, layout, options, diagnostics).find();
}

} // namespace thermobank
