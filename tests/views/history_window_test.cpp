#include "tests/views/driver.h"

#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

/// What was stored before the window started can be had back in it.
class HistoryWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aDeletedComponentIsBroughtBack() {
        const Bench bench([](const Workspace& space) {
            space.run({"copy", "ethanol", "--name", "<b>Mine"});
            space.run({"delete", "8000"});
        });
        const Driver main = bench.driver();
        main.trigger("deleted");
        const Driver dialog = main.dialog("deletedDialog");
        QCOMPARE(dialog.cell("entries", 0, 1), "<b>Mine");
        CHECK_CONTAINS(dialog.find<QTextBrowser>("versionPreview")->toPlainText(), "<b>Mine");
        dialog.click("restoreVersion");
        QVERIFY(bench.stored(8000).constants == standard("ethanol").constants);
        QCOMPARE(main.label("componentName"), "<b>Mine");
        QTRY_COMPARE(dialog.label("versionRemark"), "No deleted component is kept.");
        main.trigger("undo");
        QTRY_COMPARE(dialog.cell("entries", 0, 0), "8000");
    }

    void anEarlierVersionIsSeenAndRestored() {
        const Bench bench([](const Workspace& space) {
            space.run({"copy", "water"});
            space.run({"set", "8000", "criticalPressure=22 bar"});
        });
        bench.window->open("8000");
        const Driver main = bench.driver();
        main.trigger("history");
        const Driver dialog = main.dialog("historyDialog");
        QCOMPARE(dialog.label("versionRemark"), "This is the present version.");
        QVERIFY(!dialog.find("restoreVersion")->isEnabled());
        dialog.select("entries", 1, 0);
        CHECK_CONTAINS(dialog.label("versionRemark"), "It differs from the present version in: Critical pressure, ");
        CHECK_CONTAINS(dialog.find<QTextBrowser>("versionPreview")->toPlainText(), "220.6");
        dialog.click("restoreVersion");
        CHECK_CLOSE(bench.stored(8000).constant(key::criticalPressure), 22.064e6, 1e-3);
        main.trigger("undo");
        QCOMPARE(bench.stored(8000).constant(key::criticalPressure), 22e5);
    }

    void aChangedTemplateIsOffered() {
        const Bench bench([](const Workspace& space) {
            space.write("work/UsrEqn1001.uf", "X = A * T;");
            space.run({"new", "Mine"});
            space.run({"curve", "8000", "vaporPressure", "--equation", "1001", "2"});
        });
        bench.window->open("8000");
        const Driver main = bench.driver();
        main.trigger("equations");
        const Driver dialog = main.dialog("equationDialog");
        for (const auto& [text, answer, value] :
             {std::tuple{"X = 2 * A * T;", "yes", 1200}, {"X = 3 * A * T;", "", 1200}}) {
            dialog.find<QPlainTextEdit>("equationSource")->setPlainText(text);
            prompts::preset(answer);
            dialog.click("saveEquation");
            QCOMPARE(valueAt(bench.stored(8000), key::vaporPressure, 300), value);
        }
        dialog.click("close");
        main.activate();
        CHECK_CONTAINS(main.label("missingData"), "The template of user equation 1001 differs");
        prompts::preset("yes");
        main.click("updateEquations");
        QCOMPARE(valueAt(bench.stored(8000), key::vaporPressure, 300), 1800);
        QVERIFY(main.find("updateEquations")->isHidden());

        bench.space.write("work/UsrEqn1001.uf", "X = 4 * A * T;");
        QTRY_VERIFY(main.find("updateEquations")->isVisible());
    }

    void whatALaterReleaseAddedIsNamedAndSurvivesAnEdit() {
        const Bench bench([](const Workspace& space) {
            space.run({"copy", "water"});
            rewriteRows(space.path("work/user.tbank"), "document", [](QJsonObject& json) {
                json["hazards"] = "none";
                json["methods"] = QJsonObject{{"vaporPressure", "iapws"}};
            });
        });
        bench.window->open("8000");
        const Driver main = bench.driver();
        CHECK_CONTAINS(main.label("missingData"), "the method \"iapws\" for vaporPressure; the field \"hazards\"");
        main.page("Constants");
        main.typeInCell("constants", 1, 1, "650 K");
        QCOMPARE(bench.stored(8000).constant(key::criticalTemperature), 650.0);
        QCOMPARE(bench.stored(8000).later.fields["hazards"], "none");
    }
};

QTEST_MAIN(HistoryWindowTest)
#include "history_window_test.moc"
