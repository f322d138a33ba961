#pragma once

#include "model/data/component.h"
#include "model/regression/algebra.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace thermobank {

class Field;
class Grid;
class Notice;
struct Cell;
struct CellEdit;

/// The equation, coefficients, range and source of one correlation. An entry that leaves the set incomplete stays here
/// as a draft, with the reason, until it is complete.
class CorrelationForm : public QWidget {
public:
    /// `store` gets each complete, changed correlation, and throws a Refusal if it cannot be stored.
    explicit CorrelationForm(std::function<void(const Correlation&)> store);

    /// A correlation without coefficients starts a new one.
    void setCorrelation(const Component& component, const Correlation& correlation, const UnitSet& units,
                        const QString& whyReadOnly);
    void focusFirstCoefficient();

private:
    bool isAntoine() const { return m_draft.equation == "antoine"; }
    AntoineConvention convention() const;
    void showCoefficients();
    void refresh();
    Cell limitCell(int row, int column) const;
    void editCoefficients(const std::vector<CellEdit>& edits);
    void editLimits(const std::vector<CellEdit>& edits);
    Correlation completed() const;
    void submit(bool finished = false);

    std::function<void(const Correlation&)> m_store;
    QLabel* m_equation;
    QWidget* m_conventionRow;
    QComboBox* m_base;
    QComboBox* m_pressureUnit;
    QComboBox* m_temperatureUnit;
    Grid* m_coefficients;
    Grid* m_limits;
    QLabel* m_origin;
    Field* m_source;
    Notice* m_notice;
    QPushButton* m_finish;

    Component m_component;
    UnitSet m_units;
    Correlation m_draft;
    std::vector<std::optional<double>> m_typed; ///< The coefficients as shown, which for Antoine's is by `convention`.
    bool m_coefficientsEdited = false;
    bool m_editable = false;
};

} // namespace thermobank
