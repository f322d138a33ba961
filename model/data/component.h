#pragma once

#include "model/data/correlation.h"

#include <QJsonArray>

namespace thermobank {

/// A constant, in internal units.
struct Constant {
    double value = 0;
    Provenance provenance;
    std::optional<double> uncertainty; ///< As its source states it.
    std::optional<Interval> interval;  ///< Of an estimate.

    bool operator==(const Constant&) const = default;
};

/// A molecule's groups by one method, such as UNIFAC, whose groups are named by subgroup number.
struct GroupSet {
    QString method;
    std::vector<std::pair<QString, double>> counts;
    Provenance provenance;

    bool operator==(const GroupSet&) const = default;
};

/// Imported text that has no field here. It is written out again in the format that it came from.
struct KeptText {
    QString format;
    QString label;
    QString text;
    QJsonObject later;

    bool operator==(const KeptText&) const = default;
};

/// What a later release stored in a component, as its JSON. It is not used, and is written back as it was.
struct LaterParts {
    /// A correlation of an unknown property or form.
    struct Curve {
        QJsonObject json;
        qsizetype ahead = 0; ///< Of how many of its property's usable correlations it stands.

        bool operator==(const Curve&) const = default;
    };

    QJsonObject fields;
    QJsonObject constants;
    QJsonObject methods;
    std::vector<Curve> correlations;
    QJsonArray dataSets;

    bool operator==(const LaterParts&) const = default;
};

/// A chemical component, as a plain value. What is missing is absent, never zero.
struct Component {
    int id = 0;
    QString name;
    QString casRegistryNumber;
    QString chemicalFormula;
    QString iupacName;
    QString smiles;
    QString inchi;
    QString inchiKey;
    QString electrolyteState;
    QString electrolyteType;
    QString notes;
    QStringList synonyms;
    QStringList structureFormulas;
    QStringList classes;
    QMap<ConstantKey, Constant> constants;
    std::vector<Correlation> correlations; ///< Of several for one property, the first is the one in use.
    std::vector<GroupSet> groups;
    std::vector<DataSet> dataSets; ///< Measurements that belong to no fit.
    std::vector<KeptText> kept;
    /// For a property, the estimation method that the user has chosen over its correlations and the usual order.
    QMap<PropertyKey, QString> methods;
    /// Tells it from every other component, in any bank and in any copy of its file. It is given when the component is
    /// first stored.
    QString identity;
    LaterParts later;

    std::optional<double> constant(ConstantKey key) const;
    std::optional<double> molarMass() const { return constant(key::molecularWeight); }
    /// Refuses an impossible value, such as a temperature below zero.
    void setConstant(ConstantKey key, const Constant& constant);

    /// An empty correlation of this form, with the critical constants that the form needs.
    Correlation startCorrelation(PropertyKey property, const Form& form, const Provenance& provenance) const;
    std::vector<const Correlation*> correlationsOf(PropertyKey property) const;
    /// Null if it has no groups by this method.
    const GroupSet* groupsBy(const QString& method) const;
    /// Makes this the correlation in use. Earlier ones stay behind it, except an earlier fit of the same form and
    /// points.
    void useCorrelation(const Correlation& correlation);

    bool operator==(const Component&) const = default;
};

/// A component's text fields, which the editor, `set` and storage walk. One of the two members is set.
struct TextField {
    QString key;
    QString name;
    QString Component::* single = nullptr;
    QStringList Component::* list = nullptr;

    /// A list's entries are separated by semicolons, since names hold commas.
    QString read(const Component& component) const;
    /// Refuses an empty name, a malformed CAS number and text of more than 10,000 characters.
    void write(Component& component, const QString& text) const;
};

const std::vector<TextField>& textFields();
const TextField* findTextField(const QString& key);

/// What is wrong with a CAS registry number, or nothing.
QString casProblem(const QString& cas);

} // namespace thermobank
