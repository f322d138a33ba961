#include "views/dialogs/import_dialog.h"

#include "model/estimation/following.h"
#include "model/exchange/formats.h"
#include "model/exchange/tables/component_table.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/long_work.h"
#include "views/dialogs/bank_box.h"
#include "views/tables/column_dialog.h"
#include "views/tables/previews.h"

#include <QFileInfo>

namespace thermobank {
namespace {

enum Column { Name, Cas, Contents, ClashesWith, Action };

/// In the order of OnClash.
QStringList choiceNames() {
    return {Tr::tr("Keep both"), Tr::tr("Replace"), Tr::tr("Skip"), Tr::tr("Add its values")};
}

} // namespace

ImportDialog::ImportDialog(Session& session, QStringList paths, QWidget* parent)
    : ToolWindow(parent, "importDialog", Tr::tr("Import"), {940, 620}), m_session(session), m_paths(std::move(paths)),
      m_summary(plainLabel("importSummary")), m_only(named(new QLineEdit, "only", Tr::tr("Only these components"))),
      m_grid(new Grid("incoming", Tr::tr("Components to import"))), m_messages(new MessageList),
      m_bank(bankBox(session)), m_onClash(comboBox("onClash", Tr::tr("For all clashes"))),
      m_decimal(comboBox("decimalMark", Tr::tr("Decimal mark"))), m_task(new BackgroundTask),
      m_columns(button("columns", Tr::tr("C&olumns…"), this, [this] { chooseColumns({}); })),
      m_import(button("import", Tr::tr("&Import"), this, [this] { import(); })) {
    setWindowModality(Qt::WindowModal);
    m_onClash->addItems(choiceNames());
    m_decimal->addItems(
        {Tr::tr("Which decimal mark?"), Tr::tr("Decimal point: 1,234.5"), Tr::tr("Decimal comma: 1.234,5")});
    m_grid->setWidths({0, 11, 30, 22, 14});
    m_grid->setEditor([this](const std::vector<CellEdit>& edits) {
        for (const CellEdit& edit : edits) {
            m_choices[edit.row] = OnClash(std::max<qsizetype>(choiceNames().indexOf(edit.text), 0));
        }
        refresh();
    });
    m_messages->setPlaceholderText(Tr::tr("Everything was understood."));
    m_only->setPlaceholderText(Tr::tr("All. Or type names or CAS numbers, separated by semicolons"));
    setLayout(column({m_summary, row({labelFor(Tr::tr("O&nly"), m_only), m_only}), std::pair(m_grid, 3),
                      std::pair(m_messages, 2),
                      row({labelFor(Tr::tr("&Bank"), m_bank), m_bank, labelFor(Tr::tr("For all &clashes"), m_onClash),
                           m_onClash, m_decimal, m_columns, m_task, 1, m_import, closeButton(Tr::tr("Cancel"))})}));
    m_import->setDefault(true);
    m_decimal->hide();
    m_columns->hide();

    connect(m_bank, &QComboBox::currentIndexChanged, this, &ImportDialog::findAllClashes);
    connect(m_onClash, &QComboBox::currentIndexChanged, this, &ImportDialog::findAllClashes);
    connect(m_only, &QLineEdit::textEdited, this, &ImportDialog::read);
    connect(m_decimal, &QComboBox::currentIndexChanged, this, &ImportDialog::read);
    connect(m_task, &BackgroundTask::cancelled, this, &QDialog::reject);
    read();
}

void ImportDialog::read() {
    m_import->setEnabled(false);
    m_summary->setText(Tr::tr("Reading…"));
    ReadOptions options{.table = {.decimalMark = DecimalMark(m_decimal->currentIndex())},
                        .boilingPoints = knownBoilingPoints(m_session.databank())};
    for (const QString& wanted : m_only->text().split(';')) {
        options.only << wanted.simplified();
    }
    options.only.removeAll(QString());
    m_task->start(
        [paths = m_paths, options, chosen = m_tableOptions] {
            Reading reading;
            QHash<QString, TableJob> tables;
            reading.collection = attemptTable(reading.unclear, [&](Diagnostics& diagnostics) {
                return readFiles(paths, options, diagnostics, [&](const Input& input, ReadOptions& own) {
                    if (formatOf(input, own).key != csv::formatKey) {
                        return;
                    }
                    own.table = chosen.value(input.path(), own.table);
                    TableJob job{input, csv::kindOfTable(input, own.table), own.table};
                    if (!chosen.contains(input.path())) {
                        recallColumns(job, diagnostics);
                    }
                    own.table = job.options;
                    reading.table = tables[input.path()] = job;
                });
            });
            if (reading.unclear && tables.contains(reading.unclear->place.file)) {
                reading.table = tables[reading.unclear->place.file];
            }
            return reading;
        },
        [this](Reading reading) {
            m_read = std::move(reading.collection);
            m_table = std::move(reading.table);
            m_columns->setVisible(m_table.has_value());
            m_messages->setDiagnostics(m_read.diagnostics);
            if (m_read.diagnostics.firstError().contains("--decimal")) {
                m_decimal->show();
            }
            findAllClashes();
            if (m_only->hasFocus() && !m_only->text().isEmpty()) {
                return;
            }
            m_import->setFocus();
            if (reading.unclear) {
                chooseColumns(reading.unclear);
            }
        });
}

void ImportDialog::chooseColumns(const std::optional<UnclearTable>& unclear) {
    if (!m_table) {
        return;
    }
    const auto preview = [units = m_session.units(), boilingPoints = knownBoilingPoints(m_session.databank())](
                             const Input& input, const TableOptions& options, Diagnostics& diagnostics) {
        return previewOf(
            csv::read(input, {QFileInfo(input.path()).fileName(), options, {}, boilingPoints}, diagnostics).components,
            units);
    };
    auto* dialog = new ColumnDialog(this, *m_table, unclear, preview);
    connect(dialog, &ColumnDialog::chosen, this, [this, path = m_table->input.path()](const TableOptions& options) {
        m_tableOptions[path] = options;
        read();
    });
    dialog->show();
}

void ImportDialog::findAllClashes() {
    m_grid->setContent({}, 0, {}); // Its rows may be those of an earlier reading.
    const auto found = attempt([this](Diagnostics&) {
        return m_session.read([incoming = m_read.value.value_or(Collection()), bank = chosenBank(m_bank)](
                                  const DatabankView& databank) { return findClashes(databank, incoming, bank); });
    });
    m_clashes = found.value.value_or(std::vector<Clash>());
    m_choices.clear();
    for (const Clash& clash : m_clashes) {
        const auto wanted = OnClash(m_onClash->currentIndex());
        const bool needsStored = wanted == OnClash::Replace || wanted == OnClash::Merge;
        m_choices.push_back(clash.ids.empty() || (needsStored && clash.replaceable == 0) ? OnClash::Keep : wanted);
    }
    if (!found) {
        m_messages->setDiagnostics(found.diagnostics);
    }
    refresh();
}

Cell ImportDialog::cell(int row, int column) const {
    const Component& component = m_read->components[row];
    const Clash& clash = m_clashes[row];
    if (column == Name || column == Cas) {
        return {.text = column == Name ? component.name : component.casRegistryNumber,
                .muted = m_choices[row] == OnClash::Skip};
    }
    if (column == Contents) {
        size_t series = component.dataSets.size();
        for (const Correlation& correlation : component.correlations) {
            series += correlation.fit ? correlation.fit->data.size() : 0;
        }
        return {formatted(Tr::tr("constants %1, curves %2, series %3"), component.constants.size(),
                          component.correlations.size(), series)};
    }
    if (clash.ids.empty()) {
        return {column == Action ? Tr::tr("Add") : QString()};
    }
    if (column == ClashesWith) {
        const int id = clash.replaceable != 0 ? clash.replaceable : clash.ids.front();
        const Summary stored = m_session.databank().summary(id);
        return {.text = formatted("%1 (%2, %3)", stored.name, id, info(stored.bank).name), .warning = true};
    }
    QStringList choices = choiceNames();
    if (clash.replaceable == 0) {
        choices.removeAt(int(OnClash::Merge));
        choices.removeAt(int(OnClash::Replace));
    }
    return {.text = choiceNames().at(int(m_choices[row])) + " ▾",
            .exact = choiceNames().at(int(m_choices[row])),
            .editable = true,
            .choices = choices};
}

void ImportDialog::refresh() {
    m_grid->setContent(
        {Tr::tr("Name"), Tr::tr("CAS"), Tr::tr("Contents"), Tr::tr("Has the name or CAS of"), Tr::tr("Action")},
        int(m_clashes.size()), [this](int row, int column) { return cell(row, column); });
    const auto clashing = std::ranges::count_if(m_clashes, [](const Clash& clash) { return !clash.ids.empty(); });
    const QString files =
        m_paths.size() == 1 ? QFileInfo(m_paths.first()).fileName() : formatted(Tr::tr("%1 files"), m_paths.size());
    m_onClash->setEnabled(clashing > 0);
    m_import->setEnabled(std::ranges::count(m_choices, OnClash::Skip) < std::ssize(m_choices));
    if (!m_read) {
        m_summary->setText(formatted(Tr::tr("%1 cannot be imported. Nothing was stored."), files));
        return;
    }
    m_summary->setText(formatted(
        Tr::tr("%1: %2 new, %3 clashing. Sets of binary parameters: %4. Nothing is stored until you choose Import."),
        files, std::ssize(m_clashes) - clashing, clashing,
        std::ranges::count_if(m_read->shared, &SharedData::isBinary)));
}

void ImportDialog::import() {
    Diagnostics shownInTable;
    const AddOptions options = settleClashes(*m_read, m_clashes, m_choices, {chosenBank(m_bank)}, shownInTable);
    const auto merged = attempt([this](Diagnostics&) {
        return m_session.read([this](const DatabankView& databank) {
            Collection incoming = *m_read;
            applyMerges(databank, incoming, m_clashes, m_choices, [](const Component& before, Component after) {
                Diagnostics shownInEditor;
                return withEstimatesFollowing(before, std::move(after), shownInEditor);
            });
            return incoming;
        });
    });
    if (!merged) {
        m_messages->setDiagnostics(merged.diagnostics);
        return;
    }
    const auto result =
        m_session.add(this, formatted(Tr::tr("Import %1"), QFileInfo(m_paths.first()).fileName()), *merged, options);
    if (!result) {
        m_messages->setDiagnostics(result.diagnostics);
        return;
    }
    emit imported(*result);
    accept();
}

} // namespace thermobank
