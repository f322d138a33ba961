#pragma once

#include "model/regression/convert.h"
#include "views/common/widgets.h"

namespace thermobank {

class Chart;
class Grid;
class Session;

/// Converts a correlation to another form, and shows what that costs.
class ConvertDialog : public ToolWindow {
public:
    ConvertDialog(Session& session, Component component, Correlation correlation, QWidget* parent);

private:
    Field* limitField(const QString& name, const QString& title, double& limit);
    void convert();
    void store();

    Session& m_session;
    Component m_component;
    Correlation m_original;
    TemperatureRange m_range;
    std::optional<Converted> m_converted;
    QComboBox* m_equation;
    Notice* m_notice;
    QLabel* m_formula;
    Grid* m_coefficients;
    Chart* m_chart;
    QPushButton* m_store;
};

} // namespace thermobank
