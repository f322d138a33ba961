#include "model/exchange/thermoml/elements.h"
#include "model/exchange/thermoml/thermoml.h"

namespace thermobank::thermoml {
namespace {

/// What a variable, a constraint or a property of a block is.
struct Described {
    QString name; ///< Without its unit.
    QString unit;
    QString phase;
    const XmlElement* owner; ///< It has the numbers of the compound that is meant, if any is.
};

Described describedBy(const QString& fullName, const QString& phase, const XmlElement& owner) {
    return {fullName.section(", ", 0, 0), fullName.section(", ", 1), phase, &owner};
}

/// `kind` is "Variable" or "Constraint".
Described conditionOf(const XmlElement& element, const QString& kind) {
    const XmlElement& id = element[kind + "ID"];
    const XmlElement& type = id[kind + "Type"];
    return describedBy(type.children.empty() ? QString() : type.children.front().text,
                       element.descendant(kind == "Variable" ? "eVarPhase" : "eConstraintPhase").text, id);
}

/// The points of one block of two components.
class PairBlockReader {
public:
    /// `first` is the compound that compositions are to be of, and `pair` starts with its component.
    PairBlockReader(const XmlElement& block, const XmlElement& first, const std::vector<Component>& pair)
        : m_block(block), m_first(first), m_pair(pair) {}

    static bool holdsEquilibria(const XmlElement& block) {
        const auto isSolid = [](const XmlElement* phase) { return (*phase)["ePhase"].text.startsWith("Crystal"); };
        return block.all("Component").size() == 2 && std::ranges::none_of(block.all("PhaseID"), isSolid) &&
               std::ranges::any_of(block.all("Property"), [](const XmlElement* one) { return isOfEquilibrium(*one); });
    }

    std::vector<PairPoint> read() const {
        std::vector<PairPoint> points;
        for (const XmlElement* row : m_block.all("NumValues")) {
            stopIfCancelled();
            if (const PairPoint point = withPlace({{}, row->line}, [&] { return pointOf(*row); }); point.t || point.p) {
                points.push_back(point);
            }
        }
        return points;
    }

private:
    static bool isOfEquilibrium(const XmlElement& property) {
        static const QStringList names{"Vapor or sublimation pressure",
                                       "Boiling temperature at pressure P",
                                       "Mole fraction",
                                       "Mass fraction",
                                       "Liquid-liquid equilibrium temperature",
                                       "Activity coefficient"};
        const QString name = property.descendant("ePropName").text.section(", ", 0, 0);
        return property["ePresentation"].text.startsWith("Direct value") &&
               (names.contains(name) || name.startsWith("Azeotropic"));
    }

    /// It has neither temperature nor pressure if the row is of no use.
    PairPoint pointOf(const XmlElement& row) const {
        PairPoint point{.line = row.line};
        for (const XmlElement* constraint : m_block.all("Constraint")) {
            take(conditionOf(*constraint, "Constraint"), numberIn((*constraint)["nConstraintValue"]), point);
        }
        for (const XmlElement* variable : m_block.all("Variable")) {
            for (const XmlElement* value : row.all("VariableValue")) {
                if ((*value)["nVarNumber"].text == (*variable)["nVarNumber"].text) {
                    take(conditionOf(*variable, "Variable"), numberIn((*value)["nVarValue"]), point);
                }
            }
        }
        for (const XmlElement* property : m_block.all("Property")) {
            for (const XmlElement* value : row.all("PropertyValue")) {
                if ((*value)["nPropNumber"].text == (*property)["nPropNumber"].text &&
                    (*value)["nPropValue"].exists() && isOfEquilibrium(*property)) {
                    take(describedBy(property->descendant("ePropName").text, property->descendant("ePropPhase").text,
                                     (*property)["Property-MethodID"]),
                         numberIn((*value)["nPropValue"]), point);
                }
            }
        }
        if (point.gamma1 || point.gamma2) { // At any other composition it was derived from the boiling points.
            const bool isDilute = point.x == (point.gamma1 ? 0.0 : 1.0);
            return {.t = isDilute ? point.t : std::nullopt,
                    .gamma1 = point.gamma1,
                    .gamma2 = point.gamma2,
                    .line = row.line};
        }
        return point;
    }

    void take(const Described& what, double value, PairPoint& point) const {
        const QString name = what.name.toLower();
        const bool ofFirst = isSameCompound(*what.owner, m_first);
        if (name.contains("temperature")) {
            point.t = conversion(what.unit, Quantity::Temperature).toInternal(value);
        } else if (name.endsWith("pressure") && !name.startsWith("partial")) {
            point.p = conversion(what.unit, Quantity::Pressure).toInternal(value);
        } else if (name == "activity coefficient") {
            (ofFirst ? point.gamma1 : point.gamma2) = value;
        } else if (name.endsWith("mole fraction") || name.endsWith("mass fraction")) {
            value = tidy(ofFirst ? value : 1 - value);
            value = name.endsWith("mass fraction") ? moleFractionOfMass(value, m_pair) : value;
            if (name.startsWith("azeotropic")) {
                point.x = point.y = value;
            } else if (what.phase.startsWith("Liquid mixture")) {
                (what.phase.endsWith('1') ? point.liquid1 : point.liquid2) = value;
            } else {
                (what.phase == "Gas" ? point.y : point.x) = value;
            }
        }
    }

    const XmlElement& m_block;
    const XmlElement& m_first;
    const std::vector<Component>& m_pair;
};

/// The archive gives the pressure and the vapor of one point in two blocks, and likewise the two ends of a tie line.
void addOrJoin(const PairPoint& point, std::vector<PairPoint>& points, size_t earlierCount) {
    const auto completes = [&](const PairPoint& other) {
        int common = 0;
        bool adds = false;
        for (const auto field : pairPointFields) {
            if (point.*field && other.*field && point.*field != other.*field) {
                return false;
            }
            common += point.*field && other.*field ? 1 : 0;
            adds = adds || (point.*field && !(other.*field));
        }
        return adds && point.isTieLine() == other.isTieLine() && point.boils() == other.boils() &&
               common >= (point.boils() ? 2 : 1);
    };
    const auto end = points.begin() + qsizetype(earlierCount);
    if (const auto same = std::find_if(points.begin(), end, completes); same != end) {
        std::ranges::for_each(pairPointFields,
                              [&](auto field) { (*same).*field = point.*field ? point.*field : (*same).*field; });
    } else {
        points.push_back(point);
    }
}

struct Compound {
    const XmlElement* element;
    QString name;
    Result<Component> component;
};

/// The positions among the compounds of a block's two, the lower first.
std::pair<size_t, size_t> compoundsOf(const XmlElement& block, const std::vector<Compound>& compounds) {
    std::vector<size_t> positions;
    for (const XmlElement* member : block.all("Component")) {
        const auto found =
            std::ranges::find_if(compounds, [&](const Compound& one) { return isSameCompound(*member, *one.element); });
        if (found == compounds.end()) {
            throw Refusal(Tr::tr("This block names a compound that the file does not have."), {{}, member->line});
        }
        positions.push_back(size_t(found - compounds.begin()));
    }
    return std::minmax(positions[0], positions[1]);
}

} // namespace

PairFile readPair(const QString& text, const PairOptions& options, Diagnostics& diagnostics) {
    const XmlElement root = parseXml(text);
    std::vector<Compound> compounds;
    for (const XmlElement* element : root.all("Compound")) {
        const Component described = compoundOf(*element, diagnostics);
        compounds.push_back({element, described.name, attempt([&](Diagnostics&) { return options.find(described); })});
    }
    std::map<std::pair<size_t, size_t>, std::vector<const XmlElement*>> blocks;
    for (const XmlElement* block : root.all("PureOrMixtureData")) {
        if (PairBlockReader::holdsEquilibria(*block)) {
            blocks[compoundsOf(*block, compounds)].push_back(block);
        }
    }
    const auto isChosen = [&](size_t compound, size_t chosen) {
        return compounds[compound].component && isSameSubstance(*compounds[compound].component, options.pair[chosen]);
    };
    QStringList names;
    std::optional<std::pair<size_t, size_t>> order;
    for (const auto& [pair, own] : blocks) {
        const auto [i, j] = pair;
        names << compounds[i].name + " + " + compounds[j].name;
        if (options.pair.empty() ? blocks.size() == 1 : isChosen(i, 0) && isChosen(j, 1)) {
            order = {i, j};
        } else if (!options.pair.empty() && isChosen(j, 0) && isChosen(i, 1)) {
            order = {j, i};
        }
    }
    if (!order) {
        throw Refusal(names.isEmpty() ? Tr::tr("The file has no phase equilibria of a pair.")
                                      : formatted(Tr::tr("Choose the components of one of the file's pairs: %1."),
                                                  names.join("; ")),
                      {{}, root.line});
    }
    PairFile file{options.pair, {{citationOf(root["Citation"])}}};
    for (const size_t i : options.pair.empty() ? std::vector{order->first, order->second} : std::vector<size_t>()) {
        if (!compounds[i].component) {
            throw Refusal(compounds[i].component.diagnostics.firstError(), {{}, compounds[i].element->line});
        }
        file.pair.push_back(*compounds[i].component);
    }
    std::vector<PairPoint>& points = file.data.front().points;
    for (const XmlElement* block : blocks[std::minmax(order->first, order->second)]) {
        const size_t earlierCount = points.size();
        for (const PairPoint& point : PairBlockReader(*block, *compounds[order->first].element, file.pair).read()) {
            if (points.size() == mostPairPoints) {
                throw Refusal(
                    formatted(Tr::tr("A pair is fitted to at most %1 points. Thin them out."), mostPairPoints),
                    {{}, point.line});
            }
            addOrJoin(point, points, earlierCount);
        }
    }
    const auto isIncomplete = [](const PairPoint& point) { return !attempt([&](Diagnostics&) { point.validate(); }); };
    if (const size_t count = std::erase_if(points, isIncomplete); count > 0) {
        diagnostics.warning(formatted(Tr::tr("Points that lack a pressure or a composition are left out: %1."), count));
    }
    return file;
}

} // namespace thermobank::thermoml
