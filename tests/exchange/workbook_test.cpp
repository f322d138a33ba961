// tests/data/workbooks/make.py says how the workbooks were made: with openpyxl, and saved again by LibreOffice.

#include "model/exchange/assay/assay_file.h"
#include "model/exchange/tables/component_table.h"
#include "tests/support/support.h"
#include "tests/support/zipped.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Input workbookNamed(const QString& name) {
    return Input::ofFile(sourceFile("tests/data/workbooks/" + name));
}

QMap<QByteArray, QByteArray> partsAround(const QByteArray& rows) {
    return {{"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheets><sheet name="S" r:id="a"/></sheets></workbook>)"},
            {"xl/_rels/workbook.xml.rels", R"(<R><Relationship Id="a" Type="x/worksheet" Target="s.xml"/></R>)"},
            {"xl/s.xml", "<worksheet>" + rows + "</worksheet>"}};
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void givesWhatTheSameTablesGiveAsText_data() {
        QTest::addColumn<int>("unused");
        for (const char* name : {"openpyxl.xlsx", "libreoffice.xlsx", "libreoffice.ods"}) {
            QTest::newRow(name) << 0;
        }
    }

    void givesWhatTheSameTablesGiveAsText() {
        const Input input = workbookNamed(QTest::currentDataTag());
        Diagnostics said;
        const auto points = parseMeasurements(input, {.table = {"Water"}}, said).at(0).request.data.at(0).points;
        QVERIFY((points == std::vector<DataPoint>{{293.15, 2339}, {313.15, 7384}, {333.15, 19940}, {353.15, 47390}}));

        const Assay assay = parseAssay(input, {.settings = {{0, "curve", "TBP"}}}, said);
        QCOMPARE(assay.curve.at(1).percent, 30.0); // Stored as 0.3, and shown as 30 %.
        QCOMPARE(assay.curve.size(), 5);

        const Collection read = readCollection(input, {"same"}, said);
        const Collection typed = readCollection(
            Input("name,Tc [K],Pc [10^5 Pa]\n=1+1,369.8,42.48\n'#2 oil,1234.5,20.125\n"), {"same"}, said);
        QVERIFY(read.components == typed.components);
    }

    void aFormulaGivesItsStoredResult() {
        Diagnostics said;
        const DataOptions options{.table = {"formulas"}};
        QCOMPARE(
            parseMeasurements(workbookNamed("libreoffice.xlsx"), options, said).at(0).request.data.at(0).points.at(0).t,
            293.15);
        CHECK_REFUSED(parseMeasurements(workbookNamed("openpyxl.xlsx"), options, said),
                      "openpyxl.xlsx:2: error: A formula in this row has no stored result");
    }

    void theSheetIsNeverGuessed() {
        const Workspace space;
        const QString file = workbookNamed("libreoffice.xlsx").path();
        CHECK_CONTAINS(space.run({"fit", file}).errors, "--sheet \"Water\"");
        QCOMPARE(space.run({"fit", file, "--sheet", "2"}).status, 0);
        CHECK_CONTAINS(space.run({"fit", file, "--sheet", "Oil"}).errors, "Notes, Water");
    }

    void whatIsWrittenReadsBack() {
        const Workspace space;
        for (const QString name : {"=HYPERLINK(\"x\")", "1e5", "#3", "'=quoted", "_x0041_"}) {
            const Component odd{
                .id = 1, .name = name, .constants = {{key::criticalTemperature, {512.64, {Origin::Entered, "x"}}}}};
            Diagnostics said;
            const Input written(exportFormat("xlsx").write({{odd}}, {}, said).files.at(0).content);
            QVERIFY2(readCollection(written, {}, said).components.at(0) == odd, qPrintable(name));
        }
        space.run({"table", "vaporPressure", "water", "--output", space.path("t.xlsx")});
        space.run({"fit", space.path("t.xlsx"), "--output", space.path("fit.xlsx")});
        const QJsonValue again = space.json({"fit", space.path("fit.xlsx")}).json["fits"][0];
        QCOMPARE(again["points"], 21);
    }

    void damageAndExcessAreRefused() {
        const auto rowsOf = [](const QByteArray& bytes) { return readWorkbook(bytes).at(0).rows; };
        QCOMPARE(
            rowsOf(zipped(partsAround(R"(<row><c><v>1.50</v></c><c r="C1" t="b"><v>1</v></c></row>)"))).at(0).cells,
            QStringList({"1.5", "", "TRUE"}));
        CHECK_REFUSED(rowsOf(zipped(partsAround("<row>"))), "damaged");
        CHECK_REFUSED(rowsOf(zipped(partsAround("<row><c><v>1</v></c></row>")).replace("<v>1", "<v>7")), "damaged");
        CHECK_REFUSED(rowsOf(zipped(partsAround(R"(<row><c t="s"><v>3</v></c></row>)"))), "text is missing");
        CHECK_REFUSED(rowsOf(zipped(partsAround(""), 500000000)), "limits of 400 MB");
        CHECK_REFUSED(rowsOf(zipped(partsAround(QByteArray(R"(<row><c r="EZZ1"><v>1</v></c></row>)").repeated(2000)))),
                      "5000000 cells");
        CHECK_REFUSED(rowsOf(zipped({{"word/document.xml", "<d/>"}})), "no .xlsx or .ods workbook");
        CHECK_REFUSED(Input("\xD0\xCF\x11\xE0 rest").text(), "Save it as .xlsx");
    }
};

QTEST_GUILESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
