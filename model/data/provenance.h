#pragma once

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace thermobank {

enum class Origin { Published, Entered, Fitted, Estimated, Derived };

/// "published", "entered"..., as in JSON and in bank files.
QString originKey(Origin origin);
std::optional<Origin> findOrigin(const QString& key);
QString originName(Origin origin);

/// What can be done to get a value. provenance.cpp has each one's key and sentence, which shows its details.
enum class StepKind {
    Entered,
    Edited,
    Fitted,
    Refitted,
    RefittedFromForm,
    ScaledToTriplePoint,
    Estimated,
    Learned,
    AnchoredTo,
    FromFormula,
    FromVaporPressureCurve,
    FromDensityCurve,
    FromHeatOfVaporizationCurve,
    FromHeatAndDensityCurves,
    FromHeatOfFormation,
    FromUnifacGroups,
    FromApiGravity,
    FromSpecificGravity,
    FromDensity,
    FromCriticalDensity,
    FromBoilingPointAndGravity,
    FromNetHeatingValue,
    FromGrossHeatingValue,
    FromGrossHeatingValueWithAsh,
    ByDefinition,
    GroupsOfEstimate,
    NominalMole,
    KoppsRule,
    ApiHeatingValue,
    Cut,
    CutOfTypicalCurve,
    CutOfExtrapolatedCurve,
    GravityCurve,
    TypicalWatsonProfile,
    CalibratedViscosity,
};

/// One thing that was done to get a value. It is put into words only when it is shown, in the reader's language.
struct Step {
    Step(StepKind kind, QStringList stepDetails = {});
    Step(QString storedKey, QStringList stepDetails) : key(std::move(storedKey)), details(std::move(stepDetails)) {}

    QString key;
    QStringList details; ///< Names and numbers, never translated.

    bool is(StepKind kind) const { return key == Step(kind).key; }
    /// False for one of a later release.
    bool isKnown() const;
    bool operator==(const Step&) const = default;
};

/// The limits within which nine in ten true values lie.
struct Interval {
    double low = 0;
    double high = 0;

    bool operator==(const Interval&) const = default;
};

/// Where a value came from.
struct Provenance {
    Origin origin = Origin::Entered;
    QString citation; ///< A publication, a file's name or the user's own words.
    QString quality;  ///< The source's own grade, if it gives one.
    std::vector<Step> steps;
    QString method; ///< The key of the method of an estimate, such as "joback".
    /// What an estimate or derivation used: constants with their values then, and properties and texts without one.
    QMap<QString, std::optional<double>> inputs;
    QJsonObject later; ///< What a later release wrote about the value.

    static Provenance byStep(Origin origin, Step step) { return {.origin = origin, .steps = {std::move(step)}}; }
    /// That of what the user types.
    static Provenance entered() { return byStep(Origin::Entered, StepKind::Entered); }

    /// The citation and the steps as a sentence: in the user's language, and for files and JSON.
    QString text() const;
    QString englishText() const;
    /// The same with another origin and one more step.
    Provenance followedBy(Origin newOrigin, Step step) const;
    /// The user's words take the place of citation and steps. Without any, it counts as entered by the user.
    void setText(const QString& words);
    bool hasSourceOf(const Provenance& other) const { return citation == other.citation && steps == other.steps; }

    bool operator==(const Provenance&) const = default;
};

/// The source of typed binary parameters is stored as this English text; `shownSource` translates it.
QString enteredSource();
QString shownSource(const QString& source);

} // namespace thermobank
