#include "tests/support/support.h"

#include <QProcess>
#include <QRegularExpression>

using namespace thermobank;
using namespace thermobank::testing;

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void listsShowsAndEvaluates() {
        const Workspace space;
        QCOMPARE(space.json({"list", "water"}).json["components"][0], (QJsonObject{{"id", 62},
                                                                                   {"name", "Water"},
                                                                                   {"bank", "standard"},
                                                                                   {"casRegistryNumber", "7732-18-5"},
                                                                                   {"chemicalFormula", "H2O"}}));
        QCOMPARE(space.json({"list", "--bank", "user"}).json["components"], QJsonArray());
        const QJsonValue water = space.json({"show", "7732-18-5"}).json["components"][0];
        QCOMPARE(water["constants"]["criticalTemperature"].toObject().keys(),
                 (QStringList{"origin", "source", "value"}));
        QCOMPARE(water["correlations"][0].toObject().keys(),
                 (QStringList{"coefficients", "equation", "origin", "property", "source", "tMax", "tMin"}));
        QVERIFY(space.json({"show", "--all"}).json["components"].toArray().size() >= 431);

        const Run run = space.json({"eval", "water", "vaporPressure", "100", "C", "-20C", "700"});
        QCOMPARE(run.status, 0);
        CHECK_CLOSE(run.json["values"][0]["value"].toDouble(), 101418, 0.003);
        QCOMPARE(run.json["values"][0]["extrapolated"], false);
        QCOMPARE(run.json["values"][1]["extrapolated"], true);
        QVERIFY(run.json["values"][2]["value"].isNull());
        CHECK_CONTAINS(run.json["values"][2]["reason"].toString(), "critical");
        CHECK_CONTAINS(space.run({"--units", "metric", "eval", "water", "vaporPressure", "373.15"}).output,
                       "Vapor pressure [bar]");
        CHECK_CLOSE(space.json({"eval", "water", "vaporPressure", "100C", "--method", "auto"})
                        .json["values"][0]["value"]
                        .toDouble(),
                    101418, 0.003);
    }

    void editsAllOrNothing() {
        const Workspace space;
        QCOMPARE(space.json({"new", "Mine"}).json["id"], 8000);
        QCOMPARE(space.json({"new", "Ours", "--bank", "pool"}).json["id"], 6000);
        QCOMPARE(space
                     .run({"set", "Mine", "liquidDensityAt25C=800 kg/m3", "molecularWeight=50",
                           "normalBoilingPoint=78.3", "C", "smiles=CCO"})
                     .status,
                 0);
        QCOMPARE(space.run({"set", "8000", "criticalTemperature=500", "criticalPressure=-1"}).status, 1);
        const QJsonValue constants = space.json({"show", "mine"}).json["components"][0]["constants"];
        QCOMPARE(constants.toObject().size(), 3);
        QCOMPARE(constants["normalBoilingPoint"]["value"], 351.45);
        QCOMPARE(constants["liquidDensityAt25C"]["value"], 16000);
        QCOMPARE(constants["molecularWeight"]["origin"], "entered");
        QCOMPARE(space.run({"delete", "8000"}).status, 0);
        QCOMPARE(space.json({"copy", "water"}).json["id"], 8001);
    }

    void entersAndConvertsCurves() {
        const Workspace space;
        space.run({"new", "Heptane sample"});
        QCOMPARE(space
                     .run({"curve", "8000", "vaporPressure", "--antoine", "log10,mmHg,C", "6.895327", "1263.909",
                           "216.432", "--t-min", "280", "--t-max", "400"})
                     .status,
                 0);
        CHECK_CLOSE(space.json({"eval", "8000", "vaporPressure", "371.57"}).json["values"][0]["value"].toDouble(),
                    101380, 1e-4);
        CHECK_CLOSE(space.json({"convert", "8000", "vaporPressure", "--antoine", "log10,bar,K"})
                        .json["antoine"]["coefficients"][0]
                        .toDouble(),
                    4.02023, 1e-6);
        const Run converted = space.json({"convert", "8000", "vaporPressure", "--equation", "101", "--save"});
        QVERIFY(converted.json["largestError"].toDouble() > 0 && converted.json["largestError"].toDouble() < 1e-3);
        CHECK_CONTAINS(space.run({"eval", "8000", "vaporPressure", "300"}).output, "DIPPR 101, derived");
        QCOMPARE(space.run({"curve", "8000", "vaporPressure", "--remove"}).status, 0);
        CHECK_CONTAINS(space.run({"eval", "8000", "vaporPressure", "300"}).output, "Antoine, entered");
        CHECK_CONTAINS(
            space.run({"curve", "8000", "vaporPressure", "--equation", "101", "71", "-4976", "-7.7", "8e-6"}).errors,
            "not 4");
    }

    void fitsAndSaves() {
        const Workspace space;
        const QString example = sourceFile("resources/examples/ethanol-vapor-pressure.csv");
        const Run two = space.json(
            {"fit", example, space.write("bad.csv", "T [K],P [Pa]\n300,1\n310,x\n"), "--equation", "antoine"});
        QCOMPARE(two.status, 1);
        QCOMPARE(two.json["fits"][0]["equation"], "antoine");
        QCOMPARE(two.json["fits"][0]["tMin"], 283.15);
        QCOMPARE(two.json["fits"][1]["converged"], false);
        QCOMPARE(two.json["diagnostics"].toArray().last().toObject().value("line"), 3);

        CHECK_CONTAINS(space.run({"fit", example, "--component", "ethanol", "--save"}).errors, "Add --copy");
        const Run saved = space.json(
            {"fit", example, "--component", "ethanol", "--save", "--copy", "--exclude", "5", "--report", "fit.html"});
        QCOMPARE(saved.json["id"], 8000);
        QCOMPARE(saved.json["fits"][0]["points"], 12);
        CHECK_CONTAINS(bytesOf(space.path("fit.html")), "Measured against calculated");
        QCOMPARE(
            space.json({"fit", "--component", "8000", "--property", "vaporPressure"}).json["fits"][0]["coefficients"],
            saved.json["fits"][0]["coefficients"]);
        QCOMPARE(space.json({"fit", example, example, "--together"}).json["fits"][0]["points"], 26);
        QCOMPARE(space.json({"fit", example, "--equation", "101", "--terms", "5", "--fix", "E=6"})
                     .json["fits"][0]["coefficients"][4],
                 6);
    }

    void aHeldCoefficientStaysWithItsEquation() {
        const Workspace space;
        space.run({"new", "Mine"});
        QCOMPARE(space
                     .run({"fit", sourceFile("resources/examples/ethanol-vapor-pressure.csv"), "--component", "Mine",
                           "--equation", "101", "--terms", "3", "--fix", "C=0", "--save"})
                     .status,
                 0);
        const Run run =
            space.json({"fit", "--component", "Mine", "--property", "vaporPressure", "--equation", "antoine"});
        // Published Antoine equations of ethanol have a C of -42 to -53 K.
        CHECK_CLOSE(run.json["fits"][0]["coefficients"][2].toDouble(), -47.5, 0.15);
    }

    void importsAllOrNothing() {
        const Workspace space;
        QCOMPARE(space.run({"export", "--output", "two.ikc", "water", "ethanol"}).status, 0);
        space.write("bad.ikc", bytesOf(space.path("two.ikc")).left(5000));
        QCOMPARE(space.json({"import", "two.ikc", "--dry-run"}).json["ids"], (QJsonArray{8000, 8001}));
        QCOMPARE(space.run({"import", "two.ikc", "bad.ikc"}).status, 1);
        QVERIFY(!QFile::exists(space.path("work")));
        QCOMPARE(space.json({"import", "two.ikc", "--on-clash", "skip"}).json["ids"], QJsonArray());
        QCOMPARE(space.json({"import", "two.ikc"}).json["ids"], (QJsonArray{8000, 8001}));
        QCOMPARE(space.json({"import", "two.ikc", "--on-clash", "replace"}).json["ids"], (QJsonArray{8000, 8001}));
        CHECK_CONTAINS(space.run({"show", "water"}).errors, "62 Water (standard); 8000 Water (user)");
        QCOMPARE(space.run({"export", "--output", "again.ikc", "8000", "8001"}).status, 0);
        QCOMPARE(bytesOf(space.path("again.ikc")), bytesOf(space.path("two.ikc")));
    }

    void keptBlocksSurviveTheBank() {
        const Workspace space;
        space.run({"import", sourceFile("tests/data/mixture.ikc")});
        QCOMPARE(space.json({"show", "8001"}).json["components"][0]["binaryParameters"][0]["members"],
                 (QJsonArray{8000, 8001}));
        space.run({"export", "--output", "all.ikc", "--all", "--bank", "user"});
        CHECK_CONTAINS(bytesOf(space.path("all.ikc")), "SYSTEM Tower");
    }

    void aRefusedExportLeavesTheOldFile() {
        const Workspace space;
        space.run({"new", "Blank"});
        space.write("old.cmp", "old");
        const Run run = space.json({"export", "--output", "old.cmp", "Blank"});
        QCOMPARE(run.status, 1);
        CHECK_CONTAINS(run.json["diagnostics"][0]["message"].toString(), "Blank lacks");
        QCOMPARE(bytesOf(space.path("old.cmp")), "old");
        CHECK_CONTAINS(space.run({"export", "--output", "absent/x.ikc", "water"}).errors, "cannot be written");
    }

    void aReportDoesNotReplaceItsData() {
        const Workspace space;
        const QByteArray points = bytesOf(sourceFile("resources/examples/ethanol-vapor-pressure.csv"));
        const QString path = space.write("points.csv", points);
        CHECK_CONTAINS(space.run({"fit", path, "--report", path}).errors, "would overwrite");
        QCOMPARE(bytesOf(path), points);
    }

    void hasItsExitStatuses() {
        const Workspace space;
        for (const QStringList& wrong :
             QList<QStringList>{{},
                                {"frobnicate"},
                                {"list", "--what"},
                                {"list", "--bank", "mine"},
                                {"eval", "water"},
                                {"show"},
                                {"set", "62", "name"},
                                {"export", "water"},
                                {"convert", "water", "vaporPressure", "--equation", "101", "--antoine", "ln,Pa,K"},
                                {"export", "--output", "x.doc", "water"},
                                {"fit", "a.csv", "--save"}}) {
            QVERIFY2(space.run(wrong).status == 2, qPrintable(wrong.join(' ')));
        }
        for (const QStringList& refused : QList<QStringList>{{"set", "water", "name=X"},
                                                             {"delete", "62"},
                                                             {"show", "unobtainium"},
                                                             {"eval", "water", "colour", "300"},
                                                             {"import", "absent.ikc"}}) {
            const Run run = space.json(refused);
            QVERIFY2(run.status == 1 && run.json["diagnostics"][0]["severity"] == "error" && !run.errors.isEmpty(),
                     qPrintable(refused.join(' ')));
        }
        QCOMPARE(space.run({"fit", "--help"}).status, 0);
    }

    void plotsWithoutADisplay() {
        const Workspace space;
        QCOMPARE(space.run({"--plot", "vaporPressure", "--output", "p.png", "water", "ethanol"}, "thermobank").status,
                 0);
        QVERIFY(bytesOf(space.path("p.png")).startsWith("\x89PNG"));
        QCOMPARE(space.run({"--plot", "henryConstant", "--output", "q.png", "water"}, "thermobank").status, 1);
        QVERIFY(!QFile::exists(space.path("q.png")));
        QCOMPARE(space.run({"--plot", "vaporPressure", "water"}, "thermobank").status, 2);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
