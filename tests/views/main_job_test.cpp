#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

using namespace thermobank;
using namespace thermobank::testing;

class MainJobTest : public QObject {
    Q_OBJECT

private slots:
    void copyFitPlotExportImport() {
        const Bench bench;
        const Driver main = bench.driver();
        main.type("search", "ethanol");
        QCOMPARE(main.label("componentName"), "Ethanol");
        main.click("copyToUserBank");
        QCOMPARE(main.label("componentName"), "Ethanol (copy)");

        main.page("Constants");
        main.typeInCell("constants", 1, 1, "250");
        QCOMPARE(bench.stored(8000).constant("criticalTemperature"), 523.15);
        main.trigger("undo");
        QVERIFY(bench.stored(8000).constants == standard("ethanol").constants);

        main.trigger("regression");
        const Driver regression = main.dialog("regression");
        // From ethanol's reference equation of state.
        regression.paste(
            "points", 0, 0,
            "t/°C\tp/kPa\r\n10\t3,15\r\n30\t10,5\r\n50\t29,4\r\n70\t72\r\n90\t157\r\n110\t313\r\n130\t573\r\n");
        CHECK_CONTAINS(regression.label("fitSummary"), "converged. 7 points");
        regression.click("save");
        regression.click("close");
        const Component fitted = bench.stored(8000);
        const Correlation& correlation = *fitted.correlationsOf("vaporPressure").at(0);
        QCOMPARE(correlation.provenance.origin, Origin::Fitted);
        QCOMPARE(correlation.fit.value_or(FitRequest()).data.at(0).points.size(), 7);
        CHECK_CLOSE(valueAt(fitted, "vaporPressure", 351.57), 101325, 0.005);

        main.activate();
        main.trigger("plot");
        const Driver plot = main.dialog("plotDialog");
        plot.type("picker", "water");
        plot.type("picker", "methanol");
        QStringList curves;
        for (const Series& series : plot.find<Chart>("propertyChart")->data().series) {
            curves += series.style == Series::Style::Line ? QStringList{series.name} : QStringList();
        }
        QCOMPARE(curves, (QStringList{"Ethanol (copy)", "Water", "Methanol"}));
        for (const auto& [name, start] : {std::pair{"p.png", "\x89PNG"},
                                          {"p.pdf", "%PDF"},
                                          {"p.csv", "\xEF\xBB\xBFT [°C],Ethanol (copy) vaporPressure [bar]"}}) {
            prompts::preset(bench.space.path(name));
            plot.click("exportPlot");
            QVERIFY2(bytesOf(bench.space.path(name)).startsWith(start), name);
        }
        plot.click("close");

        for (const QString format : {"IKC", "CMP"}) {
            main.activate();
            main.trigger("export");
            const Driver exporting = main.dialog("exportDialog");
            exporting.choose("format", format == "IKC" ? "AVEVA" : "Readers of CPI");
            QVERIFY(!exporting.cell("refits", 0, 3).isEmpty());
            const QString path = bench.space.path("ethanol." + format.toLower());
            prompts::preset(path);
            exporting.click("export");

            const Bench empty;
            prompts::preset(path);
            empty.driver().trigger("import");
            const Driver importing = empty.driver().dialog("importDialog");
            QCOMPARE(importing.cell("incoming", 0, 0), "Ethanol (copy)");
            QVERIFY(!QFile::exists(empty.space.path("work")));
            importing.click("import");
            for (const double t : {290, 350, 400}) {
                CHECK_CLOSE(valueAt(empty.stored(8000), "vaporPressure", t),
                            valueAt(fitted, "vaporPressure", t).value_or(0), 1e-10);
            }
        }
    }

    void anImportIsOneUndoStep() {
        const Bench bench;
        const Driver main = bench.driver();
        const auto import = [&](const QString& onClash) {
            main.activate();
            bench.window->open(sourceFile("tests/data/mixture.ikc"));
            const Driver importing = main.dialog("importDialog");
            CHECK_CONTAINS(importing.messages(), "▲ mixture.ikc:57: ");
            importing.choose("onClash", onClash);
            importing.click("import");
        };
        import("Skip");
        QCOMPARE(bench.stored(8001).name, "Gas"); // Water is a standard component.
        import("Keep both");
        QCOMPARE(main.find<Grid>("components")->model()->rowCount(), 5);
        main.trigger("undo");
        QCOMPARE(main.find<Grid>("components")->model()->rowCount(), 2);
        main.trigger("undo");
        QVERIFY(Databank(bench.space.folders()).sharedWith({8000, 8001}).empty());
    }

    void aMalformedFileCannotBeImported() {
        const Bench bench;
        bench.window->open(
            bench.space.write("bad.cmp", bytesOf(sourceFile("tests/data/pair.cmp")).replace("42.5", "4x.5")));
        const Driver importing = bench.driver().dialog("importDialog");
        CHECK_CONTAINS(importing.messages(), "✖ bad.cmp:41: ");
        QVERIFY(!importing.find("import")->isEnabled());
    }

    void aDamagedBankLeavesTheRestUsable() {
        const Bench bench([](const Workspace& space) { space.write("work/user.tbank", "notes"); });
        const Driver main = bench.driver();
        CHECK_CONTAINS(main.label("bankProblems"), "not a Thermobank bank");
        main.type("search", "water");
        main.click("copyToUserBank");
        CHECK_CONTAINS(main.label("complaint"), "left untouched");
        QCOMPARE(bytesOf(bench.space.path("work/user.tbank")), "notes");
    }

    void aFullRangeAsksBeforeReusingIds() {
        const Bench bench([](const Workspace& space) {
            Databank databank(space.folders());
            databank.add({std::vector<Component>(2000, {1, "Filler"})});
            databank.remove({8007});
        });
        const Driver main = bench.driver();
        main.type("search", "water");
        prompts::preset({});
        main.click("copyToUserBank");
        CHECK_CONTAINS(main.label("complaint"), "is full");
        prompts::preset("yes");
        main.click("copyToUserBank");
        QCOMPARE(bench.stored(8007).name, "Water (copy)");
    }
};

QTEST_MAIN(MainJobTest)
#include "main_job_test.moc"
