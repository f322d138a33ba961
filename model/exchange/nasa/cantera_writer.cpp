#include "model/exchange/nasa/polynomials.h"
#include "model/exchange/text/unique_names.h"

#include <QJsonDocument>

#include <cmath>
#include <numeric>
#include <span>

namespace thermobank::cantera {
namespace {

/// JSON's quoted strings are YAML too.
QString quotedText(const QString& text) {
    return QString::fromUtf8(QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).mid(1).chopped(1));
}

/// YAML 1.1 takes 1e-5 for text unless it has a point.
QString real(double number) {
    QString text = exactText(number);
    return text.contains('.') ? text : text.insert(text.contains('e') ? text.indexOf('e') : text.size(), ".0");
}

QString listOf(std::span<const double> numbers) {
    QStringList texts;
    std::ranges::transform(numbers, std::back_inserter(texts), real);
    return '[' + texts.join(", ") + ']';
}

bool hasCriticalPoint(const Component& component) {
    return lackingOf(component, {key::criticalTemperature, key::criticalPressure, key::acentricFactor}).isEmpty();
}

QString thermoEntry(const std::vector<nasa::Range>& ranges) {
    const bool hasNine = ranges.size() > 2 || std::ranges::any_of(ranges, &nasa::Range::hasNineTerms);
    std::vector<double> limits{ranges.front().low};
    QString data;
    for (const nasa::Range& range : ranges) {
        limits.push_back(range.high);
        data += "    - " + listOf(std::span(range.a).subspan(hasNine ? 0 : 2)) + '\n';
    }
    return formatted("  thermo:\n    model: %1\n    temperature-ranges: %2\n    data:\n",
                     QString(hasNine ? "NASA9" : "NASA7"), listOf(limits)) +
           data;
}

QString transportEntry(const Component& component, const Atoms& atoms) {
    static const QStringList linear{"CO2", "N2O", "C2H2", "CHN", "CS2", "COS", "C2N2", "CClN"};
    const auto diameter = component.constant("lengthLennardJones");
    const auto depth = component.constant("energyLennardJones");
    const double count = std::accumulate(atoms.begin(), atoms.end(), 0.0);
    if (!diameter || !depth || atoms.isEmpty() || atoms.contains("E") || count != std::round(count)) {
        return {};
    }
    QString geometry = count == 2 || linear.contains(hillFormula(atoms)) ? "linear" : "nonlinear";
    geometry = count == 1 ? "atom" : geometry;
    // A dipole would have Cantera correct the pair's potential, which the bank's two constants were fitted without.
    return formatted("  transport:\n    model: gas\n    geometry: %1\n    diameter: %2\n    well-depth: %3\n", geometry,
                     real(tidy(*diameter * 1e10)), real(*depth));
}

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    requireData(collection, nasaNeeds, "Cantera");
    Export result;
    Losses losses;
    const auto gases = nasa::idealGasesOf(collection, true, result, diagnostics);
    DistinctNames names;
    QString species;
    QStringList elements;
    double hottest = roomTemperature;
    for (size_t i = 0; i < gases.size(); ++i) {
        const Component& component = collection.components[i];
        QSet<QString> written = nasa::carriedKeys();
        // Cantera takes the molecular weight from the composition. So one without a formula is made of an element of
        // weight 1.
        const Atoms own = nasa::atomsFittingWeight(component);
        const Atoms atoms = own.isEmpty() ? Atoms{{"Ps", component.molarMass().value_or(0)}} : own;
        QStringList counts;
        for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
            counts << formatted("%1: %2", symbol, exactText(count));
            elements << symbol;
        }
        species +=
            formatted("- name: %1\n  composition: {%2}\n", quotedText(names.take(component.name)), counts.join(", ")) +
            thermoEntry(gases[i]);
        if (hasCriticalPoint(component)) {
            const auto value = [&](ConstantKey key) { return component.constants[key].value; };
            species += formatted("  critical-parameters:\n    critical-temperature: %1\n    critical-pressure: %2\n    "
                                 "acentric-factor: %3\n",
                                 real(value(key::criticalTemperature)), real(value(key::criticalPressure)),
                                 real(value(key::acentricFactor)));
            written += {key::criticalTemperature, key::criticalPressure, key::acentricFactor};
            hottest = std::max(hottest, value(key::criticalTemperature));
        }
        if (const QString transport = transportEntry(component, own); !transport.isEmpty()) {
            species += transport;
            written += {"lengthLennardJones", "energyLennardJones"};
        }
        losses.addAllBut(component, written);
    }
    elements.removeDuplicates();
    QString text = "description: Components from Thermobank, in SI units. Entropies are at 1 atm.\n\n";
    text += elements.contains("Ps") ? "elements:\n- {symbol: Ps, atomic-weight: 1.0}\n\n" : "";
    const QString phase = "- name: %1\n  thermo: %2\n  elements: [%3]\n  species: all\n  state: {T: %4, P: 101325.0}\n";
    text += "phases:\n" +
            formatted(phase, QString("gas"), QString("ideal-gas"), elements.join(", "), real(roomTemperature));
    if (std::ranges::all_of(collection.components, hasCriticalPoint)) {
        text +=
            formatted(phase, QString("fluid"), QString("Peng-Robinson"), elements.join(", "), real(std::ceil(hottest)));
    }
    losses.addShared(collection, "cantera");
    losses.report(Tr::tr("Cantera cannot carry: %1."), diagnostics);
    result.files.push_back({{}, (text + "\nspecies:\n" + species).toUtf8()});
    return result;
}

} // namespace thermobank::cantera
