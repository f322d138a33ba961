#include "model/data/component.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank {

std::optional<double> Component::constant(ConstantKey key) const {
    const auto found = constants.find(key);
    return found == constants.end() ? std::nullopt : std::optional(found->value);
}

void Component::setConstant(ConstantKey key, const Constant& constant) {
    const ConstantInfo* row = &constantInfo(key);
    const QString value = UnitSet().display(row->quantity).text(constant.value);
    if (!std::isfinite(constant.value) || !std::isfinite(constant.uncertainty.value_or(0))) {
        throw Refusal(formatted(Tr::tr("%1 is too large to be held."), row->name));
    }
    if (row->sign == ConstantInfo::Sign::Positive && constant.value <= 0) {
        throw Refusal(
            formatted(Tr::tr("%1 must be above zero, not %2. Check the unit, or leave it blank if it is unknown."),
                      row->name, value));
    }
    if (row->sign == ConstantInfo::Sign::NotNegative && constant.value < 0) {
        throw Refusal(
            formatted(Tr::tr("%1 cannot be negative, as %2 is. Leave it blank if it is unknown."), row->name, value));
    }
    constants[row->key] = constant;
}

Correlation Component::startCorrelation(PropertyKey property, const Form& form, const Provenance& provenance) const {
    return {.property = property,
            .equation = form.id,
            .provenance = provenance,
            .reducingTemperature = form.reduced ? constant(key::criticalTemperature) : std::nullopt,
            .reducingPressure = form.usesCriticalPressure ? constant(key::criticalPressure) : std::nullopt,
            .userEquation = form.userText};
}

const GroupSet* Component::groupsBy(const QString& method) const {
    const auto found = std::ranges::find(groups, method, &GroupSet::method);
    return found == groups.end() ? nullptr : &*found;
}

std::vector<const Correlation*> Component::correlationsOf(PropertyKey property) const {
    std::vector<const Correlation*> found;
    for (const Correlation& correlation : correlations) {
        if (correlation.property == property) {
            found.push_back(&correlation);
        }
    }
    return found;
}

void Component::useCorrelation(const Correlation& correlation) {
    validate(correlation);
    methods.remove(correlation.property);
    std::erase_if(correlations, [&](const Correlation& old) {
        return old == correlation || (old.fit && correlation.fit && old.equation == correlation.equation &&
                                      old.fit->data == correlation.fit->data);
    });
    correlations.insert(std::ranges::find(correlations, correlation.property, &Correlation::property), correlation);
    for (LaterParts::Curve& unknown : later.correlations) {
        if (unknown.json["property"] == correlation.property.text()) {
            unknown.ahead = std::min<qsizetype>(unknown.ahead, std::ssize(correlationsOf(correlation.property)) - 1);
        }
    }
}

const std::vector<TextField>& textFields() {
    static const std::vector<TextField> table{
        {"name", Tr::tr("Name"), &Component::name},
        {"synonyms", Tr::tr("Synonyms"), nullptr, &Component::synonyms},
        {"iupacName", Tr::tr("IUPAC name"), &Component::iupacName},
        {"casRegistryNumber", Tr::tr("CAS number"), &Component::casRegistryNumber},
        {"chemicalFormula", Tr::tr("Molecular formula"), &Component::chemicalFormula},
        {"structureFormula", Tr::tr("Structural formulas"), nullptr, &Component::structureFormulas},
        {"smiles", Tr::tr("SMILES"), &Component::smiles},
        {"inchi", Tr::tr("InChI"), &Component::inchi},
        {"inchiKey", Tr::tr("InChIKey"), &Component::inchiKey},
        {"classes", Tr::tr("Classes"), nullptr, &Component::classes},
        {"notes", Tr::tr("Notes"), &Component::notes},
        {"electrolyteState", Tr::tr("Electrolyte state"), &Component::electrolyteState},
        {"electrolyteType", Tr::tr("Electrolyte type"), &Component::electrolyteType},
    };
    return table;
}

const TextField* findTextField(const QString& key) {
    const auto found = std::ranges::find_if(
        textFields(), [&](const TextField& field) { return field.key.compare(key, Qt::CaseInsensitive) == 0; });
    return found == textFields().end() ? nullptr : &*found;
}

QString TextField::read(const Component& component) const {
    return single != nullptr ? component.*single : (component.*list).join("; ");
}

void TextField::write(Component& component, const QString& text) const {
    constexpr int longest = 10000;
    const QString clean = text.simplified();
    if (clean.size() > longest) {
        throw Refusal(formatted(Tr::tr("%1 is limited to %2 characters. Shorten it."), name, longest));
    }
    if (single == &Component::name && clean.isEmpty()) {
        throw Refusal(Tr::tr("A component needs a name."));
    }
    if (single == &Component::casRegistryNumber && !clean.isEmpty() && !casProblem(clean).isEmpty()) {
        throw Refusal(casProblem(clean));
    }
    if (single != nullptr) {
        component.*single = clean;
    } else {
        static const QRegularExpression separator(" ?; ?");
        component.*list = clean.split(separator, Qt::SkipEmptyParts);
    }
}

QString casProblem(const QString& cas) {
    static const QRegularExpression shape(R"(^[0-9]{2,7}-[0-9]{2}-[0-9]$)");
    if (!shape.match(cas).hasMatch()) {
        return formatted(Tr::tr("\"%1\" is not a CAS number, which looks like 64-17-5."), excerpt(cas));
    }
    const QString digits = QString(cas).remove('-');
    qsizetype sum = 0;
    for (qsizetype i = 1; i < digits.size(); ++i) {
        sum += i * digits[digits.size() - 1 - i].digitValue();
    }
    if (sum % 10 != digits.back().digitValue()) {
        return formatted(Tr::tr("The check digit of CAS number %1 does not fit the others. Look for a mistyped digit."),
                         cas);
    }
    return {};
}

} // namespace thermobank
