#include "model/data/binaries.h"
#include "model/exchange/cmp/cmp.h"
#include "model/exchange/cmp/lines.h"
#include "model/exchange/cmp/methods.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include <cmath>
#include <numeric>

namespace thermobank::cmp {
namespace {

/// Thirteen digits hide the noise of the conversions, so that a file comes out the same after an import.
QString real(double value) {
    QString text = QString::number(value + 0.0, 'G', 13);
    if (text.contains('.')) {
        return text;
    }
    return text.contains('E') ? text.replace("E", ".0E") : text + ".0";
}

/// What counts against a method: the error of its refit, and the range that was given up to stay accurate.
double costOf(const Converted& curve, TemperatureRange whole) {
    if (curve.exact) {
        return 0;
    }
    return curve.largestError +
           0.02 * std::max(0.0, std::log((whole.high - whole.low) / (curve.range.high - curve.range.low)));
}

QString shortNameOf(const Component& component) {
    if (const QString kept = keptText(component, formatKey, "PPD_ShortName"); !kept.isEmpty()) {
        return kept;
    }
    const bool formulaFits = !component.chemicalFormula.isEmpty() && component.chemicalFormula.size() <= 15;
    return formulaFits ? component.chemicalFormula : component.name;
}

QString fieldText(const QString& text, int longest) {
    return lineText(text).left(longest).trimmed();
}

/// One method's rendering of a property, for every component.
struct Plan {
    int method = 0;
    std::vector<std::optional<Converted>> curves;
    double cost = 0;
};

class FileWriter {
public:
    FileWriter(const Collection& collection, const CmpChoices& choices, Diagnostics& diagnostics)
        : m_collection(collection), m_components(collection.components), m_choices(choices),
          m_diagnostics(diagnostics) {
        for (const Component& component : m_components) {
            stopIfCancelled();
            m_ordinals.insert(component.id, int(m_ordinals.size()) + 1);
        }
        recallSettings();
    }

    Export write() {
        const bool tabular =
            m_choices.enthalpy == 0 && std::ranges::all_of(m_components, [](const Component& one) {
                return hasKept(one, Enthalpy, tabularEnthalpy) && one.correlationsOf(key::idealGasHeatCapacity).empty();
            });
        const int activity = chooseActivity();
        QList<AnyKey> required{key::molecularWeight, key::criticalTemperature, key::criticalPressure,
                               key::acentricFactor, key::vaporPressure};
        if (!tabular) {
            required << key::idealGasHeatCapacity;
        }
        std::ranges::copy(activityConstants(activity), std::back_inserter(required));
        requireData(m_collection, required, "CMP");
        const Plan enthalpy = tabular ? Plan{tabularEnthalpy} : choosePlan(Enthalpy, m_choices.enthalpy);
        const Plan pressure = choosePlan(VaporPressure, m_choices.vaporPressure);
        m_methods[Enthalpy] = enthalpy.method;
        m_methods[VaporPressure] = pressure.method;
        m_methods[EquationOfState] = m_choices.equationOfState != 0
                                         ? m_choices.equationOfState
                                         : m_methods.value(EquationOfState, methods(EquationOfState).front().number);
        m_methods[Activity] = activity;
        m_methods.removeIf([&](auto entry) {
            const auto lacks = [&](const Component& one) { return !hasKept(one, entry.key(), entry.value()); };
            return entry.key() == Activity
                       ? activity == 0
                       : entry.key() != Enthalpy && entry.key() != VaporPressure && entry.key() != EquationOfState &&
                             std::ranges::any_of(m_components, lacks);
        });

        writeHead();
        for (const Component& component : m_components) {
            stopIfCancelled();
            writeIdentity(component);
            writeCriticalData(component);
        }
        writePlan(Enthalpy, enthalpy);
        writePlan(VaporPressure, pressure);
        writeOtherParameters(activity);
        writeInteractions(activity);
        writeCalculator();
        report(activity);
        m_export.files.push_back({{}, (m_lines.join('\n') + '\n').toLatin1()});
        return std::move(m_export);
    }

private:
    static QString keptParameters(const Component& component, int property, int method) {
        return keptText(component, formatKey, formatted("PPD_PropParam %1 %2", property, method));
    }
    static bool hasKept(const Component& component, int property, int method) {
        return !keptParameters(component, property, method).isEmpty();
    }
    static PropertyKey keyOf(Property property) {
        return property == Enthalpy ? key::idealGasHeatCapacity : key::vaporPressure;
    }

    bool isExportedPair(const SharedData& shared) const {
        return shared.isBinary() && shared.format == formatKey && m_ordinals.contains(shared.members[0]) &&
               m_ordinals.contains(shared.members[1]);
    }

    /// Takes the methods and calculator settings of the import that the first such component came from.
    void recallSettings() {
        const auto found = std::ranges::find_if(m_collection.shared, [](const SharedData& shared) {
            return shared.format == formatKey && !shared.isBinary();
        });
        if (found == m_collection.shared.end()) {
            return;
        }
        m_settings = &*found;
        for (const QString& line : found->text.split('\n')) {
            if (line.startsWith("PPD_PropertyMethod")) {
                m_methods[line.section('=', 1).section(',', 0, 0).toInt()] = line.section(',', 1).toInt();
            }
        }
    }

    int chooseActivity() const {
        if (m_choices.activity != 0) {
            return m_choices.activity;
        }
        for (const SharedData& shared : m_collection.shared) {
            const auto method = std::ranges::find(methods(Activity), shared.model, &Method::name);
            if (isExportedPair(shared) && method != methods(Activity).end()) {
                return method->number;
            }
        }
        const bool oneImport = m_settings != nullptr && std::ranges::all_of(m_components, [&](const Component& one) {
                                   return std::ranges::count(m_settings->members, one.id) > 0;
                               });
        return oneImport ? m_methods.value(Activity) : 0;
    }

    Plan makePlan(Property property, int method, bool mayRefit) const {
        Plan plan{method, std::vector<std::optional<Converted>>(m_components.size())};
        std::vector<double> costs(m_components.size());
        forEachInParallel(m_components.size(), [&](size_t i) {
            FormChoice forms = formsOf(property, method, m_components[i]);
            if (!mayRefit) {
                forms.refit.clear();
            }
            const auto& curve = plan.curves[i] = convertForExport(m_components[i], keyOf(property), forms);
            costs[i] = curve ? costOf(*curve, PropertyFunction(m_components[i], keyOf(property)).range()) : INFINITY;
        });
        plan.cost = std::accumulate(costs.begin(), costs.end(), 0.0);
        return plan;
    }

    /// The user's method; else the first that is exact for all, the imported one before others; else the closest.
    Plan choosePlan(Property property, int chosen) const {
        std::vector<int> numbers;
        std::ranges::transform(methods(property), std::back_inserter(numbers), &Method::number);
        std::ranges::stable_partition(numbers, [&](int number) { return number == m_methods.value(property); });
        if (chosen != 0) {
            numbers = {chosen};
        }
        Plan best{numbers.front(), {}, INFINITY};
        for (const bool mayRefit : {false, true}) {
            for (auto number = numbers.begin(); number != numbers.end() && best.cost > 0; ++number) {
                if (Plan plan = makePlan(property, *number, mayRefit);
                    plan.cost < best.cost * (1 - 1e-6) || best.curves.empty() || std::isinf(best.cost)) {
                    best = std::move(plan);
                }
            }
        }
        if (const auto failed = std::ranges::find_if(best.curves, std::logical_not()); failed != best.curves.end()) {
            throw Refusal(formatted(
                Tr::tr("The %1 of %2 cannot be refitted to a method of CMP. Nothing was written. Check "
                       "its curve, or leave the component out."),
                inSentence(propertyInfo(keyOf(property)).name), m_components[failed - best.curves.begin()].name));
        }
        return best;
    }

    void writeHead() {
        m_lines << "2.0 [CMP Data File]" << "Inf_Program_Name = Thermobank" << "" << "[COUNTERS]"
                << formatted("NUM_Components = %1", m_components.size())
                << formatted("NUM_Properties = %1", m_methods.size());
        for (size_t ordinal = 1; ordinal <= m_components.size(); ++ordinal) {
            m_lines << formatted("NUM_CompID = %1, %1", ordinal);
        }
        for (int ordinal = 0; const int property : m_methods.keys()) {
            m_lines << formatted("NUM_PropID = %1, %2", ++ordinal, property);
        }
        m_lines << "" << "[DATA]";
        for (const auto& [property, method] : m_methods.asKeyValueRange()) {
            m_lines << formatted("PPD_PropertyMethod = %1, %2", property, method);
        }
    }

    void writeIdentity(const Component& component) {
        const int id = m_ordinals[component.id];
        const QString longName = fieldText(component.name, 40);
        m_lines << "" << formatted("PPD_LongName = %1, %2", id, longName)
                << formatted("PPD_ShortName = %1, %2", id, fieldText(shortNameOf(component), 15));
        for (const char* key : {"name", "casRegistryNumber", "chemicalFormula"}) {
            if (const QString text = findTextField(key)->read(component); !text.isEmpty() && text != longName) {
                m_lines << ownComment +
                               formatted("Text = %1, %2, %3", id, QString(key), escapedText(text).replace(',', "%2C"));
            }
        }
    }

    void writeCriticalData(const Component& component) {
        QStringList values{QString::number(m_ordinals[component.id])};
        for (const auto& [key, unit] : criticalData()) {
            const ConstantInfo& constant = constantInfo(key);
            values << real(conversion(unit, constant.quantity).fromInternal(component.constant(key).value_or(0)));
            if (!component.constants.contains(key)) {
                m_zeros.add(constant.name, component);
            }
        }
        m_lines << "PPD_CriticalData = " + values.join(", ");
        if (const QString kept = keptText(component, formatKey, "PPD_CriticalDat2"); !kept.isEmpty()) {
            m_lines << formatted("PPD_CriticalDat2 = %1, %2", values.first(), kept);
        }
    }

    void writePlan(Property property, const Plan& plan) {
        for (size_t i = 0; i < plan.curves.size(); ++i) {
            stopIfCancelled();
            const Component& component = m_components[i];
            const Converted curve = plan.curves[i].value_or(Converted());
            Parameters parameters = toParameters(property, plan.method, curve.correlation, component);
            const bool hasRange = property == Enthalpy ? plan.method == 2 : plan.method == 1 || plan.method == 4;
            if (hasRange &&
                !(curve.correlation.tMin && curve.correlation.tMax)) { // Limits of zero would leave no valid range.
                const TemperatureRange usual = PropertyFunction(component, curve.correlation).range();
                parameters[parameters.lastKey() - 1] = usual.low;
                parameters[parameters.lastKey()] = usual.high;
                m_diagnostics.warning(formatted(
                    Tr::tr("%1, %2: CMP needs a range and none is stated, so the usual %3 to %4 K is written."),
                    component.name, inSentence(propertyInfo(keyOf(property)).name), usual.low, usual.high));
            }
            if (property == Enthalpy && plan.method == 4) {
                parameters[1] = keptText(component, formatKey, "Enthalpy offset").toDouble();
            }
            m_export.record(component, curve, m_diagnostics);
            m_lines << "";
            for (const auto& [number, value] : parameters.asKeyValueRange()) {
                m_lines << formatted("PPD_PropParam = %1, %2, %3, %4", int(property), i + 1, number, real(value));
            }
            if (!hasRange && curve.correlation.tMin && curve.correlation.tMax) {
                m_lines << ownComment + formatted("Range = %1, %2, %3, %4", i + 1, keyOf(property),
                                                  real(*curve.correlation.tMin), real(*curve.correlation.tMax));
                m_losses.add(formatted(Tr::tr("The range of the %1"), inSentence(propertyInfo(keyOf(property)).name)),
                             component);
            }
        }
    }

    void writeOtherParameters(int activity) {
        for (const Component& component : m_components) {
            stopIfCancelled();
            const int id = m_ordinals[component.id];
            for (int number = 0; const ConstantKey key : activityConstants(activity)) {
                m_lines << formatted("PPD_PropParam = %1, %2, %3, %4", int(Activity), id, ++number,
                                     real(component.constant(key).value_or(0) * (activity == 1 ? 1e3 : 1)));
            }
            for (const KeptText& kept : component.kept) {
                const QStringList label = kept.label.split(' ');
                if (kept.format != formatKey || label.first() != "PPD_PropParam") {
                    continue;
                }
                if (m_methods.value(label[1].toInt()) != label[2].toInt()) {
                    m_losses.add(formatted(Tr::tr("Kept parameters of property %1"), label[1]), component);
                    continue;
                }
                for (const QString& line : kept.text.split('\n')) {
                    m_lines << formatted("PPD_PropParam = %1, %2, %3", label[1], id, line);
                }
            }
        }
    }

    void writeInteractions(int activity) {
        QSet<std::pair<int, int>> written; // A file has one set for a pair, and the first is the one in use.
        for (const SharedData& pair : m_collection.shared) {
            stopIfCancelled();
            if (!isExportedPair(pair)) {
                continue;
            }
            const std::pair<int, int> members = std::minmax(pair.members[0], pair.members[1]);
            if (activity == 0 || pair.model != findMethod(Activity, activity)->name || written.contains(members)) {
                m_losses.add(formatted(Tr::tr("%1 parameters"), pair.model),
                             m_components[m_ordinals[pair.members[0]] - 1]);
                continue;
            }
            written << members;
            for (int number = 0; const QString& matrix : activityMatrices(activity)) {
                ++number;
                if (pair.matrices.contains(matrix)) {
                    m_lines << formatted("PPD_InterParam = %1, %2, %3, %4, %5", m_ordinals[pair.members[0]],
                                         m_ordinals[pair.members[1]], number, real(pair.matrices[matrix].first),
                                         real(pair.matrices[matrix].second));
                }
            }
        }
        const auto pairs = size_t(written.size());
        const size_t all = m_components.size() * (m_components.size() - 1) / 2;
        if (activity != 0 && pairs < all) {
            m_diagnostics.warning(formatted(
                Tr::tr("%1 of the %2 pairs have no %3 parameters. A program that reads the file takes them as zero."),
                all - pairs, all, findMethod(Activity, activity)->name));
        }
    }

    void writeCalculator() {
        static const QStringList spellings{"PPC_Property",           "PPC_Range_BL",    "PPC_Range_BU",
                                           "PPC_ENV_T_Min_K",        "PPC_ENV_T_Max_K", "PPC_ENV_Num_P",
                                           "PPC_ENV_Num_Plot_Points"};
        if (m_settings == nullptr) {
            return;
        }
        for (const QString& line : m_settings->text.split('\n').filter("PPC_")) {
            const QString keyword = line.section(' ', 0, 0);
            QString values = line.section("= ", 1);
            if (keyword == "PPC_Z") { // It counts the components in the order of the imported file.
                const int position = values.section(',', 0, 0).toInt() - 1;
                const int ordinal = position >= 0 && position < std::ssize(m_settings->members)
                                        ? m_ordinals.value(m_settings->members[position])
                                        : 0;
                if (ordinal == 0) {
                    continue;
                }
                values = formatted("%1,%2", ordinal, values.section(',', 1));
            }
            const auto spelled =
                std::ranges::find(spellings, keyword, [](const QString& one) { return one.toUpper(); });
            m_lines << formatted("%1 = %2", spelled == spellings.end() ? keyword : *spelled, values);
        }
    }

    void report(int activity) {
        QSet<QString> written{"name", "chemicalFormula", key::vaporPressure, key::idealGasHeatCapacity, formatKey};
        std::ranges::for_each(criticalData(), [&](const auto& entry) { written << entry.key; });
        std::ranges::for_each(activityConstants(activity), [&](const QString& key) { written << key; });
        std::ranges::for_each(m_components,
                              [&](const Component& component) { m_losses.addAllBut(component, written); });
        m_losses.addShared(m_collection, formatKey);
        const auto named = [&](Property property) {
            const Method* method = findMethod(property, m_methods[property]);
            return formatted("%1 (%2)", m_methods[property],
                             method != nullptr ? method->name : Tr::tr("kept as imported"));
        };
        m_diagnostics.note(
            formatted(Tr::tr("The file uses enthalpy method %1, vapor pressure method %2 and equation of state %3."),
                      named(Enthalpy), named(VaporPressure), named(EquationOfState)));
        m_zeros.report(
            Tr::tr("These are missing, and stand as 0 in PPD_CriticalData, which has no other way to say so: %1."),
            m_diagnostics);
        m_losses.report(Tr::tr("CMP cannot carry: %1."), m_diagnostics);
    }

    const Collection& m_collection;
    const std::vector<Component>& m_components;
    CmpChoices m_choices;
    Diagnostics& m_diagnostics;
    QHash<int, int> m_ordinals; ///< A component's number in the file, by its ID.
    const SharedData* m_settings = nullptr;
    QMap<int, int> m_methods;
    QStringList m_lines;
    Losses m_losses;
    Losses m_zeros;
    Export m_export;
};

} // namespace

Export write(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics) {
    const Method* activity = findMethod(Activity, options.cmp.activity);
    return FileWriter(
               withBinariesFor(collection, formatKey, activity != nullptr ? activity->name : QString(), diagnostics),
               options.cmp, diagnostics)
        .write();
}

} // namespace thermobank::cmp
