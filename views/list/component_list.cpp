#include "views/list/component_list.h"

#include "model/bank/search.h"
#include "model/estimation/structure_search.h"
#include "model/properties/glance.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/session.h"
#include "views/common/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QSettings>
#include <QTabBar>

namespace thermobank {
namespace {

enum Column { Name, Formula, Cas, Weight, Boiling, Published, Id };

constexpr int typingPause = 120; // ms

/// After the tab for all.
constexpr std::array bankTabs{Bank::Standard, Bank::Pool, Bank::User, Bank::Curve};

Cell rounded(std::optional<double> value, int decimals) {
    Cell cell = Cell::number(value);
    cell.text = value ? QString::number(*value, 'f', decimals) : QString();
    return cell;
}

Cell cellOf(const Summary& one, int column, const Conversion& temperature) {
    switch (column) {
    case Name:
        return {one.name};
    case Formula:
        return {.text = one.chemicalFormula, .isFormula = true};
    case Cas:
        return {one.casRegistryNumber};
    case Weight:
        return rounded(one.molecularWeight, 2);
    case Boiling:
        return one.normalBoilingPoint ? rounded(temperature.fromInternal(*one.normalBoilingPoint), 1) : Cell();
    default:
        return Cell::number(one.id);
    }
}

bool precedes(const Summary& a, const Summary& b, int column) {
    switch (column) {
    case Name:
        return a.name.compare(b.name, Qt::CaseInsensitive) < 0;
    case Formula:
        return a.chemicalFormula < b.chemicalFormula;
    case Cas:
        return std::pair(a.casRegistryNumber.size(), a.casRegistryNumber) <
               std::pair(b.casRegistryNumber.size(), b.casRegistryNumber);
    case Weight:
        return a.molecularWeight < b.molecularWeight;
    case Boiling:
        return a.normalBoilingPoint < b.normalBoilingPoint;
    default:
        return a.id < b.id;
    }
}

/// How many of the main curves are not estimates.
int publishedCurves(const DatabankView& databank, int id) {
    const Component component = attempt([&](Diagnostics&) { return databank.load(id); }).value.value_or(Component());
    return int(std::ranges::count_if(mainProperties(), [&](PropertyKey property) {
        const auto inUse = correlationsInUse(component, property);
        return !inUse.empty() && inUse.front()->provenance.origin != Origin::Estimated;
    }));
}

QString whyEmpty(std::optional<Bank> bank, bool searching) {
    if (searching) {
        return bank ? Tr::tr("No component of this bank matches. The tab All searches every bank.")
                    : Tr::tr("No component matches.");
    }
    if (bank == Bank::User) {
        return Tr::tr("The user bank is empty. Copy a standard component, add a new one, or import a file.");
    }
    return bank == Bank::Curve ? Tr::tr("This job has no cuts. Make them with Databank > Distillation Curves.")
                               : Tr::tr("This bank is empty.");
}

} // namespace

ComponentList::ComponentList(Session& session)
    : m_session(session), m_search(named(new QLineEdit, "search", Tr::tr("Search components"))),
      m_banks(named(new QTabBar, "banks", Tr::tr("Bank"))), m_grid(new Grid("components", Tr::tr("Components"))),
      m_notice(new Notice("listNotice")), m_addNew(button("addSearched", Tr::tr("Add It as a New Component…"), this,
                                                          [this] { emit newWanted(m_search->text().trimmed()); })) {
    m_search->setPlaceholderText(Tr::tr("Search: name, formula, CAS, SMILES, Tb=50..80"));
    m_search->setToolTip(Tr::tr("Ranges take MW, Tb, Tm, Tc, Pc, Vc, omega and SG, in your units or with one: "
                                "Tc=300..400K.\nclass:alcohol and element:Cl narrow the list too.") +
                         '\n' +
                         Tr::tr("An InChI or InChIKey finds its structure, and sub:c1ccccc1 all that contain one."));
    addClearButton(m_search);
    m_search->installEventFilter(this);
    m_structures = std::make_shared<StructureSearch>();
    m_banks->addTab(Tr::tr("All"));
    for (const Bank bank : bankTabs) {
        m_banks->addTab(info(bank).name);
    }
    m_banks->setDrawBase(false);
    m_grid->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_grid->setShowGrid(false);
    m_grid->setWidths({0, 10, 10, 6, 6, 5, 4});
    QHeaderView* header = m_grid->horizontalHeader();
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    header->setToolTip(
        Tr::tr("A right click chooses the columns. Data shows how many of the ten main curves are not estimates."));
    connect(header, &QWidget::customContextMenuRequested, this, [this] { chooseColumns(); });
    m_rating.setSingleShot(true);
    connect(&m_rating, &QTimer::timeout, this, &ComponentList::rateVisibleRows);
    connect(&session, &Session::changed, this,
            [this] { m_published.removeIf([](const auto& entry) { return bankOf(entry.key()) != Bank::Standard; }); });
    m_addNew->hide();
    setLayout(column({m_search, m_banks, m_notice, m_addNew, std::pair(m_grid, 1)}));
    layout()->setSpacing(4);

    connect(m_search, &QLineEdit::textChanged, this, [this] { refresh(true); });
    connect(&m_pause, &QTimer::timeout, this, &ComponentList::announceCurrent);
    connect(m_search, &QLineEdit::editingFinished, this, &ComponentList::announceCurrent);
    connect(m_search, &QLineEdit::returnPressed, m_grid, qOverload<>(&QWidget::setFocus));
    connect(m_banks, &QTabBar::currentChanged, this, [this] { refresh(false); });
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this] { refresh(false); });
    connect(&session, &Session::changed, this, [this] { refresh(false); });
    connect(&session, &Session::unitsChanged, this, [this] { refresh(false); });
    connect(m_grid, &Grid::activated, this, &ComponentList::activated);
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { noteCurrent(false); });
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] { noteCurrent(false); });
}

/// The rows are read as late as this, so that the window is built while the banks are read ahead.
void ComponentList::showEvent(QShowEvent* event) {
    if (m_grid->model()->columnCount() == 0) {
        refresh(false);
    }
    QWidget::showEvent(event);
}

bool ComponentList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) { // On Linux a line edit would keep these from the menus.
        const auto* pressed = static_cast<QKeyEvent*>(event);
        return pressed->modifiers() == Qt::ControlModifier &&
               QList{Qt::Key_D, Qt::Key_E, Qt::Key_K}.contains(pressed->key());
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Down || key == Qt::Key_Up) { // Steps through the matches without leaving the search field.
        QCoreApplication::sendEvent(m_grid, event);
        return true;
    }
    return QWidget::eventFilter(watched, event);
}

QSet<int> ComponentList::findStructure(const QString& word) {
    const auto findIn = [&word, structures = m_structures](const DatabankView& databank) {
        return structures->find(word, [&databank] {
            StructureSearch::Banks banks{
                .withFormula = [&databank](const QString& formula) { return databank.loadWithFormula(formula); },
                .load = [&databank](int id) { return databank.load(id); },
                .isReadOnly = [](int id) { return bankOf(id) == Bank::Standard; }};
            for (const Bank bank : allBanks) {
                std::ranges::transform(databank.summaries(bank), std::back_inserter(banks.ids), &Summary::id);
            }
            return banks;
        });
    };
    return StructureSearch::readsAll(word) ? m_session.read(findIn) : findIn(m_session.databank());
}

/// A row is rated a moment after it has been drawn, since that takes loading its component.
Cell ComponentList::ratingOf(int id) {
    const auto found = m_published.constFind(id);
    if (found == m_published.constEnd()) {
        if (!m_rating.isActive()) {
            m_rating.start(typingPause / 2);
        }
        return {};
    }
    return {.text = QString::number(*found),
            .toolTip = formatted(Tr::tr("%1 of the ten main curves are published, fitted or entered."), *found),
            .share = *found / 10.0};
}

void ComponentList::rateVisibleRows() {
    constexpr int atOnce = 12; // So that no keystroke waits for them.
    const int lastVisible = m_grid->rowAt(m_grid->viewport()->height() - 1);
    int rated = 0;
    for (int row = std::max(m_grid->rowAt(0), 0); row < (lastVisible < 0 ? std::ssize(m_rows) : lastVisible + 1);
         ++row) {
        if (rated == atOnce) {
            m_rating.start(0);
            return;
        }
        if (const int id = m_rows[row].id; !m_published.contains(id)) {
            m_published[id] = publishedCurves(m_session.databank(), id);
            ++rated;
        }
    }
    m_grid->viewport()->update(m_grid->columnViewportPosition(Published), 0, m_grid->columnWidth(Published),
                               m_grid->height());
}

void ComponentList::chooseColumns() {
    auto* menu = named(new QMenu(this), "columnMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int column = Formula; column <= Id; ++column) {
        QAction* entry = menu->addAction(m_grid->model()->headerData(column, Qt::Horizontal).toString());
        entry->setCheckable(true);
        entry->setChecked(!m_grid->isColumnHidden(column));
        connect(entry, &QAction::toggled, this, [this, column](bool shown) {
            m_grid->setColumnHidden(column, !shown);
            QStringList hidden;
            for (int other = Formula; other <= Id; ++other) {
                hidden << (m_grid->isColumnHidden(other) ? QString::number(other) : QString());
            }
            QSettings().setValue("hiddenColumns", hidden.join(' ').simplified());
        });
    }
    menu->popup(QCursor::pos());
}

void ComponentList::sort() {
    const QHeaderView* header = m_grid->horizontalHeader();
    if (const int column = header->sortIndicatorSection(); column >= 0) {
        const bool rising = header->sortIndicatorOrder() == Qt::AscendingOrder;
        if (column == Published) {
            m_published =
                attempt([this](Diagnostics&) {
                    return m_session.read([counts = m_published, rows = m_rows](const DatabankView& databank) {
                        QHash<int, int> all = counts;
                        for (const Summary& one : rows) {
                            stopIfCancelled();
                            all[one.id] = counts.contains(one.id) ? counts[one.id] : publishedCurves(databank, one.id);
                        }
                        return all;
                    });
                }).value.value_or(m_published);
            std::ranges::stable_sort(m_rows, {},
                                     [&](const Summary& one) { return (rising ? -1 : 1) * m_published.value(one.id); });
            return;
        }
        std::ranges::stable_sort(m_rows, [&](const Summary& a, const Summary& b) {
            return rising ? precedes(a, b, column) : precedes(b, a, column);
        });
    }
}

void ComponentList::refresh(bool takeFirst) {
    const std::vector<int> selected = takeFirst ? std::vector<int>() : selectedIds();
    const auto bank =
        m_banks->currentIndex() > 0 ? std::optional(bankTabs.at(m_banks->currentIndex() - 1)) : std::nullopt;
    const TypedByHand typed;
    auto found = attempt([&](Diagnostics&) {
        return search(m_session.databank(), m_search->text(), bank, m_session.units(),
                      [this](const QString& word) { return findStructure(word); });
    });
    const bool nothingMatches = found && found->empty();
    if (nothingMatches) {
        found.value = nearMisses(m_session.databank(), m_search->text(), bank);
    }
    m_refreshing = true;
    m_grid->selectionModel()->clear();
    m_rows = std::move(found.value).value_or(std::vector<Summary>());
    sort();
    const DisplayUnit unit = m_session.units().display(Quantity::Temperature);
    const bool isFirst = m_grid->model()->columnCount() == 0;
    m_grid->setContent({Tr::tr("Name"), Tr::tr("Formula"), Tr::tr("CAS"), Tr::tr("MW"), unit.heading("Tb"),
                        Tr::tr("Data"), Tr::tr("ID")},
                       int(m_rows.size()), [this, unit](int row, int column) {
                           return column == Published ? ratingOf(m_rows[row].id)
                                                      : cellOf(m_rows[row], column, unit.conversion);
                       });
    for (const QString& column :
         isFirst ? QSettings().value("hiddenColumns", "2 3 6").toString().split(' ', Qt::SkipEmptyParts)
                 : QStringList()) {
        m_grid->setColumnHidden(column.toInt(), true);
    }
    const bool searching = !m_search->text().trimmed().isEmpty();
    const QString hint =
        m_rows.empty() ? whyEmpty(bank, searching) : Tr::tr("No component matches. These are spelt nearly so:");
    m_addNew->setVisible(nothingMatches && searching && !bank && !m_search->text().contains("..") &&
                         !m_search->text().contains(':'));
    if (found.diagnostics.empty()) {
        m_notice->say(nothingMatches ? hint : QString(), Severity::Note);
    } else {
        m_notice->say(found.diagnostics.firstError());
    }

    const int current = takeFirst && searching && !nothingMatches && !m_rows.empty() ? 0 : rowOf(m_currentId);
    if (current >= 0) {
        m_grid->setCurrentIndex(m_grid->model()->index(current, Name));
    }
    select(selected);
    m_refreshing = false;
    noteCurrent(takeFirst);
}

/// Neighbouring rows go as one range, since Qt's time grows with the square of the number of ranges.
void ComponentList::select(const std::vector<int>& ids) {
    const QSet<int> wanted(ids.begin(), ids.end());
    const auto isWanted = [&wanted](const Summary& one) { return wanted.contains(one.id); };
    const auto index = [this](auto row, int column) {
        return m_grid->model()->index(int(row - m_rows.begin()), column);
    };
    QItemSelection selection;
    for (auto first = std::ranges::find_if(m_rows, isWanted); first != m_rows.end();) {
        const auto end = std::find_if_not(first, m_rows.end(), isWanted);
        selection.select(index(first, Name), index(end - 1, Id));
        first = std::find_if(end, m_rows.end(), isWanted);
    }
    m_grid->selectionModel()->select(selection, QItemSelectionModel::Select);
}

/// A component that a filter hides stays current, so that renaming it in the editor does not take it away.
void ComponentList::noteCurrent(bool typing) {
    if (m_refreshing) {
        return;
    }
    const int row = m_grid->currentIndex().row();
    int id = 0;
    if (row >= 0) {
        id = m_rows[row].id;
    } else if (m_session.find(m_currentId)) {
        id = m_currentId;
    }
    m_currentId = id;
    if (typing) {
        m_pause.start(typingPause);
    } else {
        announceCurrent();
    }
    emit selectionChanged();
}

void ComponentList::announceCurrent() {
    m_pause.stop();
    if (std::exchange(m_announcedId, m_currentId) != m_currentId) {
        emit currentChanged(m_currentId);
    }
}

int ComponentList::rowOf(int id) const {
    const auto found = std::ranges::find(m_rows, id, &Summary::id);
    return found == m_rows.end() ? -1 : int(found - m_rows.begin());
}

std::vector<int> ComponentList::selectedIds() const {
    std::vector<int> ids;
    for (const int row : m_grid->selectedRows()) {
        ids.push_back(m_rows[row].id);
    }
    return ids.empty() && m_currentId != 0 ? std::vector{m_currentId} : ids;
}

void ComponentList::reveal(int id) {
    if (rowOf(id) < 0) {
        m_search->clear();
    }
    if (rowOf(id) < 0) {
        m_banks->setCurrentIndex(0);
    }
    if (const int row = rowOf(id); row >= 0) {
        m_grid->selectionModel()->setCurrentIndex(m_grid->model()->index(row, Name),
                                                  QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        m_grid->scrollTo(m_grid->currentIndex());
    }
    announceCurrent();
}

void ComponentList::showBank(Bank bank) {
    m_search->clear();
    m_banks->setCurrentIndex(int(std::ranges::find(bankTabs, bank) - bankTabs.begin()) + 1);
}

void ComponentList::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

} // namespace thermobank
