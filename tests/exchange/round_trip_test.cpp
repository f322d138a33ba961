#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <random>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

void addFormats(const QStringList& more = {}) {
    QTest::addColumn<int>("unused");
    for (const QString& key : QStringList{"ikc", "cmp", "thermopack", "chemsep", "csv"} + more) {
        QTest::newRow(qPrintable(key)) << 0;
    }
}

QString awkwardText(std::mt19937& random) {
    static const QStringList pieces{"\"",
                                    "'",
                                    "!",
                                    "&",
                                    "$",
                                    ";",
                                    ",",
                                    "=",
                                    "#",
                                    "%1",
                                    "%22",
                                    "\\",
                                    "<b>",
                                    "]]>",
                                    " ",
                                    " ",
                                    "END",
                                    "[DATA]",
                                    "β",
                                    "ü",
                                    "水",
                                    "😀",
                                    "1,2-",
                                    "(+)-",
                                    "name",
                                    QString(75, 'x'),
                                    "same first twelve"};
    QString text;
    for (auto count = 1 + random() % 7; count > 0; --count) {
        text += pieces[qsizetype(random() % pieces.size())];
    }
    return text.trimmed().isEmpty() ? "x" : text.simplified();
}

QString curveDifference(const Component& original, const Component& back, PropertyKey property,
                        const Export& exported) {
    const PropertyFunction before(original, property);
    const PropertyFunction after(back, property);
    const auto refit = std::ranges::find_if(exported.refits, [&](const Refit& one) {
        return one.id == original.id && one.converted.correlation.property == property;
    });
    const bool refitted = refit != exported.refits.end();
    std::vector<std::pair<double, double>> checks;
    for (int i = 1; i < 20; ++i) {
        checks.emplace_back((refitted ? refit->converted.range : before.range()).step(i, 21),
                            refitted ? refit->converted.largestError + 1e-8 : 1e-10);
    }
    if (const auto boiling = original.constant(key::normalBoilingPoint); boiling && property == key::vaporPressure) {
        const double allowed = std::max(0.01, checks.front().second);
        checks.insert(checks.end(), {{0.95 * *boiling, allowed}, {*boiling, allowed}, {1.05 * *boiling, allowed}});
    } else if (property == key::idealGasHeatCapacity) {
        checks.insert(checks.end(), {{300, 0.03}, {600, 0.03}, {900, 0.03}});
    }
    for (const auto& [t, tolerance] : checks) {
        if (before(t).extrapolated && continuationOf(original, property) != nullptr && !refitted) {
            continue; // The export says that it cannot carry the continuation.
        }
        if (const auto expected = before(t).value; expected && !isClose(after(t).value, *expected, tolerance)) {
            return formatted("%1 at %2 K: %3", property, t, lastMismatch());
        }
    }
    return {};
}

/// What differs, or nothing. A narrow format holds only the main constants and two curves.
QString difference(const Component& original, const Component& back, const Export& exported, const QString& format) {
    const bool narrow = format == "cmp" || format == "thermopack";
    if (back.name != original.name || back.casRegistryNumber != original.casRegistryNumber) {
        return "its identity";
    }
    const QStringList main{key::molecularWeight, key::criticalTemperature, key::criticalPressure, key::acentricFactor,
                           key::normalBoilingPoint};
    for (const auto& [name, constant] : original.constants.asKeyValueRange()) {
        const bool hasPlace = format != "chemsep" || constant.provenance.citation.startsWith("ChemSep");
        if (((!narrow && hasPlace) || main.contains(name) || back.constant(name)) &&
            !isClose(back.constant(name), constant.value, 1e-10)) {
            return name + ": " + lastMismatch();
        }
    }
    for (const Correlation& correlation : original.correlations) {
        const bool carried =
            narrow ? correlation.property == key::vaporPressure || correlation.property == key::idealGasHeatCapacity
                   : correlation.property != "henryConstant"; // Not every format has it.
        if (QString fault = carried ? curveDifference(original, back, correlation.property, exported) : QString();
            !fault.isEmpty()) {
            return fault;
        }
    }
    return {};
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void everyStandardComponentSurvives_data() { addFormats({"xlsx"}); }

    /// To 10 digits where the format has the form, and otherwise within the error that the export reported.
    void everyStandardComponentSurvives() {
        const QString format = QTest::currentDataTag();
        const std::vector<Component> all = chemSepComponents();
        Diagnostics said;
        const Export exported = exportFormat(format).write({all}, {}, said);
        std::vector<Component> back;
        for (const Export::File& file : exported.files) {
            std::ranges::move(readCollection(Input(file.content), {"test"}, said).components, std::back_inserter(back));
        }
        QCOMPARE(back.size(), all.size());
        for (size_t i = 0; i < all.size(); ++i) {
            const QString fault = difference(all[i], back[i], exported, format);
            QVERIFY2(fault.isEmpty(), qPrintable(all[i].name + ": " + fault));
        }
    }

    void awkwardComponentsSurvive_data() { addFormats(); }

    void awkwardComponentsSurvive() {
        const QString format = QTest::currentDataTag();
        const std::vector<Component> all = chemSepComponents();
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            Collection collection;
            for (int id = 1; id <= (format == "thermopack" ? 1 : 4); ++id) {
                Component& component = collection.components.emplace_back(all[random() % all.size()]);
                component.id = id;
                component.name = id == 4 ? collection.components[0].name : awkwardText(random);
                component.casRegistryNumber = id % 2 == 0 ? "" : "1333-74-0";
                component.synonyms = {awkwardText(random).replace(';', ',')};
                component.constants[key::criticalPressure] = {component.constants[key::criticalPressure].value,
                                                              {Origin::Published, awkwardText(random)}};
            }
            const QString first = writeText(format, collection);
            const Collection back = readText(decodeText(first.toUtf8()));
            QCOMPARE(back.components.size(), collection.components.size());
            for (size_t i = 0; i < back.components.size() && format != "thermopack"; ++i) {
                QCOMPARE(back.components[i].name, collection.components[i].name);
            }
            if (format == "ikc" || format == "csv") {
                QCOMPARE(back.components[0].synonyms, collection.components[0].synonyms);
                QCOMPARE(back.components[0].constants[key::criticalPressure],
                         collection.components[0].constants[key::criticalPressure]);
            }
            if (format == "ikc" || format == "cmp") {
                QVERIFY(std::ranges::all_of(
                    first, [](QChar letter) { return letter == '\n' || (letter >= ' ' && letter <= '~'); }));
                QVERIFY(format == "cmp" ||
                        std::ranges::all_of(first.split('\n'), [](const QString& line) { return line.size() <= 80; }));
            }
            const QString second = writeText(format, back);
            for (int line = 0; line < first.count('\n') && second != first; ++line) {
                QCOMPARE(second.section('\n', line, line), first.section('\n', line, line));
            }
        }
    }

    void encodingsAndLineEndingsDoNotMatter_data() { addFormats(); }

    void encodingsAndLineEndingsDoNotMatter() {
        Component component = standard("ethanol");
        component.name = "Äthanol";
        const QString text = writeText(QTest::currentDataTag(), {{component}});
        const auto utf16 = [](const QString& content) {
            return "\xFF\xFE" + QByteArray(reinterpret_cast<const char*>(content.utf16()), 2 * content.size());
        };
        for (const QByteArray& bytes :
             {utf16(text), text.toLatin1().replace('\n', "\r\n"), "\xEF\xBB\xBF" + text.toUtf8().replace('\n', '\r')}) {
            QVERIFY(readText(decodeText(bytes)).components == readText(text).components);
        }
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
