#include "model/exchange/assay/assay_file.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Assay assayWith(const QString& setting, const QString& temperatureHeading, Diagnostics& diagnostics) {
    return parseAssay(Input::ofText("# curve: TBP\n" + setting + "\nvol%;" + temperatureHeading + "\n10;120\n50;200\n"),
                      {}, diagnostics);
}

} // namespace

class AssayFileTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheWholePressureOfAHeading() {
        Diagnostics said;
        const auto pressure = [&](const QString& heading) { return assayWith("", heading, said).pressure; };
        CHECK_CLOSE(pressure("T at 1,33 kPa [C]"), 1330, 1e-12);
        CHECK_CLOSE(pressure("T at 1 013 mbar [C]"), 101300, 1e-12);
        CHECK_CLOSE(pressure("T at 0.05 bar [C]"), 5000, 1e-12);
        CHECK_CLOSE(pressure("T at 0.2 psia [F]"), 1378.95, 1e-5);
        CHECK_CLOSE(pressure("D1160,10 mm Hg [C]"), 1333.22, 1e-5);
        CHECK_REFUSED(pressure("T at 1,013 mbar [C]"), "could mean");
    }

    void takesNoOtherPressureForTheCurves() {
        Diagnostics said;
        CHECK_CLOSE(assayWith("# pressure_kPa: 2", "T [C]", said).pressure, 2000, 1e-12);
        CHECK_REFUSED(assayWith("# pressure drop: 2 mmHg", "T [C]", said), "\"drop\" is not a unit of pressure");
    }

    void warnsOfTwoTemperatureUnits() {
        Diagnostics said;
        assayWith("# temperatureUnit: C", "T [C]", said);
        QVERIFY2(said.empty(), qPrintable(said.toText()));
        QCOMPARE(assayWith("# temperatureUnit: F", "T [C]", said).temperatureUnit, "°C");
        CHECK_CONTAINS(said.toText(), "both the units °C and F");
    }
};

QTEST_GUILESS_MAIN(AssayFileTest)
#include "assay_file_test.moc"
