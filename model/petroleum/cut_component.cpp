#include "model/petroleum/cut_component.h"

#include "model/estimation/filler.h"
#include "model/text/numbers.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

/// That of a value that comes from the assay, and so from none of the cut's constants.
Provenance fromAssay(Origin origin, const Step& step) {
    return {.origin = origin, .steps = {step}, .method = step.key};
}

} // namespace

CutMaker::CutMaker(const AssayJob& job, const Stream& stream)
    : m_methods{WeightMethod(std::max<qsizetype>(weightMethodKeys().indexOf(job.weightMethod), 0)),
                CriticalMethod(std::max<qsizetype>(criticalMethodKeys().indexOf(job.criticalMethod), 0))},
      m_unit(job.nameUnit), m_name(stream.name), m_typical(std::ranges::any_of(stream.assays, &Assay::isTypical)),
      m_measuredGravity(std::ranges::all_of(stream.oils, &Oil::hasGravityCurve)) {
    QStringList names;
    std::ranges::transform(stream.assays, std::back_inserter(names), &Assay::name);
    m_source = names.size() > 3 ? formatted(Tr::tr("a blend of %1 assays"), names.size()) : names.join(" + ");
}

QString CutMaker::nameAt(double tb) {
    const double shown = conversion(m_unit, Quantity::Temperature).fromInternal(tb);
    QString name;
    for (int decimals = 0; decimals < 9 && (name.isEmpty() || m_names.contains(name)); ++decimals) {
        name = formatted("NBP %1%2", QString::number(shown, 'f', decimals), m_unit.right(1));
    }
    m_names << name;
    return name;
}

void CutMaker::make(Portion& cut, double tb, double specificGravity) {
    const QString name = nameAt(tb);
    const QString range =
        formatted(Tr::tr("%1 to %2"), temperatureText(cut.tLow, m_unit), temperatureText(cut.tHigh, m_unit));
    const bool isEstimated = m_typical || cut.extrapolated > 0.5;
    StepKind kind = isEstimated ? StepKind::CutOfExtrapolatedCurve : StepKind::Cut;
    if (m_typical) {
        kind = StepKind::CutOfTypicalCurve;
    }
    const Provenance boiling =
        fromAssay(isEstimated ? Origin::Estimated : Origin::Derived,
                  {kind, {temperatureText(cut.tLow, m_unit), temperatureText(cut.tHigh, m_unit), m_source}});
    Component given{.name = name + ' ' + m_name, .notes = boiling.englishText() + '.'};
    given.constants[key::normalBoilingPoint] = given.constants["meanAverageBoilingPoint"] = {tidy(tb), boiling};
    given.constants[key::specificGravity] = {
        tidy(specificGravity), m_measuredGravity
                                   ? fromAssay(boiling.origin, {StepKind::GravityCurve, {m_source}})
                                   : fromAssay(Origin::Estimated, {StepKind::TypicalWatsonProfile, {m_source}})};

    for (auto&& [key, constant] : given.constants.asKeyValueRange()) {
        if (constant.provenance.origin == Origin::Estimated) {
            const ConstantKey item = key == key::specificGravity ? key : key::normalBoilingPoint;
            constant.interval = intervalAround(key, constant.value, errorLimit("assay", item));
        }
    }

    const auto by = [&given](PseudoMethods methods) {
        return attempt([&](Diagnostics& own) { return estimatePseudocomponent(given, methods, own); });
    };
    auto made = by(m_methods);
    for (const CriticalMethod other : {CriticalMethod::LeeKesler, CriticalMethod::Api}) {
        if (made) {
            break;
        }
        if (auto second = by({m_methods.weight, other})) {
            second.diagnostics.warning(
                formatted(Tr::tr("The %1 method gives no possible critical point, so %2 is used."),
                          criticalMethodNames().at(int(m_methods.critical)), criticalMethodNames().at(int(other))));
            made = std::move(second);
        }
    }
    if (!made) {
        throw Refusal(formatted(Tr::tr("%1, cut %2: %3"), excerpt(m_name), range, made.diagnostics.firstError()));
    }
    cut.component = *made;
    static const QRegularExpression numbers(R"([\d.]+)");
    for (const Diagnostic& one : made.diagnostics) {
        m_remarks.try_emplace(QString(one.message).remove(numbers), Remark{one}).first->second.cuts << name;
    }
}

void CutMaker::keepHeatingValues(Portion& cut) {
    const Provenance provenance =
        Filler(cut.component)
            .withInputs({.origin = Origin::Estimated, .steps = {StepKind::ApiHeatingValue}, .method = "api"},
                        {key::specificGravity, key::molecularWeight});
    for (const Inspected& property : cut.properties) {
        if (property.kind == Inspected::Kind::HeatingValue && property.value && !property.outsideRange) {
            const ConstantKey key = constantNamed(property.key).key;
            const double weight = cut.component.molarMass().value_or(NAN);
            const double value = tidy(*property.value * weight / 1000);
            // For a mole, it is as unsure as the molecular weight.
            const auto ofWeight =
                cut.component.constants[key::molecularWeight].interval.value_or(Interval{weight, weight});
            const double limit =
                std::hypot(errorLimit("api", "heatingValue"), limitOf(key::molecularWeight, weight, ofWeight));
            cut.component.constants[key] = {
                .value = value,
                .provenance = provenance,
                .interval = {{tidy(value * std::exp(-limit)), tidy(value * std::exp(limit))}}};
        }
    }
}

void CutMaker::report(Diagnostics& diagnostics) const {
    for (const auto& [kind, remark] : m_remarks) {
        const QString cuts = remark.cuts.size() == 1 ? remark.cuts.first()
                                                     : formatted(Tr::tr("%1 cuts from %2 to %3"), remark.cuts.size(),
                                                                 remark.cuts.first(), remark.cuts.last());
        diagnostics.add({remark.first.severity, formatted("%1, %2: %3", excerpt(m_name), cuts, remark.first.message)});
    }
}

} // namespace thermobank
