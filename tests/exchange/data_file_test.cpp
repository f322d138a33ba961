#include "model/exchange/tables/cells.h"
#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <QStringEncoder>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

DataFile parsed(const QString& text, const DataOptions& options = {}) {
    Diagnostics ignored;
    return parseMeasurements(Input::ofText(text, "data.csv"), options, ignored).front();
}

} // namespace

class DataFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatTheRegressionTableCopies() {
        for (const char* headings : {"Weight\tError\tUse\tDev. [%]\tSet", "Gewicht\tFehler\tAktiv\tAbw. [%]\tSatz"}) {
            const DataFile file = parsed(formatted(
                "T [K]\tP [Pa]\t%1\n300\t100\t1\t2\t1\t0.1\tA\n310\t200\t1\t3\t0\t9\tA\n", QString(headings)));
            const DataSet& set = file.request.data.at(0);
            QCOMPARE(set.points.at(1).uncertainty, 3);
            QVERIFY(!set.points.at(0).excluded && set.points.at(1).excluded);
        }
    }

    void readsEveryShape_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString european = "Temperature (°C);Vapour pressure (kPa)\n20,5;5,87\n60;1.046,7\n";
        const auto encoded = [&](QStringConverter::Encoding encoding, bool mark) -> QByteArray {
            return QStringEncoder(encoding,
                                  mark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(european);
        };
        QTest::newRow("tidy") << QByteArray(
            "# property: vaporPressure\nT [C],vaporPressure [kPa]\n20.5,5.87\n60,1046.7\n");
        QTest::newRow("UTF-8") << european.toUtf8();
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, true);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, true);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringConverter::Utf16BE, false);
        QTest::newRow("Windows-1252") << european.toLatin1();
        QTest::newRow("old Mac") << european.toUtf8().replace('\n', '\r');
        QTest::newRow("IUPAC") << QByteArray("t/°C\tp/kPa\r\n20.5\t5.87\r\n\r\n60\t1 046.7\r\n");
        QTest::newRow("commas in headings") << QByteArray("T, C;P, kPa\n20.5;5.87\n60;1046.7");
        QTest::newRow("commas everywhere") << QByteArray("T, C,P, kPa\n20.5, 5.87\n60, 1046.7");
        QTest::newRow("blanks") << QByteArray("  T [deg C]   vapor pressure [kPa]\n  20,5  5,87\n  60    1046,7\n");
        QTest::newRow("title and units row")
            << QByteArray("Run 7, March 2024,\n,\nTemperature,Pressure\n(°C),[kPa]\n20.5,5.87\n60,\"1,046.7\"\n,\n");
        QTest::newRow("other order and columns")
            << QByteArray("No,P in kPa,u(T)/K,T_C,remark\n1,5.87,0.1,20.5,\"a, b\"\n2,1046.7,0.1,60,\n");
        QTest::newRow("saved by a spreadsheet") << QByteArray(
            "sep=;\n\"# source: a; b\";;\n# terms: 3;;\n;T [C];P [kPa]\n;20.5;5.87E+00\n;60;1.0467E+03\n");
        QTest::newRow("Fahrenheit") << QByteArray("Temperature (°F)|P/Pa\n68.9|5870\n140|1046700\n");
    }

    void readsEveryShape() {
        QFETCH(QByteArray, bytes);
        const FitRequest request = parsed(decodeText(bytes)).request;
        QCOMPARE(request.property.text(), "vaporPressure");
        QVERIFY((request.data.at(0).points == std::vector<DataPoint>{{293.65, 5870}, {333.15, 1046700}}));
    }

    void readsSettingsWeightsAndSets() {
        const DataFile file =
            parsed("# name: X\n# equation: DIPPR 105\n# terms: 4\n# criticalTemperature: 240.8 C\n# molecularWeight: "
                   "50\n# operator: none\n"
                   "T [K],density [kg/m3],uncertainty [%],weight,set,exclude\n300,800,0.5,2,A,\n310,790,,,B,x\n");
        QCOMPARE(file.subject.name, "X");
        QCOMPARE(file.request.settings.equation, "105");
        QCOMPARE(file.request.settings.criticalTemperature, 513.95);
        QVERIFY((file.request.data.at(0).points.at(0) == DataPoint{300, 16000, 2, 80}));
        QVERIFY((file.request.data.at(1).points.at(0) == DataPoint{310, 15800, 1, 0, true}));
    }

    void neverGuesses() {
        CHECK_REFUSED(parsed("T,P [kPa]\n20,5.87\n"), "data.csv:1: error: The temperature column has no unit");
        CHECK_REFUSED(parsed("T [C],P\n20,5.87\n"), "--unit");
        CHECK_REFUSED(parsed("20,5.87\n30,10.5\n", {.property = "vaporPressure"}), "--t-unit");
        CHECK_REFUSED(parsed("T [C]\tP [Pa]\n20\t5,870\n"), "data.csv:2: error: \"5,870\" is ambiguous");
        CHECK_REFUSED(parsed("T [C];P [Pa]\n20;5.870\n"), "--decimal");
        CHECK_REFUSED(parsed("T [C],P [kPa]\n20,5,87\n"), "more numbers than there are headings");
        CHECK_REFUSED(parsed("T [K],viscosity [cP]\n300,1.5\n"), "liquidViscosity or vaporViscosity");
        CHECK_REFUSED(parsed("T [K],ln P [Pa]\n300,8.5\n", {.property = "vaporPressure"}), "logarithms");
        CHECK_REFUSED(parsed("T [K],liquidDensity [kg/m3]\n300,800\n"), "molecular weight");
        CHECK_REFUSED(parsed("T [kPa],P [C]\n5.87,20\n"), "not a unit of temperature");
        CHECK_REFUSED(parsed("T [C],P [kPa]\n20,5.87\n30,1O.5\n"), "data.csv:3: error: \"1O.5\" is not a number");
        CHECK_REFUSED(parsed("T [C],P [kPa]\n20,5.87\nT [K],P [Pa]\n303,10500\n"), "second row of headings");
        CHECK_REFUSED(parsed("T [C],P [kPa]\n20,5.87\n#DIV/0!,10.5\n"),
                      "data.csv:3: error: \"#DIV/0!\" is not a number");
        CHECK_REFUSED(decodeText(bytesOf(sourceFile("resources/icons/thermobank.png"))), "picture");
        CHECK_REFUSED(decodeText("T [°C]\n\xFF"), "line 2: error: This line has a byte that is not UTF-8");
        CHECK_REFUSED(decodeText("\xC2\xEE\xE4\xE0"), "Save the file as UTF-8"); // Cyrillic
        CHECK_REFUSED(decodeText("PK\x03\x04 rest"), "where text belongs");
        CHECK_REFUSED(parsed(QString("1,").repeated(5000)), "more than 4096 cells");
    }

    void optionsSettleWhatIsOpen() {
        const auto value = [](const QString& text, const DataOptions& options) {
            return parsed(text, options).request.data.at(0).points.at(0).value;
        };
        QCOMPARE(value("T [C]\tP [Pa]\n20\t5,870\n", {.table = {.decimalMark = DecimalMark::Comma}}), 5.87);
        QCOMPARE(value("T [C]\tP [Pa]\n20\t5,870\n", {.table = {.decimalMark = DecimalMark::Point}}), 5870);
        QCOMPARE(value("20 5.87\n", {.property = "vaporPressure", .temperatureUnit = "C", .valueUnit = "kPa"}), 5870);
        QCOMPARE(value("a,b,c\n7,20,5.87\n", {.table = {.columns = {"-", "T [C]", "P [kPa]"}}}), 5870);
    }

    void saysWhatItPassesOver() {
        Diagnostics said;
        QCOMPARE(parseDataTable(Input("T [C],P [kPa]\n10,n/a\n20,5.87\n30,\nMeasured in May\n"), {}, said)
                     .front()
                     .request.data.at(0)
                     .points.size(),
                 1);
        QCOMPARE(std::ranges::distance(said), 3);
    }

    void aSeparateAccentJoinsItsLetter() { QCOMPARE(decodeText("Lo\xCC\x88sung"), "L\u00F6sung"); }

    void readsThermoMl() {
        const QString text = R"(<?xml version="1.0"?><DataReport xmlns="urn:thermoml">
            <Citation><sPubName>Invented Letters</sPubName><yrPubYr>2020</yrPubYr><sDOI>10.0/x</sDOI></Citation>
            <Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>water</sCommonName><sFormulaMolec>H2O</sFormulaMolec></Compound>
            <PureOrMixtureData><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
              <Property><nPropNumber>1</nPropNumber><ePropName>Mass density, kg/m3</ePropName><ePropPhase>Liquid</ePropPhase>
                <ePresentation>Direct value, X</ePresentation></Property>
              <Variable><nVarNumber>1</nVarNumber><eTemperature>Temperature, K</eTemperature></Variable>
              <Variable><nVarNumber>2</nVarNumber><ePressure>Pressure, kPa</ePressure></Variable>%1%2</PureOrMixtureData></DataReport>)";
        const QString row =
            R"(<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>298.15</nVarValue></VariableValue>
            <VariableValue><nVarNumber>2</nVarNumber><nVarValue>%1</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber>
            <nPropValue>997.05</nPropValue><nExpandUncertValue>.2</nExpandUncertValue></PropertyValue></NumValues>)";
        Diagnostics said;
        const auto all = parseMeasurements(Input::ofText(text.arg(row.arg(101), row.arg(50000)), "x.xml"), {}, said);
        const DataSet set = selectMeasurements(all, {}).request.data.at(0);
        QCOMPARE(set.points.size(), 1);
        CHECK_CLOSE(set.points[0].value, 55344.7, 1e-5);
        CHECK_CLOSE(set.points[0].uncertainty, 5.551, 1e-3);
        QCOMPARE(set.source, "Invented Letters, 2020, doi:10.0/x");
        CHECK_CONTAINS(said.toText(), "mass density above 3 bar");
        CHECK_REFUSED(selectMeasurements(all, {.property = "vaporPressure"}), "--property liquidDensity");
    }

    void takesAnUncertaintyFromTheValuesCell() {
        Diagnostics diagnostics;
        const DataFile file =
            parseDataTable(Input("T [C],P [kPa]\n20,5.87±0.02\n40,17.9 ± 1 %\n"), {}, diagnostics).front();
        CHECK_CLOSE(file.request.data.at(0).points.at(0).uncertainty, 20, 1e-12);
        CHECK_CLOSE(file.request.data.at(0).points.at(1).uncertainty, 179, 1e-12);
    }

    void warnsOfTwoUnitsForAColumn() {
        Diagnostics said;
        parseDataTable(Input("# unit: hPa\nT [K],P [mbar]\n300,5\n"), {}, said);
        QVERIFY2(said.empty(), qPrintable(said.toText()));
        const DataFile file = parseDataTable(Input("# unit: bar\nT [K],P [kPa]\n300,5\n"), {}, said).front();
        QCOMPARE(file.request.data.at(0).points.at(0).value, 5e5);
        CHECK_CONTAINS(said.toText(), "both the units bar and kPa");
    }

    void aZeroWithDecimalsSaysNo() {
        const auto used = parsed("T [K],P [Pa],use\n300,5,0.0\n310,6,1.0\n").request.data.at(0).points;
        QVERIFY(used.at(0).excluded && !used.at(1).excluded);
        const auto excluded = parsed("T [K];P [Pa];exclude\n300;5;0,0\n310;6;1,0\n").request.data.at(0).points;
        QVERIFY(!excluded.at(0).excluded && excluded.at(1).excluded);
    }

    void theUncertaintyOfANegativeValueIsPositive() {
        const DataFile file = parsed("T [K],secondVirialCoefficient [cm3/mol],uncertainty [%]\n300,-1000,2\n");
        CHECK_CLOSE(file.request.data.at(0).points.at(0).uncertainty, 2e-5, 1e-12);
    }

    void aGasOverACrystalSublimes() {
        // The block names the compound by only one of its two numbers.
        const QString text = R"(<DataReport>
            <Compound><RegNum><nCASRNum>7732185</nCASRNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>water</sCommonName></Compound>
            <PureOrMixtureData><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
              <Property><nPropNumber>1</nPropNumber><ePropName>Vapor or sublimation pressure, kPa</ePropName>
                <ePropPhase>Gas</ePropPhase><ePresentation>Direct value, X</ePresentation></Property>
              <PhaseID><ePhase>Crystal</ePhase></PhaseID><PhaseID><ePhase>Gas</ePhase></PhaseID>
              <Variable><nVarNumber>1</nVarNumber><eTemperature>Temperature, K</eTemperature></Variable>
              <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>263.15</nVarValue></VariableValue>
                <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>0.26</nPropValue></PropertyValue></NumValues>
            </PureOrMixtureData></DataReport>)";
        const FitRequest request = parsed(text).request;
        QCOMPARE(request.property.text(), "sublimationPressure");
        CHECK_CLOSE(request.data.at(0).points.at(0).value, 260, 1e-12);
    }
};

QTEST_GUILESS_MAIN(DataFileTest)
#include "data_file_test.moc"
