#include "views/dialogs/unifac_dialog.h"

#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/session.h"

namespace thermobank {
namespace {

enum UnifacColumn { NumberColumn, NameColumn, MainColumn, FormulaColumn, VolumeColumn, AreaColumn };

void setField(UnifacGroup& group, int column, const QString& text) {
    if (column == NameColumn) {
        group.key = group.name = text;
    } else if (column == MainColumn) {
        group.main = text.endsWith(')') ? text.section('(', -1).chopped(1) : text;
    } else if (column == FormulaColumn) {
        group.atoms = parseFormula(text);
    } else {
        (column == VolumeColumn ? group.r : group.q) = readNumber(text);
    }
}

} // namespace

UnifacDialog::UnifacDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "unifacDialog", Tr::tr("UNIFAC Groups and BIPs"), {1060, 640}), m_session(session),
      m_groups(new Grid("unifacGroups", Tr::tr("Subgroups"))),
      m_interactions(new Grid("unifacInteractions", Tr::tr("Interactions"))), m_title(plainLabel("interactionTitle")) {
    m_groups->setWidths({7, 14, 0, 10, 8, 8});
    m_groups->setEditor([this](const std::vector<CellEdit>& edits) { editGroups(edits); });
    m_interactions->setWidths({0, 11, 11});
    m_interactions->setEditor([this](const std::vector<CellEdit>& edits) { editInteractions(edits); });
    auto* notice = new Notice("unifacNotice");
    const auto change = [this, notice](const std::function<void(OwnGroups&)>& edit) {
        notice->say(attempt([&](Diagnostics&) {
                        OwnGroups own = m_own;
                        edit(own);
                        store(own);
                    }).diagnostics.firstError());
    };
    const auto add = [this, change] {
        change([this](OwnGroups& own) {
            UnifacGroup group = m_rows.at(std::max(m_groups->currentIndex().row(), 0));
            for (int number = 1; m_table.find(group.key) != nullptr; ++number) {
                group.key = group.name = formatted("Own%1", number);
            }
            own.groups.insert(own.groups.begin(), group);
        });
        m_groups->setCurrentIndex(m_groups->model()->index(0, NameColumn));
        m_groups->setFocus();
    };
    const auto remove = [this, change] {
        change([row = m_groups->currentIndex().row()](OwnGroups& own) {
            if (row < 0 || row >= std::ssize(own.groups)) {
                throw Refusal(Tr::tr("Select a group of your own. The others are read-only."));
            }
            own.groups.erase(own.groups.begin() + row);
        });
    };
    auto* tables = row({});
    tables->addLayout(
        column(
            {plainLabel("groupTitle",
                        Tr::tr("Subgroups. Your own stand first, and may have a main group with a name of your own.")),
             std::pair(m_groups, 1)}),
        3);
    tables->addLayout(column({m_title, std::pair(m_interactions, 1)}), 2);
    setLayout(column({tables, notice,
                      row({button("addGroup", Tr::tr("&Add a Group Like This"), this, add),
                           button("removeGroup", Tr::tr("&Remove"), this, remove), 1, closeButton()})}));
    connect(&session, &Session::changed, this, [this] { load(); });
    load();
    m_groups->setCurrentIndex(m_groups->model()->index(0, NameColumn));
    connect(m_groups->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { showInteractions(); });
}

QString UnifacDialog::currentMain() const {
    return m_rows.at(std::clamp(m_groups->currentIndex().row(), 0, int(m_rows.size()) - 1)).main;
}

void UnifacDialog::load() {
    attempt([this](Diagnostics&) { // A bank that cannot be read is reported by the main window, and on the first edit.
        m_own = m_session.databank().ownGroups(Bank::User);
        m_table = m_session.databank().unifacTable();
    });
    m_rows = m_table.groups();
    std::ranges::stable_partition(m_rows,
                                  [](const UnifacGroup& group) { return !UnifacTable::isPublished(group.key); });
    m_groups->setContent({Tr::tr("Number"), Tr::tr("Name"), Tr::tr("Main group"), Tr::tr("Formula"), "R", "Q"},
                         int(m_rows.size()), [rows = m_rows, own = std::ssize(m_own.groups)](int row, int column) {
                             const UnifacGroup& group = rows[row];
                             const QString owner = row < own ? Tr::tr("own") : Tr::tr("pool");
                             const QString number = UnifacTable::isPublished(group.key) ? group.key : owner;
                             const double size = column == VolumeColumn ? group.r : group.q;
                             Cell cell = column >= VolumeColumn
                                             ? Cell::number(size)
                                             : Cell{QStringList{number, group.name, UnifacTable::mainName(group.main),
                                                                hillFormula(group.atoms)}
                                                        .at(column)};
                             cell.editable = row < own && column != NumberColumn;
                             return cell;
                         });
    showInteractions();
}

void UnifacDialog::showInteractions() {
    const QString m = currentMain();
    m_title->setText(
        formatted(Tr::tr("Interactions of m = %1, in K. You may fill the blanks."), UnifacTable::mainName(m)));
    const QStringList mains = m_table.mainGroups();
    m_interactions->setContent({Tr::tr("Main group n"), "a(m,n)", "a(n,m)"}, int(mains.size()),
                               [table = m_table, mains, m](int row, int column) {
                                   const auto [from, to] =
                                       column == 1 ? std::pair(m, mains[row]) : std::pair(mains[row], m);
                                   Cell cell = column == 0 ? Cell{UnifacTable::mainName(mains[row])}
                                                           : Cell::number(table.interaction(from, to),
                                                                          !UnifacTable::publishedInteraction(from, to));
                                   cell.muted = column > 0 && !cell.editable;
                                   return cell;
                               });
}

void UnifacDialog::editGroups(const std::vector<CellEdit>& edits) {
    OwnGroups own = m_own;
    for (const CellEdit& edit : edits) {
        setField(own.groups.at(edit.row), edit.column, edit.text);
    }
    store(own);
}

void UnifacDialog::editInteractions(const std::vector<CellEdit>& edits) {
    OwnGroups own = m_own;
    for (const CellEdit& edit : edits) {
        const QString n = m_table.mainGroups().at(edit.row);
        const auto pair = edit.column == 1 ? std::pair(currentMain(), n) : std::pair(n, currentMain());
        if (edit.text.isEmpty()) {
            own.interactions.erase(pair);
        } else {
            own.interactions[pair] = readNumber(edit.text);
        }
    }
    store(own);
}

void UnifacDialog::store(const OwnGroups& own) {
    const auto result = m_session.commit(Tr::tr("UNIFAC groups"), [&own, before = m_own](Databank& databank) {
        return databank.setOwnGroups(before, own);
    });
    if (!result) {
        throw Refusal(result.diagnostics.firstError());
    }
}

} // namespace thermobank
