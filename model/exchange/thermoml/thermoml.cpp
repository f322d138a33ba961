#include "model/exchange/thermoml/thermoml.h"

#include "model/exchange/thermoml/elements.h"
#include "model/text/cancel.h"

namespace thermobank::thermoml {
namespace {

/// The key for a ThermoML property name, by phase.
AnyKey keyFor(const QString& name, const QString& phase) {
    static const QHash<QString, std::array<PropertyKey, 3>> liquidGasSolid{
        {"Vapor or sublimation pressure", {"vaporPressure", "vaporPressure", "sublimationPressure"}},
        {"Boiling temperature at pressure P", {"vaporPressure", "vaporPressure", ""}},
        {"Mass density", {"liquidDensity", "", "solidDensity"}},
        {"Amount density", {"liquidDensity", "", "solidDensity"}},
        {"Molar heat capacity at constant pressure", {"liquidHeatCapacity", "", "solidHeatCapacity"}},
        {"Specific heat capacity at constant pressure", {"liquidHeatCapacity", "", "solidHeatCapacity"}},
        {"Molar enthalpy of vaporization or sublimation",
         {"heatOfVaporization", "heatOfVaporization", "heatOfSublimation"}},
        {"Viscosity", {"liquidViscosity", "vaporViscosity", ""}},
        {"Thermal conductivity", {"liquidThermalConductivity", "vaporThermalConductivity", ""}},
        {"Surface tension liquid-gas", {"surfaceTension", "surfaceTension", ""}},
        {"Relative permittivity at zero frequency", {"relativePermittivity", "", ""}},
        {"Refractive index (Na D-line)", {"refractiveIndex", "", ""}}};
    static const QMap<QString, ConstantKey> constants{{"Critical temperature", key::criticalTemperature},
                                                      {"Critical pressure", key::criticalPressure},
                                                      {"Critical density", ConstantKey("criticalDensity")},
                                                      {"Normal boiling temperature", key::normalBoilingPoint}};
    if (phase == "Ideal gas" && name.endsWith("heat capacity at constant pressure")) {
        return key::idealGasHeatCapacity;
    }
    if (constants.contains(name)) {
        return constants[name];
    }
    const auto [ofLiquid, ofGas, ofSolid] = liquidGasSolid.value(name);
    if (phase == "Liquid") {
        return ofLiquid;
    }
    if (phase == "Gas") {
        return ofGas;
    }
    return phase.startsWith("Crystal") ? ofSolid : PropertyKey();
}

/// The phase that says which property is meant. A gas over a crystal has a pressure and an enthalpy of sublimation.
QString phaseOf(const XmlElement& block, const XmlElement& property, const QString& name) {
    const QString own = property.descendant("ePropPhase").text;
    const auto phases = block.all("PhaseID");
    const auto has = [&](const QString& start) {
        return std::ranges::any_of(phases,
                                   [&](const XmlElement* phase) { return (*phase)["ePhase"].text.startsWith(start); });
    };
    return own == "Gas" && name.contains("sublimation") && has("Crystal") && !has("Liquid") ? "Crystal" : own;
}

/// A standard uncertainty. An expanded one is halved, as for the usual 95 %.
double uncertaintyOf(const XmlElement& value) {
    for (const auto& [name, coverage] : {std::pair{"nCombStdUncertValue", 1},
                                         {"nCombExpandUncertValue", 2},
                                         {"nStdUncertValue", 1},
                                         {"nExpandUncertValue", 2}}) {
        if (const XmlElement& found = value.descendant(name); found.exists()) {
            return numberIn(found) / coverage;
        }
    }
    return 0;
}

/// A variable or constraint of one row, such as "ePressure", in internal units.
std::optional<double> condition(const XmlElement& block, const XmlElement& row, const QString& kind,
                                Quantity quantity) {
    const auto inUnits = [&](const XmlElement& description, const XmlElement& value) {
        return withPlace({{}, description.line}, [&] {
            return conversion(description.text.section(", ", -1), quantity).toInternal(numberIn(value));
        });
    };
    for (const XmlElement* variable : block.all("Variable")) {
        for (const XmlElement* value : row.all("VariableValue")) {
            if (variable->descendant(kind).exists() && (*value)["nVarNumber"].text == (*variable)["nVarNumber"].text) {
                return inUnits(variable->descendant(kind), (*value)["nVarValue"]);
            }
        }
    }
    for (const XmlElement* constraint : block.all("Constraint")) {
        if (constraint->descendant(kind).exists()) {
            return inUnits(constraint->descendant(kind), (*constraint)["nConstraintValue"]);
        }
    }
    return std::nullopt;
}

class SeriesReader {
public:
    SeriesReader(const XmlElement& block, const XmlElement& property, Component& component)
        : m_block(block), m_property(property), m_component(component) {
        const QString full = property.descendant("ePropName").text;
        m_name = full.contains(", ") ? full.section(", ", 0, -2) : full;
        m_unit = full.contains(", ") ? full.section(", ", -1) : "-";
        m_key = property["ePresentation"].text.startsWith("Direct value")
                    ? keyFor(m_name, phaseOf(block, property, m_name))
                    : PropertyKey();
    }

    /// Returns what was left out, for a note.
    QString read(const QString& source, const QString& file, Diagnostics& diagnostics) {
        if (m_key.text().isEmpty()) {
            return formatted("%1 (%2)", m_name, m_property.descendant("ePropPhase").text).toLower();
        }
        DataSet set{m_key.property, formatted("Series %1", m_component.dataSets.size() + 1), source, {}, file};
        for (const XmlElement* row : m_block.all("NumValues")) {
            stopIfCancelled();
            for (const XmlElement* value : row->all("PropertyValue")) {
                if ((*value)["nPropNumber"].text == m_property["nPropNumber"].text && (*value)["nPropValue"].exists()) {
                    withPlace({{}, value->line}, [&] { takeValue(*row, *value, set, diagnostics); });
                }
            }
        }
        if (!set.points.empty()) {
            m_component.dataSets.push_back(std::move(set));
        }
        return m_leftOut;
    }

private:
    void takeValue(const XmlElement& row, const XmlElement& value, DataSet& set, Diagnostics& diagnostics) {
        const double number = numberIn(value["nPropValue"]);
        if (m_key.isConstant()) {
            const ConstantInfo* constant = &constantInfo(m_key.constant);
            const Conversion scale = conversion(m_unit, constant->quantity, m_component.molarMass());
            const double uncertainty = tidy(uncertaintyOf(value) * scale.factor);
            takeConstant(m_component, m_key.constant,
                         {scale.toInternal(number),
                          {Origin::Published, set.source},
                          uncertainty > 0 ? std::optional(uncertainty) : std::nullopt},
                         value.line, diagnostics);
            return;
        }
        const auto t = condition(m_block, row, "eTemperature", Quantity::Temperature);
        const auto p = condition(m_block, row, "ePressure", Quantity::Pressure);
        if (m_name.startsWith("Boiling") && p) {
            set.points.push_back(
                {.t = conversion(m_unit, Quantity::Temperature).toInternal(number), .value = *p, .line = value.line});
            return;
        }
        if (!t || m_name.startsWith("Boiling")) {
            m_leftOut = m_name.toLower();
            return;
        }
        if (p > highestMeasuringPressure) {
            m_leftOut = formatted(Tr::tr("%1 above %2 bar"), m_name.toLower(), highestMeasuringPressure / 1e5);
            return;
        }
        const Conversion scale = conversion(m_unit, propertyInfo(m_key.property).quantity, m_component.molarMass());
        set.points.push_back(
            {*t, scale.toInternal(number), 1, tidy(uncertaintyOf(value) * scale.factor), false, value.line});
    }

    const XmlElement& m_block;
    const XmlElement& m_property;
    Component& m_component;
    QString m_name;
    QString m_unit;
    AnyKey m_key = PropertyKey();
    QString m_leftOut;
};

} // namespace

bool recognises(const QString& text) {
    return xmlRootName(text) == "DataReport";
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    const XmlElement root = parseXml(text);
    const QString citation = citationOf(root["Citation"]);
    Collection collection;
    QStringList leftOut;
    for (const XmlElement* compound : root.all("Compound")) {
        Component component = compoundOf(*compound, diagnostics);
        const auto derivedConstants = component.constants.size();
        for (const XmlElement* block : root.all("PureOrMixtureData")) {
            stopIfCancelled();
            if (block->all("Component").size() != 1) {
                leftOut << Tr::tr("mixtures");
            } else if (isSameCompound((*block)["Component"], *compound)) {
                for (const XmlElement* property : block->all("Property")) {
                    leftOut << SeriesReader(*block, *property, component)
                                   .read(citation.isEmpty() ? options.fileName : citation, options.fileName,
                                         diagnostics);
                }
            }
        }
        if (!component.dataSets.empty() || component.constants.size() > derivedConstants) {
            Component& added = addComponent(collection, component.name, compound->line);
            component.id = added.id;
            added = std::move(component);
        }
    }
    leftOut.removeAll(QString());
    leftOut.removeDuplicates();
    if (collection.components.empty()) {
        throw Refusal(
            formatted(
                Tr::tr(
                    "The file has no series of a pure component's property against temperature alone. It holds: %1."),
                leftOut.join("; ")),
            {{}, root.line});
    }
    if (!leftOut.isEmpty()) {
        diagnostics.note(formatted(
            Tr::tr("Left out, since they are not properties of a pure component against temperature alone: %1."),
            leftOut.join("; ")));
    }
    return collection;
}

std::vector<DataFile> readSeries(const QString& text, const QString& path, Diagnostics& diagnostics) {
    std::vector<DataFile> all;
    for (const Component& component : read(text, {path}, diagnostics).components) {
        for (const PropertyInfo& property : propertyCatalogue()) {
            DataFile file{{property.key}, component, "K", info(property.quantity).internalUnit()};
            std::ranges::copy_if(component.dataSets, std::back_inserter(file.request.data),
                                 [&](const DataSet& set) { return set.property == property.key; });
            file.request.settings.criticalTemperature = component.constant(key::criticalTemperature);
            file.request.settings.criticalPressure = component.constant(key::criticalPressure);
            if (!file.request.data.empty()) {
                all.push_back(std::move(file));
            }
        }
    }
    if (all.empty()) {
        throw Refusal(Tr::tr("The file has critical constants but no series to fit. Import it instead."));
    }
    return all;
}

} // namespace thermobank::thermoml
