#include "model/exchange/tables/cells.h"
#include "model/exchange/tables/property_table.h"
#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <QJsonDocument>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QString fluidFile() {
    return QString::fromUtf8(bytesOf(sourceFile("tests/data/fluid.json")));
}

} // namespace

class OtherFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void readsThermoPack() {
        Diagnostics said;
        const Component fluid = readText(fluidFile(), said).components.at(0);
        QCOMPARE(fluid.chemicalFormula, "C2H6O");
        QCOMPARE(fluid.casRegistryNumber, "64-17-5");
        QCOMPARE(fluid.constants.keys(),
                 (QList<ConstantKey>{"acentricFactor", "criticalPressure", "criticalTemperature", "molecularWeight",
                                     "normalBoilingPoint", "standardEntropyGas"}));
        CHECK_CLOSE(fluid.constant("standardEntropyGas"), 279.8906, 1e-6); // From 1 bar to 1 atm.
        CHECK_CLOSE(valueAt(fluid, "vaporPressure", 350), 101325, 1e-6);
        CHECK_CLOSE(valueAt(fluid, "idealGasHeatCapacity", 300), 50 * 1.6, 1e-12);
        QCOMPARE(fluid.correlationsOf("idealGasHeatCapacity").at(0)->tMin, 173.15);
        CHECK_CONTAINS(said.toText(), "line 28: warning: The key \"volume_shift\" occurs twice");
    }

    void evaluatesEveryThermoPackHeatCapacity() {
        // By hand at 200 K, for 50 g/mol; key 7 is propane at 298.15 K.
        const double r = 8.314462618;
        const std::vector<std::tuple<int, QString, double>> cases{{1, "1, 0.01", 3 * 4.1868},
                                                                  {3, "1, 0.01", 4.1868 * 50 * 4.6},
                                                                  {4, "1, 0.01, 1e-4, 1e-6", 15},
                                                                  {5, "1, 0.01, 0, 0, 4e4", 200},
                                                                  {6, "1, 0, 0, 0, 1e-9", 130},
                                                                  {7, "51920, 192450, 1626.5, 116800, 723.6", 73.47},
                                                                  {8, "3, 0.01", 5 * r},
                                                                  {9, "10, 0.1, 600, 100", 32},
                                                                  {11, "10, 10, 100, 1000, 0.04", 25},
                                                                  {12, "2.5, 1, 200", r * 3.420674}};
        for (const auto& [kind, numbers, expected] : cases) {
            const Collection read = readText(
                fluidFile().replace("2, \"cp\": [7, 1, 0.001, 0, 0, 0]", formatted("%1, \"cp\": [%2]", kind, numbers)));
            const double t = kind == 7 ? 298.15 : 200;
            CHECK_CLOSE(valueAt(read.components.at(0), "idealGasHeatCapacity", t), expected, 1e-4);
            CHECK_CLOSE(valueAt(readText(writeText("json", read)).components.at(0), "idealGasHeatCapacity", t),
                        expected, 1e-4);
        }
    }

    void writesByThermoPacksRules() {
        Collection collection = readText(fluidFile());
        collection.components[0].name = "A \"quoted\" name that runs on for more than forty characters";
        const QString text = writeText("json", collection);
        const QJsonObject root = QJsonDocument::fromJson(text.toUtf8()).object();
        for (const char* block : {"ident", "formula", "structure", "mol_weight", "critical", "triple",
                                  "acentric_factor", "boiling_temperature", "saturation", "reference_state",
                                  "rackett_factor", "dipole_moment", "quadrupole_moment"}) {
            QVERIFY2(root.contains(block), block);
        }
        QVERIFY(root["name"].toString().size() <= 40 && !text.contains("\\\""));
        QCOMPARE(root["ideal_heat_capacity-1"]["cp"].toArray().size(), 10);
        QCOMPARE(root["PR"].toObject().keys(), (QStringList{"volume_shift", "volume_shift-2"}));
        QCOMPARE(root["rackett_factor"]["Zra"], -1);
        CHECK_CONTAINS(text, "4230000000001");
    }

    void thermoPackTakesAFileForEachFluid() {
        const Workspace space;
        Diagnostics said;
        const Export both = exportFormat("json").write({{standard("water"), standard("ethanol")}}, {}, said);
        QCOMPARE(saveExport(both, space.path("f.json")),
                 (QStringList{space.path("f-WATER.json"), space.path("f-ETHANOL.json")}));
        CHECK_REFUSED(saveExport(both, space.path("f.json")), "exists already");
    }

    void readsChemSep() {
        // Water's second virial coefficient, -1.12042 m3/kmol at 300 K, as each of ChemSep's two banks would store it.
        for (const QString virial : {R"(<C value="-16.75"/><D value="-3894"/><E value="3133"/>)",
                                     R"(<C value="-1.675e7"/><D value="-3.894e19"/><E value="3.133e21"/>)"}) {
            const Collection read = readText(formatted(
                R"(<compounds library="Mine"><compound><CompoundID value="Water"/><MolecularWeight value="18.015"/>
                <CriticalTemperature value="647.1"/><CriticalPressure value="22064000"/><StructureFormula value="HOH"/><Novel value="1"/>
                <SecondVirialCoefficient><eqno value="104"/><A value="0.02222"/><B value="-26.38"/>%1</SecondVirialCoefficient>
                <SolidDensity><eqno value="2"/><A value="53"/><B value="-0.01"/><C value="9"/></SolidDensity>
                <UnifacVLE><group id="17" value="1"/></UnifacVLE></compound></compounds>)",
                virial));
            const Component& water = read.components.at(0);
            CHECK_CLOSE(valueAt(water, "secondVirialCoefficient", 300), -1.12042e-3, 1e-5);
            QCOMPARE(valueAt(water, "solidDensity", 200), 51000);
            QCOMPARE(water.chemicalFormula, "H2O");
            QCOMPARE(water.groups.at(0).counts.at(0).first, "16");
            CHECK_CONTAINS(writeText("xml", read), "<Novel value=\"1\"/>");
            CHECK_CONTAINS(writeText("xml", read), "<group id=\"17\"");
        }
    }

    void readsATableOfComponents() {
        Diagnostics said;
        const Collection read = readText("Solvents\nName;Density [kg/m3];Liquid density at 25 "
                                         "C;Tb;MW\n;;(kg/m3);°C;\nA, b;1;800,5;78,3;50\nC;;;n/a;\n",
                                         said);
        QCOMPARE(read.components.at(0).name, "A, b");
        QCOMPARE(read.components[0].constant("normalBoilingPoint"), 351.45);
        QCOMPARE(read.components[0].constant("liquidDensityAt25C"), 16010);
        QVERIFY(read.components.at(1).constants.isEmpty());
        CHECK_CONTAINS(said.toText(), "\"Density [kg/m3]\" is not understood");
        const Collection spelled =
            readText("NAME,Vapor pressure.EQUATION,vapor_pressure_a,VAPORPRESSURE.B\nA,101,20,-3000\n#2 oil\n", said);
        QCOMPARE(spelled.components.at(0).correlations.at(0).coefficients, (std::vector<double>{20, -3000}));
        CHECK_CONTAINS(said.toText(), "line 3: warning: This line starts with #");
        CHECK_REFUSED(readText("name,Tb\nA,78\n"), "test:1: error: The column \"Tb\" has no unit");
        CHECK_REFUSED(readText("name,Tb [C]\n1,2-A,78\n"), "test:2: error: This line has more cells");
    }

    void textNeverBecomesAFormula() {
        for (const QString name : {"=1+1", "+x", "-x", "@x", "'=x", "a;=b", "#1"}) {
            const QString text = writeText("csv", {{{1, name}}});
            QVERIFY2(text.startsWith("name\n'") || text.startsWith("name\n\"a"), qPrintable(text));
            QCOMPARE(readText(text).components.at(0).name, name);
        }
    }

    void aPropertyTableReadsBackAsData() {
        const auto rows =
            propertyTable({standard("water")}, "liquidDensity", {298.15, 200, 700}, UnitSet(UnitSet::Preset::Metric));
        QCOMPARE(rows.at(0), (QStringList{"T [°C]", "liquidDensity [kg/m3]", "extrapolated"}));
        CHECK_CLOSE(rows.at(1).at(1).toDouble(), 997.05, 0.003);
        QCOMPARE(rows.at(2).at(2), "Water");
        QCOMPARE(rows.at(3).at(1), "");
        const Collection read =
            readText(decodeText(csvBytes(propertyTable({standard("water")}, "vaporPressure", {300, 350}, UnitSet()))));
        QCOMPARE(read.components.at(0).dataSets.at(0).points.at(1).value,
                 valueAt(standard("water"), "vaporPressure", 350));
    }

    void refusesWhatIsMalformedOrTooLarge() {
        CHECK_REFUSED(readText("Dear colleague"), "no known format");
        CHECK_REFUSED(readText(fluidFile().replace("0.3}", "0.3")), "The JSON cannot be read");
        CHECK_REFUSED(readText(fluidFile().replace("500.0", "\"500\"")),
                      "test:10: error: \"temperature\" in \"critical\"");
        CHECK_REFUSED(readText(QString("{\"a\":").repeated(100000)), "nested more than 16");
        CHECK_REFUSED(readText("<compounds>" + QString("<a>").repeated(100000)), "32 levels");
        CHECK_REFUSED(readText("<!DOCTYPE x [<!ENTITY a \"b\">]><compounds/>"), "Entity");
        CHECK_REFUSED(readText("<compounds>\n<compound>\n</compounds>"), "test:3: error: The XML cannot be read");
        CHECK_REFUSED(readText("name\n" + QString("x\n").repeated(10001)), "more than 10000 components");
        const Workspace space;
        QVERIFY(QFile::resize(space.write("large.ikc", {}), largestFile + 1));
        CHECK_REFUSED(readTextFile(space.path("large.ikc")), "limit of 64 MB");
    }

    void aTablesFirstCorrelationIsInUseWhereverItStands() {
        const Collection read = readText("name,liquidDensity2.equation,liquidDensity2.A,liquidDensity2.B,"
                                         "liquidDensity.equation,liquidDensity.A,liquidDensity.B\n"
                                         "X,100,21,-0.01,100,20,-0.01\n");
        CHECK_CLOSE(valueAt(read.components.at(0), "liquidDensity", 300), 17000, 1e-12);
    }

    void aReducedFormInCelsiusHasItsTcInCelsius() {
        // 0.04 (1 - 100/200)^2
        const Collection read = readText("name,Tc [K],surfaceTension.equation,surfaceTension.A,surfaceTension.B\n"
                                         "X,473.15,106 in C,0.04,2\n");
        CHECK_CLOSE(valueAt(read.components.at(0), "surfaceTension", 373.15), 0.01, 1e-10);
        const QString written = writeText("csv", read);
        CHECK_CONTAINS(written, "0.04,2,473.15");
        CHECK_CLOSE(valueAt(readText(written).components.at(0), "surfaceTension", 373.15), 0.01, 1e-10);
    }

    void refusesAChemSepEquationWithoutItsExponent() {
        const QString methanol = R"(<compounds><compound><CompoundID value="X"/><LiquidDensity><eqno value="105"/>
            <A value="1.7918"/><B value="0.23929"/><C value="512.64"/>%1</LiquidDensity></compound></compounds>)";
        const Collection read = readText(methanol.arg(R"(<D value="0.21078"/>)"));
        CHECK_CLOSE(valueAt(read.components.at(0), "liquidDensity", 298.15), 24617, 1e-4);
        CHECK_REFUSED(readText(methanol.arg("")), "not its exponent D");
    }
};

QTEST_GUILESS_MAIN(OtherFormatsTest)
#include "other_formats_test.moc"
