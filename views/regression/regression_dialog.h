#pragma once

#include "model/exchange/tables/data_file.h"
#include "model/regression/fit.h"
#include "views/common/widgets.h"
#include "views/tables/table_choices.h"

namespace thermobank {

class BackgroundTask;
class PointTable;
class ResultPanel;
class Session;
class SettingsPanel;

/// Pure Regression: data at the left, and at the right the fit, which follows every change.
class RegressionDialog : public ToolWindow {
    Q_OBJECT

public:
    RegressionDialog(Session& session, QWidget* parent);

    /// Starts on a component's property: with the stored fit at this position among its correlations, or for -1 with
    /// its loose data sets. ID 0 starts without a component.
    void start(int id, PropertyKey property, int position = -1);
    void openExample();
    void reject() override;

signals:
    void saved(int id, PropertyKey property);

private:
    void setComponent(int id);
    void chooseProperty(PropertyKey property);
    void showTarget();
    void openFile(const QString& path);
    void openInput(const Input& input);
    DataOptions dataOptions() const;
    void load(const TableJob& job, const Diagnostics& said);
    void chooseColumns(const std::optional<UnclearTable>& unclear);
    void chooseSeries(std::vector<DataFile> found, const Diagnostics& said);
    void take(const DataFile& file);
    void refit();
    void showOutcome(const FitRequest& request, Result<FitResult> outcome);
    void showReport();
    void exportFit();
    void save();
    PropertyKey chosenProperty() const { return propertyNamed(m_property->currentData().toString()).key; }

    Session& m_session;
    QLabel* m_target;
    QComboBox* m_property;
    PointTable* m_points;
    SettingsPanel* m_settings;
    ResultPanel* m_results;
    BackgroundTask* m_task;
    Notice* m_notice;
    QWidget* m_decimalQuestion;
    QPushButton* m_excludeSuspects;
    QPushButton* m_columns;
    QPushButton* m_export;
    QPushButton* m_report;
    QPushButton* m_save;

    Component m_component; ///< With ID 0, the makings of a new one.
    std::optional<Correlation> m_replaced;
    std::vector<DataSet> m_looseSets;
    std::optional<TableJob> m_lastTable;
    bool m_lastTableIsAll = false; ///< There were no points before it.
    Diagnostics m_readingNotes;
    Result<FitResult> m_outcome;
    std::function<void(DecimalMark)> m_answerDecimal;
    bool m_unsavedPoints = false;
};

} // namespace thermobank
