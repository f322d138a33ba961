#include "views/regression/regression_dialog.h"

#include "model/exchange/formats.h"
#include "model/exchange/tables/fit_sheets.h"
#include "model/report/fit_report.h"
#include "model/text/installed_file.h"
#include "model/text/text_file.h"
#include "views/common/background_task.h"
#include "views/common/component_picker.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/dialogs/report_dialog.h"
#include "views/regression/point_table.h"
#include "views/regression/result_panel.h"
#include "views/regression/saving.h"
#include "views/regression/settings_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QSplitter>

namespace thermobank {

RegressionDialog::RegressionDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "regression", Tr::tr("Pure Regression"), {1220, 740}), m_session(session),
      m_target(plainLabel("fitTarget")), m_property(propertyBox(true)), m_points(new PointTable),
      m_settings(new SettingsPanel), m_results(new ResultPanel), m_task(new BackgroundTask),
      m_notice(new Notice("regressionNotice")) {
    auto* picker = new ComponentPicker(session, Tr::tr("Choose a component…"));
    const auto answer = [this](DecimalMark mark) { std::exchange(m_answerDecimal, nullptr)(mark); };
    m_decimalQuestion = holder(row(
        {button("decimalPoint", Tr::tr("Decimal Point: 1,234.5"), this, [answer] { answer(DecimalMark::Point); }),
         button("decimalComma", Tr::tr("Decimal Comma: 1.234,5"), this, [answer] { answer(DecimalMark::Comma); }), 1}));
    m_excludeSuspects =
        button("excludeSuspects", Tr::tr("E&xclude Suspects"), this, [this] { m_points->excludeSuspects(); });
    m_report = button("report", Tr::tr("&Report…"), this, [this] { showReport(); });
    m_export = button("exportFit", Tr::tr("Export…"), this, [this] { exportFit(); });
    m_columns = button("columns", Tr::tr("Columns…"), this, [this] { chooseColumns({}); });
    m_columns->setEnabled(false);
    m_save = button("save", {}, this, [this] { save(); });
    QBoxLayout* sources = row({button("openData", Tr::tr("&Open…"), this,
                                      [this] {
                                          for (const QString& path : prompts::openFiles(
                                                   this, Tr::tr("Open Measurements"),
                                                   formatted(Tr::tr("Tables and ThermoML (%1);;All files (*)"),
                                                             tablePatterns() + " *.xml"))) {
                                              openFile(path);
                                          }
                                      }),
                               button("pasteData", Tr::tr("&Paste"), this,
                                      [this] { openInput(Input::ofText(QApplication::clipboard()->text())); }),
                               m_columns, button("exampleData", Tr::tr("Example"), this, [this] { openExample(); }),
                               button("clearData", Tr::tr("C&lear"), this,
                                      [this] {
                                          m_readingNotes = {};
                                          m_points->clear();
                                      }),
                               1});
    auto* splitter = new QSplitter;
    splitter->addWidget(holder(column({sources, m_notice, m_decimalQuestion, std::pair(m_points, 1), m_settings})));
    splitter->addWidget(m_results);
    splitter->setSizes({450, 770});
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(12);
    setLayout(column({row({std::pair(m_target, 1), picker, labelFor(Tr::tr("Propert&y"), m_property), m_property,
                           m_settings->equationBar()}),
                      std::pair(splitter, 1),
                      row({m_excludeSuspects, m_task, 1, m_export, m_report, m_save, closeButton()})}));
    picker->setFixedWidth(190);
    m_decimalQuestion->hide();

    connect(picker, &ComponentPicker::picked, this, &RegressionDialog::setComponent);
    connect(m_property, &QComboBox::currentIndexChanged, this, [this] {
        chooseProperty(chosenProperty());
        refit();
    });
    connect(m_points, &PointTable::tablePasted, this, [this](const QString& text) { openInput(Input::ofText(text)); });
    connect(m_points, &PointTable::changed, this, [this] {
        m_unsavedPoints = !m_points->isEmpty();
        refit();
    });
    connect(m_settings, &SettingsPanel::changed, this, &RegressionDialog::refit);
    connect(m_results, &ResultPanel::pointClicked, m_points, &PointTable::toggleExcluded);
    connect(m_results, &ResultPanel::alternativeChosen, this, [this](const QString& id) {
        FitSettings settings = m_settings->settings();
        settings.alternative = id;
        m_settings->setSettings(chosenProperty(), settings, m_session.units());
        refit();
    });
    connect(m_task, &BackgroundTask::cancelled, this, [this] {
        showOutcome({chosenProperty()}, attempt([](Diagnostics&) -> FitResult {
                        throw Refusal(Tr::tr("The fit was cancelled. It starts again with the next change."));
                    }));
    });
    connect(&session, &Session::unitsChanged, this, [this] {
        m_settings->setSettings(chosenProperty(), m_settings->settings(), m_session.units());
        refit();
    });
    chooseProperty(key::vaporPressure);
    m_points->grid()->setFocus();
}

void RegressionDialog::start(int id, PropertyKey property, int position) {
    chooseProperty(propertyInfo(property).canBeNegative ? key::vaporPressure : property);
    setComponent(id);
    const Quantity quantity = propertyInfo(chosenProperty()).quantity;
    DataFile stored{{chosenProperty()},
                    {},
                    m_session.units().unit(Quantity::Temperature),
                    m_session.units().display(quantity, m_component.molarMass()).name};
    if (position >= 0) {
        m_replaced = m_component.correlations.at(position);
        stored.request = m_replaced->fit.value_or(stored.request);
        m_settings->setSettings(chosenProperty(), stored.request.settings, m_session.units());
    } else {
        std::ranges::copy_if(m_component.dataSets, std::back_inserter(m_looseSets),
                             [this](const DataSet& set) { return set.property == chosenProperty(); });
        stored.request.data = m_looseSets;
    }
    if (!stored.request.data.empty()) {
        m_points->append(stored);
    }
    m_unsavedPoints = false;
}

void RegressionDialog::setComponent(int id) {
    m_component = m_session.find(id).value_or(Component());
    m_replaced.reset();
    m_looseSets.clear();
    FitSettings settings = m_settings->settings();
    settings.criticalTemperature = settings.criticalPressure = settings.normalBoilingPoint = std::nullopt;
    takeConstants(settings, m_component);
    m_settings->setSettings(chosenProperty(), settings, m_session.units());
    showTarget();
    refit();
}

void RegressionDialog::chooseProperty(PropertyKey property) {
    selectData(m_property, property.text());
    m_points->setMeasuredProperty(property);
    const FitSettings old = m_settings->settings();
    m_settings->setSettings(property,
                            {.criticalTemperature = old.criticalTemperature,
                             .criticalPressure = old.criticalPressure,
                             .normalBoilingPoint = old.normalBoilingPoint},
                            m_session.units());
    m_replaced.reset();
    m_looseSets.clear();
}

void RegressionDialog::showTarget() {
    const auto bank = bankOf(m_component.id);
    const QString name = m_component.name.isEmpty() ? Tr::tr("New component") : excerpt(m_component.name);
    QFont bold = m_target->font();
    bold.setBold(true);
    m_target->setFont(bold);
    m_target->setText(bank ? formatted("%1 (%2)", name, m_component.id) : name);
    m_save->setText(saveText(m_session, m_component));
    m_points->setMolarMass(m_component.molarMass());
}

void RegressionDialog::openExample() {
    m_points->clear();
    // The example is of ethanol, and must not be saved to anything else.
    if (const QString ethanol = "64-17-5"; m_component.casRegistryNumber != ethanol) {
        const std::vector<int> ids = m_session.databank().named(ethanol);
        setComponent(ids.empty() ? 0 : ids.front());
    }
    openFile(installedFile("examples/ethanol-vapor-pressure.csv"));
    m_unsavedPoints = false;
}

void RegressionDialog::refit() {
    FitRequest request{chosenProperty(), {}, m_settings->settings()};
    const auto data = m_points->isEmpty() ? Result<std::vector<DataSet>>()
                                          : attempt([this](Diagnostics&) { return m_points->dataSets(); });
    m_save->setEnabled(false);
    if (!data) {
        m_task->cancel();
        showOutcome(request, {std::nullopt, data.diagnostics});
        return;
    }
    request.data = *data;
    m_task->start([request] { return attempt([&](Diagnostics& diagnostics) { return fit(request, diagnostics); }); },
                  [this, request](Result<FitResult> outcome) {
                      FitSettings settings = request.settings;
                      if (!outcome &&
                          !std::exchange(settings.alternative, {}).isEmpty()) { // The points no longer support it.
                          m_settings->setSettings(chosenProperty(), settings, m_session.units());
                          refit();
                      } else {
                          showOutcome(request, std::move(outcome));
                      }
                  });
}

void RegressionDialog::showOutcome(const FitRequest& request, Result<FitResult> outcome) {
    m_outcome = std::move(outcome);
    m_outcome.diagnostics.append(m_readingNotes);
    m_points->showDeviations(m_outcome ? &*m_outcome : nullptr);
    m_results->showFit(request, m_outcome, m_session.units(), m_component);
    m_excludeSuspects->setEnabled(m_outcome && std::ranges::any_of(m_outcome->points, &FittedPoint::suspect));
    m_report->setEnabled(bool(m_outcome));
    m_export->setEnabled(bool(m_outcome));
    m_save->setEnabled(m_outcome && m_outcome->converged);
}

void RegressionDialog::showReport() {
    const Report report = fitReport(m_target->text(), *m_outcome, m_outcome.diagnostics, m_session.units(),
                                    m_component.molarMass(), ReportDialog::pictureAddress(0));
    (new ReportDialog(report, {m_results->picture()}, this))->show();
}

void RegressionDialog::exportFit() {
    const QString path =
        prompts::saveFile(this, Tr::tr("Export Fit"), Tr::tr("fit"), Tr::tr("Excel workbook (*.xlsx)"));
    if (!path.isEmpty() && m_outcome) {
        m_notice->sayWritten(path, [&] {
            writeFileAtomically(path, fitWorkbook({&*m_outcome}, m_session.units(), m_component.molarMass()));
        });
    }
}

void RegressionDialog::save() {
    const QString step =
        formatted(Tr::tr("Fit %1 of %2"), propertyInfo(chosenProperty()).name, excerpt(m_target->text()));
    const Result<Component> stored = saveFits(m_session, this, m_component, step, [this](Component& changed) {
        std::erase_if(changed.correlations, [this](const Correlation& old) { return old == m_replaced; });
        const std::vector<DataSet> fitted = m_outcome->correlation.fit.value_or(FitRequest()).data;
        std::erase_if(changed.dataSets, [&](const DataSet& set) {
            return std::ranges::count(m_looseSets, set) > 0 && std::ranges::count(fitted, set.name, &DataSet::name) > 0;
        });
        changed.useCorrelation(m_outcome->correlation);
    });
    if (!stored) {
        m_notice->say(stored.diagnostics.firstError());
        return;
    }
    m_component = *stored;
    m_replaced = m_outcome->correlation;
    m_unsavedPoints = false;
    showTarget();
    m_save->setEnabled(false);
    m_notice->say(formatted(Tr::tr("Saved to %1, with its points."), m_target->text()), Severity::Note);
    emit saved(m_component.id, chosenProperty());
}

void RegressionDialog::reject() {
    if (!m_unsavedPoints ||
        prompts::confirm(this, Tr::tr("These points are not saved to a component. Close the window and lose them?"),
                         Tr::tr("Close"))) {
        ToolWindow::reject();
    }
}

} // namespace thermobank
