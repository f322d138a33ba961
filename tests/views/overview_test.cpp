#include "model/text/typeset.h"
#include "model/units/formula.h"
#include "tests/views/driver.h"
#include "views/common/local_numbers.h"
#include "views/common/widgets.h"
#include "views/common/window_text.h"

#include <QListWidget>
#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

class OverviewTest : public QObject {
    Q_OBJECT

private slots:
    /// Measured: water has 0.466 mPa s at 60 °C.
    void aValueAtATemperatureIsOneStepAway() {
        const Bench bench;
        const Driver main = bench.driver();
        main.type("search", "water");
        main.type("overviewTemperature", "60");
        QCOMPARE(main.cell("glances", 2, 0), "Liquid viscosity");
        CHECK_CLOSE(main.cell("glances", 2, 1).toDouble(), 0.466, 0.01);
        QCOMPARE(main.label("overviewState"), "liquid at 1 atm");
        main.select("glances", 2, 0);
        CHECK_CONTAINS(main.label("explanation"), "It holds from 0.01 to ");
        main.type("overviewTemperature", "700 K");
        QCOMPARE(main.cell("glances", 2, 1), "none");
        CHECK_CONTAINS(main.label("explanation"), "427 °C is above the critical temperature, 373.946 °C");
        main.clickCell("glances", 2, 6);
        QCOMPARE(main.dialog("regression").find<QComboBox>("property")->currentText(), "Liquid viscosity");
        main.activate();
        main.clickCell("glances", 2, 5);
        QVERIFY(main.find("correlationChart")->isVisible());
        QCOMPARE(main.find<Grid>("properties")->currentIndex().data(), "Liquid viscosity");
        QVERIFY(!main.find<QTabWidget>("pages")->isTabVisible(5));
    }

    void whatNoBankHasIsAddedFromTheSearchAndShowsItsIntervals() {
        const Bench bench([](const Workspace& space) {
            space.run({"estimate", "--smiles", "O=C1CC2COC1O2", "--name", "Mine", "--save"});
        });
        const Driver main = bench.driver();
        bench.window->open("Mine");
        QCOMPARE(main.cell("glances", 1, 4), "estimated");
        CHECK_CONTAINS(main.cell("glances", 1, 3), " to ");
        QVERIFY(main.cell("mainConstants", 3, 1).size() <= 3);
        main.type("search", "ibuprofen methyl ester");
        main.click("addSearched");
        QCOMPARE(main.dialog("newComponentDialog").find<QLineEdit>("newName")->text(), "ibuprofen methyl ester");
    }

    void aValueBeyondItsRangeIsNotCalledPublished() {
        const Bench bench;
        const Driver main = bench.driver();
        bench.window->open("NMP"); // Its Antoine equation starts at 63 °C.
        main.type("overviewTemperature", "25");
        CHECK_CONTAINS(main.cell("glances", 0, 4), "extrapolated");
        main.type("overviewTemperature", "100");
        QCOMPARE(main.cell("glances", 0, 4), "published");
    }

    void theDeleteKeyDeletesAndUndoBringsBack() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "water", "--name", "Mine"}); });
        const Driver main = bench.driver();
        main.type("search", "Mine");
        QCOMPARE(main.cell("components", 0, 0), "Mine");
        prompts::preset("yes");
        QTest::keyClick(main.select("components", 0, 0), Qt::Key_Delete);
        CHECK_REFUSED(bench.stored(8000), "No component");
        main.trigger("undo");
        QCOMPARE(bench.stored(8000).name, "Mine");
    }

    void structuresAndSlipsAreFound() {
        const Bench bench;
        const Driver main = bench.driver();
        for (const auto& [typed, name] : {std::pair{"CCO", "Ethanol"},
                                          {"OCC", "Ethanol"},
                                          {"CO", "Carbon monoxide"},
                                          {"c1ccccc1C", "Toluene"},
                                          {"InChI=1S/C3H6O/c1-3(2)4/h1-2H3", "Acetone"},
                                          {"LFQSCWFLJHTTHZ-UHFFFAOYSA-N", "Ethanol"},
                                          {"tolune", "Toluene"}}) {
            main.find<QLineEdit>("search")->setText(typed);
            QCOMPARE(main.cell("components", 0, 0), name);
        }
        CHECK_CONTAINS(main.label("listNotice"), "spelt nearly so");
        main.find<QLineEdit>("search")->setText("sub:O=S=O MW=119..121");
        QCOMPARE(main.cell("components", 0, 0), "Sulfolane");
        main.find<QLineEdit>("search")->setText("water");
        QTRY_COMPARE(main.cell("components", 0, 5), "10");
    }

    void theStartPageRemembersAndTheDataSheetIsWhole() {
        const Bench bench;
        const Driver main = bench.driver();
        bench.window->open("acetone");
        QTRY_VERIFY(QSettings().contains("recentComponents"));
        main.choose("unitSet", "°F");
        main.trigger("print");
        const QString sheet = main.dialog("reportDialog").find<QTextBrowser>("reportView")->toPlainText();
        for (const char* part : {"C₃H₆O", "At 77 °F", "lb/ft³", "Sources"}) {
            CHECK_CONTAINS(sheet, part);
        }
        QVERIFY(sheet.count(QChar::ObjectReplacementCharacter) >= 11);
        MainWindow later(bench.space.folders());
        later.show();
        QCOMPARE(Driver(&later).find<QListWidget>("recentComponents")->item(0)->text(), "Acetone");
    }

    void textIsTypesetOnlyForTheScreen() {
        for (const auto& [plain, shown] : {std::pair{"H3N", "NH₃"},
                                           {"ClH", "HCl"},
                                           {"O2S", "SO₂"},
                                           {"H2O4S", "H₂SO₄"},
                                           {"HNaO", "NaOH"},
                                           {"CCaO3", "CaCO₃"},
                                           {"CaH2O2", "Ca(OH)₂"},
                                           {"C10H22", "C₁₀H₂₂"},
                                           {"CCl4", "CCl₄"},
                                           {"H2O", "H₂O"},
                                           {"SO4-2", "SO₄²⁻"},
                                           {"CuSO4·5H2O", "CuSO₄·5H₂O"}}) {
            QCOMPARE(typesetFormula(plain), shown);
        }
        QCOMPARE(typeset("1.315e-06 kJ/(kmol*K) in m3"), "1.315\u00A0×\u00A010⁻⁶ kJ/(kmol·K) in m³");
        QCOMPARE(equationHtml("D T^E + B^(1 + (1 − T/C)^D) <"),
                 "D T<sup>E</sup> + B<sup>1 + (1 − T/C)<sup>D</sup></sup> &lt;");
    }

    void messagesSpeakTheWindowsLanguage() {
        const Bench bench;
        QCOMPARE(forWindow("From 273.15 to 373.15 K, 25 kelvin off, \"300 K\"."),
                 "From 0 to 100 °C, 25 kelvin off, \"300 K\".");
        QCOMPARE(forWindow("Turn Henry's law off (--no-henry)."), "Turn Henry's law off.");
        QCOMPARE(forWindow("Put it in the heading, or give --t-unit."), "Put it in the heading.");
        QCOMPARE(forWindow("It is unclear. If that is right, add --antoine ln,Pa,K."),
                 "It is unclear. Set that under Columns.");
        Diagnostics many;
        for (int i = 0; i < 9; ++i) {
            many.warning(formatted("Cut %1: It boils at %2 K.", i, 900 + i));
        }
        MessageList list;
        list.setDiagnostics(many);
        QCOMPARE(list.blockCount(), 3);
        CHECK_CONTAINS(list.toPlainText(), "and 7 more like this");
        QLocale::setDefault(QLocale(QLocale::German));
        const QString local = localNumbers("Wrote /home/me/Job 2.1/a 1.5.ikc. It is 1.5 % off.");
        QLocale::setDefault(QLocale::c());
        QCOMPARE(local, "Wrote /home/me/Job 2.1/a 1.5.ikc. It is 1,5 % off.");
    }
};

QTEST_MAIN(OverviewTest)
#include "overview_test.moc"
