#include "model/exchange/exporting.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class ExportingTest : public QObject {
    Q_OBJECT

private slots:
    void cancelStopsEveryWriterAndReader() {
        const Collection collection{{standard("ethanol")}};
        for (const Format& format : formats()) {
            if (format.write == nullptr) {
                continue;
            }
            Diagnostics said;
            const Input input(format.write(collection, {}, said).files.at(0).content);
            const CancelFlag flag;
            const CancelScope scope(flag);
            flag.raise();
            QVERIFY_THROWS_EXCEPTION(Cancelled, format.write(collection, {}, said));
            if (format.read != nullptr) {
                QVERIFY_THROWS_EXCEPTION(Cancelled, format.read(input, {}, said));
            }
        }
    }

    void aCancelledRefitIsNotTakenForAFailedOne() {
        const Component ethanol = standard("ethanol");
        const CancelFlag flag;
        const CancelScope scope(flag);
        flag.raise();
        QVERIFY_THROWS_EXCEPTION(Cancelled, convertForExport(ethanol, key::vaporPressure, {{}, {{"antoine"}}}));
    }

    void anEstimateHasStepsAndKeepsItsCaveatsInTheMessage() {
        Component hexane = standard("n-hexane");
        hexane.methods[key::liquidDensity] = "rackett";
        hexane.constants[key::criticalTemperature].provenance.origin = Origin::Estimated;
        const Converted converted = convertForExport(hexane, key::liquidDensity, {{}, {{"105"}}}).value_or(Converted());
        const Provenance& provenance = converted.correlation.provenance;
        QCOMPARE(provenance.method, "rackett");
        QVERIFY(provenance.citation.isEmpty());
        QCOMPARE(provenance.steps.size(), 2U);
        QVERIFY(provenance.steps.back().is(StepKind::Refitted));
        Diagnostics said;
        Export().record(hexane, converted, said);
        CHECK_CONTAINS(said.toText(), PropertyFunction(hexane, key::liquidDensity)(300).method);
    }
};

QTEST_GUILESS_MAIN(ExportingTest)
#include "exporting_test.moc"
