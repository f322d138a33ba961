#include "model/exchange/nasa/polynomials.h"

#include <QRegularExpression>

#include <cmath>
#include <yaml-cpp/yaml.h>

namespace thermobank::cantera {
namespace {

constexpr qsizetype longestYaml = 16 << 20;

/// An undefined node if there is no such entry, or no map.
YAML::Node entryOf(const YAML::Node& map, const char* key) {
    return map.IsDefined() && map.IsMap() && map[key].IsDefined() ? map[key] : YAML::Node(YAML::NodeType::Undefined);
}

QString textOf(const YAML::Node& node) {
    return node.IsScalar() ? QString::fromStdString(node.Scalar()) : QString();
}

int lineOf(const YAML::Node& node) {
    return node.IsDefined() ? node.Mark().line + 1 : 0;
}

std::vector<YAML::Node> itemsOf(const YAML::Node& node) {
    std::vector<YAML::Node> items;
    for (size_t i = 0; node.IsSequence() && i < node.size(); ++i) {
        items.push_back(node[i]);
    }
    return items;
}

std::vector<double> numbersOf(const YAML::Node& list) {
    constexpr size_t most = 100;
    std::vector<double> numbers;
    for (size_t i = 0; list.IsSequence() && i < std::min(list.size(), most); ++i) {
        numbers.push_back(fileNumber(textOf(list[i]), lineOf(list[i])));
    }
    return numbers;
}

class SpeciesReader {
public:
    SpeciesReader(const YAML::Node& root, const ReadOptions& options, Diagnostics& diagnostics)
        : m_root(root), m_options(options), m_diagnostics(diagnostics) {
        for (const YAML::Node& element : itemsOf(entryOf(root, "elements"))) {
            m_ownWeights[textOf(entryOf(element, "symbol"))] =
                plainNumber(textOf(entryOf(element, "atomic-weight"))).value_or(0);
        }
        for (const YAML::Node& phase : itemsOf(entryOf(root, "phases"))) {
            if (const QString model = textOf(entryOf(phase, "thermo")); model.contains("surface") || model == "edge") {
                std::ranges::for_each(itemsOf(entryOf(phase, "species")),
                                      [this](const YAML::Node& name) { m_surfaceSpecies << textOf(name); });
            }
        }
    }

    Collection read() {
        // A file may keep its species in several sections, each with a name of its own.
        for (const auto& section : m_root) {
            for (const YAML::Node& entry : itemsOf(section.second)) {
                if (entryOf(entry, "composition").IsMap()) {
                    withPlace({{}, lineOf(entry)}, [&] { readSpecies(entry); });
                }
            }
        }
        return std::move(m_collection);
    }

private:
    /// A bare number is in the unit that the innermost "units" entry gives.
    double valueOf(const std::vector<YAML::Node>& scopes, const char* key, Quantity quantity) const {
        QString unit;
        for (const YAML::Node& scope : scopes) {
            const QString own = textOf(entryOf(entryOf(scope, "units"), "pressure"));
            unit = quantity == Quantity::Pressure && !own.isEmpty() ? own : unit;
        }
        const YAML::Node node = entryOf(scopes.back(), key);
        const QString text = textOf(node).simplified();
        unit = text.contains(' ') ? text.section(' ', 1) : unit;
        const double number = fileNumber(text.section(' ', 0, 0), lineOf(node));
        return unit.isEmpty() ? number : conversion(unit, quantity).toInternal(number);
    }

    /// Empty for a model other than NASA's and Shomate's, which is NASA's in J/(mol K), kJ/mol and T/1000.
    static std::vector<nasa::Range> rangesOf(const YAML::Node& thermo) {
        const QString model = textOf(entryOf(thermo, "model"));
        if (model != "NASA7" && model != "NASA9" && model != "Shomate") {
            return {};
        }
        const std::vector<double> limits = numbersOf(entryOf(thermo, "temperature-ranges"));
        const YAML::Node data = entryOf(thermo, "data");
        if (!data.IsSequence() || data.size() + 1 != limits.size() || !std::ranges::is_sorted(limits) ||
            limits.size() < 2) {
            throw Refusal(
                Tr::tr("The temperature-ranges must rise, and be one more than the lists of data. Correct them."));
        }
        std::vector<nasa::Range> ranges;
        for (size_t i = 0; i < data.size(); ++i) {
            const std::vector<double> k = numbersOf(data[i]);
            nasa::Range& range = ranges.emplace_back(nasa::Range{limits[i], limits[i + 1]});
            if (k.size() != (model == "NASA9" ? 9U : 7U)) {
                throw Refusal(formatted(Tr::tr("%1 does not take %2 coefficients. Correct the list."), model, k.size()),
                              {{}, lineOf(data[i])});
            }
            std::ranges::copy(k, range.a.end() - std::ssize(k));
            if (model == "Shomate") {
                range.a = {1e6 * k[4], 0,           k[0],
                           k[1] / 1e3, k[2] / 1e6,  k[3] / 1e9,
                           0,          1000 * k[5], k[6] - k[0] * std::log(1000.0)};
                std::ranges::for_each(range.a, [](double& value) { value /= gasConstant; });
            }
        }
        return ranges;
    }

    /// A species does not state its phase. Condensed ones have a volume, or by custom a name such as H2O(L) or C(gr).
    StatedPhase phaseOfSpecies(const YAML::Node& entry, const QString& name) {
        static const QRegularExpression liquid(R"(\((L|l|liq|liquid|aq)\)$)");
        static const QRegularExpression solid(R"(\((s|cr|gr|[abcd]|I+'*|IV|V|solid)\)$)");
        if (name.contains(liquid) || name.contains(solid)) {
            return name.contains(liquid) ? StatedPhase::Liquid : StatedPhase::Solid;
        }
        const QString volume = textOf(entryOf(entryOf(entry, "equation-of-state"), "model"));
        const bool isOnSurface = entryOf(entry, "sites").IsDefined() || m_surfaceSpecies.contains(name);
        return volume.contains("volume") || volume.contains("density") || isOnSurface ? StatedPhase::None
                                                                                      : StatedPhase::Gas;
    }

    void readSpecies(const YAML::Node& entry) {
        const YAML::Node thermo = entryOf(entry, "thermo");
        nasa::Species species{
            .name = textOf(entryOf(entry, "name")), .line = lineOf(entry), .note = textOf(entryOf(thermo, "note"))};
        double weight = 0;
        for (const auto& count : entryOf(entry, "composition")) {
            const QString symbol = textOf(count.first);
            species.atoms[symbol] = fileNumber(textOf(count.second), species.line);
            weight += species.atoms[symbol] * m_ownWeights.value(symbol, atomicWeight(symbol));
        }
        species.phase = phaseOfSpecies(entry, species.name);
        species.ranges = species.phase == StatedPhase::None ? std::vector<nasa::Range>() : rangesOf(thermo);
        if (species.ranges.empty()) {
            m_diagnostics.warning(
                formatted(
                    species.phase == StatedPhase::None
                        ? Tr::tr("%1 is no gas, and the file does not say whether it is a liquid or a solid. Its heat "
                                 "capacity is left out.")
                        : Tr::tr("%1 has neither NASA's nor Shomate's polynomials. Its heat capacity is left out."),
                    excerpt(species.name)),
                {{}, species.line});
        }
        if (entryOf(thermo, "reference-pressure").IsDefined()) {
            species.referencePressure = valueOf({m_root, entry, thermo}, "reference-pressure", Quantity::Pressure);
        }
        Component& component = nasa::addSpecies(m_collection, species, m_options.fileName, m_diagnostics);
        if (std::ranges::any_of(species.atoms.keys(),
                                [this](const QString& symbol) { return m_ownWeights.contains(symbol); })) {
            take(component, key::molecularWeight, weight, species.line);
        }
        readConstants(entry, component);
    }

    void take(Component& component, ConstantKey key, double value, int line) {
        takeConstant(component, key, {tidy(value), {Origin::Published, m_options.fileName}}, line, m_diagnostics);
    }

    void readConstants(const YAML::Node& entry, Component& component) {
        struct Field {
            const char* section;
            const char* name;
            ConstantKey key;
            double factor = 1;
        };
        // Transport data have their own units, whatever the file's are.
        static constexpr auto fields =
            std::to_array<Field>({{"critical-parameters", "critical-temperature", "criticalTemperature"},
                                  {"critical-parameters", "critical-pressure", "criticalPressure"},
                                  {"critical-parameters", "acentric-factor", "acentricFactor"},
                                  {"transport", "diameter", "lengthLennardJones", 1e-10},
                                  {"transport", "well-depth", "energyLennardJones"},
                                  {"transport", "dipole", "dipoleMoment", 3.33564095198152e-30}});
        for (const Field& field : fields) {
            if (const YAML::Node section = entryOf(entry, field.section); entryOf(section, field.name).IsDefined()) {
                take(component, field.key,
                     field.factor * valueOf({m_root, entry, section}, field.name, constantInfo(field.key).quantity),
                     lineOf(section));
            }
        }
    }

    YAML::Node m_root;
    const ReadOptions& m_options;
    Diagnostics& m_diagnostics;
    QHash<QString, double> m_ownWeights;
    QSet<QString> m_surfaceSpecies;
    Collection m_collection;
};

} // namespace

bool recognises(const QString& text) {
    static const QRegularExpression sign(R"(^[ -]*composition *: *(\{|$))", QRegularExpression::MultilineOption);
    return text.left(1 << 20).contains(sign);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    if (text.size() > longestYaml) {
        throw Refusal(formatted(Tr::tr("The file is larger than the limit of %1 MB. Split it."), longestYaml >> 20));
    }
    try {
        const YAML::Node root = YAML::Load(text.toStdString());
        return root.IsMap() ? SpeciesReader(root, options, diagnostics).read() : Collection();
    } catch (const YAML::Exception& error) {
        throw Refusal(
            formatted(Tr::tr("The YAML cannot be read: %1. Correct it, or save the file again from its source."),
                      excerpt(QString::fromStdString(error.msg))),
            {{}, error.mark.line + 1});
    }
}

} // namespace thermobank::cantera
