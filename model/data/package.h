#pragma once

#include "model/data/binaries.h"
#include "model/data/unifac_table.h"

namespace thermobank {

/// Grayson-Streed comes only from CMP files, which do not define it. It is kept, and refused for calculation.
enum class StateEquation { Ideal, PengRobinson, Srk, GraysonStreed };
enum class ActivityModel { None, Wilson, Nrtl, Uniquac, Unifac };
enum class MissingBinaries { Refuse, TakeAsZero, IgnoreAll };

// In the order of the enumerations: as in files and on the command line, and for people.
QStringList stateEquationKeys();
QStringList stateEquationNames();
QStringList activityModelKeys();
QStringList activityModelNames();
/// What `Package::setModel` takes.
QStringList modelKeys();

/// A flash takes two of these.
struct Conditions {
    std::optional<double> t;
    std::optional<double> p;
    std::optional<double> vaporFraction;
    std::optional<double> enthalpy;
    std::optional<double> entropy;

    int count() const {
        return int(t.has_value()) + int(p.has_value()) + int(vaporFraction.has_value()) + int(enthalpy.has_value()) +
               int(entropy.has_value());
    }

    bool operator==(const Conditions&) const = default;
};

/// A named choice of components and models, with the calculator's last feed.
struct Package {
    struct Member {
        int id = 0;
        QString name;
        double amount = 0; ///< Moles, on any scale.
        QString identity;  ///< Only in a bank file, and for a member that the banks no longer have.
        QJsonObject later;

        bool operator==(const Member&) const = default;
    };

    QString name;
    std::vector<Member> members;
    StateEquation equation = StateEquation::PengRobinson; ///< With an activity model, only of the vapor.
    ActivityModel activity = ActivityModel::None;
    MissingBinaries missing = MissingBinaries::Refuse; ///< A missing kij is never refused, only reported.
    bool henry = true;
    bool viscosityByMass = false;
    bool oneLiquid = false; ///< The liquid may not split, even where the model would have it so.
    Conditions conditions;
    QString keptCmp; ///< The PPC_ lines of a CMP file that have no field here.
    QJsonObject later;
    /// A model or option of a later release. Such a package is listed and kept, but not calculated with.
    QString unknownChoice;

    bool isCubic() const { return activity == ActivityModel::None && equation != StateEquation::Ideal; }
    /// "ideal", "pr" or "srk"; or an activity model, which gets an ideal vapor. Refuses any other.
    void setModel(const QString& key);
    /// The models whose binary parameters it uses.
    std::vector<PairModel> pairModelsInUse() const;
    /// The members' amounts as mole fractions. Refuses a negative one, and all zero.
    std::vector<double> feed() const;

    bool operator==(const Package&) const = default;
};

QJsonObject toJson(const Package& package);
Package packageFromJson(const QString& name, const QJsonObject& object);

/// What the banks or a file hold for a package's members.
struct MixtureData {
    std::vector<Component> components;
    /// By positions (i, j) with i < j. The first of a model is in use.
    std::map<std::pair<size_t, size_t>, std::vector<Binary>> binaries;
    OwnGroups groups;
    QStringList notices; ///< What is stored for it and not used.

    std::optional<Binary> binary(PairModel model, size_t i, size_t j) const;
};

} // namespace thermobank
