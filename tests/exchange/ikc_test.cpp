#include "model/regression/fit.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QString mixture() {
    return QString::fromUtf8(bytesOf(sourceFile("tests/data/mixture.ikc")));
}

/// `property` is its name, and its phase if it needs one.
QString functionFile(const QString& name, const QString& property, const QString& units, const QString& coefficients) {
    return formatted(
        "VERSION IKC-PPDX 1.9\nCOMP-DEF\nCID X\nEND\nEND\nPURE-COMP-DA\nPROPERTIES\nMW $ X 50 g/mol\nTB $ X "
        "400 K\nEND\n"
        "FUNCTION f\nNAME %1\nCOMPONENT X\nPROPERTY %2 T\nPHASE %3\nUNIT %4\nCOEFFICIENTS %5\nEND\nEND\n",
        name, property.section(' ', 0, 0), property.section(' ', 1), units, coefficients);
}

} // namespace

class IkcTest : public QObject {
    Q_OBJECT

private slots:
    void evaluatesEveryFunction_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        const auto add = [](const char* name, const char* property, const char* units, const char* coefficients,
                            double t, double expected) {
            QTest::addRow("%s in %s", name, units)
                << functionFile(name, property, units, coefficients) << t << expected;
        };
        // Values of the IK-CAPE thermodynamics module's own data, worked independently.
        add("WATSON", "DEN L", "kmol/m^3 K", "0.767892188 0.401053449 562.15997 3.86100401", 298.15, 11047);
        add("EXANTOINE", "PVL", "Pa K", "83.107 -6486.2 0 0 -9.2194 6.9844e-6 2", 353.24, 101205);
        add("DIP4", "HLV", "J/kmol K", "562.05 5.0007e7 0.65393 -0.27698 0.029569 0 0", 353.24, 30736.9);
        add("ALYLEE", "CPIG", "J/(kmol*K) K", "55238 173380 764.25 72545 2445.7", 298.15, 82.6156);
        add("RACKETT", "DEN L", "kmol/m**3 K", "1.7918 0.23929 512.64 0.21078", 298.15, 24617);
        add("KIR1", "PVL", "Pa K", "74.55502 -7295.586 -7.442448 4.2881e-6 2", 373.15, 101389);
        add("DIP5", "VIS V", "\"Pa * s\" K", "7.002327e-8 0.934576 195.6338 -13045.99 0", 400, 1.34463e-5);
        add("WAGNER", "PVL", "bar K", "369.8 42.5 -6.72219 1.33236 -2.13868 -1.38551", 300, 9.998e5);
        add("D104", "VIR2", "m^3/kmol K", "0.02222 -26.38 -1.675e7 -3.894e19 3.133e21", 300, -1.12042e-3);
        // By hand, in other units. The component weighs 50 g/mol and boils at 400 K.
        add("POLYNOM", "CP L", "kJ/(kg*K) C", "2 0.01", 373.15, 150);
        add("POLYNOM", "K L", "mW/(m*K) F", "100 0 0 0 0 0 1e-12", 310.92778, 0.101);
        add("EPOLYNOM", "VIS L", "mPa*s C", "1 -0.01", 373.15, 1e-3);
        add("ANTOINE", "PVL", "mbar C", "10 3000 200", 373.15, 100);
        add("WATSON", "HLV", "kJ/kg C", "50 0.5 200 0", 373.15, 25000);
        add("SUTHERLAND", "VIS V", "uPa*s K", "1.5 100", 400, 24e-6);
        add("KIRCHHOFF", "PVL", "bar K", "15.99146 4000 -1", 400, 1e5);
        add("KIRCHHOFF", "PVL", "atm K", "15.99146 4000 1", 400, 101325);
        add("CPL1", "CP L", "J/(mol*K) K", "10 0.1 1e-3 1e-5 1e5", 100, 50);
        add("CPL2", "CP L", "J/(mol*K) C", "10 0.1 1e-3 1e-5 1e-7 1e3", 373.15, 60);
        add("VIS1", "VIS L", "cP K", "0.1 400 0.2", 400, 0.4718282e-3);
        add("DIP4", "SFTN", "mN/m C", "226.85 40 2", 250, 0.01); // Tr is a ratio of absolute temperatures.
        add("RACKETT", "DEN L", "g/cm^3 K", "0.2 0.25 400 0.5", 300, 32000);
    }

    void evaluatesEveryFunction() {
        QFETCH(QString, text);
        QFETCH(double, t);
        QFETCH(double, expected);
        const Collection first = readText(text);
        CHECK_CLOSE(Curve(first.components.at(0).correlations.at(0))(t), expected, 1e-4);
        CHECK_CLOSE(Curve(readText(writeText("ikc", first)).components.at(0).correlations.at(0))(t),
                    Curve(first.components[0].correlations[0])(t), 1e-11);
    }

    void aTableOfTheCompressedFluidIsNoDataSet() {
        const QString text = "VERSION IKC-PPDX 1.9\nCOMP-DEF\nCID X\nEND\nEND\nPURE-COMP-DA\nTABLE t\nCOMPONENT X\n"
                             "PROPERTY VIS T P\nPHASE V\nUNIT uPa*s K bar\nDATA 14 300 %1\nDATA 15 320 %1\nEND\nEND\n";
        QCOMPARE(readText(text.arg(1)).components.at(0).dataSets.size(), 1);
        Diagnostics said;
        QCOMPARE(readText(text.arg(100), said).components.at(0).dataSets.size(), 0);
        CHECK_CONTAINS(said.toText(), "compressed fluid");
    }

    void readsLeniently() {
        Diagnostics said;
        const Collection read = readText(mixture(), said);
        const Component& ethanol = read.components.at(0);
        QCOMPARE(ethanol.name, "Ethyl alcohol");
        QCOMPARE(ethanol.synonyms, QStringList{"spirit & co"});
        QVERIFY((ethanol.constants["normalBoilingPoint"] ==
                 Constant{351.45,
                          {Origin::Published, "Pilot plant laboratory, Solvent screening!, 2019", "checked twice"},
                          0.2}));
        CHECK_CLOSE(ethanol.constant("heatOfVaporizationAtNormalBoilingPoint"), 38698.8, 1e-12);
        CHECK_CLOSE(ethanol.constants["heatOfVaporizationAtNormalBoilingPoint"].uncertainty, 386.988, 1e-12);
        QCOMPARE(ethanol.constant("uniquacR"), 2.11);
        QCOMPARE(ethanol.groups.at(0).counts.at(2).first, "14");
        CHECK_CLOSE(valueAt(ethanol, "vaporPressure", 351.45), 101325, 0.002);
        QCOMPARE(ethanol.correlations.at(0).tMax, 366.15);
        QVERIFY((ethanol.dataSets.at(0).points.at(2) == DataPoint{333.15, 46700, 1, 400}));
        QCOMPARE(read.components.at(1).constant("standardEntropyGas"), 188.7);
        QCOMPARE(read.shared.at(0).matrices["B"], std::pair(-55.0, 670.0));
        for (const char* expected :
             {"line 23: warning: Ethyl alcohol: \"64-17-05\" is not a CAS", "line 57: warning: This END names",
              "the equation of VIR2 is not known", "EXTRAPOLATE", "RKS A"}) {
            CHECK_CONTAINS(said.toText(), expected);
        }
        QVERIFY(!said.toText().contains("SHELF") && !said.toText().contains("LAB_NOTES"));
    }

    void writesAgainWhatItKept() {
        const QString written = writeText("ikc", readText(mixture()));
        for (const char* expected :
             {"SHELF \"second floor\"", "TB Old EtOH 78.5 C $ $ A Lab-7", "RKS A $ EtOH 1.25", "NAME VIR2",
              "EXTRAPOLATE LINEAR", "stray quote", "DATA 86.4 0.1", "B EtOH Water-of-the-plant -55 670",
              "BOUNDS-T 70 100 C", "METHOD OWN_MODEL GLE", "B 1 5 2777 1606", "TREF Gas", "RATE 0.1", "SYSTEM Tower",
              "BLOCKS LAB_NOTES", "METHODS OWN_MODEL", "STRUCTURE UNIFAC CH3 1 CH2 1 OH 1"}) {
            CHECK_CONTAINS(written, expected);
        }
        QCOMPARE(writeText("ikc", readText(written)), written);
    }

    void leavesOutWhatNamesAnAbsentComponent() {
        Collection collection = readText(mixture());
        collection.components.pop_back();
        Diagnostics said;
        const QString written = writeText("ikc", collection, said);
        QVERIFY(!written.contains("Gas") && !written.contains("SYSTEM"));
        CHECK_CONTAINS(written, "CHEM-REAC Burn");
        CHECK_CONTAINS(said.toText(), "THERMODYNAMIC Column; SYSTEM Tower");
        CHECK_CONTAINS(said.toText(), "Binary parameters with components that are not exported");
    }

    void saysThatBinaryParametersLoseTheirSource() {
        Collection collection = readText(mixture());
        for (SharedData& shared : collection.shared) {
            shared.source = "Plant data";
        }
        Diagnostics said;
        QVERIFY(!writeText("ikc", collection, said).contains("Plant data"));
        CHECK_CONTAINS(said.toText(), "The source of binary parameters");
    }

    /// Letsou and Stiel's method starts at 0.76 Tc, and its simulator would use it at room temperature.
    void warnsOfAnEstimatedViscosityThatHoldsOnlyWhenHot() {
        Component decane = standard("decane");
        std::erase_if(decane.correlations, [](const Correlation& one) { return one.property == "liquidViscosity"; });
        decane.constants[key::criticalTemperature].provenance.origin = Origin::Estimated;
        Diagnostics said;
        writeText("ikc", {{decane}}, said);
        CHECK_CONTAINS(said.toText(), "below its range it is far too low");
    }

    void aFitCanBeRepeatedAfterARoundTrip() {
        FitRequest request =
            requestFor("vaporPressure",
                       {293.15, 2339.3, 303.15, 4247.0, 313.15, 7384.9, 333.15, 19946, 353.15, 47414, 373.15, 111111},
                       {.criticalTemperature = 647.096, .criticalPressure = 22.064e6});
        request.data[0].points[5].excluded = true;
        request.data[0].points[1].weight = 2.5;
        request.data[0].points[2].uncertainty = 12;
        Diagnostics said;
        const Correlation fitted = fit(request, said).correlation;
        const QString written = writeText("ikc", {{withCurve(fitted)}});
        CHECK_CONTAINS(written, "DATA 2339.3 293.15");
        const Correlation back = readText(written).components.at(0).correlations.at(0);
        QCOMPARE(back.provenance.origin, Origin::Fitted);
        QCOMPARE(back.provenance.text(), fitted.provenance.text());
        QVERIFY(fit(back.fit.value_or(FitRequest()), said).correlation == fitted);
    }

    void anEditedNameWinsOverTheExactOne() {
        const QString written = writeText("ikc", {{{1, "β-Pinene"}}});
        QCOMPARE(readText(written).components.at(0).name, "β-Pinene");
        QCOMPARE(readText(QString(written).replace("NAME beta-Pinene", "NAME Other")).components.at(0).name, "Other");
    }

    void refusesMalformedFiles() {
        const auto changed = [](const QString& from, const QString& to) {
            return readText(mixture().replace(from, to));
        };
        CHECK_REFUSED(changed("46.07", "46,07"), "test:38: error: \"46,07\" is not a number in this format");
        CHECK_REFUSED(changed("MW $ EtOH", "MW $ MeOH"), "test:38: error: The component \"MeOH\" is not defined");
        CHECK_REFUSED(changed("\"second floor\"\n  END KEY Lab-7", "\"second floor\""),
                      "KEY block of line 12 is still open");
        CHECK_REFUSED(changed("\"spirit & co\"", "\"spirit"), "test:22: error: A quotation mark");
        CHECK_REFUSED(changed("CID Gas", "CID EtOH"), "empty or taken");
        CHECK_REFUSED(changed("1.7", "2.0"), "release of PPDX 1");
        CHECK_REFUSED(readText(mixture().left(1200)), "may be cut off");
    }

    void keepsWhatItCannotUseAsText() {
        const auto warningsOf = [](const QString& text) {
            Diagnostics said;
            readText(text, said);
            return said.toText();
        };
        CHECK_CONTAINS(warningsOf(mixture().replace("78.3 C", "78.3 bar")),
                       "kept as text only. \"bar\" is not a unit of temperature");
        CHECK_CONTAINS(warningsOf(mixture().replace("78.3 C 0.2 K A Lab-7", "78.3")), "has no unit");
        CHECK_CONTAINS(warningsOf(mixture().replace("UNIT Torr C", "UNIT Tor C")), "line 63: warning:");
        const QString withoutExponent = functionFile("KIR1", "PVL", "Pa K", "71.308 -4976 -7.7169 8.7271e-6");
        CHECK_CONTAINS(warningsOf(withoutExponent), "not 4");
        QVERIFY(readText(withoutExponent).components.at(0).correlations.empty());
    }

    void zerosAreMissingData() {
        Diagnostics said;
        QVERIFY(
            readText(functionFile("KIR1", "PVL", "bar K", "0 0 0 0 0"), said).components.at(0).correlations.empty());
        CHECK_CONTAINS(said.toText(), "taken as missing");
    }

    void aSoundComponentComesBackWithoutDoubts() {
        Diagnostics diagnostics;
        readText(writeText("ikc", {{standard("ethanol")}}), diagnostics);
        QVERIFY2(!diagnostics.toText().contains("Check it"), qPrintable(diagnostics.toText()));
    }

    void refusesContradictions() {
        CHECK_REFUSED(readText(functionFile("POLYNOM", "CPIG", "J/(mol*K) K", "30 0.1\nCOEFFICIENTS 1e-4")),
                      "test:18: error: This line contradicts");
        CHECK_REFUSED(readText(functionFile("POLYNOM", "CPIG", "J/(mol*K) K\nUNIT J/(mol*K) C", "30 0.1")),
                      "test:17: error: This line contradicts");
        CHECK_REFUSED(readText("COMP-DEF\nCID X\nEND\nCID Y\nEND\nEND\nMIXTURE-DATA\nBINARY-PARAM\nMETHOD NRTL VLE\n"
                               "B X Y 1 2\nB Y X 1 2\nEND\nEND\nEND\n"),
                      "test:11: error: This line contradicts");
    }

    void writesTwoSetsOfOnePairApart() {
        const Collection read =
            readText("COMP-DEF\nCID X\nEND\nCID Y\nEND\nEND\nMIXTURE-DATA\nBINARY-PARAM\n"
                     "METHOD NRTL VLE\nB X Y 1 2\nEND\nMETHOD NRTL VLE\nB X Y 3 4\nEND\nEND\nEND\n");
        const Collection back = readText(writeText("ikc", read));
        QCOMPARE(back.shared.at(0).matrices["B"], std::pair(1.0, 2.0));
        QCOMPARE(back.shared.at(1).matrices["B"], std::pair(3.0, 4.0));
    }
};

QTEST_GUILESS_MAIN(IkcTest)
#include "ikc_test.moc"
