#include "model/exchange/cmp/cmp.h"
#include "model/exchange/cmp/lines.h"
#include "model/exchange/cmp/methods.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include <QRegularExpression>

namespace thermobank::cmp {
namespace {

using Section = Line::Section;

class FileReader {
public:
    FileReader(const QString& text, const ReadOptions& options, Diagnostics& diagnostics)
        : m_lines(scanLines(text, diagnostics)), m_provenance{Origin::Published, options.fileName},
          m_diagnostics(diagnostics) {}

    Collection read() {
        readCounters();
        // Order does not count within a section, so each kind of line has its pass.
        each("PPD_LONGNAME", &FileReader::readLongName);
        each("THERMOBANK_TEXT", &FileReader::readOwnText);
        each("PPD_PROPERTYMETHOD", &FileReader::readMethod);
        each("PPD_CRITICALDATA", &FileReader::readCriticalData);
        each("PPD_CRITICALDAT2", &FileReader::readSecondData);
        each("PPD_SHORTNAME", &FileReader::readShortName);
        each("PPD_PROPPARAM", &FileReader::readParameter);
        each("PPD_INTERPARAM", &FileReader::readInteraction);
        for (auto entry = m_parameters.begin(); entry != m_parameters.end(); ++entry) {
            takeParameters(m_collection.components[entry.key().first], entry.key().second, entry->values, entry->line);
        }
        each("THERMOBANK_RANGE", &FileReader::readOwnRange);
        std::ranges::move(m_pairs, std::back_inserter(m_collection.shared));
        keepSettings();
        reportGaps();
        return std::move(m_collection);
    }

private:
    struct Given {
        Parameters values;
        int line = 0;
    };

    void each(const QString& keyword, void (FileReader::*take)(const Line&), Section section = Section::Data) {
        for (const Line& line : m_lines) {
            stopIfCancelled();
            if (line.keyword == keyword && line.section == section) {
                withPlace({{}, line.number}, [&] { (this->*take)(line); });
                m_used << line.number;
            }
        }
    }

    int indexOf(const Line& line, const QString& id) const {
        const auto found = m_indices.constFind(line.integer(id));
        if (found == m_indices.constEnd()) {
            throw Refusal(formatted(
                Tr::tr("No NUM_CompID line lists the component %1. Add one, or correct the number."), id.trimmed()));
        }
        return *found;
    }

    Component& subject(const Line& line) {
        return m_collection.components[indexOf(line, line.text.section(',', 0, 0))];
    }

    void readComponentId(const Line& line) {
        const QStringList values = line.values(2);
        if (m_ordinals.contains(line.integer(values[0]))) {
            throw Refusal(Tr::tr("This ordinal number is listed twice. Number the components from 1."));
        }
        m_ordinals[line.integer(values[0])] = {line.integer(values[1]), line.number};
    }

    void readCount(const Line& line) {
        if (const int count = line.integer(line.values(1)[0]); count != m_ordinals.size()) {
            throw Refusal(
                formatted(Tr::tr("NUM_Components is %1, but %2 NUM_CompID lines list components. Make them agree."),
                          count, m_ordinals.size()));
        }
    }

    void readPropertyId(const Line& line) { m_listedProperties << line.integer(line.values(2)[1]); }

    void readPropertyCount(const Line& line) {
        if (const int count = line.integer(line.values(1)[0]); count != m_listedProperties.size()) {
            m_diagnostics.warning(formatted(Tr::tr("NUM_Properties is %1, but NUM_PropID lines list %2."), count,
                                            m_listedProperties.size()),
                                  {{}, line.number});
        }
    }

    void readCounters() {
        each("NUM_COMPID", &FileReader::readComponentId, Section::Counters);
        each("NUM_COMPONENTS", &FileReader::readCount, Section::Counters);
        each("NUM_PROPID", &FileReader::readPropertyId, Section::Counters);
        each("NUM_PROPERTIES", &FileReader::readPropertyCount, Section::Counters);
        for (const auto& [id, line] : m_ordinals) {
            if (m_indices.contains(id)) {
                throw Refusal(formatted(Tr::tr("The ID %1 is listed twice. Give each component its own."), id),
                              {{}, line});
            }
            m_indices[id] = int(m_collection.components.size());
            addComponent(m_collection, formatted("Component %1", id), line);
        }
    }

    void readLongName(const Line& line) {
        if (const QString name = line.text.section(',', 1); !name.trimmed().isEmpty()) {
            findTextField("name")->write(subject(line), name);
            m_named << subject(line).id;
        }
    }

    void readShortName(const Line& line) {
        Component& component = subject(line);
        const QString name = line.text.section(',', 1).simplified();
        if (name.isEmpty()) {
            return;
        }
        if (!m_named.contains(component.id)) {
            component.name = name;
        }
        if (component.chemicalFormula.isEmpty()) {
            component.chemicalFormula = matchingFormula(component, name);
        }
        if (name != component.chemicalFormula && !lineText(component.name).startsWith(lineText(name))) {
            component.synonyms << name;
            component.kept.push_back({formatKey, "PPD_ShortName", name});
        }
    }

    void readOwnText(const Line& line) {
        const QStringList values = line.values(3);
        const QString text = unescapedText(values[2].trimmed());
        const TextField* field = findTextField(values[1].trimmed());
        Component& component = subject(line);
        // Someone may have renamed the component since it was exported.
        if (field != nullptr && (field->key != "name" || lineText(text).startsWith(lineText(component.name))) &&
            field->single != nullptr && !text.trimmed().isEmpty()) {
            component.*field->single = text.simplified();
        }
    }

    void readOwnRange(const Line& line) {
        const QStringList values = line.values(4);
        const double low = fileNumber(values[2], line.number);
        const double high = fileNumber(values[3], line.number);
        for (Correlation& correlation : subject(line).correlations) {
            if (correlation.property == values[1].trimmed() && !correlation.tMax && low > 0 && high > low) {
                correlation.tMin = low;
                correlation.tMax = high;
            }
        }
    }

    void readMethod(const Line& line) {
        const QStringList values = line.values(2);
        const int property = line.integer(values[0]);
        const int method = line.integer(values[1]);
        const bool core =
            property == Enthalpy || property == VaporPressure || property == Activity || property == EquationOfState;
        if (core && findMethod(Property(property), method) == nullptr &&
            (property != Enthalpy || method != tabularEnthalpy)) {
            throw Refusal(
                formatted(Tr::tr("Property %1 has no method %2. The methods are numbered 1 to 4."), property, method));
        }
        if (m_methods.value(property, method) != method) {
            refuseContradiction(line.number);
        }
        m_methods[property] = method;
    }

    void readCriticalData(const Line& line) {
        Component& component = subject(line);
        const QStringList values = line.values(10);
        for (int i = 0; const auto& [key, unit] : criticalData()) {
            const double value = fileNumber(values[++i], line.number);
            // Zero stands for unknown. An acentric factor beside Tc and Pc is one that the format requires.
            const bool realZero = key == key::acentricFactor && component.constants.contains(key::criticalPressure);
            if (value == 0 && realZero) {
                m_diagnostics.warning(
                    formatted(Tr::tr("%1: the acentric factor is 0. Clear it if that stands for unknown."),
                              component.name),
                    {{}, line.number});
            }
            if (value != 0 || realZero) {
                const double internal = conversion(unit, constantInfo(key).quantity).toInternal(value);
                if (component.constant(key).value_or(internal) != internal) {
                    refuseContradiction(line.number);
                }
                takeConstant(component, key, {internal, m_provenance}, line.number, m_diagnostics);
            }
        }
    }

    void readSecondData(const Line& line) {
        QStringList numbers;
        for (const QString& value : line.values(10).mid(1)) {
            numbers << exactText(fileNumber(value, line.number));
        }
        if (numbers.count("0") != numbers.size()) {
            subject(line).kept.push_back({formatKey, "PPD_CriticalDat2", numbers.join(", ")});
            m_diagnostics.note(
                formatted(Tr::tr("%1: PPD_CriticalDat2 is kept as it is, since the format leaves its units "
                                 "and conditions open."),
                          subject(line).name),
                {{}, line.number});
        }
    }

    void readParameter(const Line& line) {
        const QStringList values = line.values(4);
        Given& given = m_parameters[{indexOf(line, values[1]), line.integer(values[0])}];
        const int number = line.integer(values[2]);
        const double value = fileNumber(values[3], line.number);
        if (given.values.value(number, value) != value || number < 1) {
            throw Refusal(formatted(
                Tr::tr("Parameter %1 is below 1, or was given before with another value. Correct or remove it."),
                number));
        }
        given.values[number] = value;
        given.line = given.line == 0 ? line.number : given.line;
    }

    int methodOf(int property, int line) const {
        if (!m_methods.contains(property)) {
            throw Refusal(
                formatted(Tr::tr("These parameters are for property %1, but no PPD_PropertyMethod line says by "
                                 "which method. Add one."),
                          property),
                {{}, line});
        }
        return m_methods[property];
    }

    void readInteraction(const Line& line) {
        const QStringList values = line.values(5);
        const int method = methodOf(Activity, line.number);
        const QString matrix = activityMatrices(method).value(line.integer(values[2]) - 1);
        if (matrix.isEmpty() && fileNumber(values[3], line.number) == 0 && fileNumber(values[4], line.number) == 0) {
            return; // Some writers fill all matrices, whatever the method has.
        }
        if (matrix.isEmpty()) {
            throw Refusal(formatted(Tr::tr("%1 has matrices 1 to %2. Correct the third value."),
                                    findMethod(Activity, method)->name, activityMatrices(method).size()));
        }
        const int i = indexOf(line, values[0]);
        const int j = indexOf(line, values[1]);
        const std::pair pair{fileNumber(values[3], line.number), fileNumber(values[4], line.number)};
        if ((matrix == "ALPHA" || matrix == "C" || matrix == "D") && pair.first != pair.second) {
            m_diagnostics.warning(
                Tr::tr("This matrix should be symmetric, but its two values differ. Both are stored."),
                {{}, line.number});
        }
        SharedData& shared = m_pairs[std::minmax(i, j)];
        shared.members = {std::min(i, j) + 1, std::max(i, j) + 1};
        shared.format = formatKey;
        shared.model = findMethod(Activity, method)->name;
        shared.state = "VLE";
        shared.source = m_provenance.englishText();
        takeMatrix(shared, matrix, i, j, pair, line.number);
    }

    void takeParameters(Component& component, int property, const Parameters& values, int line) {
        const int method = methodOf(property, line);
        const bool curve = property == VaporPressure || (property == Enthalpy && method != tabularEnthalpy);
        if (property == Activity && values.lastKey() <= std::ssize(activityConstants(method))) {
            for (int number = 0; const ConstantKey key : activityConstants(method)) {
                takeConstant(component, key, {tidy(values.value(++number) * (method == 1 ? 1e-3 : 1)), m_provenance},
                             line, m_diagnostics);
            }
        } else if (!curve) {
            QStringList lines;
            for (const auto& [number, value] : values.asKeyValueRange()) {
                lines << formatted("%1, %2", number, exactText(value));
            }
            component.kept.push_back({formatKey, formatted("PPD_PropParam %1 %2", property, method), lines.join('\n')});
            m_diagnostics.warning(formatted(Tr::tr("%1: the format does not define method %2 of property %3, so its "
                                                   "parameters are kept but not evaluated."),
                                            component.name, method, property),
                                  {{}, line});
        } else if (std::ranges::any_of(values.values().mid(property == VaporPressure && method == 1 ? 1 : 0, 3),
                                       [](double value) { return value != 0; })) {
            Correlation correlation = toCorrelation(Property(property), method, values, component, line, m_diagnostics);
            correlation.provenance = m_provenance;
            takeCorrelation(component, correlation, line, m_diagnostics);
            if (property == Enthalpy && method == 4 && values.value(1) != 0) {
                component.kept.push_back({formatKey, "Enthalpy offset", exactText(values.value(1))});
            }
        }
    }

    /// These are optional, so a bad one costs only itself.
    void keepSetting(const Line& line, QStringList& kept) {
        const auto taken = attempt([&](Diagnostics&) {
            QStringList numbers;
            for (const QString& value : line.values(line.keyword == "PPC_Z" || line.keyword == "PPC_ENV_P" ? 2 : 1)) {
                numbers << exactText(fileNumber(value, line.number));
            }
            kept << formatted("%1 = %2", line.keyword, numbers.join(", "));
        });
        if (!taken) {
            m_diagnostics.warning(formatted(Tr::tr("%1 is left out. %2"), line.keyword, taken.diagnostics.firstError()),
                                  {{}, line.number});
        }
    }

    /// The choice of methods and the calculator's settings belong to the file's components together.
    void keepSettings() {
        static const QRegularExpression calculator(
            "^PPC_(Z|FLOW|P|T_K|H|S|VF|PROPERTY|RANGE_B[LU]|ENV_(T_MIN_K|T_MAX_K|NUM_P|NUM_PLOT_POINTS|P))$");
        QStringList kept;
        for (const auto& [property, method] : m_methods.asKeyValueRange()) {
            kept << formatted("PPD_PropertyMethod = %1, %2", property, method);
        }
        for (const Line& line : m_lines) {
            stopIfCancelled();
            if (line.section == Section::Data && line.keyword.contains(calculator)) {
                keepSetting(line, kept);
            } else if (!m_used.contains(line.number) &&
                       !(line.section == Section::Headers && line.keyword.startsWith("INF_PROGRAM_"))) {
                m_diagnostics.warning(
                    formatted(Tr::tr("The keyword %1 is unknown or in the wrong section, and is ignored, "
                                     "as the format prescribes."),
                              excerpt(line.keyword)),
                    {{}, line.number});
            }
        }
        SharedData settings{.format = formatKey, .text = kept.join('\n'), .source = m_provenance.englishText()};
        std::ranges::transform(m_collection.components, std::back_inserter(settings.members), &Component::id);
        m_collection.shared.push_back(settings);
    }

    void reportGaps() {
        for (int index = 0; const auto& [id, line] : m_ordinals) {
            const Component& component = m_collection.components[index++];
            if (component.constants.isEmpty() && component.correlations.empty() && !m_named.contains(component.id)) {
                throw Refusal(
                    formatted(
                        Tr::tr("The component %1 is listed, but has neither a name nor data. The file may be cut off."),
                        id),
                    {{}, line});
            }
            for (PropertyKey property : {key::vaporPressure, key::idealGasHeatCapacity}) {
                if (component.correlationsOf(property).empty()) {
                    m_diagnostics.warning(
                        formatted(Tr::tr("%1, %2: its parameters are absent, zero or not evaluated, so it is missing."),
                                  component.name, inSentence(propertyInfo(property).name)),
                        {{}, line});
                }
            }
        }
    }

    std::vector<Line> m_lines;
    Provenance m_provenance;
    Diagnostics& m_diagnostics;
    Collection m_collection;
    QMap<int, std::pair<int, int>> m_ordinals; ///< Each component's ID in the file, and its line.
    QHash<int, int> m_indices;
    QSet<int> m_listedProperties;
    QSet<int> m_named;
    QSet<int> m_used;
    QMap<int, int> m_methods;
    QMap<std::pair<int, int>, Given> m_parameters; ///< By the component's index and the property.
    QMap<std::pair<int, int>, SharedData> m_pairs;
};

} // namespace

bool recognises(const QString& text) {
    static const QRegularExpression sign(R"(^[ \t]*(\[ ?COUNTERS ?\]|NUM_Comp\w+[ \t]*=|PPD_\w+[ \t]*=))",
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return text.left(1 << 16).contains(sign);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    return FileReader(text, options, diagnostics).read();
}

} // namespace thermobank::cmp
