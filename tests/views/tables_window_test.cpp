#include "tests/views/driver.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Driver importing(const Bench& bench, const QString& path) {
    prompts::preset(path);
    bench.driver().trigger("import");
    return bench.driver().dialog("importDialog");
}

Driver fitting(const Bench& bench, const QString& path) {
    bench.driver().trigger("regression");
    const Driver regression = bench.driver().dialog("regression");
    prompts::preset(path);
    return regression;
}

} // namespace

class TablesWindowTest : public QObject {
    Q_OBJECT

private slots:
    void columnsAreChosenAndRemembered() {
        const Bench bench;
        const QString file = bench.space.write("own.csv", "Product,Crit T,Pc\nq,96.65,42.48\n");
        const Driver import = importing(bench, file);
        const Driver columns = import.dialog("columnDialog");
        CHECK_CONTAINS(columns.label("guessedUnits"), "bar");
        columns.choose("meaning1", "Critical temperature");
        CHECK_CONTAINS(columns.messages(), "has no unit");
        QVERIFY(!columns.find("useColumns")->isEnabled());
        columns.choose("unit1", "°C");
        QCOMPARE(columns.cell("preview", 0, 1), "96.65 °C");
        columns.click("useColumns");
        import.activate();
        import.click("import");
        QCOMPARE(bench.stored(8000).constant(key::criticalTemperature), 369.8);

        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        const Driver again = importing(bench, bench.space.write("more.csv", "Product,Crit T,Pc\nr,151.97,37.96\n"));
        CHECK_CONTAINS(again.messages(), "as you chose for these headings before");
        again.click("import");
        QCOMPARE(bench.stored(8001).constant(key::criticalPressure), 37.96e5);
    }

    void antoineConstantsAreAddedInTheProposedConvention() {
        const Bench bench([](const Workspace& space) {
            space.run({"new", "my benzene"});
            space.run({"set", "8000", "criticalTemperature=562.05"});
        });
        const Driver import = importing(bench, sourceFile("tests/data/tables/antoine-table.csv"));
        const Driver columns = import.dialog("columnDialog");
        QCOMPARE(columns.cell("preview", 0, 1), "boils at 80.1 °C");
        columns.click("useColumns");
        import.activate();
        import.choose("onClash", "Add its values");
        import.click("import");
        QCOMPARE(bench.stored(8000).constant(key::criticalTemperature), 562.05);
        CHECK_CLOSE(valueAt(bench.stored(8000), "vaporPressure", 353.25), 101325, 1e-4);
    }

    void anExportSaysWhatItsProgramNeedsAndEstimatesIt() {
        const Bench bench([](const Workspace& space) {
            space.run({"new", "Solvent"});
            space.run({"set", "8000", "smiles=CCCCOCCO"});
        });
        bench.window->open("Solvent");
        bench.driver().trigger("export");
        const Driver exporting = bench.driver().dialog("exportDialog");
        exporting.choose("format", "DWSIM");
        CHECK_CONTAINS(exporting.label("howToLoad"), "addcomps");
        CHECK_CONTAINS(exporting.label("lacking"), "critical temperature");
        QVERIFY(!exporting.find("export")->isEnabled());
        exporting.click("estimateMissing");
        prompts::preset(bench.space.path("solvent.json"));
        exporting.click("export");
        const Component back = readText(bytesOf(bench.space.path("solvent.json"))).components.at(0);
        CHECK_CLOSE(back.constant(key::normalBoilingPoint), 444, 0.02); // 2-Butoxyethanol
        QVERIFY(bench.stored(8000).constants.isEmpty());
    }

    void aSheetIsChosen() {
        const Bench bench;
        const Driver regression = fitting(bench, sourceFile("tests/data/workbooks/libreoffice.xlsx"));
        regression.click("openData");
        const Driver columns = regression.dialog("columnDialog");
        columns.choose("sheet", "Formulas");
        QCOMPARE(columns.cell("preview", 3, 2), "0.4739 bar");
        columns.click("useColumns");
        regression.activate();
        prompts::preset(bench.space.path("fit.xlsx"));
        regression.click("exportFit");
        QCOMPARE(Input::ofFile(bench.space.path("fit.xlsx")).sheets().at(1).rows.size(), 5);
    }

    void allPropertiesAreSavedInOneStep() {
        const Bench bench;
        const QByteArray table = "# name: Steam\n# molecularWeight: 18.015\n" +
                                 bytesOf(sourceFile("tests/data/tables/saturation-table.tsv"));
        const Driver regression = fitting(bench, bench.space.write("fluid.txt", table));
        prompts::preset("All of them, in one step");
        regression.click("openData");
        regression.dialog("fitAll").click("saveAll");
        QCOMPARE(bench.stored(8000).correlations.size(), 5);
        CHECK_CLOSE(valueAt(bench.stored(8000), "liquidViscosity", 340), 421.6e-6, 2e-3);
        QCOMPARE(bench.window->session().undoStack().count(), 1);
    }

    void anAssaysColumnsAreChosen() {
        const Bench bench;
        bench.driver().trigger("assays");
        const Driver assays = bench.driver().dialog("assayDialog");
        prompts::preset(
            bench.space.write("lab.csv", "# curve: TBP\n# api: 33\nx,y\n10,200\n30,400\n50,570\n70,770\n90,1050\n"));
        assays.click("openAssay");
        const Driver columns = assays.dialog("columnDialog");
        columns.choose("meaning0", "Volume %");
        columns.choose("unit1", "°F");
        columns.click("useColumns");
        assays.activate();
        QCOMPARE(assays.cell("assays", 0, 1), "lab");
    }
};

QTEST_MAIN(TablesWindowTest)
#include "tables_window_test.moc"
