#pragma once

#include "model/exchange/importing.h"
#include "model/exchange/tables/antoine_doubts.h"
#include "model/exchange/tables/component_layout.h"

namespace thermobank::csv {

/// The user's choice, completed by the table's "# key: value" lines.
CoefficientChoice statedChoice(CoefficientChoice given, const std::vector<Remark>& remarks);

/// NIST prints Shomate's coefficients across the page. Any other table comes back as it is.
CellTable withCoefficientsInColumns(CellTable table);

/// The coefficients of a handbook's table: one property and one form for all rows.
class CoefficientTable {
public:
    /// Takes its columns out of those that the layout calls unknown. Refuses if the choice leaves the form open.
    CoefficientTable(const CellTable& table, ComponentLayout& layout, CoefficientChoice choice,
                     const ReadOptions& options, Diagnostics& diagnostics);

    bool holdsNumbers(int column) const;
    void takeRow(const Row& row, const NumberReader& number, Component& component);
    /// After the last row: refuses a table whose convention is open or whose unit cannot be right, and warns of rows
    /// that miss their boiling points.
    void finish();

private:
    void chooseColumns(const CellTable& table, ComponentLayout& layout);
    void takeReducingUnits(const CellTable& table, ComponentLayout& layout) const;
    std::pair<std::optional<double>, std::optional<double>> limitsOf(const Row& row, const NumberReader& number) const;
    void scaleToUnit(Correlation& correlation, const Component& component) const;
    void refuseImpossibleValues() const;

    const ComponentLayout& m_layout;
    CoefficientChoice m_choice;
    const ReadOptions& m_options;
    Diagnostics& m_diagnostics;
    Place m_place;
    const Form* m_form = nullptr;
    std::optional<AntoineConvention> m_convention;
    bool m_isConventionOpen = false;
    QString m_temperatureUnit = "K";
    std::vector<CoefficientColumn> m_columns;
    std::vector<AntoineRow> m_antoineRows;
    std::vector<double> m_middleValues; ///< Of each curve, in internal units.
};

} // namespace thermobank::csv
