// take_pictures FOLDER [all] [dark]: works through the manual's tasks in the real window, and saves its pictures. With
// "all" it saves every other screen too, for a review. LANG and QT_SCALE_FACTOR apply.

#include "model/text/language.h"
#include "tests/views/driver.h"

#include <QStatusBar>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

class Photographer {
public:
    Photographer(QString folder, bool all) : m_folder(std::move(folder)), m_all(all), m_main(m_bench.driver()) {
        m_bench.window->resize(1280, 760);
        m_bench.window->statusBar()->setVisible(all); // It names the temporary folders.
    }

    void aSolvent() {
        extra(m_bench.window.get(), "start");
        m_main.type("search", "pyrrolidone");
        m_bench.window->open("872-50-4");
        m_main.type("overviewTemperature", "60");
        m_main.select("glances", 2, 0);
        save(m_bench.window.get(), "overview");
        for (const char* page : {"Constants", "Curves", "Identity and groups", "Checks", "Overview"}) {
            m_main.page(Tr::tr(page));
            extra(m_bench.window.get(), "page-" + QString(page).section(' ', 0, 0));
        }
        Driver dialog = open("new", "newComponentDialog");
        dialog.find<QLineEdit>("newName")->insert("2,5-dimethoxytetrahydrofuran");
        save(dialog.window(), "new-component");
        dialog.click("create");
        m_main.activate();
        save(m_bench.window.get(), "estimated");
        dialog = open("export", "exportDialog");
        dialog.choose("format", "DWSIM");
        save(dialog.window(), "export");
        dialog.window()->close();
    }

    void aFit() {
        m_bench.window->open("ethanol");
        const Driver dialog = open("regression", "regression");
        dialog.click("exampleData");
        save(dialog.window(), "regression");
        dialog.window()->close();
    }

    void aPair() {
        const Driver dialog = open("pairRegression", "pairFit");
        dialog.click("exampleData");
        save(dialog.window(), "binary-regression");
        dialog.window()->close();
        const Driver calculator = open("mixture", "mixtureDialog");
        calculator.paste("feed", 0, 0, "1-butanol\t3\nwater\t7");
        extra(calculator.window(), "phases");
        calculator.page(Tr::tr("Diagram"));
        save(calculator.window(), "two-liquids");
        calculator.window()->close();
    }

    void aCrude() {
        const Driver dialog = open("assays", "assayDialog");
        dialog.click("exampleAssay");
        save(dialog.window(), "crude");
        prompts::preset("yes");
        dialog.window()->close();
    }

    void theRest() {
        m_bench.window->open("ethanol");
        for (const char* action : {"print", "plot", "compare", "bips", "unifac", "equations", "units", "folders",
                                   "poolServer", "deleted", "manual"}) {
            m_main.activate();
            m_main.trigger(action);
            QWidget* dialog = m_bench.window->findChildren<QDialog*>().last();
            extra(dialog, action);
            delete dialog;
        }
        m_bench.window->open(sourceFile("tests/data/mixture.ikc"));
        extra(m_main.dialog("importDialog").window(), "import");
    }

private:
    Driver open(const QString& action, const QString& dialog) const {
        m_main.activate();
        m_main.trigger(action);
        return m_main.dialog(dialog);
    }

    void save(QWidget* window, const QString& name) const {
        QTest::qWait(400); // Some of the window follows a pause in the typing.
        Driver(window).settle();
        window->grab().save(m_folder + '/' + name + ".png");
    }

    void extra(QWidget* window, const QString& name) const {
        if (m_all) {
            save(window, name);
        }
    }

    QString m_folder;
    bool m_all;
    Bench m_bench;
    Driver m_main;
};

QPalette darkPalette() {
    QPalette palette(QColor(0x35, 0x37, 0x3A));
    palette.setColor(QPalette::Base, QColor(0x23, 0x24, 0x26));
    palette.setColor(QPalette::AlternateBase, QColor(0x2B, 0x2D, 0x30));
    palette.setColor(QPalette::Highlight, QColor(0x2F, 0x65, 0xA8));
    palette.setColor(QPalette::PlaceholderText, QColor(0x9A, 0x9A, 0x9A));
    return palette;
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    installTranslations();
    if (words.contains("dark")) {
        QApplication::setPalette(darkPalette());
    }
    Photographer photographer(words.value(1, "."), words.contains("all"));
    photographer.aSolvent();
    photographer.aFit();
    photographer.aPair();
    photographer.aCrude();
    if (words.contains("all")) {
        photographer.theRest();
    }
    return 0;
}
