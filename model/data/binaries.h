#pragma once

#include "model/data/collection.h"
#include "model/data/pair_data.h"

namespace thermobank {

enum class PairModel { Nrtl, Wilson, Uniquac, PengRobinson, Srk };

struct PairModelInfo {
    PairModel model;
    QString key; ///< As on the command line.
    QString name;
    QString formula;       ///< T is in K.
    QStringList matrices;  ///< Those that are absent are zero.
    QStringList symmetric; ///< The matrices whose ij and ji are one number.
};

const std::vector<PairModelInfo>& pairModels();
const PairModelInfo& info(PairModel model);

/// Their keys, in the order of the enumeration.
QStringList pairModelKeys();

/// The `format` of shared data in the program's own conventions.
inline const QString nativeFormat = QStringLiteral("thermobank");

/// One model's parameters for the pair (i, j), in the conventions of its formula.
struct Binary {
    PairModel model = PairModel::Nrtl;
    QMap<QString, std::pair<double, double>> matrices;
    QString source;
    QString caution; ///< What had to be assumed to use it here.
    PairData data;   ///< What the parameters were fitted to.

    bool isEstimate() const { return source.startsWith("Estimated by "); }
    /// The same for the pair (j, i).
    Binary swapped() const;
    /// Refuses a matrix that the model lacks or needs, unequal halves of a symmetric one, and values that no mixture
    /// has.
    void validate() const;
    SharedData stored(int i, int j) const;
    /// Each matrix as [ij, ji].
    QJsonObject parametersAsJson() const;

    bool operator==(const Binary&) const = default;
};

/// Stored parameters whose members are, or stand for, `first` and `second`. Empty if their model or conventions are not
/// known, or they are not for vapor-liquid equilibrium.
std::optional<Binary> readBinary(const SharedData& shared, const Component& first, const Component& second);

/// Wilson's a_ij, ln(Vj/Vi), that goes with energy parameters. NaN if a liquid volume is missing.
double wilsonVolumeTerm(const Component& i, const Component& j);
/// The b, in K, of a model's energy parameter of 1 J/mol.
double bOfUnitEnergy(PairModel model);

/// The collection with its native binary parameters in the conventions of "ikc" or "cmp", as far as that format has
/// them. For CMP they become `cmpModel`, or Extended NRTL if that is empty.
Collection withBinariesFor(Collection collection, const QString& format, const QString& cmpModel,
                           Diagnostics& diagnostics);

} // namespace thermobank
