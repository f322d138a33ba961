#pragma once

#include "views/charts/property_chart.h"
#include "views/common/widgets.h"

class QListWidget;

namespace thermobank {

class Session;

/// Plot Properties: any property of several components.
class PlotDialog : public ToolWindow {
public:
    PlotDialog(Session& session, std::vector<int> ids, PropertyKey property, QWidget* parent);

private:
    Field* limitField(const QString& name, const QString& title, std::optional<double>& limit);
    void removeSelected();
    void reload();
    void draw();
    void exportFile();

    Session& m_session;
    std::vector<int> m_ids;
    std::vector<Component> m_components;
    PlotRequest m_request;
    QListWidget* m_list;
    QComboBox* m_property;
    QComboBox* m_scale;
    Chart* m_chart;
    Notice* m_notice;
    QPushButton* m_export;
};

} // namespace thermobank
