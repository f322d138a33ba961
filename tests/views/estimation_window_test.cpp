#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"
#include "views/estimation/structure_view.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

int rowOf(const Driver& driver, const QString& grid, const QString& text, int column = 0) {
    for (int row = 0; row < driver.find<Grid>(grid)->model()->rowCount(); ++row) {
        if (driver.cell(grid, row, column) == text) {
            return row;
        }
    }
    qFatal("There is no row %s.", qPrintable(text));
}

} // namespace

class EstimationWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theGuidesExampleGoesFromGroupsToIkc() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("new");
        const Driver dialog = main.dialog("newComponentDialog");
        dialog.type("newName", "The guide's example");
        dialog.activate(); // No window manager gives the focus back after the list of names.
        dialog.page("Groups", "structureDetails");
        dialog.typeInCell("groupCounts", rowOf(dialog, "groupCounts", "-CH3"), 1, "3");
        CHECK_CONTAINS(dialog.messages(), "molecule");
        for (const auto& [group, count] : {std::pair{"-CH2- (ring)", "4"}, {">CH- (ring)", "1"}, {">C< (ring)", "1"}}) {
            dialog.typeInCell("groupCounts", rowOf(dialog, "groupCounts", group), 1, count);
        }
        dialog.type("normalBoilingPoint", "145.2");
        dialog.click("create");
        main.activate();
        CHECK_CLOSE(bench.stored(8000).constant(key::criticalTemperature), 624.87, 1e-5);
        QCOMPARE(main.label("missingData"), "");

        main.trigger("regression");
        const Driver regression = main.dialog("regression");
        regression.paste("points", 0, 0, "T [C]\tP [Pa]\n23.0\t1000\n71.5\t10000\n145.5\t100000\n");
        regression.click("save");
        regression.click("close");
        main.activate();
        main.trigger("export");
        prompts::preset(bench.space.path("out.cmp"));
        const Driver exporting = main.dialog("exportDialog");
        exporting.click("export");
        CHECK_CONTAINS(exporting.messages(), "The name ends in .cmp, but the format is IKC");
        prompts::preset(bench.space.path("out.ikc"));
        exporting.click("export");
        const Component back = readText(bytesOf(bench.space.path("out.ikc"))).components.at(0);
        CHECK_CLOSE(valueAt(back, key::vaporPressure, 380), 34.3e3, 0.02); // Landolt-Börnstein
        CHECK_CLOSE(valueAt(back, key::liquidDensity, 293.15), 796 / 0.12624, 0.03);
    }

    /// Cyrene boils near 227 °C, and has a density of 1.25.
    void aNameIsEnoughAndEstimatesFollowInOneUndoStep() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("new");
        const Driver dialog = main.dialog("newComponentDialog");
        dialog.type("newCas", "53716-82-8");
        CHECK_CONTAINS(dialog.label("newNotice"), "Found as");
        const int boiling = rowOf(dialog, "estimates", "Normal boiling point");
        CHECK_CLOSE(dialog.cell("estimates", boiling, 2).toDouble(), 227, 0.05);
        CHECK_CONTAINS(dialog.cell("estimates", boiling, 3), " to ");
        QVERIFY(!dialog.cell("similarCompounds", 4, 0).isEmpty());
        dialog.type("liquidViscosity", "14.5 cP at 20 C");
        dialog.click("create");
        main.activate();
        const Component made = bench.stored(8000);
        QCOMPARE(made.casRegistryNumber, "53716-82-8");
        CHECK_CLOSE(valueAt(made, "liquidViscosity", 293.15), 0.0145, 0.01);
        CHECK_CLOSE(made.constant(key::specificGravity), 1.25, 0.02);

        main.page("Constants");
        main.typeInCell("constants", rowOf(main, "constants", "Normal boiling point"), 1, "227");
        CHECK_CLOSE(valueAt(bench.stored(8000), key::vaporPressure, 500.15), atmosphere, 1e-3);
        main.trigger("undo");
        QCOMPARE(bench.stored(8000), made);
    }

    void aSmilesIsDrawnAndSplit() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("new");
        const Driver dialog = main.dialog("newComponentDialog");
        dialog.page("Groups", "structureDetails");
        dialog.choose("estimateMethod", "Joback");
        dialog.type("newSmiles", "CCP(C)C");
        CHECK_CONTAINS(dialog.label("structureNotice"), "element P");
        dialog.click("create");
        CHECK_CONTAINS(dialog.label("newNotice"), "element P");
        dialog.type("newSmiles", "CC1CCCCC1(C)C");
        dialog.select("groupCounts", 0, 0);
        QCOMPARE(dialog.cell("groupCounts", 0, 1), "3");
        auto atoms = dynamic_cast<StructureView&>(*dialog.find("newStructure")).highlighted();
        std::ranges::sort(atoms);
        QCOMPARE(atoms, (std::vector{0, 7, 8}));
        QCOMPARE(dialog.cell("estimates", rowOf(dialog, "estimates", "Normal boiling point"), 2), "147");
        dialog.click("create");
        main.activate();
        CHECK_CLOSE(bench.stored(8000).constant(key::criticalTemperature), 627.99, 1e-5);

        main.page("Curves");
        main.select("properties", rowOf(main, "properties", "Liquid density"), 0);
        main.choose("correlationChoice", "Compare");
        QCOMPARE(main.find<Chart>("correlationChart")->data().series.size(), 3);
        main.choose("correlationChoice", "Rackett");
        main.trigger("use");
        CHECK_CLOSE(valueAt(bench.stored(8000), key::liquidDensity, 298.15), 1 / 162.90e-6, 1e-4);
        main.trigger("automatic");
        QVERIFY(bench.stored(8000).methods.isEmpty());
    }

    void cutsSolidsAndTablesAreAdded() {
        const Bench bench;
        const Driver main = bench.driver();
        const auto open = [&](const QString& title) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            main.trigger("new");
            Driver dialog = main.dialog("newComponentDialog");
            dialog.page(title);
            return dialog;
        };
        const Driver cut = open("Pseudocomponent");
        cut.type("normalBoilingPoint", "198 F");
        cut.type("specificGravity", "0.7365");
        cut.choose("weightMethod", "Chemstations");
        cut.click("create");
        CHECK_CLOSE(bench.stored(8000).molarMass(), 102.5, 1e-3);

        const Driver solid = open("Combustion solid");
        for (const auto& [name, share] : {std::pair{"shareC", "42,11"}, {"shareH", "6.48"}, {"shareO", "51.41"}}) {
            solid.type(name, share);
        }
        solid.click("create");
        CHECK_CLOSE(bench.stored(8001).constant("grossHeatingValue"), 17.02e5, 1e-3);

        const Driver table = open("Table");
        table.find<QPlainTextEdit>("tableText")->setPlainText("SMILES\nCCO\n[Na+].[Cl-]\nCCCCCC\n");
        table.settle();
        CHECK_CONTAINS(table.cell("tableEstimates", 1, 7), "salt");
        table.click("create");
        QCOMPARE(bench.stored(8003).chemicalFormula, "C6H14");
    }

    void fillsInOnlyWhatIsTicked() {
        const Bench bench([](const Workspace& space) {
            space.run({"new", "mine"});
            space.run({"set", "mine", "smiles=CCCCCC", "criticalPressure=30bar"});
        });
        bench.window->open("mine");
        const Driver main = bench.driver();
        main.click("fillComponent");
        const Driver dialog = main.dialog("fillDialog");
        QTest::keyClick(dialog.select("offers", rowOf(dialog, "offers", "Melting point", 1), 0), Qt::Key_Space);
        dialog.click("storeOffers");
        QCOMPARE(bench.stored(8000).constant(key::criticalPressure), 30e5);
        CHECK_CLOSE(bench.stored(8000).constant(key::normalBoilingPoint), 341.87, 3e-4);
        QVERIFY(!bench.stored(8000).constant(key::normalFreezingPoint));
        main.activate();
        main.page("Constants");
        main.choose("constantFilter", "The minimum");
        const auto omega = bench.stored(8000).constant(key::acentricFactor);
        main.typeInCell("constants", 2, 1, "31");
        QVERIFY(bench.stored(8000).constant(key::acentricFactor) > omega);
        main.trigger("undo");
        main.trigger("undo");
        QCOMPARE(bench.stored(8000).constants.size(), 1);
    }

    void aUserEquationIsWrittenAndUsed() {
        const Bench bench([](const Workspace& space) { space.run({"new", "mine"}); });
        bench.window->open("mine");
        const Driver main = bench.driver();
        main.trigger("equations");
        const Driver dialog = main.dialog("equationDialog");
        dialog.find<QPlainTextEdit>("equationSource")->setPlainText("double a;\nX = A * * T;");
        CHECK_CONTAINS(dialog.label("equationNotice"), "line 2");
        dialog.find<QPlainTextEdit>("equationSource")->setPlainText("X = A * T + B;");
        dialog.click("saveEquation");
        main.activate();
        main.page("Curves");
        main.trigger("1001");
        main.paste("coefficients", 0, 1, "2\n5\n");
        QCOMPARE(valueAt(bench.stored(8000), key::vaporPressure, 300), 605);
    }

    void aNewCurveWaitsUntilItIsFinished() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "ethanol", "--name", "mine"}); });
        bench.window->open("mine");
        const Driver main = bench.driver();
        main.page("Curves");
        main.trigger("101");
        for (int row = 0; const char* text : {"71.308", "-4976", "-7.7169"}) {
            main.typeInCell("coefficients", row++, 1, text);
        }
        QCOMPARE(bench.stored(8000).correlations, standard("ethanol").correlations);
        main.click("finishCorrelation");
        CHECK_CLOSE(valueAt(bench.stored(8000), key::vaporPressure, 298.15), 42219, 1e-4);
        CHECK_CONTAINS(main.label("correlationNotice"), "atm at the normal boiling point");
    }
};

QTEST_MAIN(EstimationWindowTest)
#include "estimation_window_test.moc"
