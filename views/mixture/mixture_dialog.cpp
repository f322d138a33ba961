#include "views/mixture/mixture_dialog.h"

#include "model/exchange/cmp/calculator.h"
#include "model/exchange/formats.h"
#include "model/pairs/unifac_pairs.h"
#include "model/text/numbers.h"
#include "plots/chart.h"
#include "views/common/background_task.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/long_work.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/dialogs/import_dialog.h"
#include "views/mixture/feed_panel.h"

#include <QSplitter>
#include <QTabWidget>

namespace thermobank {

namespace {

bool lacksPairs(const Package& package, const MixtureData& data) {
    if (package.activity == ActivityModel::None || package.activity == ActivityModel::Unifac) {
        return false;
    }
    for (size_t j = 0; j < data.components.size(); ++j) {
        for (size_t i = 0; i < j; ++i) {
            if (!data.binary(package.pairModelsInUse().front(), i, j)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

MixtureDialog::MixtureDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "mixtureDialog", Tr::tr("Mixture Calculator"), {1220, 740}), m_session(session),
      m_feed(new FeedPanel(session)), m_packages(comboBox("packages", Tr::tr("Property package"))),
      m_pages(named(new QTabWidget, "pages", Tr::tr("Results"))), m_phases(new Grid("phases", Tr::tr("Phases"))),
      m_compositions(new Grid("compositions", Tr::tr("Compositions"))),
      m_chart(named(new Chart, "mixtureChart", Tr::tr("Diagram"))), m_messages(new MessageList),
      m_notice(new Notice("mixtureNotice")), m_task(new BackgroundTask), m_kind(comboBox("diagram", Tr::tr("Diagram"))),
      m_estimatePairs(
          button("estimatePairs", Tr::tr("Estimate &Missing Pairs by UNIFAC"), this, [this] { estimatePairs(); })) {

    m_phases->fitHeight(12);

    m_pages->addTab(pageOf(column({m_phases, std::pair(m_compositions, 1)})), Tr::tr("Phases"));
    m_pages->addTab(diagramPage(), Tr::tr("Diagram"));
    m_messages->setFixedHeight(6 * fontMetrics().height());
    auto* splitter = new QSplitter;
    splitter->addWidget(holder(column({packageControls(), std::pair(m_feed, 1)})));
    splitter->addWidget(holder(column({std::pair(m_pages, 1), m_messages})));
    splitter->setStretchFactor(1, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({410, 790});
    setLayout(column({std::pair(splitter, 1), m_notice,
                      row({button("openCmp", Tr::tr("&Open CMP…"), this, [this] { openCmp(); }),
                           button("exportCmp", Tr::tr("E&xport CMP…"), this, [this] { exportCmp(); }), m_estimatePairs,
                           m_task, 1, closeButton()})}));
    connect(m_feed, &FeedPanel::changed, this, &MixtureDialog::recompute);
    connect(m_pages, &QTabWidget::currentChanged, this, &MixtureDialog::recompute);
    connect(&session, &Session::equationsChanged, this, &MixtureDialog::recompute);
    connect(&session, &Session::changed, this, [this] {
        listPackages();
        recompute();
    });
    listPackages();
    m_feed->setFocus();
}

QLayout* MixtureDialog::packageControls() {
    m_packages->setEditable(true);
    m_packages->setInsertPolicy(QComboBox::NoInsert);
    m_packages->setCompleter(nullptr);
    m_packages->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_packages->lineEdit()->setObjectName("packageName");
    m_packages->lineEdit()->setPlaceholderText(Tr::tr("Name of the package"));
    connect(m_packages, &QComboBox::textActivated, this, [this](const QString& name) {
        m_notice->say(attempt([&](Diagnostics&) {
                          m_feed->setPackage(m_session.databank().package(name));
                      }).diagnostics.firstError());
    });
    const auto store = [this](bool keep) {
        const QString name = m_packages->currentText().simplified();
        const auto package = keep ? std::optional(m_feed->package()) : std::nullopt;
        const auto result = m_session.commit(formatted(Tr::tr("Package %1"), name), [&](Databank& databank) {
            return keep ? databank.setPackage(name, *package) : databank.removePackage(name);
        });
        if (!result) {
            m_notice->say(result.diagnostics.firstError());
        } else {
            m_notice->say(keep ? formatted(Tr::tr("Stored the package %1 in the job."), name) : QString(),
                          Severity::Note);
        }
    };
    return row({std::pair(m_packages, 1), button("savePackage", Tr::tr("&Save"), this, [store] { store(true); }),
                button("deletePackage", Tr::tr("&Delete"), this, [store] { store(false); })});
}

void MixtureDialog::listPackages() {
    const QString typed = m_packages->currentText();
    m_packages->clear();
    for (const Package& package : attempt([this](Diagnostics&) {
                                      return m_session.databank().packages();
                                  }).value.value_or(std::vector<Package>())) {
        m_packages->addItem(package.name);
    }
    m_packages->setCurrentIndex(m_packages->findText(typed));
    m_packages->setEditText(typed);
}

QWidget* MixtureDialog::diagramPage() {
    m_kind->addItems(diagramNames());
    QComboBox* property = comboBox("sweepProperty", Tr::tr("Property"));
    property->addItem(Tr::tr("Vapor fraction"));
    for (const PhaseProperty& one : phaseProperties()) {
        if (!one.name.isEmpty()) {
            property->addItem(one.name, one.key);
        }
    }
    const auto limit = [this](const QString& name, const QString& title, std::optional<double>& value) {
        auto* field = new Field(name, title, [this, &value](const QString& text) {
            const Quantity quantity =
                m_request.kind == DiagramRequest::Kind::AgainstPressure ? Quantity::Pressure : Quantity::Temperature;
            value = valueOrNone(text, quantity, m_session.units().unit(quantity));
            recompute();
        });
        field->edit()->setPlaceholderText(title);
        return field;
    };
    Field* from = limit("sweepFrom", Tr::tr("from"), m_request.from);
    Field* to = limit("sweepTo", Tr::tr("to"), m_request.to);
    QWidget* range = holder(row({property, from, to}));
    range->hide();
    connect(m_kind, &QComboBox::currentIndexChanged, this, [=, this](int kind) {
        m_request = {DiagramRequest::Kind(kind), {}, m_request.property};
        from->setText({});
        to->setText({});
        range->setVisible(m_request.isSweep());
        recompute();
    });
    connect(property, &QComboBox::currentIndexChanged, this, [this, property] {
        m_request.property = property->currentData().toString();
        recompute();
    });
    return pageOf(column({row({m_kind, range, 1}), std::pair(m_chart, 1)}));
}

bool MixtureDialog::startFromCmp(const std::vector<int>& ids) {
    const auto package =
        cmp::packageOf(m_session.databank().sharedWith(ids), [this](int id) { return m_session.find(id); });
    if (package) {
        m_packages->setEditText(package->name);
        m_feed->setPackage(*package);
    }
    return package.has_value();
}

void MixtureDialog::start(const std::vector<int>& ids) {
    if (ids.size() > Mixture::mostComponents) {
        throw Refusal(formatted(Tr::tr("A mixture has 1 to %1 components."), Mixture::mostComponents));
    }
    if (ids.size() != 1 || bankOf(ids[0]) == Bank::Standard || !startFromCmp(ids)) {
        Package package;
        for (const int id : ids) {
            package.members.push_back({id, m_session.databank().summary(id).name, 1});
        }
        m_feed->setPackage(package, true);
    }
}

void MixtureDialog::startPair(const std::vector<Component>& pair, PairModel model) {
    Package package{.members = {{pair[0].id, pair[0].name, 0.5}, {pair[1].id, pair[1].name, 0.5}}};
    package.setModel(info(model).key);
    m_feed->setPackage(package);
    m_pages->setCurrentIndex(1);
}

void MixtureDialog::recompute() {
    const Package package = m_feed->package();
    const auto data = attempt([&](Diagnostics&) {
        return m_session.read([&](const DatabankView& databank) { return databank.mixtureData(package); });
    });
    m_notice->say({});
    m_estimatePairs->setEnabled(data && lacksPairs(package, *data));
    if (!data || package.members.empty()) {
        m_task->cancel();
        showOutcome({.chart = {.emptyText = Tr::tr("Add components at the left, such as ethanol and water.")},
                     .diagnostics = data.diagnostics});
        return;
    }
    m_task->start(
        [package, data = *data, wanted = m_request, units = m_session.units(), draws = m_pages->currentIndex() == 1] {
            Outcome outcome;
            outcome.diagnostics =
                attempt([&](Diagnostics& said) {
                    const Mixture mixture(package, data, said);
                    if (!draws) {
                        outcome.flash = describeFlash(mixture, package.feed(),
                                                      flash(mixture, package.feed(), package.conditions), said);
                        return;
                    }
                    const auto state =
                        attempt([&](Diagnostics&) { return flash(mixture, package.feed(), package.conditions); });
                    DiagramRequest request = wanted;
                    request.at = state ? Conditions{state->t, state->p} : package.conditions;
                    outcome.chart = mixtureChart(mixture, request, units, said);
                }).diagnostics;
            return outcome;
        },
        [this](const Outcome& outcome) { showOutcome(outcome); });
}

void MixtureDialog::showOutcome(const Outcome& outcome) {
    m_messages->setPlaceholderText(outcome.chart.emptyText);
    Diagnostics all;
    if (!m_feed->reasonForModel().isEmpty()) {
        all.note(m_feed->reasonForModel());
    }
    all.append(outcome.diagnostics);
    m_messages->setDiagnostics(all);
    m_chart->setData(outcome.chart);
    const FlashResult result = outcome.flash.value_or(FlashResult());
    const std::vector<QStringList> phases = phaseTable(result, m_session.units(), 0);
    const auto show = [](Grid* grid, const std::vector<QStringList>& rows, int first, int others, int digits) {
        grid->setWidths(QList{first} + QList<int>(rows.front().size() - 1, others));
        grid->setContent(rows.front(), int(rows.size()) - 1, [rows, digits](int row, int column) {
            return column == 0 ? Cell{rows[row + 1][0]}
                               : Cell::number(plainNumber(rows[row + 1].value(column)), false, digits);
        });
    };
    show(m_phases, outcome.flash ? phases : std::vector{phases.front()}, 0, 14, 6);
    const bool isCrowded = !result.equilibrium.splitLiquids.empty();
    show(m_compositions, compositionTable(result, 0), isCrowded ? 12 : 0, isCrowded ? 7 : 11, isCrowded ? 4 : 6);
}

void MixtureDialog::estimatePairs() {
    Diagnostics said;
    size_t count = 0;
    const auto result =
        m_session.commit(Tr::tr("Estimate missing pairs"), [&, package = m_feed->package()](Databank& databank) {
            const auto binaries =
                missingPairsByUnifac(databank.mixtureData(package), package.pairModelsInUse().front(), said);
            count = binaries.size();
            return databank.addBinaries(Bank::User, binaries);
        });
    if (!result) {
        m_notice->say(result.diagnostics.firstError());
    } else if (!said.empty()) {
        m_notice->say(said.begin()->message, Severity::Warning);
    } else {
        m_notice->say(formatted(Tr::tr("Pairs stored: %1."), count), Severity::Note);
    }
}

void MixtureDialog::openCmp() {
    const QStringList paths =
        prompts::openFiles(this, Tr::tr("Open CMP File"), Tr::tr("CMP files (*.cmp);;All files (*)"));
    if (!paths.isEmpty()) {
        auto* dialog = new ImportDialog(m_session, paths.first(1), this);
        connect(dialog, &ImportDialog::imported, this, [this](const std::vector<int>& ids) {
            m_notice->say(attempt([&](Diagnostics&) {
                              if (!startFromCmp(ids)) {
                                  start(ids);
                              }
                          }).diagnostics.firstError());
        });
        dialog->show();
    }
}

void MixtureDialog::exportCmp() {
    const Package package = m_feed->package();
    QString path;
    const auto written = attempt([&](Diagnostics& said) {
        const Export exported = cmp::writePackage(package, m_session.databank().mixtureData(package), said);
        path =
            prompts::saveFile(this, Tr::tr("Export CMP File"), m_packages->currentText(), Tr::tr("CMP files (*.cmp)"));
        if (!path.isEmpty()) {
            saveExport(exported, path);
        }
    });
    m_messages->setDiagnostics(written.diagnostics);
    m_notice->say(written && !path.isEmpty() ? formatted(Tr::tr("Wrote %1."), path) : QString(), Severity::Note);
}

} // namespace thermobank
