#include "model/properties/later_release.h"

#include "model/properties/methods.h"

namespace thermobank {
namespace {

class UnknownParts {
public:
    void add(const QString& pattern, const QStringList& names) {
        for (const QString& name : names) {
            m_parts << formatted(pattern, excerpt(name));
        }
    }

    void addFields(const QJsonObject& later) { add(Tr::tr("the field \"%1\""), later.keys()); }

    void addProvenance(const Provenance& provenance) {
        if (provenance.later.isEmpty()) {
            return;
        }
        QJsonObject fields = provenance.later;
        fields.remove("source");
        if (const QJsonValue origin = fields.take("origin"); origin.isString()) {
            add(Tr::tr("the origin \"%1\""), {origin.toString()});
        }
        addFields(fields);
        for (const Step& step : provenance.steps) {
            if (!step.isKnown()) {
                add(Tr::tr("the method \"%1\""), {step.key});
            }
        }
    }

    void addCorrelation(const Correlation& correlation) {
        addProvenance(correlation.provenance);
        if (correlation.fit) {
            addFields(correlation.fit->later);
            addFields(correlation.fit->settings.later);
            for (const DataSet& set : correlation.fit->data) {
                addFields(set.later);
            }
        }
    }

    void addUnusable(const LaterParts::Curve& curve) {
        const QString property = excerpt(curve.json["property"].toString());
        const QString equation = excerpt(curve.json["equation"].toString());
        m_parts << formatted(Tr::tr("a curve of %1 in the form \"%2\""), property, equation);
    }

    void addMethod(const QString& property, const QString& method) {
        m_parts << formatted(Tr::tr("the method \"%2\" for %1"), excerpt(property), excerpt(method));
    }

    QStringList list() {
        m_parts.removeDuplicates();
        return m_parts;
    }

private:
    QStringList m_parts;
};

} // namespace

QString laterReleaseWarning(const Component& component) {
    UnknownParts parts;
    const LaterParts& later = component.later;
    for (const LaterParts::Curve& curve : later.correlations) {
        parts.addUnusable(curve);
    }
    for (const auto& [property, method] : component.methods.asKeyValueRange()) {
        if (findMethod(property, method) == nullptr) {
            parts.addMethod(property, method);
        }
    }
    for (const QString& property : later.methods.keys()) {
        parts.addMethod(property, later.methods[property].toString());
    }
    parts.add(Tr::tr("the constant \"%1\""), later.constants.keys());
    for (const QJsonValue set : later.dataSets) {
        parts.add(Tr::tr("measurements of %1"), {set["property"].toString()});
    }
    parts.addFields(later.fields);
    for (const Constant& constant : component.constants) {
        parts.addProvenance(constant.provenance);
    }
    for (const Correlation& correlation : component.correlations) {
        parts.addCorrelation(correlation);
    }
    for (const GroupSet& set : component.groups) {
        parts.addProvenance(set.provenance);
    }
    for (const DataSet& set : component.dataSets) {
        parts.addFields(set.later);
    }
    for (const KeptText& kept : component.kept) {
        parts.addFields(kept.later);
    }
    const QStringList names = parts.list();
    if (names.isEmpty()) {
        return {};
    }
    return formatted(
        Tr::tr("%1 holds data from a later release, which is kept but neither used nor exported: %2. Values "
               "may differ from that release's. Update Thermobank to use it."),
        excerpt(component.name), names.join("; "));
}

QStringList recordWarnings(const Component& component) {
    QStringList warnings{laterReleaseWarning(component)};
    for (const Correlation& curve : component.correlations) {
        if (isUserEquationNumber(curve.equation.toInt()) && curve.userEquation.isEmpty() &&
            curve.form().problem.isEmpty()) {
            warnings << formatted(Tr::tr("%1 was stored without the text of its equation %2, and its folder has no "
                                         "such file. Your own is used, "
                                         "which may not be its author's. Ask its author to publish it again."),
                                  excerpt(component.name), curve.equation);
        }
    }
    warnings.removeAll(QString());
    warnings.removeDuplicates();
    return warnings;
}

} // namespace thermobank
