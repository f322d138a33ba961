#include "model/estimation/assignment.h"
#include "model/estimation/fill_in.h"
#include "model/text/text_file.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/estimation/new_page.h"
#include "views/estimation/structure_view.h"

#include "model/report/estimate_report.h"
#include <QFormLayout>
#include <QTabWidget>

namespace thermobank {
namespace {

/// Says which stored component has this structure, if any has.
QString knownAs(const DatabankView& databank, const Molecule& molecule) {
    for (const Component& one : databank.loadWithFormula(hillFormula(molecule.atoms()))) {
        const auto stored = attempt([&](Diagnostics&) { return Molecule::fromSmiles(one.smiles); });
        if (stored && stored->smilesOfEitherHand() == molecule.smilesOfEitherHand()) {
            return formatted(
                Tr::tr("Component %1, %2, has this structure. Look at its data before you store estimates."), one.id,
                excerpt(one.name));
        }
    }
    return {};
}

/// A molecule from its structure, or from Joback's or Elliott's groups.
class StructurePage : public EstimatePage {
public:
    explicit StructurePage(const Session& session)
        : EstimatePage(session.units()), m_databank(session.databank()),
          m_smiles(named(new QLineEdit, "newSmiles", Tr::tr("SMILES"))), m_view(new StructureView("newStructure")),
          m_groupMethod(comboBox("groupMethod", Tr::tr("Groups of"))),
          m_groups(new Grid("groupCounts", Tr::tr("Groups"))), m_notice(new Notice("structureNotice")),
          m_known(new Notice("knownStructure")),
          m_similar(new Grid("similarCompounds", Tr::tr("Similar measured compounds"))),
          m_method(choice("estimateMethod", Tr::tr("Method"),
                          {Tr::tr("The best method for each property"), Tr::tr("Learned"),
                           methodName(GroupMethod::Joback), methodName(GroupMethod::Elliott)})) {
        m_smiles->setPlaceholderText(Tr::tr("SMILES or InChI, if the name finds none"));
        m_groupMethod->addItems({Tr::tr("Joback groups"), Tr::tr("Elliott (UNIFAC) groups")});
        m_groups->setWidths({0, 7});
        m_groups->setEditor([this](const auto& edits) { editCounts(edits); });
        auto* form = new QFormLayout;
        for (const ConstantKey known : {key::normalBoilingPoint, key::specificGravity, key::molecularWeight}) {
            addConstant(form, known, Tr::tr("if known"));
        }
        addPoint(form, key::vaporPressure, Tr::tr("2 kPa at 110 C"));
        addPoint(form, key::liquidDensity, Tr::tr("950 kg/m3 at 20 C"));
        addPoint(form, "liquidViscosity", Tr::tr("14 cP at 20 C"));
        auto* details = named(new QTabWidget, "structureDetails", Tr::tr("About the structure"));
        details->addTab(m_similar, Tr::tr("Similar compounds"));
        details->addTab(holder(column({m_notice, m_groupMethod, std::pair(m_groups, 1)})), Tr::tr("Groups"));
        arrange(
            column({row({std::pair(m_smiles, 1),
                         button("openMol", Tr::tr("&MOL File…"), this, [this] { openMolFile(); })}),
                    std::pair(m_view, 2), std::pair(details, 3), form}),
            column({m_known, row({labelFor(Tr::tr("&Store"), m_method), m_method, 1})}),
            Tr::tr(
                "Type a name or CAS number above. Or type a SMILES or InChI, open a MOL file, or count the groups."));
        setFocusProxy(m_smiles);
        connect(m_smiles, &QLineEdit::textChanged, this, [this] { takeStructure(); });
        connect(m_groupMethod, &QComboBox::currentIndexChanged, this, [this] { listGroups(); });
        connect(m_groups->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { highlight(); });
        listGroups();
        listSimilar();
    }

    const NamedStructure* offer(const std::vector<NamedStructure>& found) override {
        if (!m_smiles->text().isEmpty() && m_smiles->text() != m_offered) {
            return nullptr;
        }
        m_offered = found.size() == 1 ? found.front().smiles : QString();
        m_smiles->setText(m_offered);
        m_smiles->setCursorPosition(0);
        return m_offered.isEmpty() ? nullptr : found.data();
    }

protected:
    std::vector<Column> columns() const override {
        if (m_smiles->text().trimmed().isEmpty() && m_makeup.entered.empty()) {
            return {};
        }
        const auto by = [this](StructureMethod method) -> Estimator {
            return [this, method](Diagnostics& diagnostics) {
                if (!m_structureProblem.isEmpty()) {
                    throw Refusal(m_structureProblem);
                }
                Component known =
                    given(m_makeup.molecule ? std::optional(molarMassOf(m_makeup.molecule->atoms())) : std::nullopt);
                known.inchi = isInchi() ? m_smiles->text().trimmed() : QString();
                return estimateFromStructure(known, m_makeup, method, diagnostics);
            };
        };
        return {{Tr::tr("To store"), by(StructureMethod(m_method->currentIndex()))},
                {methodName(GroupMethod::Joback), by(StructureMethod::Joback)},
                {methodName(GroupMethod::Elliott), by(StructureMethod::Elliott)}};
    }

private:
    bool isInchi() const { return m_smiles->text().trimmed().startsWith("InChI="); }
    GroupMethod shownMethod() const { return GroupMethod(m_groupMethod->currentIndex()); }

    GroupCounts shownCounts() const {
        const auto entered = m_makeup.entered.find(shownMethod());
        return entered != m_makeup.entered.end() ? entered->second : m_assignment.groups;
    }

    void openMolFile() {
        const QString path =
            prompts::openFiles(this, Tr::tr("Open MOL File"), Tr::tr("MOL files (*.mol *.sdf);;All files (*)"))
                .value(0);
        if (!path.isEmpty()) {
            const auto read = attempt([&](Diagnostics&) {
                return withPlace({path}, [&] { return Molecule::fromMolFile(readTextFile(path)); });
            });
            if (read) {
                m_smiles->setText(read->smiles());
            } else {
                m_known->say(read.diagnostics.toText());
            }
        }
    }

    void takeStructure() {
        const QString text = m_smiles->text().trimmed();
        const auto read =
            attempt([&](Diagnostics&) { return isInchi() ? Molecule::fromInchi(text) : Molecule::fromSmiles(text); });
        m_makeup = {read.value};
        m_structureProblem = text.isEmpty() ? QString() : read.diagnostics.firstError();
        m_view->setSmiles(read ? read->smiles() : text);
        const auto known = attempt([&](Diagnostics&) { return read ? knownAs(m_databank, *read) : QString(); });
        m_known->say(known.value.value_or(QString()), Severity::Warning);
        listGroups();
        listSimilar();
        recompute();
    }

    void listSimilar() {
        const auto similar = attempt([this](Diagnostics&) {
            return m_makeup.molecule ? similarCompounds(*m_makeup.molecule, 6) : std::vector<SimilarCompound>();
        });
        m_similar->setRows(similarTable(similar.value.value_or(std::vector<SimilarCompound>()), units()));
        m_similar->setWidths({0, 5, 7});
    }

    /// The molecule's groups stand first.
    void listGroups() {
        m_assignment =
            m_makeup.molecule ? assignGroups(*m_makeup.molecule, shownMethod()) : Assignment{{shownMethod()}};
        m_notice->say(m_assignment.problem, Severity::Warning);
        m_order.clear();
        std::ranges::transform(groupsOf(shownMethod()), std::back_inserter(m_order),
                               [](const Group& group) { return &group; });
        std::ranges::stable_partition(
            m_order, [counts = shownCounts().counts](const Group* group) { return counts.contains(group); });
        showCounts();
        m_groups->scrollToTop();
        highlight();
    }

    void showCounts() {
        m_groups->setContent({Tr::tr("Group"), Tr::tr("Count")}, int(m_order.size()),
                             [order = m_order, counts = shownCounts().counts](int row, int column) {
                                 const auto found = counts.find(order[row]);
                                 if (column == 0) {
                                     return Cell{.text = order[row]->name, .muted = found == counts.end()};
                                 }
                                 return Cell::number(
                                     found == counts.end() ? std::nullopt : std::optional<double>(found->second), true);
                             });
    }

    void highlight() {
        const int row = m_groups->currentIndex().row();
        const auto found =
            m_assignment.atomsOfGroup.find(row >= 0 && row < std::ssize(m_order) ? m_order[row] : nullptr);
        m_view->setMarks(found == m_assignment.atomsOfGroup.end() ? std::vector<int>() : found->second,
                         m_assignment.uncovered);
    }

    void editCounts(const std::vector<CellEdit>& edits) {
        GroupCounts groups = shownCounts();
        for (const CellEdit& edit : edits) {
            groups.counts.erase(m_order[edit.row]);
            if (!edit.text.isEmpty() && edit.text != "0") {
                groups.counts.merge(parseGroupCounts(shownMethod(), m_order[edit.row]->id + ':' + edit.text).counts);
            }
        }
        m_makeup.entered.erase(shownMethod());
        if (groups != m_assignment.groups) {
            m_makeup.entered[shownMethod()] = groups;
        }
        showCounts();
        recompute();
    }

    const DatabankView& m_databank;
    QLineEdit* m_smiles;
    StructureView* m_view;
    QComboBox* m_groupMethod;
    Grid* m_groups;
    Notice* m_notice;
    Notice* m_known;
    Grid* m_similar;
    QComboBox* m_method;

    Makeup m_makeup;
    QString m_structureProblem;
    QString m_offered;       ///< The SMILES that came from a name, which another name may replace.
    Assignment m_assignment; ///< By the method whose groups are shown.
    std::vector<const Group*> m_order;
};

} // namespace

NewPage* makeStructurePage(const Session& session) {
    return new StructurePage(session);
}

} // namespace thermobank
