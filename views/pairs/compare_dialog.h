#pragma once

#include "model/report/review_report.h"
#include "views/common/widgets.h"

namespace thermobank {

class Chart;
class Grid;
class PairChooser;
class Session;

/// Two components side by side, with a plot of the selected property.
class CompareDialog : public ToolWindow {
public:
    CompareDialog(Session& session, const std::vector<int>& ids, QWidget* parent);

private:
    void showTable();
    void draw();

    Session& m_session;
    PairChooser* m_chooser;
    Grid* m_grid;
    Chart* m_chart;
    double m_t = roomTemperature;
    std::vector<Comparison::Entry> m_entries;
    PropertyKey m_property = key::vaporPressure;
};

} // namespace thermobank
