#pragma once

#include "model/exchange/input.h"
#include "views/charts/pair_fit_chart.h"
#include "views/common/widgets.h"

namespace thermobank {

class BackgroundTask;
class Chart;
class Grid;
class PairChooser;
class PairPointTable;
class Session;

/// Binary Regression: a pair's measurements at the left, and at the right the fit, which follows them.
class PairFitDialog : public ToolWindow {
    Q_OBJECT
public:
    PairFitDialog(Session& session, const std::vector<int>& ids, QWidget* parent);

    /// Starts with this model, and the points that the pair's parameters of it were fitted to.
    void start(PairModel model, const PairData& data);
    void reject() override;

private:
    struct Outcome {
        std::optional<PairFit> fit;
        QStringList views;
        ChartData chart;
        ChartData residuals;
        Diagnostics diagnostics;
    };

    QLayout* sourceButtons();
    QWidget* results();
    void open(const Input& input);
    void openExample();
    void listTerms();
    void refit();
    void showOutcome(const Outcome& outcome);
    void save();

    Session& m_session;
    PairChooser* m_chooser;
    PairPointTable* m_points;
    QComboBox* m_model;
    QComboBox* m_terms;
    QComboBox* m_view;
    QComboBox* m_bank;
    Chart* m_chart;
    Chart* m_residuals;
    Grid* m_parameters;
    QLabel* m_summary;
    MessageList* m_messages;
    Notice* m_notice;
    BackgroundTask* m_task;
    QPushButton* m_excludeSuspects;
    QPushButton* m_save;
    QPushButton* m_flash;
    std::vector<Component> m_fittedPair;
    std::optional<PairFit> m_fit;
    Diagnostics m_readingNotes;
    bool m_unsavedPoints = false;
};

} // namespace thermobank
