// Tables in other people's layouts, through the real command line. The small files are in tests/data/tables.

#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QString tableFile(const QString& name) {
    return sourceFile("tests/data/tables/" + name);
}

std::vector<DataFile> seriesOf(const Input& input, const DataOptions& options = {}) {
    Diagnostics ignored;
    return parseMeasurements(input, options, ignored);
}

std::vector<DataPoint> pointsOf(const Input& input, const DataOptions& options = {}) {
    return seriesOf(input, options).at(0).request.data.at(0).points;
}

double firstValue(const QString& file, PropertyKey property, double molarMass = 18.015) {
    return pointsOf(Input::ofFile(tableFile(file)), {.property = property, .molarMass = molarMass}).at(0).value;
}

Collection withCoefficients(const QByteArray& text, const CoefficientChoice& choice, Diagnostics& said) {
    return readCollection(Input(text), {.fileName = "ethanol.txt", .table = {.coefficients = choice}}, said);
}

/// The list of columns that a message proposes.
QString proposedColumns(const Run& run) {
    return run.errors.section("--columns \"", -1).section('"', 0, 0);
}

} // namespace

class ForeignTablesTest : public QObject {
    Q_OBJECT

private slots:
    void phasesAreRespected() {
        CHECK_REFUSED(firstValue("phase-column.tsv", "idealGasHeatCapacity"), "No row has the phase");
        QCOMPARE(seriesOf(Input::ofFile(tableFile("phase-column.tsv"))).at(0).request.property.text(),
                 "liquidHeatCapacity");
        const Input isobar("Temperature (K)\tPressure (MPa)\tViscosity (uPa*s)\tPhase\n300\t0.1\t853.7\tliquid\n"
                           "372.76\t0.1\t282.8\tliquid\n372.76\t0.1\t12.2\tvapor\n400\t0.1\t13.3\tvapor\n");
        QVERIFY((pointsOf(isobar, {.property = "vaporViscosity"}) ==
                 std::vector<DataPoint>{{372.76, 12.2e-6}, {400, 13.3e-6}}));
        QCOMPARE(seriesOf(isobar).size(), 2);
        CHECK_REFUSED(pointsOf(isobar, {.property = "vaporPressure"}), "do not rise with the temperature");
    }

    void compressedPointsAreLeftOut() {
        CHECK_REFUSED(firstValue("compressed.csv", "liquidDensity"), "above 3 bar");
        const DataOptions density{.property = "liquidDensity"};
        QCOMPARE(
            pointsOf(Input("T [K],P [bar],density [mol/l]\n300,1,7.6\n300,500,8.1\n320,1,7.4\n320,500,7.9\n"), density)
                .size(),
            2);
        // Saturated water, from the steam tables, stays whole although its pressure is high.
        const Input steam("T [C],P [bar],density [mol/l]\n100,1.014,53.2\n200,15.55,48.0\n300,85.88,39.5\n");
        QCOMPARE(pointsOf(steam, density).size(), 3);
    }

    void aSaturationTableGivesEveryProperty() {
        CHECK_CLOSE(firstValue("saturation-table.tsv", "liquidDensity"), 996.5 / 0.018015, 1e-12);
        CHECK_CLOSE(firstValue("saturation-table.tsv", "liquidViscosity"), 853.8e-6, 1e-12);
        CHECK_CLOSE(firstValue("saturation-table.tsv", "vaporViscosity"), 9.8e-6, 1e-12);
        const Input steam(
            "Temperature (K)\tPressure (MPa)\tEnthalpy (l, kJ/mol)\tEnthalpy (v, kJ/mol)\n"
            "300\t0.0035368\t2.0279\t45.936\n400\t0.24577\t9.6013\t48.924\n647.096\t22.064\t37.548\t37.548\n");
        QVERIFY((pointsOf(steam, {.property = "heatOfVaporization"}) ==
                 std::vector<DataPoint>{{300, 43908.1}, {400, 39322.7}}));

        const Workspace space;
        space.run({"copy", "water"});
        QCOMPARE(space.json({"fit", tableFile("saturation-table.tsv"), "--component", "8000", "--save"})
                     .json["fits"]
                     .toArray()
                     .size(),
                 5);
        const Component stored = Databank(space.folders()).load(8000);
        QCOMPARE(stored.correlationsOf("surfaceTension").front()->provenance.origin, Origin::Fitted);
        CHECK_CLOSE(valueAt(stored, "liquidViscosity", 340), 421.6e-6, 2e-3);
        QCOMPARE(space
                     .run({"fit", tableFile("saturation-table.tsv"), "--component", "water", "--columns",
                           "T [K],-,density [kg/m3]"})
                     .status,
                 0);
    }

    void unitsAndHeadingsAsPeopleWriteThem() {
        CHECK_CLOSE(firstValue("commented-heading.txt", "vaporPressure"), 3540, 1e-12);
        QCOMPARE(pointsOf(Input::ofFile(tableFile("undefined.csv"))).size(), 4);
        CHECK_CLOSE(firstValue("headings.csv", "vaporViscosity"), 1.6e-5, 1e-12);
        CHECK_CLOSE(firstValue("headings.csv", "idealGasHeatCapacity", 28.96), 29.04688, 1e-9);
        CHECK_CLOSE(firstValue("us-units.csv", "liquidHeatCapacity"), 4.1868 * 18.015, 1e-9);
        CHECK_CLOSE(firstValue("us-units.csv", "vaporPressure"), 1765.06, 1e-5);
        CHECK_CLOSE(firstValue("us-units.csv", "surfaceTension"), 0.073407, 1e-4);
        const std::vector<DataPoint> expected{{293.15, 2339}, {313.15, 7384}};
        for (const char* text :
             {"Temperature,,Vapor pressure,\n[C],[F],[Pa],[psi]\n20,68,2339,0.34\n40,104,7384,1.07\n",
              "T,P,weight\nC,Pa,-\n20,2339,1\n40,7384,1\nTotal,9723,2\n",
              "Tc,647,Pc,221\n\nT (C),P (Pa),,slope,-5200\n20,2339\n40,7384\n\nslope,intercept\n1,2\n",
              "temperature_C,pressure_Pa\n20,2339\ntemperature_C,pressure_Pa\n40,7384\n"}) {
            QVERIFY2(pointsOf(Input(text)) == expected, text);
        }
        CHECK_REFUSED(pointsOf(Input("T [C],P [Pa],T [C],P [Pa]\n20,2339,60,19940\n40,7384,80,47390\n")),
                      "Exactly one");
    }

    void tablesOfConstants() {
        for (const char* file : {"name-heading.csv", "constant-headings.csv"}) {
            const Component propane = readText(bytesOf(tableFile(file))).components.at(0);
            QCOMPARE(propane.name, "my propane");
            QCOMPARE(propane.constant(key::criticalPressure), 4.248e6);
            QCOMPARE(propane.constant(key::acentricFactor), 0.152);
        }
        QCOMPARE(readText(bytesOf(tableFile("constant-headings.csv"))).components.at(0).constant(key::heatOfFormation),
                 -104700.0);
        for (const QString name : {"Substance", "Species", "Fluid", "Compound Name"}) {
            Diagnostics said;
            const Collection read = readText(name + ",Tc,omega\n-,C,-\nx,96.65,0.152\nTotal,96.65,0.152\n", said);
            QCOMPARE(read.components.size(), 1);
            QCOMPARE(read.components[0].constant(key::criticalTemperature), 369.8);
            CHECK_CONTAINS(said.toText(), "\"Total\" is not a component");
        }
        CHECK_REFUSED(readText("name,Tc [K],Tc [C]\nx,369.8,369.8\n"), "contradict");
        CHECK_REFUSED(readText("name,alpha,beta\nx,369.8,42.5\n"), "none is understood");
    }

    void theMessageGivesTheFlagThatReadsTheTable() {
        const Workspace space;
        const QString columns = proposedColumns(space.run({"import", tableFile("no-units.csv")}));
        QCOMPARE(space.run({"import", tableFile("no-units.csv"), "--columns", columns}).status, 0);
        QCOMPARE(Databank(space.folders()).load(8000).constant(key::criticalPressure), 4248000.0);
        const QString file =
            space.write("run.csv", "no.,bath (°C),reading (kPa)\n1,20,2.339\n2,40,7.384\n3,60,19.94\n4,80,47.39\n");
        QCOMPARE(proposedColumns(space.run({"fit", file})), "-,T [°C],vaporPressure [kPa]");
    }

    void antoineConstantsNeedTheirConvention() {
        const Workspace space;
        const Run asked = space.run({"import", tableFile("antoine-table.csv")});
        QCOMPARE(asked.status, 1);
        CHECK_CONTAINS(asked.errors, "--antoine log10,mmHg,C");
        QCOMPARE(space.run({"import", tableFile("antoine-table.csv"), "--antoine", "log10,mmHg,C"}).errors, "");
        const Component benzene = Databank(space.folders()).load(8000);
        CHECK_CLOSE(valueAt(benzene, "vaporPressure", 353.25), 101325, 1e-4);
        QCOMPARE(benzene.correlations.at(0).tMin, 281.15);

        Diagnostics said;
        const QByteArray renamed = bytesOf(tableFile("antoine-renamed.csv"));
        CHECK_CLOSE(valueAt(readText(renamed, said).components.at(0), "vaporPressure", 353.25), 16133, 1e-3);
        CHECK_CONTAINS(said.toText(), "look like those of another convention, such as log10,mmHg,C");
        CHECK_CLOSE(valueAt(readText("# antoine: log10,mmHg,C\n" + renamed).components.at(0), "vaporPressure", 353.25),
                    101325, 1e-4);
    }

    void boilingPointsOfTheBankTellTheConvention() {
        const Workspace space;
        // From Smith, Van Ness and Abbott, in ln, kPa and °C. Water's B is mistyped.
        const QString file = space.write("b2.csv", "Name,A,B,C\nAcetone,14.3145,2756.22,228.060\nBenzene,13.7819,2726."
                                                   "81,217.572\nWater,16.3872,3985.70,230.170\n");
        CHECK_CONTAINS(space.run({"import", file}).errors, "--antoine ln,kPa,C");
        const QString said = space.run({"import", file, "--antoine", "ln,kPa,C"}).errors;
        CHECK_CONTAINS(said, "b2.csv:4: warning: Water: these constants give 74.8 kPa");
        QCOMPARE(said.count("these constants give"), 1);
        CHECK_CONTAINS(space.run({"import", file, "--antoine", "ln,mmHg,C", "--dry-run"}).errors, "such as ln,kPa,C");
    }

    void coefficientsOfOtherForms() {
        Diagnostics said;
        const auto valueOf = [&](const QByteArray& text, const CoefficientChoice& choice, double t) {
            return valueAt(withCoefficients(text, choice, said).components.at(0), choice.property, t);
        };
        // Smith, Van Ness and Abbott list Cp/R = 4.217 for methane at 298 K.
        CHECK_CLOSE(valueOf("Species\tA\t10³ B\t10^6 C\nmethane\t1.702\t9.081\t-2.164\n",
                            {{}, "idealGasHeatCapacity", "100", "R"}, 298.15),
                    4.217 * gasConstant, 1e-3);
        // Felder and Rousseau's nitrogen, in kJ/(mol °C) and °C.
        CHECK_CLOSE(valueOf("Compound,a*10^3,b*10^5,Range\nN2,29.00,0.2199,0-1500\n",
                            {{}, "idealGasHeatCapacity", "100", "kJ/(mol K)", "C"}, 373.15),
                    29.2199, 1e-9);
        const QByteArray shomate =
            "Temperature (K)\t298. to 1200.\t1200. to 6000.\nA\t24.99735\t58.16639\nB\t55.18696\t2.720074\n"
            "C\t-33.69137\t-0.492289\nD\t7.948387\t0.038844\nE\t-0.136638\t-6.447293\nF\t-403.6075\t-425.9186\n";
        CHECK_CLOSE(valueOf(shomate, {{}, "idealGasHeatCapacity", "shomate"}, 1000), 54.30,
                    1e-3); // NIST's table for CO2.
        CHECK_CLOSE(valueOf(shomate, {{}, "idealGasHeatCapacity", "shomate"}, 2000), 60.34, 1e-3);
        const QByteArray perMole = "name,C1,C2,C3,C4\ntoluene,879.2,0.27136,591.75,0.29241\n";
        CHECK_REFUSED(valueOf(perMole, {{}, "liquidDensity", "105"}, 298.15), "--unit \"mol/m3\"");
        CHECK_CLOSE(valueOf(perMole, {{}, "liquidDensity", "105", "mol/m3"}, 298.15), 863.91 / 0.09213842, 1e-5);
        CHECK_REFUSED(
            valueOf("name,A,B,C (x10^-6)\nx,30,0.01,2\n", {{}, "idealGasHeatCapacity", "100", "J/(mol K)"}, 300),
            "further coefficient");
    }

    void coefficientsAreAddedToAStoredComponent() {
        const Workspace space;
        space.run({"new", "my benzene"});
        space.run({"set", "8000", "criticalTemperature=562.05"});
        QCOMPARE(space
                     .run({"import", tableFile("antoine-table.csv"), "--antoine", "log10,mmHg,C", "--on-clash", "merge",
                           "--only", "My Benzene"})
                     .status,
                 0);
        const Databank databank(space.folders());
        QCOMPARE(databank.load(8000).constant(key::criticalTemperature), 562.05);
        CHECK_CLOSE(valueAt(databank.load(8000), "vaporPressure", 353.25), 101325, 1e-4);
        QVERIFY(!databank.contains(8001));
    }

    void listsOfStructures() {
        const Workspace space;
        const auto estimated = [&](const QString& file) {
            return space.json({"estimate", "--table", file}).json["components"];
        };
        QCOMPARE(estimated(tableFile("smiles-names.csv"))[0]["name"], "butanol");
        QCOMPARE(estimated(tableFile("list.smi"))[1]["name"], "butanol");
        const QByteArray molecule =
            "%1\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n    0.0000    0.0000    0.0000 C   0  0\n"
            "    1.0000    0.0000    0.0000 %2   0  0\n  1  2  1  0\nM  END\n%3$$$$\n";
        const QString text =
            QString(molecule).arg("first", "O", "") + QString(molecule).arg("", "N", "> <NAME>\nsecond\n\n");
        const QJsonValue both = estimated(space.write("two.sdf", text.toUtf8()));
        QCOMPARE(both[0]["chemicalFormula"], "CH4O");
        QCOMPARE(both[1]["name"], "second");
    }

    void assays() {
        const Workspace space;
        const auto cuts = [&](const QStringList& words) {
            const Run run = space.run(QStringList{"assay", "--curve", "TBP", "--api", "33", "--name", "x"} + words);
            return run.status == 0 ? run.output : run.errors;
        };
        const QString expected =
            cuts({space.write("clean.csv", "mass%,T [C]\n5,60\n10,95\n30,200\n50,300\n70,410\n90,570\n")});
        CHECK_CONTAINS(expected, "by mass");
        QCOMPARE(cuts({tableFile("commented-assay.txt")}), expected);
        const QByteArray withDashes =
            bytesOf(tableFile("two-temperature-columns.csv")).replace("(F)\n", "(F)\n%,-,-\n");
        QCOMPARE(cuts({space.write("dashes.csv", withDashes)}), expected);
        QCOMPARE(cuts({tableFile("two-temperature-columns.csv")}), expected);
        QCOMPARE(cuts({tableFile("two-temperature-columns.csv"), "--columns", "mass%,-,T [F]"}), expected);
    }

    void noBoundIsHiddenFromAntoinesConstant() {
        const Workspace space;
        const auto shift = [&](const QStringList& words) {
            return space.json(QStringList{"fit", "--equation", "antoine"} + words)
                .json["fits"][0]["coefficients"][2]
                .toDouble();
        };
        CHECK_CLOSE(shift({tableFile("antoine-cryogenic.csv")}), 0.75, 1e-3);
        QByteArray text = "T [K],P [mmHg]\n";
        for (int t = 300; t <= 400; t += 20) {
            text += formatted("%1,%2\n", t, exactText(std::exp(18 - 6000.0 / (t + 120)))).toUtf8();
        }
        CHECK_CLOSE(shift({space.write("odd.csv", text), "--bounds", "C=0..200"}), 120, 1e-4);
    }

    void aPoleHidesNoOtherFinding() {
        const Workspace space;
        space.run({"import", tableFile("pole-hides-checks.csv")});
        const QString findings = space.run({"check", "slip"}).output;
        CHECK_CONTAINS(findings, "has a pole");
        CHECK_CONTAINS(findings, "at the normal boiling point it must be");
    }
};

QTEST_GUILESS_MAIN(ForeignTablesTest)
#include "foreign_tables_test.moc"
