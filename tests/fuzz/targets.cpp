// The libFuzzer entry point. A refusal is a right answer; a crash, a hang, undefined behaviour, or an export of what
// was read that cannot be read again, is a finding.

#include "model/equations/user_equations.h"
#include "model/exchange/assay/assay_file.h"
#include "model/exchange/formats.h"
#include "model/exchange/tables/cells.h"
#include "model/exchange/tables/component_table.h"
#include "model/exchange/thermoml/thermoml.h"
#include "model/petroleum/cuts.h"
#include "model/text/text_file.h"
#include "model/units/formula.h"
#include "tests/support/zipped.h"

#ifndef FUZZ_TARGET
#define FUZZ_TARGET "ikc"
#endif

using namespace thermobank;

namespace {

void readAndWrite(const QString& key, const QString& text, Diagnostics& diagnostics) {
    const Format& format = exportFormat(key);
    const Collection collection = format.read(Input::ofText(text), {"fuzz"}, diagnostics);
    if (collection.components.empty()) {
        return;
    }
    const QByteArray written = format.write(collection, {}, diagnostics).files.front().content;
    const auto again = attempt([&](Diagnostics& own) { return format.read(Input(written), {"again"}, own); });
    if (!again && key == "ikc") {
        qFatal("%s\n%s", written.constData(), qPrintable(again.diagnostics.toText()));
    }
}

void readAsPair(const Input& input) {
    const auto find = [](const Component& described) { return described; };
    attempt([&](Diagnostics& own) { readPairFile(input, {.find = find}, own); });
}

void readAsTables(const Input& input) {
    readAsPair(input);
    attempt([&](Diagnostics& own) { csv::readRows(input, {}, own); });
    attempt([&](Diagnostics& own) { csv::read(input, {.table = {.coefficients = {"log10,bar,K"}}}, own); });
    attempt([&](Diagnostics& own) { parseDataTable(input, {.molarMass = 50, .askForUnits = true}, own); });
    attempt([&](Diagnostics& own) { parseAssay(input, {}, own); });
}

/// Random changes to an archive only break its checksums. So the data are its XML parts, between null bytes, and are
/// packed here.
QByteArray packed(const QByteArray& data) {
    static const QList<QByteArray> excel{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml",
                                         "xl/sharedStrings.xml", "xl/styles.xml"};
    static const QList<QByteArray> openDocument{"content.xml", "META-INF/manifest.xml"};
    const QList<QByteArray> parts = data.split('\0');
    const QList<QByteArray>& names = parts.size() > 2 ? excel : openDocument;
    QMap<QByteArray, QByteArray> named;
    for (int i = 0; i < std::min(parts.size(), names.size()); ++i) {
        named[names[i]] = parts[i];
    }
    return testing::zipped(named);
}

void parse(const QString& target, const QString& text, Diagnostics& diagnostics) {
    if (target == "units") {
        for (const QuantityInfo& quantity : quantities()) {
            isUnitOf(text, quantity.quantity);
        }
        unitReadings(text, UnitSyntax::Strict);
        readValue(text, quantities()[text.size() % quantities().size()].quantity, {}, 50);
    } else if (target == "formulas") {
        hillFormula(parseFormula(text));
    } else if (target == "equations") {
        makeUserForm(1001, text).value({1, 2, 3, 4, 5}, 300, 600);
    } else if (target == "assays") {
        const AssayJob job{{parseAssay(Input::ofText(text, "fuzz"), {}, diagnostics)}};
        cutAssays(job, {{waterId, {.id = waterId, .constants = {{key::molecularWeight, {18}}}}}}, diagnostics);
    } else if (target == "thermoml") {
        readAsPair(Input::ofText(text));
        thermoml::read(text, {"fuzz"}, diagnostics);
    } else if (target == "tables") {
        attempt([&](Diagnostics&) { clipboardCells(text); });
        readAsTables(Input::ofText(text));
        readAndWrite("csv", text, diagnostics);
    } else {
        readAndWrite(target, text, diagnostics);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    attempt([&](Diagnostics& diagnostics) {
        const QByteArray bytes(data, qsizetype(size));
        if (QString(FUZZ_TARGET) == "workbooks") {
            readAsTables(Input(isWorkbook(bytes) ? bytes : packed(bytes)));
        } else {
            parse(FUZZ_TARGET, decodeText(bytes), diagnostics);
        }
    });
    return 0;
}
