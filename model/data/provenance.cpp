#include "model/data/provenance.h"

#include "model/text/text.h"

#include <algorithm>

namespace thermobank {
namespace {

const QStringList originKeys{"published", "entered", "fitted", "estimated", "derived"};

struct StepInfo {
    StepKind kind;
    QString key; ///< As in bank files, so it never changes.
    const char* sentence;
    bool introducesSource = false; ///< It stands before what was known so far, and not behind it.
};

const std::vector<StepInfo>& stepTable() {
    using enum StepKind;
    static const std::vector<StepInfo> table{
        {Entered, "entered", QT_TRANSLATE_NOOP("thermobank::Tr", "Entered by the user")},
        {Edited, "edited", QT_TRANSLATE_NOOP("thermobank::Tr", "Edited by the user from"), true},
        {Fitted, "fitted", QT_TRANSLATE_NOOP("thermobank::Tr", "Fit to %1 points, mean deviation %2"), true},
        {Refitted, "refitted", QT_TRANSLATE_NOOP("thermobank::Tr", "refitted within %1")},
        {RefittedFromForm, "refittedFromForm", QT_TRANSLATE_NOOP("thermobank::Tr", "refitted from %1 within %2")},
        {ScaledToTriplePoint, "scaledToTriplePoint",
         QT_TRANSLATE_NOOP("thermobank::Tr", "scaled by %1 to the vapor pressure at %2 K")},
        {Estimated, "estimated", "%1"},
        {Learned, "learned", QT_TRANSLATE_NOOP("thermobank::Tr", "Learned from measured compounds")},
        {AnchoredTo, "anchoredTo", QT_TRANSLATE_NOOP("thermobank::Tr", "anchored to its own data in %1")},
        {FromFormula, "fromFormula", QT_TRANSLATE_NOOP("thermobank::Tr", "From the formula")},
        {FromVaporPressureCurve, "fromVaporPressureCurve",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the vapor pressure curve")},
        {FromDensityCurve, "fromDensityCurve", QT_TRANSLATE_NOOP("thermobank::Tr", "From the liquid density curve")},
        {FromHeatOfVaporizationCurve, "fromHeatOfVaporizationCurve",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the heat of vaporization curve")},
        {FromHeatAndDensityCurves, "fromHeatAndDensityCurves",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the heat of vaporization and density curves")},
        {FromHeatOfFormation, "fromHeatOfFormation",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the heat of formation of the gas")},
        {FromUnifacGroups, "fromUnifacGroups", QT_TRANSLATE_NOOP("thermobank::Tr", "Sum of the UNIFAC groups")},
        {FromApiGravity, "fromApiGravity", QT_TRANSLATE_NOOP("thermobank::Tr", "From the API gravity")},
        {FromSpecificGravity, "fromSpecificGravity", QT_TRANSLATE_NOOP("thermobank::Tr", "From the specific gravity")},
        {FromDensity, "fromDensity", QT_TRANSLATE_NOOP("thermobank::Tr", "From the density at 25 °C")},
        {FromCriticalDensity, "fromCriticalDensity", QT_TRANSLATE_NOOP("thermobank::Tr", "From the critical density")},
        {FromBoilingPointAndGravity, "fromBoilingPointAndGravity",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the boiling point and specific gravity")},
        {FromNetHeatingValue, "fromNetHeatingValue", QT_TRANSLATE_NOOP("thermobank::Tr", "From the net heating value")},
        {FromGrossHeatingValue, "fromGrossHeatingValue",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the gross heating value")},
        {FromGrossHeatingValueWithAsh, "fromGrossHeatingValueWithAsh",
         QT_TRANSLATE_NOOP("thermobank::Tr", "From the gross heating value, with the ash as inert")},
        {ByDefinition, "byDefinition", "%1"},
        {GroupsOfEstimate, "groupsOfEstimate", QT_TRANSLATE_NOOP("thermobank::Tr", "The groups of the %1 estimate")},
        {NominalMole, "nominalMole", QT_TRANSLATE_NOOP("thermobank::Tr", "Nominal: a mole of this solid is 100 g")},
        {KoppsRule, "koppsRule", QT_TRANSLATE_NOOP("thermobank::Tr", "Kopp's rule, near 25 °C")},
        {ApiHeatingValue, "apiHeatingValue",
         QT_TRANSLATE_NOOP("thermobank::Tr", "API 14A1.3, for the liquid at 60 °F")},
        {Cut, "cut", QT_TRANSLATE_NOOP("thermobank::Tr", "Cut %1 to %2 of %3")},
        {CutOfTypicalCurve, "cutOfTypicalCurve",
         QT_TRANSLATE_NOOP("thermobank::Tr", "Cut %1 to %2 of a typical curve for %3")},
        {CutOfExtrapolatedCurve, "cutOfExtrapolatedCurve",
         QT_TRANSLATE_NOOP("thermobank::Tr", "Cut %1 to %2 of the extrapolated curve of %3")},
        {GravityCurve, "gravityCurve", QT_TRANSLATE_NOOP("thermobank::Tr", "Gravity curve of %1")},
        {TypicalWatsonProfile, "typicalWatsonProfile",
         QT_TRANSLATE_NOOP("thermobank::Tr", "Typical profile of the Watson K, from the bulk gravity of %1")},
        {CalibratedViscosity, "calibratedViscosity",
         QT_TRANSLATE_NOOP("thermobank::Tr", "Calibrated to the viscosity of %1")},
    };
    return table;
}

const StepInfo* findStep(const QString& key) {
    const auto found = std::ranges::find(stepTable(), key, &StepInfo::key);
    return found == stepTable().end() ? nullptr : &*found;
}

QString withDetails(const QString& sentence, const QStringList& details) {
    QString text;
    for (qsizetype i = 0; i < sentence.size(); ++i) {
        if (sentence[i] == '%' && i + 1 < sentence.size() && sentence[i + 1].isDigit()) {
            text += details.value(sentence[++i].digitValue() - 1);
        } else {
            text += sentence[i];
        }
    }
    return text;
}

QString inWords(const Provenance& provenance, bool translated) {
    if (const QJsonValue written = provenance.later["source"]; written.isString()) {
        return written.toString(); // A later release has put its own steps into words.
    }
    QString text = provenance.citation;
    for (const Step& step : provenance.steps) {
        const StepInfo* row = findStep(step.key);
        QString own = (QStringList{step.key} + step.details).join(' ');
        if (row != nullptr) {
            own = withDetails(translated ? Tr::tr(row->sentence) : QString::fromUtf8(row->sentence), step.details);
        }
        if (text.isEmpty()) {
            text = own;
        } else if (row != nullptr && row->introducesSource) {
            text = own + ": " + text;
        } else {
            text += "; " + own;
        }
    }
    return text;
}

} // namespace

QString originKey(Origin origin) {
    return originKeys[int(origin)];
}

std::optional<Origin> findOrigin(const QString& key) {
    const auto index = originKeys.indexOf(key);
    return index < 0 ? std::nullopt : std::optional(Origin(index));
}

QString originName(Origin origin) {
    return QStringList{Tr::tr("published"), Tr::tr("entered"), Tr::tr("fitted"), Tr::tr("estimated"), Tr::tr("derived")}
        .at(int(origin));
}

Step::Step(StepKind kind, QStringList stepDetails)
    : key(std::ranges::find(stepTable(), kind, &StepInfo::kind)->key), details(std::move(stepDetails)) {}

bool Step::isKnown() const {
    return findStep(key) != nullptr;
}

QString Provenance::text() const {
    return inWords(*this, true);
}

QString Provenance::englishText() const {
    return inWords(*this, false);
}

Provenance Provenance::followedBy(Origin newOrigin, Step step) const {
    Provenance next = *this;
    next.origin = newOrigin;
    next.quality.clear();
    next.steps.push_back(std::move(step));
    next.later.remove("source");
    return next;
}

void Provenance::setText(const QString& words) {
    citation = words.simplified();
    steps = citation.isEmpty() ? entered().steps : std::vector<Step>();
    later.remove("source");
}

QString enteredSource() {
    return Provenance::entered().englishText();
}

QString shownSource(const QString& source) {
    return source == enteredSource() ? Provenance::entered().text() : source;
}

} // namespace thermobank
