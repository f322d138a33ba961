#include "model/bank/clashes.h"

#include <ranges>

namespace thermobank {
namespace {

/// The stored component with the incoming constants and curves in use. Its own curves stay behind those, and its own
/// texts stay where it has any.
Component mergedInto(Component stored, const Component& incoming) {
    for (const TextField& field : textFields()) {
        if (field.read(stored).isEmpty() && field.single != nullptr) {
            stored.*field.single = incoming.*field.single;
        } else if (field.list != nullptr) {
            (stored.*field.list).append(incoming.*field.list);
            (stored.*field.list).removeDuplicates();
        }
    }
    stored.constants.insert(incoming.constants);
    for (const Correlation& correlation : incoming.correlations | std::views::reverse) {
        stored.useCorrelation(correlation);
    }
    for (const GroupSet& groups : incoming.groups) {
        std::erase_if(stored.groups, [&](const GroupSet& old) { return old.method == groups.method; });
        stored.groups.push_back(groups);
    }
    const auto addNew = [](auto& all, const auto& more) {
        for (const auto& one : more) {
            if (std::ranges::count(all, one) == 0) {
                all.push_back(one);
            }
        }
    };
    addNew(stored.dataSets, incoming.dataSets);
    addNew(stored.kept, incoming.kept);
    return stored;
}

} // namespace

std::vector<Clash> findClashes(const DatabankView& databank, const Collection& incoming, Bank target) {
    const auto inTarget = [target](int id) { return bankOf(id) == target; };
    std::vector<Clash> clashes(incoming.components.size());
    QSet<int> claimed;
    // Names first, for all components: spin isomers and isotopes share one CAS number.
    for (const auto member : {&Component::name, &Component::casRegistryNumber}) {
        for (size_t i = 0; i < clashes.size(); ++i) {
            stopIfCancelled();
            Clash& clash = clashes[i];
            std::vector<int> ids = databank.named(incoming.components[i].*member);
            std::ranges::stable_partition(ids, inTarget);
            const bool settled = std::ranges::any_of(clash.ids, inTarget);
            if (!settled && std::ranges::count_if(ids, inTarget) == 1 && !claimed.contains(ids.front())) {
                clash.replaceable = ids.front();
                claimed << clash.replaceable;
            }
            std::erase_if(ids, [&](int id) { return std::ranges::count(clash.ids, id) > 0; });
            clash.ids.insert(clash.ids.end(), ids.begin(), ids.end());
        }
    }
    return clashes;
}

void applyMerges(const DatabankView& databank, Collection& incoming, const std::vector<Clash>& clashes,
                 const std::vector<OnClash>& choices,
                 const std::function<Component(const Component&, Component)>& finish) {
    for (size_t i = 0; i < clashes.size(); ++i) {
        if (choices[i] == OnClash::Merge && clashes[i].replaceable != 0) {
            stopIfCancelled();
            Component& component = incoming.components[i];
            const Component stored = databank.load(clashes[i].replaceable);
            const int idInFile = component.id;
            component = finish(stored, mergedInto(stored, component));
            component.id = idInFile;
        }
    }
}

QHash<QString, double> knownBoilingPoints(const DatabankView& databank) {
    QHash<QString, double> all;
    for (const Bank bank : {Bank::Pool, Bank::User, Bank::Standard}) { // The last has the last word.
        for (const Summary& one : databank.summaries(bank)) {
            if (one.normalBoilingPoint) {
                all[one.name.toCaseFolded()] = all[one.casRegistryNumber] = *one.normalBoilingPoint;
            }
        }
    }
    all.remove({});
    return all;
}

AddOptions settleClashes(const Collection& incoming, const std::vector<Clash>& clashes,
                         const std::vector<OnClash>& choices, AddOptions options, Diagnostics& diagnostics) {
    for (size_t i = 0; i < clashes.size(); ++i) {
        const Component& component = incoming.components[i];
        const Clash& clash = clashes[i];
        if (clash.ids.empty()) {
            continue;
        }
        if (choices[i] == OnClash::Skip) {
            options.skip[component.id] = clash.ids.front();
            diagnostics.note(formatted(Tr::tr("%1 is skipped: component %2 has its name or CAS number."),
                                       component.name, clash.ids.front()));
        } else if (choices[i] == OnClash::Replace && clash.replaceable != 0) {
            options.replace[component.id] = clash.replaceable;
            diagnostics.note(formatted(Tr::tr("%1 replaces component %2."), component.name, clash.replaceable));
        } else if (choices[i] == OnClash::Merge && clash.replaceable != 0) {
            options.replace[component.id] = clash.replaceable;
            diagnostics.note(
                formatted(Tr::tr("The values of %1 are added to component %2."), component.name, clash.replaceable));
        } else if (choices[i] == OnClash::Replace) {
            diagnostics.warning(formatted(
                Tr::tr("%1 is added as new: no single component of the %2 bank matches it, so none is replaced."),
                component.name, info(options.bank).key));
        } else {
            diagnostics.note(formatted(Tr::tr("%1 is added beside component %2, which has its name or CAS number."),
                                       component.name, clash.ids.front()));
        }
    }
    return options;
}

} // namespace thermobank
