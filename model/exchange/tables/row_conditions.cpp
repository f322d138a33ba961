#include "model/exchange/tables/row_conditions.h"

#include "model/exchange/importing.h"

namespace thermobank {

RowConditions::RowConditions(const DataLayout& layout, const DataColumns& columns, Place place)
    : m_layout(layout), m_property(propertyInfo(columns.property)), m_place(std::move(place)),
      m_heedsPhase(layout.phase >= 0 && layout.headings[columns.value].phase == StatedPhase::None),
      m_isRealGas(columns.property == key::idealGasHeatCapacity && layout.pressure >= 0 &&
                  findProperty(foldedHeading(layout.headings[columns.value].name)) == nullptr) {
    const bool isGas = phaseOf(columns.property) == StatedPhase::Gas;
    if (layout.pressure < 0 || m_property.quantity == Quantity::Pressure || (layout.isSaturated && !isGas)) {
        return;
    }
    const Heading& heading = layout.headings[layout.pressure];
    if (heading.unit.isEmpty() || !isUnitOf(heading.unit, Quantity::Pressure)) {
        throw UnclearTable(
            formatted(Tr::tr("The column \"%1\" has no unit of pressure, so it is not known which points are of the "
                             "compressed fluid."),
                      excerpt(heading.name)),
            m_place);
    }
    m_pressure = conversion(heading.unit, Quantity::Pressure);
}

bool RowConditions::admit(const Row& row, const NumberReader& number) {
    const QString named = m_heedsPhase ? row.cells.value(m_layout.phase) : QString();
    const StatedPhase phase = phaseNamed(named);
    bool fits = isBlankCell(named) || phase == phaseOf(m_property.key);
    if (m_property.quantity == Quantity::Pressure) { // It belongs to both phases, but tells a liquid from a solid.
        fits = fits || phase == StatedPhase::None || phase == StatedPhase::Gas;
    }
    if (!fits) {
        ++m_ofOtherPhase;
        return false;
    }
    if (const QString cell = row.cells.value(m_layout.pressure); m_pressure && !isBlankCell(cell)) {
        if (m_pressure->toInternal(number(cell, row.line)) > highestMeasuringPressure) {
            ++m_compressed;
            return false;
        }
    }
    ++m_admitted;
    return true;
}

void RowConditions::report(bool isEmpty, Diagnostics& diagnostics) const {
    const QString name = inSentence(m_property.name);
    if (isEmpty && m_compressed > 0) {
        throw Refusal(formatted(Tr::tr("All points of %1 are above 3 bar, and so of the compressed fluid. The curve is "
                                       "that of the saturated liquid or the dilute gas. To fit them anyway, leave the "
                                       "pressures out with --columns."),
                                name),
                      m_place);
    }
    if (isEmpty && m_ofOtherPhase > 0) {
        throw Refusal(
            formatted(Tr::tr("No row has the phase that %1 belongs to. Name the property of the rows' phase."), name),
            m_place);
    }
    if (m_ofOtherPhase > 0) {
        diagnostics.note(formatted(Tr::tr("Rows of another phase are left out of %1: %2."), name, m_ofOtherPhase),
                         m_place);
    }
    if (m_compressed > 0) {
        diagnostics.warning(
            formatted(Tr::tr("Points of %1 above 3 bar are of the compressed fluid, and are left out: %2."), name,
                      m_compressed),
            m_place);
    }
    if (m_isRealGas && m_admitted > 0) {
        diagnostics.warning(
            Tr::tr("These heat capacities are of the real gas. Near its dew point they may be 10 % above "
                   "the ideal gas's."),
            m_place);
    }
}

} // namespace thermobank
