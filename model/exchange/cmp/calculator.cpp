#include "model/exchange/cmp/calculator.h"

#include "model/exchange/cmp/cmp.h"
#include "model/exchange/cmp/methods.h"
#include "model/text/numbers.h"

#include <QRegularExpression>

namespace thermobank::cmp {
namespace {

constexpr int extendedNrtl = 4;

/// Takes a line that has a field in a package, and returns whether it has.
bool takeSetting(const QString& line, Package& package, std::vector<double>& amounts) {
    const QString keyword = line.section(' ', 0, 0);
    const double first = line.section('=', 1).section(',', 0, 0).toDouble();
    const double second = line.section(',', 1).toDouble();
    Conditions& at = package.conditions;
    if (keyword == "PPD_PropertyMethod" && first == int(EquationOfState) && second >= 1 && second <= 4) {
        package.equation = StateEquation(int(second) - 1);
    } else if (keyword == "PPD_PropertyMethod" && first == int(Activity) && second >= 1 && second <= 4) {
        package.activity = second == extendedNrtl ? ActivityModel::Nrtl : ActivityModel(int(second));
    } else if (keyword == "PPC_Z" && first >= 1 && first <= double(amounts.size())) {
        amounts[size_t(first) - 1] = second;
    } else if (keyword == "PPC_P") {
        at.p = first > 0 ? std::optional(tidy(1e5 * first)) : std::nullopt;
    } else if (keyword == "PPC_T_K") {
        at.t = first > 0 ? std::optional(first) : std::nullopt;
    } else if (keyword == "PPC_VF") {
        at.vaporFraction = first;
    } else {
        return !keyword.startsWith("PPC_");
    }
    return true;
}

/// The format lets a line of zeros be omitted. So a pair that it lacks has zeros, which need not mean an ideal mixture.
void addOmittedPairs(const Collection& collection, MixtureData& data) {
    static const QRegularExpression line(formatted("PPD_PropertyMethod = %1, ([1-4])", int(Activity)));
    const auto settings =
        std::ranges::find_if(collection.shared, [](const SharedData& one) { return !one.isBinary(); });
    const int method = settings == collection.shared.end() ? 0 : line.match(settings->text).captured(1).toInt();
    if (method == 0) {
        return;
    }
    SharedData zeros{.format = formatKey, .model = findMethod(Activity, method)->name, .source = settings->source};
    std::ranges::for_each(activityMatrices(method), [&](const QString& matrix) { zeros.matrices[matrix] = {}; });
    for (size_t j = 1; j < data.components.size(); ++j) {
        for (size_t i = 0; i < j; ++i) {
            std::optional<Binary> binary = readBinary(zeros, data.components[i], data.components[j]);
            const auto isThisPair = [&](const SharedData& one) {
                return one.isBinary() && one.members == std::vector{int(i) + 1, int(j) + 1};
            };
            if (binary && std::ranges::none_of(collection.shared, isThisPair)) {
                binary->caution = formatted(
                    Tr::tr("The file omits the parameters of %1 and %2, which in CMP means that they are zero."),
                    data.components[i].name, data.components[j].name);
                data.binaries[{i, j}].push_back(*binary);
            }
        }
    }
}

} // namespace

std::optional<Package> packageOf(const std::vector<SharedData>& shared,
                                 const std::function<std::optional<Component>(int)>& find) {
    const auto settings =
        std::ranges::find_if(shared, [](const SharedData& one) { return one.format == formatKey && !one.isBinary(); });
    if (settings == shared.end()) {
        return std::nullopt;
    }
    Package package{.name = settings->source.left(80), .equation = StateEquation::Ideal};
    std::vector<double> amounts(settings->members.size());
    QStringList kept = settings->text.split('\n');
    kept.removeIf([&](const QString& line) { return takeSetting(line, package, amounts); });
    package.keptCmp = kept.join('\n');
    // The file does not say which two conditions count. Its enthalpy and entropy have no stated zero, and are only
    // kept.
    Conditions& at = package.conditions;
    if (!at.t && !at.p) {
        at.p = atmosphere;
    }
    at.vaporFraction = at.t && at.p ? std::nullopt : std::optional(at.vaporFraction.value_or(0));
    for (size_t i = 0; i < amounts.size(); ++i) {
        if (const auto component = find(settings->members[i])) {
            package.members.push_back({component->id, component->name, amounts[i]});
        }
    }
    return package;
}

MixtureData mixtureDataOf(const Collection& collection) {
    MixtureData data{collection.components};
    for (const SharedData& shared : collection.shared) {
        if (shared.isBinary()) {
            const auto [i, j] = std::pair<size_t, size_t>(shared.members[0] - 1, shared.members[1] - 1);
            if (const auto binary = readBinary(shared, data.components.at(i), data.components.at(j))) {
                data.binaries[std::minmax(i, j)].push_back(i < j ? *binary : binary->swapped());
            }
        }
    }
    addOmittedPairs(collection, data);
    return data;
}

Export writePackage(const Package& package, const MixtureData& data, Diagnostics& diagnostics) {
    if (package.activity == ActivityModel::Unifac) {
        throw Refusal(Tr::tr("CMP has no UNIFAC. Choose another activity model for the export."));
    }
    if (package.members.empty()) {
        throw Refusal(Tr::tr("The mixture has no components."));
    }
    if (package.conditions.enthalpy || package.conditions.entropy) {
        throw Refusal(Tr::tr("CMP does not state where enthalpy and entropy are zero. For the export, give the flash "
                             "by temperature, pressure or vapor fraction."));
    }
    Collection collection{data.components};
    for (const auto& [pair, unused] : data.binaries) {
        for (const PairModel model :
             package.missing == MissingBinaries::IgnoreAll ? std::vector<PairModel>() : package.pairModelsInUse()) {
            if (const auto binary = data.binary(model, pair.first, pair.second)) {
                collection.shared.push_back(
                    binary->stored(data.components[pair.first].id, data.components[pair.second].id));
            }
        }
    }
    const Conditions& at = package.conditions;
    SharedData settings{.format = formatKey};
    QStringList lines;
    const auto feed = attempt([&](Diagnostics&) { return package.feed(); });
    for (size_t i = 0; i < package.members.size(); ++i) {
        settings.members.push_back(package.members[i].id);
        lines << formatted("PPC_Z = %1, %2", i + 1, exactText(feed ? tidy((*feed)[i]) : 0));
    }
    lines << "PPC_P = " + exactText(tidy(at.p.value_or(0) / 1e5)) << "PPC_T_K = " + exactText(at.t.value_or(0))
          << "PPC_VF = " + exactText(at.vaporFraction.value_or(0));
    if (!package.pairModelsInUse().empty() && package.equation != StateEquation::Ideal &&
        package.missing != MissingBinaries::IgnoreAll && std::ranges::any_of(data.binaries, [&](const auto& pair) {
            return data.binary(package.pairModelsInUse().back(), pair.first.first, pair.first.second).has_value();
        })) {
        diagnostics.warning(Tr::tr("CMP has no kij, so a flash of this file will give another result."));
    }
    settings.text = (lines + package.keptCmp.split('\n')).join('\n');
    collection.shared.push_back(settings);
    const int activity = package.activity == ActivityModel::Nrtl ? extendedNrtl : int(package.activity);
    return write(collection, {{.equationOfState = int(package.equation) + 1, .activity = activity}}, diagnostics);
}

} // namespace thermobank::cmp
