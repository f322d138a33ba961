#include "model/data/unifac_groups.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/editor/pages.h"

#include <cmath>

namespace thermobank {
namespace {

enum GroupColumn { Subgroup, SubgroupName, MainGroup, Count, Volume, Area };

/// All UNIFAC subgroups, the molecule's own first, with a count to type for each.
class GroupsPage : public EditorPage {
public:
    explicit GroupsPage(Session& session)
        : EditorPage(session), m_summary(new Notice("groupSummary")),
          m_grid(new Grid("groups", Tr::tr("UNIFAC groups"))), m_others(plainLabel("otherGroups")) {
        m_grid->setWidths({9, 16, 0, 8, 9, 9});
        m_grid->setEditor([this](const std::vector<CellEdit>& edits) { store(edits); });
        setLayout(column({m_summary, std::pair(m_grid, 1), m_others}));
        setFocusProxy(m_grid);
    }

protected:
    void refresh(bool isOther) override {
        const GroupSet* own = component().groupsBy(unifacMethod);
        m_set = own == nullptr ? GroupSet{unifacMethod} : *own;
        const DatabankView& databank = session().databank();
        const UnifacTable table = attempt([&](Diagnostics&) { // Others must be able to read what the pool holds.
                                      return bankOf(component().id) == Bank::Pool
                                                 ? UnifacTable(databank.ownGroups(Bank::Pool))
                                                 : databank.unifacTable();
                                  })
                                      .value.value_or(UnifacTable());
        if (isOther || table.groups() != m_table.groups()) { // The rows keep their places while counts are typed.
            m_table = table;
            m_rows = m_table.groups();
            const auto unused = std::ranges::stable_partition(
                m_rows, [this](const UnifacGroup& group) { return countOf(group).has_value(); });
            m_rows.erase(isEditable() ? unused.end() : unused.begin(), unused.end());
            m_grid->clearProblem();
        }
        m_grid->setContent({Tr::tr("Subgroup"), Tr::tr("Name"), Tr::tr("Main group"), Tr::tr("Count"), "R", "Q"},
                           int(m_rows.size()), [this](int row, int column) {
                               const UnifacGroup& group = m_rows[row];
                               Cell cell;
                               if (column == Count) {
                                   cell = Cell::number(countOf(group), isEditable());
                               } else if (column == Volume || column == Area) {
                                   cell = Cell::number(column == Volume ? group.r : group.q);
                               } else if (column == Subgroup) {
                                   cell = {.text = UnifacTable::isPublished(group.key) ? group.key : Tr::tr("own"),
                                           .isNumber = true};
                               } else {
                                   cell.text = column == SubgroupName ? group.name : UnifacTable::mainName(group.main);
                               }
                               cell.muted = !countOf(group);
                               return cell;
                           });
        m_grid->setReadOnlyReason(whyReadOnly());
        summarise();
        listOthers();
    }

private:
    std::optional<double> countOf(const UnifacGroup& group) const {
        const auto found = std::ranges::find(m_set.counts, group.key, &std::pair<QString, double>::first);
        return found == m_set.counts.end() ? std::nullopt : std::optional(found->second);
    }

    void summarise() {
        double r = 0;
        double q = 0;
        Atoms atoms;
        for (const UnifacGroup& group : m_table.groups()) {
            const double count = countOf(group).value_or(0);
            r += count * group.r;
            q += count * group.q;
            for (const auto& [symbol, each] : group.atoms.asKeyValueRange()) {
                atoms[symbol] += count * each;
            }
        }
        if (m_set.counts.empty()) {
            m_summary->say(isEditable()
                               ? Tr::tr("No UNIFAC groups yet. Type a count beside each subgroup of the molecule.")
                               : Tr::tr("This component has no UNIFAC groups."),
                           Severity::Note);
            return;
        }
        const double weight = molarMassOf(atoms);
        const bool agrees = std::abs(weight - component().molarMass().value_or(weight)) < 0.1;
        const QString sums = formatted(Tr::tr("The groups add up to %1, %2 g/mol, with r = %3 and q = %4."),
                                       hillFormula(atoms), weight, r, q);
        m_summary->say(sums + ' ' +
                           (agrees
                                ? formatted("(%1)", provenanceText(m_set.provenance))
                                : formatted(Tr::tr("The molecular weight is %1 g/mol, so a group is wrong or missing."),
                                            component().molarMass().value_or(0))),
                       agrees ? Severity::Note : Severity::Warning);
    }

    void listOthers() {
        QStringList lines;
        for (const GroupSet& set : component().groups) {
            QStringList counts;
            for (const auto& [group, count] : set.counts) {
                if (set.method != unifacMethod || m_table.find(group) == nullptr) {
                    counts << formatted("%1 × %2", count, group);
                }
            }
            if (!counts.isEmpty()) {
                lines << formatted("%1: %2", set.method, counts.join(", "));
            }
        }
        m_others->setText(lines.join('\n'));
        m_others->setHidden(lines.isEmpty());
    }

    void store(const std::vector<CellEdit>& edits) {
        GroupSet set{unifacMethod, m_set.counts, Provenance::entered()};
        for (const CellEdit& one : edits) {
            const QString id = m_rows[one.row].key;
            const double count = one.text.isEmpty() ? 0 : readNumber(one.text);
            if (count < 0) {
                throw Refusal(Tr::tr("A count cannot be negative."));
            }
            std::erase_if(set.counts, [&](const auto& entry) { return entry.first == id; });
            if (count > 0) {
                set.counts.emplace_back(id, count);
            }
        }
        edit(Tr::tr("groups"), [&](Component& changed) {
            std::erase_if(changed.groups, [](const GroupSet& old) { return old.method == unifacMethod; });
            if (!set.counts.empty()) {
                changed.groups.insert(changed.groups.begin(), set);
            }
        });
    }

    Notice* m_summary;
    Grid* m_grid;
    QLabel* m_others;
    GroupSet m_set;
    UnifacTable m_table;
    std::vector<UnifacGroup> m_rows;
};

} // namespace

EditorPage* makeGroupsPage(Session& session) {
    return new GroupsPage(session);
}

} // namespace thermobank
