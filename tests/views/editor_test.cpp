#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

void copyWater(const Workspace& space) {
    Databank(space.folders()).copy(62);
}

Driver opened(const Bench& bench, const QString& page) {
    bench.window->open("8000");
    bench.driver().page(page);
    return bench.driver();
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void aNewComponentShowsWhatItLacks() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("new");
        const Driver dialog = main.dialog("newComponentDialog");
        dialog.page("Blank");
        dialog.find<QLineEdit>("newName")->setText("<b>Mine</b>");
        dialog.type("newFormula", "C5Hx");
        CHECK_CONTAINS(dialog.label("newNotice"), "Hx is not an element");
        dialog.type("newFormula", "C5H12");
        main.activate();
        QCOMPARE(main.find<QLabel>("componentName")->textFormat(), Qt::PlainText);
        CHECK_CLOSE(bench.stored(8000).molarMass(), 72.149, 1e-5);
        CHECK_CONTAINS(main.label("missingData"), "missing: Critical temperature, Critical pressure");

        main.choose("constantFilter", "The minimum");
        main.paste("constants", 1, 1, "187,25\n3380 kPa\n0,2275\n");
        QCOMPARE(bench.stored(8000).constant("criticalPressure"), 3.38e6);
        CHECK_CONTAINS(main.label("missingData"), "missing: Specific gravity at 60 °F, Ideal gas heat capacity.");
        main.trigger("undo");
        QCOMPARE(bench.stored(8000).constants.size(), 1);
        main.trigger("redo");
        QCOMPARE(bench.stored(8000).constant("criticalTemperature"), 460.4);
    }

    void aNumberTypedRightAfterAClickGoesIntoThatCell() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Constants");
        Grid* grid = main.select("constants", 1, 1);
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->currentIndex()).center());
        for (const char key : {'2', '9', '0'}) {
            QTest::keyClick(QApplication::focusWidget(), key);
        }
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        main.settle();
        CHECK_CLOSE(bench.stored(8000).constant("criticalTemperature"), 563.15, 1e-12);
    }

    void theKeyboardReachesEverything() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Identity and groups");
        main.find<QTabWidget>("pages")->setFocus();
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QVERIFY(QApplication::focusWidget()->inherits("QLineEdit"));
        QWidget* first = QApplication::focusWidget();
        QTest::keyClick(first, Qt::Key_Tab);
        QVERIFY(QApplication::focusWidget() != first);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Backtab);
        QCOMPARE(QApplication::focusWidget(), first);
        QTest::keyClick(first, Qt::Key_Backtab);
        QVERIFY(QApplication::focusWidget()->inherits("QTabBar"));

        main.trigger("find");
        QTest::keyClick(bench.window->windowHandle(), Qt::Key_E, Qt::ControlModifier);
        main.dialog("exportDialog").click("close");
        main.activate();
        main.trigger("assays");
        const Driver assays = main.dialog("assayDialog");
        assays.click("newAssay");
        QCOMPARE(QApplication::focusWidget()->objectName(), "curve");
        QTest::keyClick(main.find("assayDialog")->windowHandle(), Qt::Key_G, Qt::AltModifier);
        QCOMPARE(QApplication::focusWidget()->objectName(), "bulkGravity");
    }

    void aKnownStructureIsNamed() {
        const Bench bench;
        bench.driver().trigger("new");
        const Driver dialog = bench.driver().dialog("newComponentDialog");
        dialog.type("newSmiles", "OCC");
        CHECK_CONTAINS(dialog.label("knownStructure"), "Ethanol");
        dialog.type("newSmiles", "COC");
        CHECK_CONTAINS(dialog.label("knownStructure"), "Dimethyl ether");
        dialog.type("newSmiles", "O=C1CCC2COC1O2");
        QCOMPARE(dialog.label("knownStructure"), "");
    }

    void aWrongEntryIsExplainedAndNotStored() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Constants");
        const Component before = bench.stored(8000);
        for (const auto& [typed, reason] :
             {std::pair{"1,234", "could mean"}, {"5 bar", "not a unit of temperature"}, {"-300", "above zero"}}) {
            main.typeInCell("constants", 1, 1, typed);
            CHECK_CONTAINS(main.label("constantsProblem"), reason);
        }
        main.paste("constants", 1, 1, "300\nx\n");
        main.page("Identity and groups");
        main.type("casRegistryNumber", "7732-18-4");
        CHECK_CONTAINS(main.label("casRegistryNumberProblem"), "check digit");
        QVERIFY(bench.stored(8000) == before);
    }

    void lookingChangesNothing() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Constants");
        main.trigger("unitsEnglish");
        QCOMPARE(main.cell("constants", 6, 1), "211.954");
        for (int row = 0; row < 10; ++row) {
            QTest::keyClick(main.select("constants", row, 1), Qt::Key_F2);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            main.settle();
        }
        QTest::keySequence(main.select("constants", 2, 1), QKeySequence::Copy);
        CHECK_CLOSE(QApplication::clipboard()->text().toDouble(),
                    bench.stored(8000).constant("criticalPressure").value_or(0) / 6894.757293168361, 1e-14);
        QTest::keySequence(main.select("constants", 2, 1), QKeySequence::Paste);
        for (const char* page : {"Overview", "Constants", "Curves", "Identity and groups", "Checks", "Imported"}) {
            main.page(page);
        }
        QCOMPARE(bench.window->session().undoStack().count(), 0);
    }

    void aStandardComponentCannotBeEdited() {
        const Bench bench;
        const Driver main = bench.driver();
        main.type("search", "water");
        main.page("Constants");
        CHECK_CONTAINS(main.label("componentDetails"), "read-only");
        main.paste("constants", 1, 1, "300");
        CHECK_CONTAINS(main.label("constantsProblem"), "Copy the component");
        main.trigger("delete");
        CHECK_CONTAINS(main.label("complaint"), "Copy the component");
        QVERIFY(!QFile::exists(bench.space.path("work")));
    }

    void coefficientsAreStoredOnceComplete() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Curves");
        const auto pressure = [&](double t) { return valueAt(bench.stored(8000), "vaporPressure", t); };
        main.trigger("101");
        main.paste("coefficients", 0, 1, "71.308\n-4976\n-7.7169\n8.7271e-6\n");
        CHECK_CONTAINS(main.label("correlationNotice"),
                       "Not stored yet: DIPPR 101 takes 2, 3 or 5 coefficients, not 4");
        QCOMPARE(bench.window->session().undoStack().count(), 0);
        main.typeInCell("coefficients", 4, 1, "2");
        CHECK_CLOSE(pressure(298.15), 91712, 1e-5);
        main.typeInCell("limits", 0, 1, "25");
        QCOMPARE(main.cell("limits", 0, 2).left(6), "0.9171");
        QVERIFY(!main.find<Chart>("correlationChart")->data().series.empty());

        main.trigger("antoine");
        main.choose("antoineBase", "log10");
        main.choose("antoineTemperature", "°C");
        main.paste("coefficients", 0, 1, "6.895327\n1263.909\n216.432\n");
        CHECK_CLOSE(pressure(371.57), 101380, 1e-4);
        main.choose("antoinePressure", "bar");
        main.choose("antoineTemperature", "K");
        QCOMPARE(main.cell("coefficients", 2, 1), "-56.718");

        main.choose("correlationChoice", "DIPPR 101, entered");
        main.trigger("use");
        CHECK_CLOSE(pressure(298.15), 91712, 1e-5);
        main.trigger("remove");
        CHECK_CLOSE(pressure(371.57), 101380, 1e-4);
    }

    void convertsToAnotherForm() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "thiophene"}); });
        const Driver main = opened(bench, "Curves");
        main.trigger("convert");
        const Driver dialog = main.dialog("convertDialog");
        dialog.choose("targetEquation", "Extended Antoine");
        QCOMPARE(dialog.label("conversionNotice"), "Converted exactly.");
        dialog.choose("targetEquation", "Antoine");
        dialog.type("convertTo", "100");
        CHECK_CONTAINS(dialog.label("conversionNotice"), "to 100 °C");
        dialog.click("useConverted");
        QCOMPARE(bench.stored(8000).correlationsOf("vaporPressure").at(0)->equation, "antoine");
    }

    void editsGroups() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Identity and groups");
        main.typeInCell("groups", 1, 3, "2");
        CHECK_CONTAINS(main.label("groupSummary"), "a group is wrong or missing");
        main.typeInCell("groups", 0, 3, "");
        QVERIFY((bench.stored(8000).groups.at(0).counts == std::vector<std::pair<QString, double>>{{"1", 2}}));
    }

    void deletesAndPrints() {
        const Bench bench(copyWater);
        const Driver main = opened(bench, "Overview");
        main.trigger("print");
        const Driver report = main.dialog("reportDialog");
        CHECK_CONTAINS(report.find<QTextBrowser>("reportView")->toPlainText(), "Critical temperature");
        prompts::preset(bench.space.path("water.pdf"));
        report.click("saveReport");
        QVERIFY(bytesOf(bench.space.path("water.pdf")).startsWith("%PDF"));
        report.click("close");

        prompts::preset("yes");
        main.trigger("delete");
        CHECK_REFUSED(bench.stored(8000), "No component");
        main.trigger("undo");
        QCOMPARE(main.label("componentName"), "Water (copy)");
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
