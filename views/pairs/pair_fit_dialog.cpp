#include "views/pairs/pair_fit_dialog.h"

#include "model/bank/folders.h"
#include "model/exchange/formats.h"
#include "model/exchange/pairs/pair_file.h"
#include "model/report/pair_fit_report.h"
#include "model/text/installed_file.h"
#include "plots/chart.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/prompts.h"
#include "views/dialogs/bank_box.h"
#include "views/mixture/mixture_dialog.h"
#include "views/pairs/pair_chooser.h"
#include "views/pairs/pair_point_table.h"

#include <QSplitter>

namespace thermobank {

PairFitDialog::PairFitDialog(Session& session, const std::vector<int>& ids, QWidget* parent)
    : ToolWindow(parent, "pairFit", Tr::tr("Binary Regression"), {1220, 740}), m_session(session),
      m_chooser(new PairChooser(session, ids, "&1", "&2")), m_points(new PairPointTable(session.units())),
      m_model(comboBox("pairModel", Tr::tr("Model"))), m_terms(comboBox("pairTerms", Tr::tr("Parameters to fit"))),
      m_view(comboBox("pairView", Tr::tr("Diagram"))), m_bank(bankBox(session)),
      m_chart(named(new Chart, "pairChart", Tr::tr("Diagram"))),
      m_residuals(named(new Chart, "pairResiduals", Tr::tr("Deviations"))),
      m_parameters(new Grid("fittedParameters", Tr::tr("Parameters"))), m_summary(new WideLabel("pairSummary")),
      m_messages(new MessageList), m_notice(new Notice("pairFitNotice")), m_task(new BackgroundTask),
      m_excludeSuspects(
          button("excludeSuspects", Tr::tr("E&xclude Suspects"), this, [this] { m_points->excludeSuspects(); })),
      m_save(button("save", Tr::tr("&Save Parameters"), this, [this] { save(); })),
      m_flash(button("flashPair", Tr::tr("&Flash…"), this, [this] {
          auto* calculator = new MixtureDialog(m_session, this);
          calculator->startPair(m_fittedPair, m_fit->binary.model);
          calculator->show();
      })) {
    m_model->addItem(Tr::tr("A model that suits"), -1);
    for (const PairModelInfo& one : pairModels()) {
        m_model->addItem(one.name, int(one.model));
    }
    m_bank->setVisible(m_bank->count() > 1);
    m_flash->setToolTip(Tr::tr("Opens the saved parameters in the Mixture Calculator."));
    auto* splitter = new QSplitter;
    splitter->addWidget(holder(column({sourceButtons(), std::pair(m_points, 1)})));
    splitter->addWidget(results());
    splitter->setSizes({420, 800});
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    setLayout(column({row({std::pair(m_chooser, 1), m_model, m_terms}), std::pair(splitter, 1), m_notice,
                      row({m_excludeSuspects, m_task, 1, m_bank, m_save, m_flash, closeButton()})}));
    listTerms();
    connect(m_chooser, &PairChooser::changed, this, [this] {
        if (m_chooser->pair() != m_fittedPair) {
            refit();
        }
    });
    connect(m_points, &PairPointTable::changed, this, [this] {
        m_unsavedPoints = !m_points->isEmpty();
        refit();
    });
    connect(m_points, &PairPointTable::tablePasted, this, [this](const QString& text) { open(Input::ofText(text)); });
    connect(m_model, &QComboBox::currentIndexChanged, this, [this] {
        listTerms();
        refit();
    });
    connect(m_terms, &QComboBox::activated, this, &PairFitDialog::refit);
    connect(m_view, &QComboBox::activated, this, &PairFitDialog::refit);
    connect(&session, &Session::unitsChanged, this, [this] {
        m_points->display();
        refit();
    });
    refit();
    (m_chooser->pair().empty() ? static_cast<QWidget*>(m_chooser) : m_points->grid())->setFocus();
}

QLayout* PairFitDialog::sourceButtons() {
    const auto openFiles = [this] {
        for (const QString& path : prompts::openFiles(
                 this, Tr::tr("Open Measurements"),
                 formatted(Tr::tr("Tables and ThermoML (%1);;All files (*)"), tablePatterns() + " *.xml"))) {
            const auto input = attempt([&](Diagnostics&) { return Input::ofFile(path); });
            if (input) {
                open(*input);
            } else {
                m_notice->say(input.diagnostics.toText());
            }
        }
    };
    const auto paste = [this] {
        Grid* grid = m_points->grid();
        grid->setCurrentIndex(grid->model()->index(grid->model()->rowCount() - 1, 0));
        grid->paste();
    };
    const auto clear = [this] {
        m_readingNotes = {};
        m_points->clear();
    };
    return row({button("openData", Tr::tr("&Open…"), this, openFiles),
                button("pasteData", Tr::tr("&Paste"), this, paste),
                button("exampleData", Tr::tr("Example"), this, [this] { openExample(); }),
                button("clearData", Tr::tr("C&lear"), this, clear), 1});
}

QWidget* PairFitDialog::results() {
    m_residuals->follow(m_chart);
    for (Chart* chart : {m_chart, m_residuals}) {
        connect(chart, &Chart::pointClicked, m_points, &PairPointTable::toggleExcluded);
    }
    m_parameters->setWidths({8, 0, 0});
    m_parameters->fitHeight(4);
    m_messages->setFixedHeight(m_parameters->maximumHeight());
    return holder(column({row({m_view, std::pair(m_summary, 1)}), std::pair(m_chart, 5), std::pair(m_residuals, 2),
                          row({std::pair(m_parameters, 1), std::pair(m_messages, 2)})}));
}

void PairFitDialog::start(PairModel model, const PairData& data) {
    selectData(m_model, int(model));
    listTerms();
    if (!data.empty()) {
        m_points->append(data);
    }
    m_unsavedPoints = false;
}

void PairFitDialog::listTerms() {
    const int model = m_model->currentData().toInt();
    QStringList choices;
    if (model == int(PairModel::Nrtl)) {
        choices = QStringList{"b", "b, c", "a, b", "a, b, c", "a, b, e", "a, b, c, e"};
    } else if (model == int(PairModel::Wilson) || model == int(PairModel::Uniquac)) {
        choices = QStringList{"b", "a, b"};
    }
    m_terms->clear();
    m_terms->addItem(Tr::tr("The terms that the data support"));
    for (const QString& choice : choices) {
        m_terms->addItem(formatted(Tr::tr("Just %1"), choice), choice);
    }
    m_terms->setEnabled(!choices.isEmpty());
}

void PairFitDialog::open(const Input& input) {
    // Without points so far, a file that names its pair may choose it.
    PairOptions options{
        .find = [view = m_session.databank()](const Component& described) { return view.loadDescribed(described); }};
    const auto readAs = [&](const std::vector<Component>& pair) {
        options.pair = pair;
        return attempt([&](Diagnostics& said) {
            return LongWork(Tr::tr("Reading the file")).run([&] { return readPairFile(input, options, said); });
        });
    };
    if (const QStringList sheets =
            attempt([&](Diagnostics&) { return sheetsWith(input, TableKind::Pairs); }).value.value_or(QStringList());
        sheets.size() > 1) {
        options.table.sheet = sheets.value(prompts::choose(this, Tr::tr("Which sheet?"), sheets));
        if (options.table.sheet.isEmpty()) {
            return;
        }
    }
    auto file = m_points->isEmpty() ? readAs({}) : Result<PairFile>();
    const std::vector<Component>& chosen = m_chooser->pair();
    const auto isChosen = [&](const Component& one) {
        return std::ranges::any_of(chosen, [&](const Component& own) { return isSameSubstance(own, one); });
    };
    if (!file || file->pair.empty() || std::ranges::all_of(file->pair, isChosen)) {
        file = readAs(chosen);
    }
    m_notice->say(file ? QString() : file.diagnostics.toText());
    if (file) {
        m_readingNotes.append(file.diagnostics);
        if (!file->pair.empty()) {
            m_chooser->setPair(file->pair[0].id, file->pair[1].id);
        }
        m_points->append(file->data);
    }
}

void PairFitDialog::openExample() {
    m_readingNotes = {};
    m_points->clear();
    open(Input::ofFile(installedFile("examples/ethanol-water.csv")));
    m_unsavedPoints = false;
}

void PairFitDialog::refit() {
    m_fittedPair = m_chooser->pair();
    m_save->setEnabled(false);
    m_flash->setEnabled(false);
    if (m_fittedPair.empty() || m_points->isEmpty()) {
        m_task->cancel();
        showOutcome({.chart = {.emptyText = m_fittedPair.empty()
                                                ? Tr::tr("Choose two components above, or open a file that names them.")
                                                : Tr::tr("Paste or type the measurements at the left. Compositions are "
                                                         "mole fractions of component 1.")}});
        return;
    }
    PairFitRequest request{
        m_fittedPair, m_points->data(), {}, m_terms->currentData().toString().split(", ", Qt::SkipEmptyParts)};
    if (const int model = m_model->currentData().toInt(); model >= 0) {
        request.model = PairModel(model);
    }
    m_task->start(
        [request, units = m_session.units(), wanted = m_view->currentText()] {
            Outcome outcome;
            outcome.diagnostics =
                attempt([&](Diagnostics& said) {
                    outcome.fit = fitPair(request, said);
                    const std::vector<PairView> views = viewsOf(*outcome.fit);
                    std::ranges::transform(views, std::back_inserter(outcome.views),
                                           [&](const PairView& one) { return localNumbers(one.name(units)); });
                    const PairView& view = views.at(std::max<qsizetype>(outcome.views.indexOf(wanted), 0));
                    outcome.residuals = pairResidualChart(*outcome.fit, view, units);
                    outcome.chart = pairFitChart(request.pair, *outcome.fit, view, units, said);
                }).diagnostics;
            return outcome;
        },
        [this](const Outcome& outcome) { showOutcome(outcome); });
}

void PairFitDialog::showOutcome(const Outcome& outcome) {
    m_fit = outcome.fit;
    const QString shown = m_view->currentText();
    m_view->clear();
    m_view->addItems(outcome.views);
    m_view->setCurrentText(shown);
    m_view->setVisible(outcome.views.size() > 1);
    m_chart->setData(outcome.chart);
    m_residuals->setData(outcome.residuals);
    Diagnostics all = outcome.diagnostics;
    all.append(m_readingNotes);
    m_messages->setDiagnostics(all);
    m_points->showFit(m_fit ? &*m_fit : nullptr);
    const std::vector<QStringList> rows =
        m_fit ? parameterTable(m_fit->binary) : std::vector<QStringList>{{Tr::tr("Model"), "ij", "ji"}};
    m_parameters->setContent({rows[0][0], "12", "21"}, int(rows.size()) - 1, [rows](int row, int column) {
        return column == 0 ? Cell{rows[row + 1][0]} : Cell::number(plainNumber(rows[row + 1][column]), false, 7);
    });
    m_summary->setText(m_fit ? localNumbers(deviationSummary(*m_fit)) : QString());
    m_excludeSuspects->setEnabled(m_fit && std::ranges::any_of(m_fit->points, &FittedPairPoint::suspect));
    m_save->setEnabled(m_fit && m_fit->converged);
}

void PairFitDialog::save() {
    const auto result =
        m_session.commit(formatted(Tr::tr("%1 parameters"), info(m_fit->binary.model).name),
                         [binary = m_fit->binary, bank = chosenBank(m_bank), pair = m_fittedPair](Databank& databank) {
                             return databank.setBinary(bank, pair[0].id, pair[1].id,
                                                       databank.typedBinary(bank, pair, binary.model), binary);
                         });
    if (!result) {
        m_notice->say(result.diagnostics.firstError());
        return;
    }
    m_unsavedPoints = false;
    m_save->setEnabled(false);
    m_flash->setEnabled(true);
    m_notice->say(formatted(Tr::tr("Stored the parameters of %1 + %2, with their points."), m_fittedPair[0].name,
                            m_fittedPair[1].name),
                  Severity::Note);
}

void PairFitDialog::reject() {
    if (!m_unsavedPoints ||
        prompts::confirm(this, Tr::tr("These points are not saved. Close the window and lose them?"),
                         Tr::tr("Close"))) {
        ToolWindow::reject();
    }
}

} // namespace thermobank
