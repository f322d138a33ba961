#include "views/assay/assay_dialog.h"

#include "model/exchange/assay/assay_file.h"
#include "model/report/assay_report.h"
#include "model/text/installed_file.h"
#include "model/text/text_file.h"
#include "plots/chart.h"
#include "views/assay/assay_pages.h"
#include "views/assay/crude_dialog.h"
#include "views/assay/cut_page.h"
#include "views/assay/cut_results.h"
#include "views/charts/assay_chart.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/long_work.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/dialogs/report_dialog.h"
#include "views/tables/column_dialog.h"
#include "views/tables/previews.h"

#include <QCheckBox>
#include <QDir>
#include <QSplitter>

namespace thermobank {

AssayDialog::AssayDialog(Session& session, QWidget* parent)
    : ToolWindow(
          parent, "assayDialog",
          formatted(Tr::tr("Distillation Curves of the Job %1"), QDir(session.databank().folders().job).dirName()),
          {1260, 750}),
      m_session(session), m_stored(session.databank().assays()), m_job(m_stored),
      m_list(new Grid("assays", Tr::tr("Assays"))), m_results(new CutResults), m_task(new BackgroundTask),
      m_notice(new Notice("assayNotice")) {
    if (m_job.assays.empty()) {
        m_job.nameUnit = session.units().unit(Quantity::Temperature);
    }
    auto* tabs = named(new QTabWidget, "pages", Tr::tr("The assay"));
    m_pages = new AssayPages(session, tabs);
    auto* cutPage = new CutPage(m_job, session.units().display(Quantity::Temperature));
    tabs->addTab(cutPage, Tr::tr("Cuts"));
    auto* blend = named(new QCheckBox(Tr::tr("&Blend the ticked assays into one set of cuts")), "blend");
    blend->setChecked(m_job.blend);
    m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_list->setWidths({4, 0, 26});
    m_list->fitHeight(4);
    m_list->setEditor([this](const std::vector<CellEdit>& edits) { editList(edits); });

    auto* splitter = new QSplitter;
    splitter->addWidget(holder(column({assayButtons(), m_list, blend, std::pair(tabs, 1)})));
    splitter->addWidget(m_results);
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({440, 800});
    m_needResult = {
        button("assayReport", Tr::tr("Re&port…"), this,
               [this] { m_notice->say(attempt([this](Diagnostics&) { showReport(); }).diagnostics.firstError()); }),
        button("exportCuts", Tr::tr("E&xport Cut Table…"), this, [this] { exportCuts(); }),
        button("storeCuts", Tr::tr("&Store Cuts in the Job"), this, [this] { store(); })};
    m_needAssay.push_back(button("exportAssay", Tr::tr("Export &Assay…"), this, [this] { exportAssay(); }));
    setLayout(column(
        {std::pair(splitter, 1), m_notice,
         row({m_needAssay.back(), m_task, 1, m_needResult[0], m_needResult[1], m_needResult[2], closeButton()})}));

    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        m_pages->showAssay(index.isValid() && index.row() < std::ssize(m_job.assays) ? &m_job.assays[index.row()]
                                                                                     : nullptr);
        showResult();
    });
    connect(m_pages, &AssayPages::edited, this, [this] { showList(m_list->currentIndex().row()); });
    connect(cutPage, &CutPage::edited, this, [this] { recompute(); });
    connect(blend, &QCheckBox::toggled, this, [this](bool on) {
        m_job.blend = on;
        recompute();
    });
    connect(&session, &Session::unitsChanged, this, [this] { showResult(); });
    showList(0);
    m_notice->say(laterReleaseWarning(m_stored), Severity::Warning);
}

QLayout* AssayDialog::assayButtons() {
    const QString unit = m_session.units().unit(Quantity::Temperature);
    const auto chooseCrude = [this, unit] {
        auto* dialog = new CrudeDialog(m_session.units(), this);
        connect(dialog, &CrudeDialog::chosen, this,
                [this, unit](const Crude& crude) { addAssay(typicalAssay(crude, unit)); });
        dialog->show();
    };
    m_needAssay.push_back(button("removeAssay", Tr::tr("&Remove"), this, [this] { removeAssays(); }));
    return row({button("newAssay", Tr::tr("&New"), this,
                       [this, unit] {
                           addAssay({.name = Tr::tr("Assay"), .temperatureUnit = unit});
                           m_pages->focusCurve();
                       }),
                button("openAssay", Tr::tr("&Open…"), this,
                       [this] { openFiles(prompts::openFiles(this, Tr::tr("Open Assays"), tableFilter())); }),
                button("chooseCrude", Tr::tr("&Crude…"), this, chooseCrude),
                button("exampleAssay", Tr::tr("Exa&mple"), this,
                       [this] { openFiles({installedFile("examples/crude-assay.csv")}); }),
                m_needAssay.back()});
}

void AssayDialog::openFiles(const QStringList& paths) {
    Diagnostics all;
    for (const QString& path : paths) {
        const auto opened = attempt([&](Diagnostics& own) {
            TableJob job{Input::ofFile(path), TableKind::Assay};
            recallColumns(job, own);
            own.append(openTable(job));
        });
        all.append(opened.diagnostics, path);
    }
    sayRead(all);
}

void AssayDialog::sayRead(const Diagnostics& said) {
    m_notice->say(said.toText().split('\n').mid(0, 4).join('\n'),
                  said.has(Severity::Error) ? Severity::Error : Severity::Warning);
}

Diagnostics AssayDialog::openTable(const TableJob& job) {
    const AssayOptions options{{},
                               [this](const QString& name) { return m_session.databank().loadNamed(name); },
                               [this](const QString& /*key*/, const QString& question, const QStringList& answers) {
                                   return answers.value(prompts::choose(this, question, answers));
                               },
                               job.options};
    std::optional<UnclearTable> unclear;
    const auto read = attemptTable(unclear, [&](Diagnostics& own) { return parseAssay(job.input, options, own); });
    if (read) {
        addAssay(*read);
    } else if (unclear) {
        auto* dialog = new ColumnDialog(this, job, unclear, previewAssay);
        connect(dialog, &ColumnDialog::chosen, this, [this, input = job.input](const TableOptions& chosen) {
            sayRead(openTable({input, TableKind::Assay, chosen}));
        });
        dialog->show();
    }
    return read.diagnostics;
}

void AssayDialog::addAssay(Assay assay) {
    const QString name = assay.name;
    for (int copy = 2; std::ranges::count(m_job.assays, assay.name, &Assay::name) > 0; ++copy) {
        assay.name = formatted("%1 (%2)", name, copy);
    }
    assay.detach();
    m_pages->showAssay(nullptr);
    m_job.assays.push_back(std::move(assay));
    showList(int(m_job.assays.size()) - 1);
}

void AssayDialog::removeAssays() {
    const std::vector<int> rows = m_list->selectedRows();
    m_pages->showAssay(nullptr);
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        m_job.assays.erase(m_job.assays.begin() + *row);
    }
    showList(rows.empty() ? 0 : rows.front());
}

void AssayDialog::editList(const std::vector<CellEdit>& edits) {
    for (const CellEdit& edit : edits) {
        const QString name = edit.text.simplified().left(80);
        if (edit.column == 1 && (name.isEmpty() || std::ranges::count(m_job.assays, name, &Assay::name) > 0)) {
            throw Refusal(Tr::tr("Each assay needs a name of its own."));
        }
        Assay& assay = m_job.assays[edit.row];
        if (edit.column == 0) {
            assay.included = edit.text == "1";
        } else {
            assay.name = name;
        }
    }
    showList(edits.front().row);
}

void AssayDialog::showList(int current) {
    m_list->setContent({Tr::tr("Use"), Tr::tr("Assay"), Tr::tr("Curve")}, int(m_job.assays.size()),
                       [assays = m_job.assays](int row, int column) {
                           const Assay& assay = assays[row];
                           if (column == 0) {
                               return Cell{.editable = true, .checked = assay.included};
                           }
                           if (column == 1) {
                               return Cell{.text = assay.name, .editable = true, .toolTip = assay.source};
                           }
                           return Cell{.text = assay.isTypical() ? Tr::tr("estimated, typical") : curveText(assay),
                                       .warning = assay.isTypical()};
                       });
    current = std::min(current, int(m_job.assays.size()) - 1);
    if (current != m_list->currentIndex().row()) {
        m_list->setCurrentIndex(m_list->model()->index(current, 1));
    }
    m_pages->showAssay(current >= 0 ? &m_job.assays[current] : nullptr);
    for (QWidget* control : m_needAssay) {
        control->setEnabled(current >= 0);
    }
    recompute();
}

void AssayDialog::recompute() {
    m_notice->say({});
    for (QWidget* control : m_needResult) {
        control->setEnabled(false);
    }
    const bool nothingToCut = std::ranges::none_of(m_job.assays, &Assay::included);
    m_task->start(
        [job = m_job, nothingToCut, pure = lightEndData(m_job, [this](int id) { return m_session.find(id); })] {
            return attempt([&](Diagnostics& diagnostics) {
                return nothingToCut ? std::vector<Stream>() : cutAssays(job, pure, diagnostics);
            });
        },
        [this](Result<std::vector<Stream>> result) {
            m_result = std::move(result);
            for (QWidget* control : m_needResult) {
                control->setEnabled(
                    m_result && (!m_result->empty() || (control == m_needResult.back() && !m_stored.assays.empty())));
            }
            showResult();
        });
}

void AssayDialog::showResult() {
    const int row = m_list->currentIndex().row();
    const QString name = row >= 0 && row < std::ssize(m_job.assays) ? m_job.assays[row].name : QString();
    const Stream* shown = nullptr;
    size_t position = 0;
    for (size_t i = 0; m_result && i < m_result->size(); ++i) {
        const std::vector<Assay>& assays = (*m_result)[i].assays;
        if (const auto found = std::ranges::find(assays, name, &Assay::name); found != assays.end()) {
            shown = &(*m_result)[i];
            position = found - assays.begin();
        }
    }
    QString whyEmpty = Tr::tr("There are no cuts yet. The message below says why.");
    if (m_job.assays.empty()) {
        whyEmpty = Tr::tr("Choose New to type or paste a curve, or open a file, a crude or the example.");
    } else if (m_result) {
        whyEmpty = Tr::tr("Tick this assay to cut it.");
    }
    m_results->showStream(shown, position, m_result.diagnostics, m_session.units(), whyEmpty);
}

void AssayDialog::store() {
    const auto edited = attempt([this](Diagnostics&) {
        return m_session.read([](const DatabankView& databank) { return databank.editedCuts(); });
    });
    if (edited && !edited->isEmpty() &&
        !prompts::confirm(this,
                          formatted(Tr::tr("Cuts that were edited or given binary parameters are replaced too: %1."),
                                    edited->mid(0, 5).join(", ")),
                          Tr::tr("Replace"))) {
        return;
    }
    const std::vector<Component> cuts = cutComponents(*m_result);
    const auto result = m_session.commit(Tr::tr("Cut the assays"), [&](Databank& databank) {
        const bool undone = std::ranges::count(m_earlier, databank.assays()) > 0;
        return databank.storeCuts(undone ? databank.assays() : m_stored, m_job, cuts);
    });
    m_notice->say(result ? formatted(Tr::tr("Stored %1 cuts in the job, with its assays."), cuts.size())
                         : result.diagnostics.firstError(),
                  result ? Severity::Note : Severity::Error);
    if (result) {
        m_earlier.push_back(std::exchange(m_stored, m_job));
        emit stored();
    }
}

void AssayDialog::showReport() {
    LongWork work(Tr::tr("Drawing the plots"));
    const Result<std::vector<Stream>> result = m_result; // A new one may arrive meanwhile.
    QList<QImage> pictures;
    std::vector<QStringList> addresses;
    Chart chart;
    for (const Stream& stream : *result) {
        addresses.emplace_back();
        for (const AssayPlot plot : {AssayPlot::Curves, AssayPlot::Gravity, AssayPlot::MolecularWeight}) {
            work.nextStep();
            chart.setData(assayChart(stream, 0, plot, m_session.units()));
            addresses.back() << ReportDialog::pictureAddress(int(pictures.size()));
            pictures << chart.toImage({750, plot == AssayPlot::Curves ? 380 : 240}, 1.6);
        }
    }
    (new ReportDialog(assayReport(m_job, *result, result.diagnostics, m_session.units(), addresses), pictures, this))
        ->show();
}

void AssayDialog::exportCuts() {
    const OutputSheet sheet{"Cuts", cutSheet(*m_result, m_session.units(), guardedText), {0, 1}};
    if (const QString path = prompts::saveFile(this, Tr::tr("Export Cut Table"), Tr::tr("cuts"), savedTableFilter());
        !path.isEmpty()) {
        m_notice->sayWritten(path, [&] { writeFileAtomically(path, tableBytes(sheet, path)); });
    }
}

void AssayDialog::exportAssay() {
    const Assay& assay = m_job.assays.at(m_list->currentIndex().row());
    const QByteArray content = assayFileBytes(assay);
    if (const QString path = prompts::saveFile(this, Tr::tr("Export Assay"), assay.name, Tr::tr("CSV table (*.csv)"));
        !path.isEmpty()) {
        m_notice->sayWritten(path, [&] { writeFileAtomically(path, content); });
    }
}

void AssayDialog::reject() {
    const bool unchanged = m_job == m_stored || (m_job.assays.empty() && m_stored.assays.empty());
    if (unchanged ||
        prompts::confirm(this, Tr::tr("The assays have changes that are not stored in the job."), Tr::tr("Discard"))) {
        ToolWindow::reject();
    }
}

} // namespace thermobank
