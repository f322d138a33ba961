#include "views/pairs/bip_dialog.h"

#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/dialogs/bank_box.h"
#include "views/mixture/mixture_dialog.h"
#include "views/pairs/pair_chooser.h"
#include "views/pairs/pair_fit_dialog.h"

namespace thermobank {

BipDialog::BipDialog(Session& session, const std::vector<int>& ids, QWidget* parent)
    : ToolWindow(parent, "bipDialog", Tr::tr("Binary Interaction Parameters"), {900, 620}), m_session(session),
      m_chooser(new PairChooser(session, ids, "&i", "&j")), m_models(new Grid("pairModels", Tr::tr("Models"))),
      m_parameters(new Grid("pairParameters", Tr::tr("Parameters"))),
      m_unit(comboBox("energyUnit", Tr::tr("Unit of b"))), m_bank(bankBox(session)),
      m_formula(plainLabel("pairFormula")),
      m_source(new Field("pairSource", Tr::tr("Source"),
                         [this](const QString& text) {
                             if (m_own) {
                                 store(Binary{m_own->model,
                                              m_own->matrices,
                                              text.isEmpty() ? enteredSource() : text.left(400),
                                              {},
                                              m_own->data});
                             }
                         })),
      m_notice(new Notice("pairNotice")),
      m_copy(button("copyParameters", Tr::tr("&Start from These"), this,
                    [this] {
                        store(Binary{model(), m_other->binary->matrices,
                                     formatted(Tr::tr("After %1"), m_other->binary->source)});
                    })),
      m_remove(button("removeParameters", Tr::tr("&Remove Yours"), this, [this] { store(std::nullopt); })),
      m_diagram(button("pairDiagram", Tr::tr("&Diagram…"), this, [this] {
          auto* calculator = new MixtureDialog(m_session, this);
          calculator->startPair(m_chooser->pair(), model());
          calculator->show();
      })) {
    m_unit->addItem(Tr::tr("b in K"), 0.0);
    m_unit->addItem(Tr::tr("b as an energy in cal/mol, as DECHEMA has it"), 4.184);
    m_unit->addItem(Tr::tr("b as an energy in J/mol"), 1.0);
    m_models->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_models->setSelectionMode(QAbstractItemView::SingleSelection);
    m_models->setWidths({10, 12, 0});
    m_models->fitHeight(int(pairModels().size()));
    m_parameters->setWidths({14, 0, 0, 0, 0});
    m_parameters->setEditor([this](const std::vector<CellEdit>& edits) { edit(edits); });
    setLayout(column({m_chooser, m_models, row({std::pair(m_formula, 1), m_unit}), std::pair(m_parameters, 1),
                      row({labelFor(Tr::tr("Source of &yours"), m_source), std::pair(m_source, 1)}), m_notice,
                      row({labelFor(Tr::tr("&Bank"), m_bank), m_bank, m_copy, m_remove, 1,
                           button("fitPair", Tr::tr("&Fit…"), this, [this] { fit(); }), m_diagram, closeButton()})}));
    showModels();
    m_models->setCurrentIndex(m_models->model()->index(0, 0));
    connect(m_chooser, &PairChooser::changed, this, [this] { load(); });
    connect(m_bank, &QComboBox::currentIndexChanged, this, [this] { load(); });
    connect(m_models->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { load(); });
    connect(m_unit, &QComboBox::currentIndexChanged, this, [this] { showParameters(); });
    m_chooser->setFocus();
    load();
}

void BipDialog::fit() {
    std::vector<int> ids;
    std::ranges::transform(m_chooser->pair(), std::back_inserter(ids), &Component::id);
    auto* dialog = new PairFitDialog(m_session, ids, this);
    const std::optional<Binary> earlier = m_own || !m_other ? m_own : m_other->binary;
    dialog->start(model(), earlier ? earlier->data : PairData());
    dialog->show();
}

PairModel BipDialog::model() const {
    return PairModel(std::max(m_models->currentIndex().row(), 0));
}

double BipDialog::factor(const QString& matrix) const {
    return matrix == "b" && m_unit->currentIndex() > 0 ? bOfUnitEnergy(model()) * m_unit->currentData().toDouble() : 1;
}

void BipDialog::load() {
    const std::vector<Component>& pair = m_chooser->pair();
    auto found = attempt([&](Diagnostics&) { return m_session.databank().pairSets(pair); });
    m_sets = found.value.value_or(PairSets())[{0, 1}];
    m_own.reset();
    m_other.reset();
    m_draft.clear();
    QStringList remarks{pair.empty() ? Tr::tr("Choose two components.") : found.diagnostics.toText()};
    for (const PairSet& set : m_sets) {
        if (!set.binary) {
            remarks << formatted(Tr::tr("The %1 parameters from %2 are kept, but cannot be calculated with."),
                                 set.stored.model, shownSource(set.stored.source));
        } else if (set.isTyped(pair[0].id, pair[1].id, model()) &&
                   (set.bank == chosenBank(m_bank) || set.bank == Bank::Curve)) {
            m_own = set.binary;
        } else if (set.binary->model == model() && !m_other) {
            m_other = set;
            remarks << set.binary->caution;
        }
    }
    for (const Binary own = m_own.value_or(Binary()); const auto& [name, values] : own.matrices.asKeyValueRange()) {
        m_draft[name] = {values.first, values.second};
    }
    m_notice->say(remarks.join(' ').simplified(), pair.empty() ? Severity::Note : Severity::Warning);
    m_source->setText(shownSource(m_own.value_or(Binary()).source));
    m_source->setEnabled(m_own.has_value());
    m_remove->setEnabled(m_own.has_value());
    m_copy->setEnabled(m_other && !m_own);
    m_parameters->setEnabled(!pair.empty());
    m_diagram->setEnabled(!pair.empty());
    showModels();
    showParameters();
}

void BipDialog::showModels() {
    std::vector<QStringList> rows{{Tr::tr("Model"), Tr::tr("In use"), Tr::tr("Source")}};
    for (const PairModelInfo& one : pairModels()) {
        const auto used = std::ranges::find_if(
            m_sets, [&](const PairSet& set) { return set.binary && set.binary->model == one.model; });
        rows.push_back(used == m_sets.end() ? QStringList{one.name, Tr::tr("none")}
                                            : QStringList{one.name, info(used->bank).name, used->binary->source});
    }
    m_models->setRows(rows);
}

void BipDialog::showParameters() {
    const PairModelInfo& shown = info(model());
    const QString other = m_other ? info(m_other->bank).name : info(Bank::Standard).name;
    m_formula->setText(localNumbers(formatted(Tr::tr("%1, with T in K"), shown.formula)));
    m_unit->setVisible(shown.matrices.contains("b"));
    std::vector<std::vector<Cell>> cells;
    for (const QString& name : shown.matrices) {
        const auto cell = [&](std::optional<double> value, bool editable) {
            return Cell::number(value ? std::optional(tidy(*value / factor(name))) : value, editable, 8);
        };
        const bool given = m_other && m_other->binary->matrices.contains(name);
        const auto [ij, ji] = given ? m_other->binary->matrices[name] : std::pair(0.0, 0.0);
        QString title = name == "c" ? "c (α)" : name;
        if (factor(name) != 1) {
            title = formatted(Tr::tr("Energy [%1]"), QString(m_unit->currentIndex() == 1 ? "cal/mol" : "J/mol"));
        }
        cells.push_back({Cell{title}, given ? cell(ij, false) : Cell(), given ? cell(ji, false) : Cell(),
                         cell(m_draft.value(name)[0], true), cell(m_draft.value(name)[1], true)});
    }
    m_parameters->setContent(
        {Tr::tr("Parameter"), other + ", ij", other + ", ji", Tr::tr("Yours, ij"), Tr::tr("Yours, ji")},
        int(cells.size()), [cells](int row, int column) { return cells[row][column]; });
}

void BipDialog::edit(const std::vector<CellEdit>& edits) {
    const PairModelInfo& shown = info(model());
    Draft draft = m_draft;
    for (const CellEdit& one : edits) {
        const QString& name = shown.matrices[one.row];
        const auto value = one.text.isEmpty() ? std::nullopt : std::optional(readNumber(one.text) * factor(name));
        draft[name].at(one.column - 3) = value;
        draft[name].at(4 - one.column) = shown.symmetric.contains(name) ? value : draft[name].at(4 - one.column);
    }
    draft.removeIf([](const Draft::iterator& entry) { return !entry.value()[0] && !entry.value()[1]; });
    if (model() == PairModel::Wilson && factor("b") != 1 && draft.contains("b") && !draft.contains("a")) {
        const double term = wilsonVolumeTerm(m_chooser->pair()[0], m_chooser->pair()[1]);
        if (std::isnan(term)) {
            throw Refusal(Tr::tr(
                "Wilson's energies need both liquid volumes at 25 °C. Give those, or type a = ln(Vj/Vi) first."));
        }
        draft["a"] = {term, -term};
    }
    Binary binary{model(), {}, enteredSource()};
    if (m_own) { // What the source says of a fit or an estimate no longer holds.
        const bool wasCalculated = m_own->isEstimate() || m_own->source.startsWith("Fitted to ");
        binary.source = wasCalculated ? "Edited after: " + m_own->source : m_own->source;
        binary.data = m_own->data;
    }
    const auto complete = attempt([&](Diagnostics&) {
        for (const auto& [name, values] : draft.asKeyValueRange()) {
            if (!values[0] || !values[1]) {
                throw Refusal(formatted(Tr::tr("Give %1 for both ij and ji."), name));
            }
            binary.matrices[name] = {*values[0], *values[1]};
        }
        binary.validate();
    });
    if (complete || draft.isEmpty()) {
        store(complete ? std::optional(binary) : std::nullopt);
        return;
    }
    m_draft = draft;
    showParameters();
    m_notice->say(formatted(Tr::tr("Not stored yet. %1"), complete.diagnostics.firstError()), Severity::Warning);
}

void BipDialog::store(const std::optional<Binary>& binary) {
    const auto result = m_session.commit(
        formatted(Tr::tr("%1 parameters"), info(model()).name),
        [&binary, bank = chosenBank(m_bank), pair = m_chooser->pair(), before = m_own](Databank& databank) {
            return databank.setBinary(bank, pair[0].id, pair[1].id, before, binary);
        });
    load();
    if (!result) {
        m_notice->say(result.diagnostics.firstError());
    }
}

} // namespace thermobank
