#include "model/exchange/text/json_text.h"
#include "model/exchange/thermopack/fields.h"
#include "model/exchange/thermopack/thermopack.h"
#include "model/regression/algebra.h"
#include "model/units/formula.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace thermobank::thermopack {
namespace {

/// The heat capacity in J/(kmol K) for a correlation key, as ThermoPack's code computes it; its documentation differs
/// for keys 7 and 11 to 13. Empty for a key without an equation.
std::optional<Correlation> heatCapacity(int kind, std::vector<double> list, double molarMass) {
    constexpr double calorie = 4.1868;
    list.resize(std::max<size_t>(list.size(), 10));
    const auto first = [&](int count) { return std::vector(list.begin(), list.begin() + count); };
    const auto scaled = [](const QString& equation, const std::vector<double>& coefficients, double perMole) {
        Correlation correlation{key::idealGasHeatCapacity, equation, coefficients};
        scaleValue(correlation, 1000 * perMole);
        return correlation;
    };
    switch (kind) {
    case 1:
        return scaled("100", first(4), calorie);
    case 2:
        return scaled("100", {list[1], 2 * list[2], 3 * list[3], 4 * list[4], 5 * list[5]}, molarMass);
    case 3:
        return scaled("100", {list[0], 1.8 * list[1], 1.8 * 1.8 * list[2]}, calorie * molarMass);
    case 4:
        return scaled("100", first(4), 1);
    case 5:
        return scaled("cpl1", first(5), molarMass);
    case 6:
        return scaled("100", first(5), molarMass);
    case 7:
        return Correlation{key::idealGasHeatCapacity, "107", first(5)};
    case 8:
        return scaled("100", first(5), gasConstant);
    case 9:
        return scaled("linearFraction", first(4), 1);
    case 11:
        return scaled("cpl1", {list[0], list[1] * 1e-3, list[2] * 1e-6, list[3] * 1e-9, list[4] * 1e6}, 1);
    case 12:
        return Correlation{key::idealGasHeatCapacity, "einstein", withAllowedCount(formInfo("einstein"), list)};
    default:
        return std::nullopt;
    }
}

class FluidReader {
public:
    FluidReader(const QString& text, const ReadOptions& options, Diagnostics& diagnostics)
        : m_json(parseJsonObject(text, diagnostics)), m_rest(m_json.root), m_options(options),
          m_diagnostics(diagnostics) {}

    Collection read() {
        const QString name = m_rest.take("name").toString().trimmed();
        if ((name.isEmpty() && m_json.root.value("ident").toString().isEmpty()) ||
            !m_json.root.contains("mol_weight")) {
            throw Refusal(Tr::tr("This JSON is not a ThermoPack fluid: it lacks \"ident\" or \"mol_weight\". Import "
                                 "one fluid file at a time."),
                          {{}, 1});
        }
        Collection collection;
        m_component =
            &addComponent(collection, name.isEmpty() ? m_json.root.value("ident").toString() : name, lineOf("name"));
        readConstants();
        readIdentity();
        readSaturation();
        readHeatCapacities();
        readSolidCurve("melting_curve", "ML", "meltingPressure", "meltingCurve");
        readSolidCurve("sublimation_curve", "SL", "sublimationPressure", "sublimationCurve");
        keepTheRest();
        return collection;
    }

private:
    int lineOf(const QString& block) const { return m_json.lines.value(block, 1); }
    void warn(const QString& block, const QString& message) {
        m_diagnostics.warning(formatted("%1: %2", m_component->name, message), {{}, lineOf(block)});
    }

    double number(const QString& block, const QString& name, const QJsonValue& value) const {
        if (!value.isDouble()) {
            throw Refusal(
                formatted(Tr::tr("\"%1\" in \"%2\" is missing or not a number. Give it as a number, without quotes."),
                          name, block),
                {{}, lineOf(block)});
        }
        return value.toDouble();
    }

    double number(const QString& block, const QString& name) const {
        return number(block, name, m_json.root.value(block)[name]);
    }

    std::vector<double> numbers(const QString& block, const QString& name) const {
        std::vector<double> list;
        for (const QJsonValue value : m_json.root.value(block)[name].toArray()) {
            list.push_back(number(block, name, value));
        }
        return list;
    }

    Provenance provenance(const QString& block, const QString& member = "bib_reference") const {
        const QString reference = m_json.root.value(block)[member].toString().simplified();
        return {Origin::Published, reference.isEmpty() || reference == "None" ? m_options.fileName : reference};
    }

    void readConstants() {
        for (const Field& field : fields()) {
            const QString top = field.block.isEmpty() ? field.name : field.block;
            const QJsonValue given =
                field.block.isEmpty() ? m_json.root.value(top) : m_json.root.value(top)[field.name];
            m_rest.remove(top);
            if (given.isUndefined() || given.isNull() || number(top, field.name, given) == field.placeholder ||
                (field.name == "Zra" && given.toDouble() == 0)) {
                continue;
            }
            double value = conversion(field.unit, findConstant(field.key)->quantity).toInternal(given.toDouble());
            if (field.name == "entropy" && m_json.root.value(top)["entropy_ref_state"].toString() == "1BAR") {
                value -= gasConstant * std::log(atmosphere / 1e5); // The standard state here is 1 atm.
            }
            takeConstant(*m_component, field.key, {value, provenance(top, field.reference)}, lineOf(top),
                         m_diagnostics);
        }
    }

    void readIdentity() {
        Component& component = *m_component;
        component.inchi = m_rest.take("InChI").toString().trimmed();
        if (!component.inchi.isEmpty() && !component.inchi.startsWith("InChI=")) {
            component.inchi.prepend("InChI=");
        }
        for (const QJsonValue alias : m_rest.take("aliases").toArray()) {
            component.synonyms << alias.toString().simplified();
        }
        component.synonyms.removeAll(QString());
        if (const QString cas = m_rest.take("cas_number").toString().trimmed(); cas != "XXX") {
            takeCasNumber(component, cas, lineOf("cas_number"), m_diagnostics);
        }
        const QString formula = m_json.root.value("formula").toString().trimmed();
        const Atoms structure = atomsOf(m_rest.take("structure").toString().remove(':').remove(';'));
        component.chemicalFormula =
            hillFormula(structure.isEmpty() ? atomsOf(matchingFormula(component, formula)) : structure);
        if (!formula.isEmpty() &&
            (component.chemicalFormula.isEmpty() || hillFormula(atomsOf(formula)) != component.chemicalFormula)) {
            warn("formula",
                 formatted(Tr::tr("\"%1\" is not its molecular formula, and is not taken as that."), excerpt(formula)));
        }
    }

    void readSaturation() {
        const QString block = "saturation";
        if (!m_rest.contains(block)) {
            return;
        }
        const auto antoine = numbers(block, "ant");
        const double kind = number(block, "correlation");
        const bool given = std::ranges::any_of(antoine, [](double value) { return value != 0; });
        if (kind == 1 && given) {
            takeCorrelation(*m_component,
                            {key::vaporPressure, "antoine", antoine, number(block, "Tmin"), number(block, "Tmax"),
                             provenance(block)},
                            lineOf(block), m_diagnostics);
        } else if (kind == 1) {
            warn(block, Tr::tr("the Antoine constants are all zero, so the vapor pressure is missing."));
        } else {
            warn(block,
                 formatted(Tr::tr("saturation key %1 is an estimate or equation built into ThermoPack, so the vapor "
                                  "pressure is missing."),
                           kind));
        }
        if (kind == 1) {
            m_rest.remove(block);
        }
    }

    void readHeatCapacities() {
        QStringList blocks;
        std::ranges::copy_if(m_json.root.keys(), std::back_inserter(blocks),
                             [](QString key) { return key.replace('-', '_').startsWith(heatCapacityBlock); });
        std::ranges::stable_sort(blocks, {}, [&](const QString& block) {
            return std::pair(!isDefault(m_json.root.value(block)["ref"].toString()), block.size());
        });
        for (const QString& block : blocks) {
            const double kind = number(block, "correlation");
            auto correlation = heatCapacity(std::abs(kind) < 1000 ? int(kind) : 0, numbers(block, "cp"),
                                            m_component->molarMass().value_or(0));
            if (!correlation) {
                warn(block,
                     formatted(Tr::tr("heat capacity key %1 has no equation, so that block is kept but not evaluated."),
                               kind));
                continue;
            }
            const double low = number(block, "Tmin");
            const bool celsius = kind == 2 || low < 0;
            if (celsius && kind != 2) {
                warn(block, Tr::tr("the heat capacity's lower limit is negative, so its limits are read as °C."));
            }
            const bool unknownRange = low == 0 && number(block, "Tmax") == 0;
            const Conversion scale{1, celsius && !unknownRange ? 273.15 : 0};
            correlation->tMin = scale.toInternal(low);
            correlation->tMax = scale.toInternal(number(block, "Tmax"));
            correlation->provenance = provenance(block);
            correlation->set = m_json.root.value(block)["ref"].toString();
            takeCorrelation(*m_component, *correlation, lineOf(block), m_diagnostics);
            m_rest.remove(block);
        }
    }

    void readSolidCurve(const QString& block, const QString& prefix, PropertyKey property, const QString& equation) {
        if (!m_rest.contains(block)) {
            return;
        }
        const QString kind = m_json.root.value(block)["correlation"].toString();
        if (kind.size() != 4 || !kind.startsWith(prefix + '-') || kind[3] < '1' || kind[3] > '3') {
            warn(block,
                 formatted(Tr::tr("\"%1\" is not a documented type of %2, so that block is kept but not evaluated."),
                           excerpt(kind), block));
            return;
        }
        const double triple = number(block, "triple_temperature");
        const bool melting = prefix == "ML";
        Correlation correlation{property,
                                equation,
                                {number(block, "reducing_pressure"), double(kind[3].digitValue()),
                                 number(block, "n_coeff_1"), number(block, "n_coeff_2"), number(block, "n_coeff_3")},
                                melting ? triple : number(block, "minimum_temperature"),
                                melting ? number(block, "maximum_temperature") : triple,
                                provenance(block),
                                number(block, "reducing_temperature")};
        const auto factors = numbers(block, "coeff");
        const auto exponents = numbers(block, "exponents");
        const double count = number(block, "n_coeff");
        if (count < 1 || count > double(std::min({factors.size(), exponents.size(), size_t(6)}))) {
            throw Refusal(
                formatted(Tr::tr("\"n_coeff\" in \"%1\" must be from 1 to 6, and \"coeff\" and \"exponents\" that "
                                 "long. Correct it."),
                          block),
                {{}, lineOf(block)});
        }
        for (size_t i = 0; i < size_t(count); ++i) {
            correlation.coefficients.insert(correlation.coefficients.end(), {factors[i], exponents[i]});
        }
        takeCorrelation(*m_component, correlation, lineOf(block), m_diagnostics);
        m_rest.remove(block);
    }

    void keepTheRest() {
        QStringList models;
        for (const QString& block : m_rest.keys()) {
            m_component->kept.push_back(
                {formatKey, block,
                 QString::fromUtf8(QJsonDocument(QJsonArray{m_rest[block]}).toJson(QJsonDocument::Compact))
                     .mid(1)
                     .chopped(1)});
            if (block != "ident" && block != "formula") {
                models << block;
            }
        }
        if (!models.isEmpty()) {
            m_diagnostics.note(formatted(Tr::tr("%1: kept as text, and written again in a ThermoPack export: %2."),
                                         m_component->name, models.mid(0, 30).join(", ")));
        }
    }

    const JsonObjectText m_json;
    QJsonObject m_rest; ///< The blocks that are not taken yet.
    const ReadOptions& m_options;
    Diagnostics& m_diagnostics;
    Component* m_component = nullptr;
};

} // namespace

bool recognises(const QString& text) {
    const QStringView start = QStringView(text).left(1000).trimmed();
    return start.startsWith('{') ||
           (start.startsWith('[') && QStringView(u"{[").contains(start.mid(1).trimmed().left(1)));
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    return FluidReader(text, options, diagnostics).read();
}

} // namespace thermobank::thermopack
