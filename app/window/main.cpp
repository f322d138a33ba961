#include "model/properties/later_release.h"
#include "model/text/language.h"
#include "plots/chart.h"
#include "views/charts/property_chart.h"
#include "views/common/application.h"
#include "views/dialogs/folders_dialog.h"
#include "views/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace thermobank;

namespace {

enum ExitStatus { Done = 0, Refused = 1, BadUsage = 2 };

int wrongUsage(const QString& message) {
    QTextStream(stderr) << Diagnostic{Severity::Error, message + ' ' + Tr::tr("See --help.")}.toText() << '\n';
    return BadUsage;
}

int plotToFile(const QCommandLineParser& parser, const Folders& folders) {
    const auto preset = QStringList{"si", "metric", "english"}.indexOf(parser.value("units"));
    if (!parser.isSet("plot") || !parser.isSet("output") || parser.positionalArguments().isEmpty() || preset < 0) {
        return wrongUsage(
            Tr::tr("A plot needs --plot PROPERTY, --output FILE and components; --units takes si, metric or english."));
    }
    const auto result = attempt([&](Diagnostics& diagnostics) {
        const Databank databank(folders);
        diagnostics.append(databank.problems());
        std::vector<Component> components;
        for (const QString& name : parser.positionalArguments()) {
            for (const QString& warning : recordWarnings(components.emplace_back(databank.loadNamed(name)))) {
                diagnostics.warning(warning);
            }
        }
        const PropertyKey property = propertyNamed(parser.value("plot")).key;
        const PlotRequest request{property, usualScale(property)};
        const UnitSet units{UnitSet::Preset(preset)};
        Chart chart;
        chart.setData(propertyChart(components, request, units, diagnostics));
        if (!chart.data().series.empty()) {
            exportPlot(chart, components, request, units, parser.value("output"));
        }
    });
    QTextStream(stderr) << result.diagnostics.toText() << (result.diagnostics.empty() ? "" : "\n");
    return result.diagnostics.has(Severity::Error) ? Refused : Done;
}

/// Some dark desktop themes leave it black.
void mendPlaceholderColour() {
    QPalette palette = QApplication::palette();
    QColor ink = palette.color(QPalette::Text);
    if (std::abs(palette.color(QPalette::PlaceholderText).lightness() - palette.color(QPalette::Base).lightness()) <
        60) {
        ink.setAlpha(150);
        palette.setColor(QPalette::PlaceholderText, ink);
        QApplication::setPalette(palette);
    }
}

} // namespace

int main(int argc, char** argv) {
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A databank editor for chemical components."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions({{"work-dir", Tr::tr("The work folder, which holds the user bank."), "DIR"},
                       {"pool-dir", Tr::tr("The pool folder."), "DIR"},
                       {"pool", Tr::tr("A pool on PostgreSQL instead."), "URI"},
                       {"job-dir", Tr::tr("The job folder."), "DIR"},
                       {"plot", Tr::tr("Draw this property of the components, without a display."), "PROPERTY"},
                       {"output", Tr::tr("The plot's file: .png, .pdf or .csv."), "FILE"},
                       {"units", Tr::tr("The plot's units: si, metric or english."), "SET", "si"}});
    parser.addPositionalArgument("COMPONENT | FILE", Tr::tr("A component to show, or a file to import."));
    QStringList words;
    std::transform(argv, argv + argc, std::back_inserter(words),
                   [](const char* word) { return QString::fromLocal8Bit(word); });
    const bool parsed = parser.parse(words);
    const bool plotting = parser.isSet("plot") || parser.isSet("output");
    if (!parsed || (!plotting && parser.positionalArguments().size() > 1)) {
        return wrongUsage(parsed ? Tr::tr("Name one component or file. Put quotes around a name with blanks.")
                                 : parser.errorText());
    }
    if (parser.isSet("pool") && parser.isSet("pool-dir")) {
        return wrongUsage(Tr::tr("Give either --pool or --pool-dir."));
    }
    if (plotting || parser.isSet("help") || parser.isSet("help-all") || parser.isSet("version")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    const Application application(argc, argv);
    installTranslations();
    QApplication::setDesktopFileName("org.thermobank.Thermobank");
    QApplication::setApplicationName("Thermobank");
    QApplication::setOrganizationName("Thermobank");
    QApplication::setApplicationVersion(THERMOBANK_VERSION);
    parser.process(application);
    const Folders folders{parser.value("work-dir"), parser.value("pool-dir"), parser.value("job-dir"),
                          parser.value("pool")};
    if (plotting) {
        return plotToFile(parser, folders);
    }
    mendPlaceholderColour();
    const auto status = attempt([&](Diagnostics&) {
        MainWindow window(withRememberedFolders(folders));
        window.show();
        if (!parser.positionalArguments().isEmpty()) {
            window.open(parser.positionalArguments().first());
        }
        return QApplication::exec();
    });
    if (!status) {
        QTextStream(stderr) << status.diagnostics.toText() << '\n';
    }
    return status.value.value_or(Refused);
}
