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

#ifndef FUZZ_TARGET
#define FUZZ_TARGET "ikc"
#endif

using namespace thermobank;

namespace {

void readAndWrite(const QString& key, const QString& text, Diagnostics& diagnostics) {
    const Format& format = exportFormat(key);
    const Collection collection = format.read(text, {"fuzz"}, diagnostics);
    if (collection.components.empty()) {
        return;
    }
    const QByteArray written = format.write(collection, {}, diagnostics).files.front().content;
    const auto again = attempt([&](Diagnostics& own) { return format.read(decodeText(written), {"again"}, own); });
    if (!again && key == "ikc") {
        qFatal("%s\n%s", written.constData(), qPrintable(again.diagnostics.toText()));
    }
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
        const AssayJob job{{parseAssay(text, "fuzz", {}, diagnostics)}};
        cutAssays(job, {{waterId, {.id = waterId, .constants = {{key::molecularWeight, {18}}}}}}, diagnostics);
    } else if (target == "thermoml") {
        thermoml::read(text, {"fuzz"}, diagnostics);
    } else if (target == "tables") {
        attempt([&](Diagnostics& own) { csv::readRows(text, {}, own); });
        attempt([&](Diagnostics&) { clipboardCells(text); });
        attempt([&](Diagnostics& own) {
            parseDataTable(text, {}, {.property = "vaporPressure", .molarMass = 50, .askForUnits = true}, own);
        });
        readAndWrite("csv", text, diagnostics);
    } else {
        readAndWrite(target, text, diagnostics);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    attempt([&](Diagnostics& diagnostics) {
        parse(FUZZ_TARGET, decodeText(QByteArray(data, qsizetype(size))), diagnostics);
    });
    return 0;
}
