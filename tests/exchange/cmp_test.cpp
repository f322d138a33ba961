#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QString pairFile() {
    return QString::fromUtf8(bytesOf(sourceFile("tests/data/pair.cmp")));
}

QString methodFile(int property, int method, const std::vector<double>& parameters) {
    QString text =
        formatted("2.0\n[COUNTERS]\nNUM_CompID = 1, 5\n[DATA]\nPPD_CriticalData = 5, 50, 0, 0, 369.8, 42.5, 0, "
                  "0, 0.15, 0\nPPD_PropertyMethod = %1, %2\n",
                  property, method);
    for (size_t i = 0; i < parameters.size(); ++i) {
        text += formatted("PPD_PropParam = %1, 5, %2, %3\n", property, i + 1, exactText(parameters[i]));
    }
    return text;
}

} // namespace

class CmpTest : public QObject {
    Q_OBJECT

private slots:
    void readsAFile() {
        const Collection read = readText(pairFile());
        const Component& propane = read.components.at(0);
        QCOMPARE(propane.chemicalFormula, "C3H8");
        QCOMPARE(propane.constant("criticalPressure"), 42.5e5);
        QCOMPARE(propane.constant("criticalVolume"), 203e-6);
        QVERIFY(!propane.constant("dipoleMoment"));
        CHECK_CLOSE(valueAt(propane, "idealGasHeatCapacity", 298.15), 73.817, 1e-5);
        CHECK_CLOSE(valueAt(propane, "vaporPressure", 231.1), 1.0182e5, 1e-4);
        QCOMPARE(read.components.at(1).name, "1,2-solvent");
        CHECK_CLOSE(valueAt(read.components[1], "vaporPressure", 350), 1e5, 1e-12);
        QCOMPARE(read.shared.at(0).matrices["A"], std::pair(-14.583, 904.77));
    }

    void evaluatesEveryMethod_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        // Propane, but for the two by hand.
        QTest::newRow("DIPPR per mole") << methodFile(2, 2, {51.92, 192.45, 1626.5, 116.8, 723.6, 200, 1500}) << 298.15
                                        << 73.47 << 1e-4;
        QTest::newRow("DIPPR per kmol") << methodFile(2, 2, {51920, 192450, 1626.5, 116800, 723.6, 200, 1500}) << 298.15
                                        << 73.47 << 1e-4;
        QTest::newRow("Lee-Kesler") << methodFile(2, 4, {7, 1, 1e-3, 1e-6, 1e-9}) << 100.0 << 50 * 1.234 << 1e-12;
        QTest::newRow("Frost-Kalkwarf-Thodos")
            << methodFile(3, 1, {2, 36.441365, 3257.3641, -4.1067005, 1280.476, 150, 369}) << 300.0 << 9.998e5 << 2e-3;
        QTest::newRow("DECHEMA") << methodFile(3, 2, {10, 2500, -50}) << 300.0 << 1e5 << 1e-12;
        // Benzene, with A moved from Pa to kPa and to bar.
        QTest::newRow("HYSYS") << methodFile(3, 3, {76.199245, -6486.2, 0, -9.2194, 6.9844e-6, 2}) << 353.24 << 101205.0
                               << 1e-5;
        QTest::newRow("Aspen") << methodFile(3, 4, {71.594075, -6486.2, 0, 0, -9.2194, 6.9844e-6, 2, 278, 369})
                               << 353.24 << 101205.0 << 1e-5;
    }

    void evaluatesEveryMethod() {
        QFETCH(QString, text);
        QFETCH(double, t);
        QFETCH(double, expected);
        QFETCH(double, tolerance);
        CHECK_CLOSE(Curve(readText(text).components.at(0).correlations.at(0))(t), expected, tolerance);
    }

    void writesAgainWhatItKept() {
        Collection collection = readText(pairFile());
        const QString written = writeText("cmp", collection);
        for (const char* expected :
             {"PPD_PropertyMethod = 3, 1", "PPD_PropertyMethod = 11, 3", "PPD_PropertyMethod = 9, 2",
              "PPD_InterParam = 1, 2, 1, -14.583, 904.77", "PPD_ShortName = 2, SOLV", "PPD_CriticalDat2 = 2, 18000, 90",
              "PPC_ENV_Num_P = 1", "PPD_PropParam = 3, 1, 2, -6.72219"}) {
            CHECK_CONTAINS(written, expected);
        }
        QCOMPARE(writeText("cmp", readText(written)), written);
        std::ranges::reverse(collection.components);
        CHECK_CONTAINS(writeText("cmp", collection), "PPC_Z = 2, 0.25");
    }

    void everyActivityModelSurvives() {
        for (int method = 1; method <= 4; ++method) {
            const QString constants = method == 1 ? "PPD_PropParam = 9, %1, 1, 0.089\n"
                                                  : "PPD_PropParam = 9, %1, 1, 3.19\nPPD_PropParam = 9, %1, 2, 2.4\n";
            // Wilson and UNIQUAC have one matrix, so for them the second becomes a comment.
            const int lastMatrix = method == 4 ? 6 : 2;
            const QString matrix = method % 2 == 1 ? "!" : formatted("PPD_InterParam = 17, 206, %1,", lastMatrix);
            const QString text = pairFile()
                                     .replace("Method = 9, 2", formatted("Method = 9, %1", method))
                                     .replace("PPD_InterParam = 17, 206, 2,", matrix) +
                                 (method % 2 == 1 ? constants.arg(17) + constants.arg(206) : "");
            const Collection first = readText(text);
            const Collection second = readText(writeText("cmp", first));
            QCOMPARE(second.shared.at(0), first.shared.at(0));
            QCOMPARE(second.components[0].constant("wilsonVolume"), method == 1 ? std::optional(8.9e-5) : std::nullopt);
            QCOMPARE(second.components[0].constant("uniquacQ"), method == 3 ? std::optional(2.4) : std::nullopt);
        }
    }

    void theUserMayChooseTheMethods() {
        const Component thiophene = standard("thiophene");
        for (const auto& [enthalpy, pressure] : {std::pair{1, 1}, {2, 2}, {4, 3}, {1, 4}}) {
            Diagnostics said;
            const QString written = writeText("cmp", {{thiophene}}, said, {{enthalpy, pressure, 4}});
            CHECK_CONTAINS(written, formatted("Method = 2, %1\nPPD_PropertyMethod = 3, %2\nPPD_PropertyMethod = 11, 4",
                                              enthalpy, pressure));
            CHECK_CONTAINS(said.toText(), "by a refit, with a largest error of");
            const Component back = readText(written).components.at(0);
            CHECK_CLOSE(valueAt(back, "vaporPressure", 342), valueAt(thiophene, "vaporPressure", 342).value_or(0),
                        pressure >= 3 ? 1e-10 : 0.01);
            CHECK_CLOSE(valueAt(back, "idealGasHeatCapacity", 342),
                        valueAt(thiophene, "idealGasHeatCapacity", 342).value_or(0), 0.01);
        }
    }

    void namesWhatIsMissing() {
        Component component = standard("hexane");
        component.constants.remove("criticalPressure");
        CHECK_REFUSED(writeText("cmp", {{component, {2, "Blank"}}}),
                      "n-Hexane lacks critical pressure (criticalPressure); Blank lacks molecular weight");
    }

    void keepsTheTabularMethod() {
        Diagnostics said;
        const Collection read = readText(pairFile().replace("Method = 2, 1", "Method = 2, 3"), said);
        QVERIFY(!valueAt(read.components[0], "idealGasHeatCapacity", 300));
        CHECK_CONTAINS(said.toText(), "kept but not evaluated");
        CHECK_CONTAINS(writeText("cmp", read), "PPD_PropParam = 2, 1, 2, 0.3063");
    }

    void refusesMalformedFiles() {
        const auto changed = [](const QString& from, const QString& to) {
            return readText(pairFile().replace(from, to));
        };
        CHECK_REFUSED(changed("2.0 [", "1.0 ["), "test:1: error: A CMP file starts with its version");
        CHECK_REFUSED(changed("Components = 2", "Components = 3"), "test:4: error: NUM_Components is 3");
        CHECK_REFUSED(changed("0.30630000", "0,3063"), "test:15: error: PPD_PROPPARAM takes 4 values, not 5");
        CHECK_REFUSED(changed("0.30630000", "x"), "test:15: error: \"x\" stands where a number belongs");
        CHECK_REFUSED(changed("2, 17, 1, 30", "2, 18, 1, 30"),
                      "test:18: error: No NUM_CompID line lists the component 18");
        CHECK_REFUSED(changed("PPD_PropertyMethod = 3, 1", ""), "no PPD_PropertyMethod line");
        CHECK_REFUSED(changed("Method = 3, 1", "Method = 3, 7"), "no method 7");
        CHECK_REFUSED(readText(pairFile().left(200)), "cut off");
    }

    void keepsTheRangeAndStatesTheError() {
        Component component = standard("ethanol");
        component.constants.remove(key::normalBoilingPoint);
        std::erase_if(component.correlations,
                      [](const Correlation& one) { return one.property == key::idealGasHeatCapacity; });
        component.correlations.push_back({key::idealGasHeatCapacity, "100", {20000, 150}, 200, 500});
        component.correlations.push_back({key::idealGasHeatCapacity, "100", {60000, 70}, 500, 1500});
        Diagnostics diagnostics;
        const Component back = readText(writeText("cmp", {{component}}, diagnostics)).components.at(0);
        CHECK_CLOSE(valueAt(back, key::idealGasHeatCapacity, 300), 65, 0.02);
        CHECK_CLOSE(valueAt(back, key::idealGasHeatCapacity, 1400), 158, 0.02);
        CHECK_CONTAINS(diagnostics.toText(),
                       "warning: Ethanol, ideal gas heat capacity: written as DIPPR 107 by a refit");
        CHECK_CONTAINS(diagnostics.toText(), "% from 200 to 1500 K");
    }

    void refusesContradictions() {
        for (const char* line : {"PPD_PropertyMethod = 3, 2", "PPD_InterParam = 206, 17, 1, 904.77, -14.583",
                                 "PPD_CriticalData = 17, 80, 0, 350, 560, 45, 0, 0, 0.3, 1.5"}) {
            CHECK_REFUSED(readText(pairFile() + line), "contradicts an earlier one");
        }
        const Collection repeated = readText(pairFile() + "PPD_InterParam = 206, 17, 1, -14.583, 904.77");
        QCOMPARE(repeated.shared.at(0).matrices["A"], std::pair(-14.583, 904.77));
    }

    void warnsOfAParameterThatTheMethodLacks() {
        Diagnostics said;
        readText(methodFile(2, 1, {30, 0.1, 0, 0, 1e-9}), said);
        CHECK_CONTAINS(said.toText(), "has no parameter 5");
    }

    void writesOneSetForAPair() {
        Collection collection = readText(pairFile());
        SharedData second = collection.shared.at(0);
        second.matrices["A"] = {1, 2};
        collection.shared.push_back(second);
        Diagnostics said;
        QCOMPARE(readText(writeText("cmp", collection, said)).shared.at(0).matrices["A"], std::pair(-14.583, 904.77));
        CHECK_CONTAINS(said.toText(), "NRTL parameters");
    }
};

QTEST_GUILESS_MAIN(CmpTest)
#include "cmp_test.moc"
