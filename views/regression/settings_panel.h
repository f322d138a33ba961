#pragma once

#include "model/data/measurements.h"
#include "model/units/units.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace thermobank {

class Field;
class Grid;
struct CellEdit;

/// The controls for a fit's settings. The constants and the folded "Advanced" part are this widget; the choice of
/// equation stands apart, in `equationBar`.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    SettingsPanel();

    QWidget* equationBar() const { return m_equationBar; }
    const FitSettings& settings() const { return m_settings; }
    /// Shows settings, without a signal.
    void setSettings(PropertyKey property, const FitSettings& settings, const UnitSet& units);

signals:
    void changed();

private:
    struct ConstantField {
        std::optional<double> FitSettings::* member;
        Quantity quantity;
        Field* field;
    };

    QWidget* makeConstants();
    QWidget* makeAdvanced();
    void editCoefficients(const std::vector<CellEdit>& edits);
    void showEquation();
    void refresh();
    /// After the user has changed `m_settings`.
    void announce();

    PropertyKey m_property;
    FitSettings m_settings;
    UnitSet m_units;
    QComboBox* m_equation;
    QComboBox* m_terms;
    QWidget* m_equationBar;
    std::vector<ConstantField> m_constants;
    std::vector<std::pair<bool FitSettings::*, QCheckBox*>> m_ties;
    Grid* m_coefficients = nullptr;
    Field* m_iterations = nullptr;
    Field* m_relativeTolerance = nullptr;
    Field* m_absoluteTolerance = nullptr;
};

} // namespace thermobank
