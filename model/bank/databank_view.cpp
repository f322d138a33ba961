#include "model/bank/databank_view.h"

#include <QJsonDocument>

// Components and banks. databank_view_references.cpp has what one record says of another.

namespace thermobank {

const BankContents* DatabankView::contentsOf(Bank bank) const {
    return bank == Bank::Standard ? m_standard.get() : stateOf(bank).snapshot.get();
}

const Snapshot& DatabankView::snapshotOf(Bank bank) const {
    const BankState& state = stateOf(bank);
    if (!state.snapshot) {
        const Diagnostic cause = state.problem.value_or(Diagnostic{Severity::Error, whyReadOnly(bank)});
        throw Refusal(cause.message, cause.place);
    }
    return *state.snapshot;
}

bool DatabankView::looksLike(const DatabankView& other) const {
    return std::ranges::equal(m_states, other.m_states, &BankState::looksLike);
}

Diagnostics DatabankView::problems() const {
    Diagnostics all;
    for (const BankState& state : m_states) {
        if (state.problem) {
            all.add(*state.problem);
        }
        all.append(state.remarks);
        const QStringList keys = state.snapshot ? state.snapshot->rows().records.keys() : QStringList();
        for (const QString& key : keys) {
            if (!QStringList{ownGroupsKey, packagesKey, assaysKey, pristineCutsKey, movedKey}.contains(key)) {
                all.warning(
                    formatted(Tr::tr("This bank holds \"%1\" from a later release, which is kept but not used."),
                              excerpt(key)),
                    {state.location});
            }
        }
    }
    if (const QString moved = poolMovedText(); !moved.isEmpty()) {
        all.warning(moved, {locationOf(Bank::Pool)});
    }
    return all;
}

void DatabankView::requireAllBanks() const {
    for (const BankState& state : m_states) {
        if (state.problem) {
            throw Refusal(state.problem->message, state.problem->place);
        }
    }
    if (const QString moved = poolMovedText(); !moved.isEmpty()) {
        throw Refusal(moved, {locationOf(Bank::Pool)});
    }
}

QJsonObject DatabankView::poolMove() const {
    const auto& snapshot = stateOf(Bank::Pool).snapshot;
    return snapshot ? QJsonDocument::fromJson(snapshot->rows().records.value(movedKey).json).object() : QJsonObject();
}

QString DatabankView::poolMovedText() const {
    const QJsonObject move = poolMove();
    if (move.isEmpty()) {
        return {};
    }
    return formatted(move.contains("unfinished")
                         ? Tr::tr("This pool is being moved to %1, and cannot be changed here. If the move was "
                                  "interrupted, its owner repeats \"pool-move\", or gives it up with \"pool-reopen\".")
                         : Tr::tr("This pool has moved to %1. What is left here cannot be changed, and may be out of "
                                  "date. Name the new place in the File menu, or with --pool or --pool-dir."),
                     move["to"].toString());
}

QString DatabankView::whyReadOnly(Bank bank) const {
    const BankState& state = stateOf(bank);
    if (bank == Bank::Standard) {
        return Tr::tr("Standard components are read-only. Copy the component to the user bank, and change the copy.");
    }
    if (state.location.isEmpty()) {
        return Tr::tr("There is no pool. Name its folder under File > Folders, or with --pool-dir; or its server under "
                      "File > Pool Server, or with --pool.");
    }
    if (QString moved = poolMovedText(); bank == Bank::Pool && !moved.isEmpty()) {
        return moved;
    }
    return state.problem && !state.snapshot ? state.problem->message : state.whyReadOnly;
}

QString DatabankView::whyReadOnly(const Component& component) const {
    return whyReadOnly(bankOf(component.id).value_or(Bank::Standard));
}

const std::vector<Summary>& DatabankView::summaries(Bank bank) const {
    static const std::vector<Summary> none;
    return contentsOf(bank) != nullptr ? contentsOf(bank)->summaries() : none;
}

Summary DatabankView::summary(int id) const {
    const auto bank = bankOf(id);
    if (!bank) {
        return {};
    }
    const auto found = std::ranges::equal_range(summaries(*bank), id, {}, &Summary::id);
    return found.empty() ? Summary() : found.front();
}

Component DatabankView::load(int id) const {
    const auto bank = bankOf(id);
    std::optional<Component> component;
    if (bank && contentsOf(*bank) != nullptr) {
        component = contentsOf(*bank)->load(id);
    } else if (bank && stateOf(*bank).problem) {
        throw Refusal(stateOf(*bank).problem->message, stateOf(*bank).problem->place);
    }
    if (!component) {
        throw Refusal(formatted(Tr::tr("No component has the ID %1. List the components to see which there are."), id));
    }
    for (Correlation& curve : component->correlations) {
        if (const int number = curve.equation.toInt(); isUserEquationNumber(number) && curve.userEquation.isEmpty()) {
            // Formats 1 and 2 hold only the number. A template with an error is not taken, so that it can still be
            // mended.
            const QString text = templatesFor(*bank).value(number).text;
            if (!text.isEmpty() && userForm(number, text).problem.isEmpty()) {
                curve.userEquation = text;
                if (curve.fit) {
                    curve.fit->settings.userEquation = text;
                }
            }
        }
    }
    if (m_loadObserver) {
        m_loadObserver(*component);
    }
    return std::move(*component);
}

std::optional<Component> DatabankView::find(int id) const {
    return attempt([&](Diagnostics&) { return load(id); }).value;
}

std::vector<int> DatabankView::lookUp(const QString& name, bool synonyms) const {
    std::vector<int> ids;
    for (const Bank bank : allBanks) {
        if (const BankContents* contents = contentsOf(bank)) {
            std::ranges::copy(contents->named(name, synonyms), std::back_inserter(ids));
        }
    }
    return ids;
}

std::vector<int> DatabankView::named(const QString& name) const {
    return lookUp(name, false);
}

QSet<int> DatabankView::withConstant(ConstantKey key, double low, double high) const {
    QSet<int> ids;
    for (const Bank bank : allBanks) {
        if (const BankContents* contents = contentsOf(bank)) {
            ids += contents->withConstant(key, low, high);
        }
    }
    return ids;
}

Collection DatabankView::collect(const std::vector<int>& ids) const {
    Collection collection{{}, sharedIn({Bank::Curve, Bank::Pool, Bank::User}, ids)};
    QSet<int> seen;
    for (const int id : ids) {
        stopIfCancelled();
        if (!seen.contains(id)) {
            collection.components.push_back(load(id));
            seen << id;
        }
    }
    return collection;
}

std::optional<LogEntry> DatabankView::lastChange(int id) const {
    const auto& snapshot = stateOf(bankOf(id).value_or(Bank::Standard)).snapshot;
    return snapshot ? snapshot->lastChange(id) : std::nullopt;
}

QJsonObject DatabankView::record(Bank bank, const QString& key) const {
    return locationOf(bank).isEmpty() ? QJsonObject() : snapshotOf(bank).record(key);
}

std::optional<Component> DatabankView::published(const Component& component) const {
    const std::vector<int> ids = named(component.name);
    const auto found = std::ranges::find(ids, Bank::Pool, bankHolding);
    return found == ids.end() ? std::nullopt : std::optional(load(*found));
}

EquationTemplates DatabankView::templatesFor(Bank bank) const {
    EquationTemplates all = stateOf(Bank::Pool).templates;
    if (bank != Bank::Pool) {
        all.insert(stateOf(Bank::User).templates);
        all.insert(stateOf(Bank::Curve).templates);
    }
    return all;
}

std::vector<Component> DatabankView::withOutdatedEquations(Bank bank) const {
    std::vector<Component> found;
    for (const Summary& one : summaries(bank)) {
        stopIfCancelled();
        if (Component component = load(one.id); !outdatedEquations(component).isEmpty()) {
            found.push_back(std::move(component));
        }
    }
    return found;
}

QList<int> DatabankView::outdatedEquations(const Component& component) const {
    const Bank bank = bankHolding(component.id);
    QList<int> numbers;
    for (const Correlation& curve : component.correlations) {
        const int number = curve.equation.toInt();
        if (curve.userEquation.isEmpty() || curve.isOfOtherTemplate || numbers.contains(number)) {
            continue;
        }
        const QString offered = templatesFor(bank).value(number).text;
        if (!offered.isEmpty() && differInFormula(offered, curve.userEquation) &&
            userForm(number, offered).problem.isEmpty()) {
            numbers << number;
        }
    }
    return numbers;
}

} // namespace thermobank
