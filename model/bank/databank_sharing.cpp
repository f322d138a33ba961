#include "model/bank/bank_file.h"
#include "model/bank/databank.h"
#include "model/data/unifac_groups.h"
#include "model/equations/user_equations.h"
#include "model/text/text_file.h"

#include <QDir>
#include <QTemporaryDir>

namespace thermobank {
namespace {

/// Puts the files of a component's user equations into the pool folder. Refuses if it has other ones of those numbers.
void shareEquations(const Component& component, const QString& pool) {
    const QMap<int, QString> files = userEquationFiles();
    QMap<QString, QString> missing;
    for (const Correlation& correlation : component.correlations) {
        const int number = correlation.equation.toInt();
        if (!files.contains(number)) {
            continue;
        }
        const QString text = readTextFile(files[number]);
        const QStringList there = QDir(pool).entryList({formatted("UsrEqn%1.?f", number)}, QDir::Files);
        for (const QString& name : there) {
            if (readTextFile(pool + '/' + name) != text) {
                throw Refusal(
                    formatted(Tr::tr("The pool has another user equation %1. Give yours a free number first."), number),
                    {pool + '/' + name});
            }
        }
        if (there.isEmpty()) {
            missing[formatted("%1/UsrEqn%2.pf", pool, number)] = text;
        }
    }
    for (const auto& [path, text] : missing.asKeyValueRange()) {
        writeFileAtomically(path, text.toUtf8());
    }
}

/// The pool's groups, with those of the user's that the component has.
OwnGroups withGroupsOf(const Component& component, const OwnGroups& own, OwnGroups pool) {
    const auto refuse = [](const QString& name) {
        throw Refusal(formatted(
            Tr::tr("The pool has other values for the UNIFAC group %1. Give yours another name first."), name));
    };
    const GroupSet* set = component.groupsBy(unifacMethod);
    QSet<QString> mains;
    for (const UnifacGroup& group : own.groups) {
        if (set == nullptr || std::ranges::count(set->counts, group.key, &std::pair<QString, double>::first) == 0) {
            continue;
        }
        const auto same = std::ranges::find(pool.groups, group.key, &UnifacGroup::key);
        if (same == pool.groups.end()) {
            pool.groups.push_back(group);
        } else if (*same != group) {
            refuse(group.name);
        }
        mains << group.main;
    }
    for (const auto& [pair, value] : own.interactions) {
        if ((mains.contains(pair.first) || mains.contains(pair.second)) &&
            pool.interactions.emplace(pair, value).first->second != value) {
            refuse(mains.contains(pair.first) ? pair.first : pair.second);
        }
    }
    return pool;
}

QStringList poolComponentsOf(const std::vector<Package>& packages, const AssayJob& job) {
    QStringList names;
    const auto collect = [&names](const auto& members) {
        for (const auto& member : members) {
            if (bankOf(member.id) == Bank::Pool && !names.contains(member.name)) {
                names << member.name;
            }
        }
    };
    for (const Package& package : packages) {
        collect(package.members);
    }
    for (const Assay& assay : job.assays) {
        collect(assay.lightEnds);
    }
    return names;
}

} // namespace

void Databank::planPublishing(const Component& component, Change& change, Diagnostics& diagnostics) const {
    Collection pairs;
    for (const SharedData& shared : file(Bank::User)->sharedWith({component.id})) {
        if (std::ranges::any_of(shared.members,
                                [&](int id) { return id != component.id && bankOf(id) == Bank::User; })) {
            if (shared.isBinary()) {
                diagnostics.warning(
                    formatted(Tr::tr("Its %1 parameters with another user component stay behind."), shared.model));
            }
        } else {
            pairs.shared.push_back(shared);
        }
    }
    planSharedAddition(pairs, {{component.id, change.edits.front().id}}, change);
    if (const Edit& edit = change.edits.front(); edit.before) {
        for (const SharedData& old : file(Bank::Pool)->sharedWith({edit.id})) {
            const bool renewed = std::ranges::any_of(pairs.shared, [&](SharedData one) {
                std::ranges::replace(one.members, component.id, edit.id);
                return one.hasSubjectOf(old);
            });
            if (old.isBinary() && !renewed) {
                diagnostics.warning(
                    formatted(Tr::tr("The pool has %1 parameters for it that yours has not. They stay in "
                                     "use; remove them under BIPs if they are outdated."),
                              old.model));
            }
        }
    }
    const OwnGroups before = ownGroups(Bank::Pool);
    if (const OwnGroups after = withGroupsOf(component, ownGroups(Bank::User), before); after != before) {
        change.records.push_back({ownGroupsKey, toJson(before), toJson(after)});
    }
}

std::optional<Component> Databank::published(const Component& component) const {
    const std::vector<int> ids = named(component.name);
    const auto found = std::ranges::find(ids, Bank::Pool, [](int id) { return bankOf(id).value_or(Bank::User); });
    return found == ids.end() ? std::nullopt : std::optional(load(*found));
}

Change Databank::publish(int id, const std::optional<Component>& replace, Diagnostics& diagnostics) {
    const Component component = load(id);
    if (bankOf(id) != Bank::User) {
        throw Refusal(Tr::tr("Only a user component can be published. Copy this one to the user bank first."));
    }
    Diagnostics own;
    Change made = write(Bank::Pool, [&] {
        if (published(component) != replace) {
            refuseOutdated(m_folders.fileOf(Bank::Pool));
        }
        Change change =
            planAddition({{component}}, {.bank = Bank::Pool,
                                         .replace = replace ? QMap<int, int>{{id, replace->id}} : QMap<int, int>()});
        own = {}; // A new file is planned twice.
        planPublishing(component, change, own);
        shareEquations(component, m_folders.pool);
        return change;
    });
    diagnostics.append(own);
    return made;
}

void Databank::exportJob(const QString& folder, Diagnostics& diagnostics) const {
    const QFileInfo target(QDir(folder).absolutePath());
    if (target.exists() &&
        !(target.isDir() && QDir(folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))) {
        throw Refusal(Tr::tr("This exists already. Choose a new name, or an empty folder."), {folder});
    }
    const QTemporaryDir beside(target.path() + "/.thermobank-XXXXXX");
    const QString draft = beside.filePath("job");
    if (!beside.isValid() || !QDir().mkdir(draft)) {
        throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {folder});
    }
    for (const Bank bank : {Bank::Curve, Bank::User}) {
        if (const BankFile* holder = file(bank)) {
            holder->copyTo(draft + '/' + QFileInfo(m_folders.fileOf(bank)).fileName());
        }
    }
    for (const QString& path : userEquationFiles()) {
        writeFileAtomically(draft + '/' + QFileInfo(path).fileName(), readTextFile(path).toUtf8());
    }
    if (const QStringList names = poolComponentsOf(packages(), assays()); !names.isEmpty()) {
        diagnostics.warning(
            formatted(Tr::tr("The job uses these pool components, which are not exported: %1. The other machine needs "
                             "the same pool; or use copies in the user bank, and export again."),
                      names.join(", ")));
    }
    QDir().rmdir(target.filePath());
    if (!QDir().rename(draft, target.filePath())) {
        throw Refusal(Tr::tr("This folder cannot be created. Choose one that you may write."), {folder});
    }
}

} // namespace thermobank
