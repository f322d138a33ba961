// Reading simulators' files, and our own. tests/outside has other programs read what is written.

#include "tests/support/support.h"

#include <QDir>
#include <QJsonDocument>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Toluene, with curves whose values at the temperatures below are in Perry's handbook.
const QString dwsimToluene =
    R"({"Name": "own toluene", "OriginalDB": "User", "Molar_Weight": 92.13842, "Critical_Temperature": 591.75,
"IG_Enthalpy_of_Formation_25C": 544.5, "Critical_Volume": 0, "UNIFACGroups": {"10": "5", "12": "1"}, "IsSalt": true,
"VaporPressureEquation": "101", "Vapor_Pressure_Constant_A": 76.945, "Vapor_Pressure_Constant_B": -6729.8, "Vapor_Pressure_Constant_C": -8.179,
"Vapor_Pressure_Constant_D": 5.3017e-6, "Vapor_Pressure_Constant_E": 2,
"LiquidDensityEquation": "105", "Liquid_Density_Const_A": 81.0081, "Liquid_Density_Const_B": 0.27136, "Liquid_Density_Const_C": 591.75, "Liquid_Density_Const_D": 0.29241,
"SurfaceTensionEquation": "114", "Surface_Tension_Const_A": 1})";

/// Methane of GRI-Mech 3.0.
const QString chemkinMethane =
    "THERMO\n   300.000  1000.000  5000.000\n! A comment\n"
    "CH4               L 8/88C   1H   4          G   200.000  3500.000  1000.000    1\n"
    " 7.48514950E-02 1.33909467E-02-5.73285809E-06 1.22292535E-09-1.01815230E-13    2\n"
    "-9.46834459E+03 1.84373180E+01 5.14987613E+00-1.36709788E-02 4.91800599E-05    3\n"
    "-4.84743026E-08 1.66693956E-11-1.02466476E+04-4.64130376E+00 1.00161980E+04    4\nEND\n";

Component sampleNamed(const QString& name) {
    return readText(bytesOf(sampleFolder() + "/dwsim/" + name)).components.at(0);
}

} // namespace

class SimulatorFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void readsDwsimByItsRules() {
        Diagnostics said;
        const Collection read = readText(dwsimToluene, said);
        const Component& toluene = read.components.at(0);
        CHECK_CLOSE(valueAt(toluene, "vaporPressure", 383.75), 101096.72, 1e-7);
        CHECK_CLOSE(valueAt(toluene, "liquidDensity", 298.15), 863.91 / 0.09213842, 1e-5);
        CHECK_CLOSE(toluene.constant(key::heatOfFormation), 50170, 1e-4);
        QVERIFY(!toluene.constant(key::criticalVolume));
        QCOMPARE(toluene.groups.at(0).counts.at(0).first, "9"); // ACH
        CHECK_CONTAINS(said.toText(), "Its equation, \"114\", is not known here");
        QVERIFY(toluene.correlationsOf("surfaceTension").empty());

        const QString ofChemSep = QString(dwsimToluene).replace("User", "ChemSep").replace("81.0081", "0.8792");
        CHECK_CLOSE(valueAt(readText(ofChemSep).components.at(0), "liquidDensity", 298.15), 863.91 / 0.09213842, 1e-5);
        QVERIFY(readText(QString(dwsimToluene).replace("\"User\"", "\"DWSIM\"")).components.at(0).correlations.empty());
    }

    void readsDwsimsOwnFiles() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA is not set.");
        }
        for (const QString& name : QDir(sampleFolder() + "/dwsim").entryList({"*.json"})) {
            QVERIFY(sampleNamed(name).molarMass() > 1.0);
        }
        const Component mercury = sampleNamed("Mercury.json");
        CHECK_CLOSE(valueAt(mercury, "vaporPressure", 629.88), 101325, 0.02);
        CHECK_CLOSE(valueAt(mercury, "idealGasHeatCapacity", 500), 20.8, 1e-12);
        CHECK_CLOSE(mercury.constant(key::heatOfFormation), 61380, 1e-3); // CODATA
        CHECK_CLOSE(valueAt(sampleNamed("Helium-3.json"), "liquidDensity", 1), 81.8 / 0.003016, 0.05);
        const QJsonObject back = QJsonDocument::fromJson(writeText("dwsim", {{mercury}}).toUtf8()).object();
        QCOMPARE(back["Chao_Seader_Solubility_Parameter"], 30337.131400975);
        CHECK_CLOSE(back["HVap_A"].toDouble(), 307.256631047557, 1e-12);
    }

    void readsChemkinByColumn() {
        const Component methane = readText(chemkinMethane).components.at(0);
        QCOMPARE(methane.chemicalFormula, "CH4");
        CHECK_CLOSE(valueAt(methane, "idealGasHeatCapacity", 298.15), 35.69, 1e-3); // Gurvich's tables
        CHECK_CLOSE(valueAt(methane, "idealGasHeatCapacity", 2000), 100.4, 5e-3);
        CHECK_CLOSE(methane.constant(key::heatOfFormation), -74600, 1e-4);
        CHECK_CLOSE(methane.constant("standardEntropyGas"), 186.37, 1e-4);
        CHECK_CONTAINS(writeText("chemkin", {{methane}}), "5.14987613E+00-1.36709788E-02");
        QCOMPARE(readText(QString(chemkinMethane).replace("  G  ", "  L  "))
                     .components.at(0)
                     .correlations.at(0)
                     .property.text(),
                 "liquidHeatCapacity");
        CHECK_REFUSED(readText(chemkinMethane.section('\n', 0, 5)),
                      "test:4: error: This species lacks some of its four lines");
    }

    void readsMoreThanFourElements() {
        const QString head = "C   1H   4          G   200.000  3500.000  1000.000    1";
        const QStringList ways{"C   1H   2N   1O   1G   200.000  3500.000 1000.00CL  1 1",
                               "                    G   200.000  3500.000  1000.000    1&\nC 1 H 2 N 1&\nO 1 CL 1",
                               "C   1H   2N   1O   1G   200.000  3500.000  1000.000    1CL       1"};
        for (const QString& way : ways) {
            const Component read = readText(QString(chemkinMethane).replace(head, way)).components.at(0);
            QCOMPARE(read.chemicalFormula, "CH2ClNO");
            QCOMPARE(readText(writeText("chemkin", {{read}})).components.at(0).chemicalFormula, "CH2ClNO");
        }
    }

    void readsCanterasUnitsAndShomate() {
        const QString text =
            "units: {pressure: bar}\nspecies:\n- name: NO\n  composition: {C: 1, O: 2}\n  thermo:\n    model: Shomate\n"
            "    temperature-ranges: [298, 1200]\n    reference-pressure: 1\n"
            "    data:\n    - [24.99735, 55.18696, -33.69137, 7.948387, -0.136638, -403.6075, 228.2431]\n"
            "  critical-parameters: {critical-temperature: 304.13 K, critical-pressure: 73.8}\n";
        const Component gas = readText(text).components.at(0);
        QCOMPARE(gas.name, "NO");
        QCOMPARE(gas.constant(key::criticalPressure), 7.38e6);
        CHECK_CLOSE(valueAt(gas, "idealGasHeatCapacity", 1000), 54.30, 1e-3); // NIST's table for CO2, at 1 bar.
        CHECK_CLOSE(gas.constant(key::heatOfFormation), -393520, 1e-4);
        CHECK_CLOSE(gas.constant("standardEntropyGas"), 213.79 - 0.109, 1e-4);
        CHECK_REFUSED(readText(QString(text).replace("[298, 1200]", "[298]")),
                      "test:3: error: The temperature-ranges must rise");
        CHECK_REFUSED(readText(text + "- [" + QString(5000, '[')), "The YAML cannot be read");
    }

    void ourOwnJsonLosesNothing() {
        const Workspace from;
        from.write("work/UsrEqn1001.uf", "X = A * T;");
        from.run({"estimate", "--smiles", "CC(O)CN(C)C", "--save"});
        from.run({"fit", sourceFile("resources/examples/ethanol-vapor-pressure.csv"), "--component", "ethanol",
                  "--save", "--copy"});
        from.run({"curve", "8001", "surfaceTension", "--equation", "1001", "1e-4"});
        for (const QString partner : {"8000", "water"}) {
            from.run({"bips", "8001", partner, "--model", "nrtl", "b=100:200", "c=0.3"});
        }
        QCOMPARE(
            from.run({"export", "--format", "thermobank", "--output", from.path("own.json"), "8000", "8001"}).status,
            0);
        const auto shown = [](const Workspace& space) {
            QJsonArray components;
            for (const QJsonValue one : space.json({"show", "8000", "8001"}).json["components"].toArray()) {
                QJsonObject json = one.toObject();
                json.remove("identity");
                components << json;
            }
            return QJsonDocument(components).toJson().replace(R"("ofOtherTemplate": true,)", "").simplified();
        };
        QCOMPARE(shown(from).count("\"NRTL\""), 3);
        for (const QString& file :
             {from.path("own.json"), from.write("shown.json", from.json({"show", "8000", "8001"}).output.toUtf8())}) {
            const Workspace to;
            QCOMPARE(to.run({"import", file}).status, 0);
            QVERIFY(shown(to) == shown(from));
        }
        CHECK_REFUSED(
            readText(
                R"({"components": [{"name": "x", "correlations": [], "constants": {"acentricFactor": {"value": "0.3"}}}]})"),
            "lacks a number");
    }

    void otherKindsAreNamed() {
        CHECK_REFUSED(readText(writeText("aspen", {{standard("toluene")}})), "Aspen Plus input");
        CHECK_REFUSED(readText(writeText("coolprop", {{standard("toluene")}})), "CoolProp fluid");
        CHECK_REFUSED(
            readText("<?xml version=\"1.0\"?><compounds><compound><Name>x</Name><Molar_Weight>1</Molar_Weight>"),
            "DWSIM XML bank");
    }

    void aspenTakesEquation101InItsOwnOrder() {
        Component toluene =
            withCurve({"vaporPressure", "101", {76.945, -6729.8, -8.179, 5.3017e-6, 2}, 178.18, 591.75});
        toluene.name = "my tol";
        toluene.setConstant(key::molecularWeight, {92.138});
        toluene.setConstant("dipoleMoment", {3.33564095e-30});
        const QString text = writeText("aspen", {{toluene}});
        CHECK_CONTAINS(text, "PVAL MYTOL 76.945 -6729.8 0 0 -8.179 5.3017E-06 2 178.18 591.75");
        CHECK_CONTAINS(text, "PVAL MYTOL 3.16227766E-25");
    }

    void manyMessagesOfOneKindAreFolded() {
        QByteArray table = "name,CAS,Tc [K]\n";
        for (int i = 0; i < 100; ++i) {
            table += formatted("cut %1,%1,500\n", i).toUtf8();
        }
        const Workspace space;
        const QStringList words{"import", "--dry-run", space.write("many.csv", table)};
        CHECK_CONTAINS(space.run(words).errors, "97 more of this kind");
        QVERIFY(space.run(words + QStringList{"--all-messages"}).errors.count('\n') >= 100);
        QVERIFY(space.json(words).json["diagnostics"].toArray().size() >= 100);
    }
};

QTEST_GUILESS_MAIN(SimulatorFormatsTest)
#include "simulator_formats_test.moc"
