#include "model/bank/databank.h"
#include "model/data/unifac_groups.h"
#include "model/text/text_file.h"

#include <QDir>
#include <QTemporaryDir>

namespace thermobank {
namespace {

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
    std::vector<SharedData> pairs;
    for (const SharedRecord& record : recordsWith(Bank::User, {component.id})) {
        const SharedData shared = dataOf(record);
        if (shared.isBinary() && std::ranges::count(shared.members, 0) > 0) {
            continue; // Their other member is not in these banks.
        }
        if (std::ranges::any_of(shared.members,
                                [&](int id) { return id != component.id && bankOf(id) == Bank::User; })) {
            if (shared.isBinary()) {
                diagnostics.warning(
                    formatted(Tr::tr("Its %1 parameters with another user component stay behind."), shared.model));
            }
        } else {
            pairs.push_back(shared);
        }
    }
    planSharedAddition(pairs, {{component.id, change.edits.front().id}}, change);
    if (const Edit& edit = change.edits.front(); edit.before) {
        for (const SharedRecord& record : recordsWith(Bank::Pool, {edit.id})) {
            const SharedData old = dataOf(record);
            const bool renewed = std::ranges::any_of(pairs, [&](SharedData one) {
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
        change.records.push_back({ownGroupsKey, record(Bank::Pool, ownGroupsKey), toJson(after)});
    }
}

/// The curves carry their equations, so the templates are only an offer to the team.
void Databank::shareTemplates(const Component& component, Diagnostics& diagnostics) {
    for (const Correlation& curve : component.correlations) {
        const int number = curve.equation.toInt();
        const EquationTemplates there = templatesFor(Bank::Pool);
        if (curve.userEquation.isEmpty()) {
            continue;
        }
        if (!there.contains(number)) {
            const auto put = attempt([&](Diagnostics&) { putTemplate(Bank::Pool, number, curve.userEquation); });
            if (!put) {
                diagnostics.warning(put.diagnostics.firstError(), {m_folders.poolPlace()});
            }
        } else if (differInFormula(there[number].text, curve.userEquation)) {
            diagnostics.note(formatted(
                Tr::tr(
                    "The pool's template of user equation %1 is another one. The published curve keeps its own text."),
                number));
        }
    }
}

Change Databank::publish(int id, const std::optional<Component>& replace, Diagnostics& diagnostics) {
    const Component component = load(id);
    if (bankOf(id) != Bank::User) {
        throw Refusal(Tr::tr("Only a user component can be published. Copy this one to the user bank first."));
    }
    Diagnostics own;
    Change made = write(Bank::Pool, [&] {
        if (published(component) != replace) {
            refuseOutdated(locationOf(Bank::Pool));
        }
        Change change =
            planAddition({{component}}, {.bank = Bank::Pool,
                                         .replace = replace ? QMap<int, int>{{id, replace->id}} : QMap<int, int>()});
        own = {}; // A new file is planned twice.
        planPublishing(component, change, own);

        return change;
    });
    diagnostics.append(own);
    const CancelScope tooLate({});
    shareTemplates(component, diagnostics);
    return made;
}

void Databank::exportJob(const QString& folder, Diagnostics& diagnostics) {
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
        snapshotOf(bank); // Refuses a bank that cannot be read.
        if (stateOf(bank).exists) {
            copyBank(bank, formatted("%1/%2.tbank", draft, info(bank).key));
        }
    }
    for (const EquationTemplate& one : templatesFor(Bank::User)) {
        if (one.problem.isEmpty()) {
            writeFileAtomically(draft + '/' + QFileInfo(one.path).fileName(), one.text.toUtf8());
        }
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
