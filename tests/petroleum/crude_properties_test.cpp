#include "model/estimation/pseudocomponent.h"
#include "model/properties/intervals.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class CrudePropertiesTest : public QObject {
    Q_OBJECT

private slots:
    /// Pentanes and hexanes boil on either side of 46 °C, and weigh 72 and 86.
    void defaultCutsRunSmoothly() {
        Diagnostics said;
        CHECK_CLOSE(
            estimatePseudocomponent(with({{key::normalBoilingPoint, 319}, {key::specificGravity, 0.655}}), {}, said)
                .molarMass(),
            76, 0.03);
        for (const double watson : {11.0, 11.8, 12.5}) {
            for (const ConstantKey key :
                 {key::molecularWeight, key::criticalTemperature, key::criticalPressure, key::acentricFactor}) {
                std::vector<double> logs;
                for (int tb = 340; tb <= 1180; tb += 10) {
                    const Component given = with(
                        {{key::normalBoilingPoint, double(tb)}, {key::specificGravity, std::cbrt(1.8 * tb) / watson}});
                    logs.push_back(std::log(estimatePseudocomponent(given, {}, said).constant(key).value()));
                }
                for (size_t i = 2; i < logs.size(); ++i) {
                    QVERIFY((logs[i] > logs[i - 1]) == (key != key::criticalPressure));
                    QVERIFY2(std::abs(logs[i] - 2 * logs[i - 1] + logs[i - 2]) < 0.01,
                             qPrintable(formatted("%1 %2 %3", key.text(), watson, i)));
                }
            }
        }
    }

    /// Katz and Firoozabadi's (1978) fraction C12: M = 161, SG = 0.804, Tb = 481.5 K.
    void anyTwoOfThreeMakeAPseudocomponent() {
        Diagnostics said;
        const Component byGravity =
            estimatePseudocomponent(with({{key::molecularWeight, 161}, {key::specificGravity, 0.804}}), {}, said);
        CHECK_CLOSE(byGravity.constant(key::normalBoilingPoint), 481.5, 0.015);
        QVERIFY(byGravity.constants[key::normalBoilingPoint].interval && byGravity.constant(key::criticalPressure));
        const Component byBoiling =
            estimatePseudocomponent(with({{key::molecularWeight, 161}, {key::normalBoilingPoint, 481.5}}), {}, said);
        CHECK_CLOSE(byBoiling.constant(key::specificGravity), 0.804, 0.04);
        CHECK_REFUSED(estimatePseudocomponent(with({{key::molecularWeight, 161}}), {}, said), "needs two of these");
        CHECK_REFUSED(
            estimatePseudocomponent(with({{key::molecularWeight, 900}, {key::normalBoilingPoint, 400}}), {}, said),
            "not 900");
        QCOMPARE(Workspace()
                     .run({"estimate", "--method", "pseudo", "--mw", "215", "--sg", "0.845", "--name", "C7+", "--save"})
                     .status,
                 0);
    }

    /// The curve is that of record AD02033 of NOAA's ADIOS oil data, whose viscosity was measured as one liquid at 15
    /// °C.
    void anOilThatSplitsIsDoubted() {
        const Workspace space;
        const QString assay = space.write(
            "waxy.csv", "# curve: TBP\n# basis: mass\n# api: 41.3\npercent,T [C]\n1,60\n3,100\n6,120\n12,160\n19,200\n"
                        "28,250\n38,300\n47,350\n56,400\n64,450\n72,500\n78,550\n84,600\n88,650\n91,700\n");
        QCOMPARE(space.run({"assay", assay, "--save"}).status, 0);
        const QStringList cold{"flash", "--cuts", "--T", "15C", "--P", "10bar"};
        const Run run = space.json(cold);
        QCOMPARE(run.errors.contains("The oil itself splits"), run.json["liquids"].toArray().size() == 2);
        QCOMPARE(space.json(cold + QStringList{"--one-liquid"}).json["liquids"].toArray().size(), 1);
        const Run wet = space.json({"flash", "5010=1", "water=1", "--T", "15C", "--P", "10bar"});
        QCOMPARE(wet.json["liquids"].toArray().size(), 2);
        QVERIFY(!wet.errors.contains("The oil itself splits"));
    }

    void aJobOfTheFirstReleaseKeepsItsMethods() {
        const Workspace space;
        space.takeRelease("0.1");
        QVERIFY(Databank(space.folders()).assays().criticalMethod != "twu-extended");
        QCOMPARE(AssayJob().criticalMethod, "twu-extended");
    }

    void crudesFlashAsOneLiquidWithAViscosity() {
        QStringList paths{sourceFile("resources/examples/crude-assay.csv")};
        for (const QFileInfo& file :
             sampleFolder().isEmpty() ? QFileInfoList() : QDir(sampleFolder() + "/assays").entryInfoList({"*.csv"})) {
            paths << file.filePath();
        }
        for (const QString& path : paths) {
            const Workspace space;
            space.run({"assay", path, "--save"});
            for (const char* model : {"pr", "ideal"}) {
                const Run run = space.json({"flash", "--cuts", "--model", model, "--T", "15C", "--P", "2bar"});
                QVERIFY2(run.json["liquids"].toArray().size() == 1 && run.json["liquid"]["viscosity"].toDouble() > 1e-3,
                         qPrintable(path + run.errors));
                if (path.contains("alaska")) { // Measured.
                    CHECK_CLOSE(run.json["liquid"]["viscosity"].toDouble(), 0.010, 0.5);
                }
            }
        }
    }

    void aMeasuredViscosityCalibratesTheCuts() {
        const Workspace space;
        const QString crude = sourceFile("resources/examples/crude-assay.csv");
        const auto liquidAfter = [&](const QString& viscosity) {
            space.run({"assay", crude, "--viscosity", viscosity, "--save"});
            return space.json({"flash", "--cuts", "--model", "ideal", "--T", "40C", "--P", "20bar"}).json["liquid"];
        };
        CHECK_CLOSE(liquidAfter("9 cP at 40 C")["viscosity"].toDouble(), 0.009, 1e-3);
        const QJsonValue liquid = liquidAfter("4cSt@104F");
        CHECK_CLOSE(1e3 * liquid["viscosity"].toDouble() / liquid["density"].toDouble() /
                        liquid["molecularWeight"].toDouble(),
                    4e-6, 1e-3);
        QCOMPARE(Databank(space.folders()).assays().assays.at(0).viscosity.value().text("°C"), "4 cSt @ 40 °C");
        CHECK_CONTAINS(space.run({"assay", crude, "--viscosity", "9 at 40"}).errors, "Write both with their units");
    }

    void aResidueSaysHowLittleItsViscosityIsKnown() {
        Diagnostics said;
        const Component residue =
            estimatePseudocomponent(with({{key::normalBoilingPoint, 950}, {key::specificGravity, 1.02}}), {}, said);
        const PropertyFunction viscosity(residue, "liquidViscosity");
        const Interval interval = PropertyIntervals(residue, viscosity)(viscosity(373)).value();
        QVERIFY(interval.high > 30 * interval.low);
    }
};

QTEST_GUILESS_MAIN(CrudePropertiesTest)
#include "crude_properties_test.moc"
