#pragma once

#include "model/report/mixture_report.h"
#include "views/charts/mixture_chart.h"
#include "views/common/widgets.h"

class QTabWidget;

namespace thermobank {

class BackgroundTask;
class Chart;
class FeedPanel;
class Grid;
class Session;

/// The Mixture Calculator: feed and models at the left, and at the right the phases or a diagram, which follow them.
class MixtureDialog : public ToolWindow {
    Q_OBJECT
public:
    MixtureDialog(Session& session, QWidget* parent);

    /// Starts from these components, or from the CMP file that the one was imported from.
    void start(const std::vector<int>& ids);
    /// Shows the T-xy diagram of a pair.
    void startPair(const std::vector<Component>& pair, PairModel model);

private:
    struct Outcome {
        std::optional<FlashResult> flash;
        ChartData chart;
        Diagnostics diagnostics;
    };

    QWidget* diagramPage();
    QLayout* packageControls();
    void listPackages();
    bool startFromCmp(const std::vector<int>& ids);
    void recompute();
    void showOutcome(const Outcome& outcome);
    void estimatePairs();
    void openCmp();
    void exportCmp();

    Session& m_session;
    FeedPanel* m_feed;
    QComboBox* m_packages;
    QTabWidget* m_pages;
    Grid* m_phases;
    Grid* m_compositions;
    Chart* m_chart;
    MessageList* m_messages;
    Notice* m_notice;
    BackgroundTask* m_task;
    QComboBox* m_kind;
    QPushButton* m_estimatePairs;
    DiagramRequest m_request;
};

} // namespace thermobank
