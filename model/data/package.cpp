#include "model/data/package.h"

#include "model/data/json.h"
#include "model/data/json_fields.h"

#include <QJsonArray>

#include <cmath>

namespace thermobank {
namespace {

const QStringList missingKeys{"refuse", "zero", "ignore"};

} // namespace

QStringList stateEquationKeys() {
    return {"ideal", "pr", "srk", "grayson-streed"};
}

QStringList stateEquationNames() {
    return {Tr::tr("Ideal"), "Peng-Robinson", "SRK", "Grayson-Streed"};
}

QStringList activityModelKeys() {
    return {"none", "wilson", "nrtl", "uniquac", "unifac"};
}

QStringList activityModelNames() {
    return {Tr::tr("None"), "Wilson", "NRTL", "UNIQUAC", "UNIFAC"};
}

QStringList modelKeys() {
    return stateEquationKeys().first(3) + activityModelKeys().mid(1);
}

void Package::setModel(const QString& key) {
    if (!modelKeys().contains(key)) {
        throw Refusal(formatted(Tr::tr("The model is one of %1, not \"%2\"."), modelKeys().join(", "), excerpt(key)));
    }
    equation = StateEquation(std::max<qsizetype>(stateEquationKeys().indexOf(key), 0));
    activity = ActivityModel(std::max<qsizetype>(activityModelKeys().indexOf(key), 0));
}

std::vector<PairModel> Package::pairModelsInUse() const {
    std::vector<PairModel> models;
    if (activity == ActivityModel::Wilson) {
        models.push_back(PairModel::Wilson);
    } else if (activity == ActivityModel::Nrtl) {
        models.push_back(PairModel::Nrtl);
    } else if (activity == ActivityModel::Uniquac) {
        models.push_back(PairModel::Uniquac);
    }
    if (equation == StateEquation::PengRobinson || equation == StateEquation::Srk) {
        models.push_back(equation == StateEquation::Srk ? PairModel::Srk : PairModel::PengRobinson);
    }
    return models;
}

std::vector<double> Package::feed() const {
    double sum = 0;
    for (const Member& member : members) {
        if (!(member.amount >= 0)) {
            throw Refusal(formatted(Tr::tr("The amount of %1 cannot be negative."), excerpt(member.name)));
        }
        sum += member.amount;
    }
    if (!(sum > 0) || std::isinf(sum)) {
        throw Refusal(Tr::tr("The feed is empty. Give the amounts of its components."));
    }
    std::vector<double> z;
    std::ranges::transform(members, std::back_inserter(z), [sum](const Member& member) { return member.amount / sum; });
    return z;
}

QJsonObject toJson(const Package& package) {
    QJsonArray members;
    for (const Package::Member& member : package.members) {
        QJsonObject json{{"id", member.id}, {"name", member.name}, {"amount", member.amount}};
        if (!member.identity.isEmpty()) {
            json["identity"] = member.identity;
        }
        members << withLater(json, member.later);
    }
    const Conditions& at = package.conditions;
    QJsonObject json = withLater({{"members", members},
                                  {"equation", stateEquationKeys().at(int(package.equation))},
                                  {"activity", activityModelKeys().at(int(package.activity))},
                                  {"missingBinaries", missingKeys.at(int(package.missing))},
                                  {"henry", package.henry},
                                  {"viscosityByMass", package.viscosityByMass},
                                  {"T", toJson(at.t)},
                                  {"P", toJson(at.p)},
                                  {"vaporFraction", toJson(at.vaporFraction)},
                                  {"H", toJson(at.enthalpy)},
                                  {"S", toJson(at.entropy)},
                                  {"keptCmp", package.keptCmp}},
                                 package.later);
    if (package.oneLiquid) {
        json["oneLiquid"] = true;
    }
    return json;
}

Package packageFromJson(const QString& name, const QJsonObject& object) {
    JsonFields json(object);
    QStringList unknown;
    const auto choice = [&](const char* field, const QStringList& keys) {
        if (!keys.contains(json[field].toString())) {
            unknown << json[field].toString();
        }
        return std::max<qsizetype>(keys.indexOf(json[field].toString()), 0);
    };
    Package package{.name = name,
                    .equation = StateEquation(choice("equation", stateEquationKeys())),
                    .activity = ActivityModel(choice("activity", activityModelKeys())),
                    .missing = MissingBinaries(choice("missingBinaries", missingKeys)),
                    .henry = json["henry"].toBool(),
                    .viscosityByMass = json["viscosityByMass"].toBool(),
                    .oneLiquid = json["oneLiquid"].toBool(),
                    .conditions = {optionalNumber(json["T"]), optionalNumber(json["P"]),
                                   optionalNumber(json["vaporFraction"]), optionalNumber(json["H"]),
                                   optionalNumber(json["S"])},
                    .keptCmp = json["keptCmp"].toString()};
    for (const QJsonValue value : json["members"].toArray()) {
        JsonFields member(value);
        package.members.push_back({member["id"].toInt(), member["name"].toString(), member["amount"].toDouble(),
                                   member["identity"].toString(), member.unread()});
    }
    package.later = json.unread();
    package.unknownChoice = unknown.join(", ");
    return package;
}

std::optional<Binary> MixtureData::binary(PairModel model, size_t i, size_t j) const {
    const auto pair = binaries.find(std::minmax(i, j));
    if (pair == binaries.end()) {
        return std::nullopt;
    }
    const auto found = std::ranges::find(pair->second, model, &Binary::model);
    if (found == pair->second.end()) {
        return std::nullopt;
    }
    return i < j ? *found : found->swapped();
}

} // namespace thermobank
