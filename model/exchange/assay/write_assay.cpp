#include "model/exchange/assay/assay_file.h"

namespace thermobank {

QByteArray assayFileBytes(const Assay& assay) {
    const auto text = [](std::optional<double> number) { return number ? exactText(*number) : QString(); };
    std::vector<QStringList> rows;
    const auto setting = [&rows](const QString& key, const QString& value, const QString& unit = {}) {
        if (!value.isEmpty()) {
            rows.push_back({fill("# %1: %2 %3", key, value, unit).simplified()});
        }
    };
    setting("name", assay.name);
    setting("source", assay.source);
    setting("curve", curveTypeNames().at(int(assay.type)));
    setting("basis", assay.basis == CurveBasis::Mass ? "mass" : "volume");
    setting("pressure", text(assay.pressure), "Pa");
    setting(assay.bulkIsApi ? "api" : "specificGravity", text(assay.bulkGravity));
    setting("flow", text(assay.flow), assay.flowUnit);
    setting("water", text(assay.waterFlow), assay.flowUnit);
    setting("waterBasis", assay.wet ? "wet" : "");
    setting("sulfur", text(assay.sulfur));
    setting("molecularWeight", text(assay.molecularWeight));
    for (const LightEnd& one : assay.lightEnds) {
        setting("lightEnd", fill("%1 = %2", one.name, exactText(one.amount.value_or(0))), assay.lightEndUnit);
    }
    rows.push_back({"percent", fill("T [%1]", assay.temperatureUnit), "midPercent",
                    assay.curveIsApi ? "api" : "specificGravity", "typical"});
    for (size_t i = 0; i < std::max(assay.curve.size(), assay.gravityCurve.size()); ++i) {
        const AssayRow point = i < assay.curve.size() ? assay.curve[i] : AssayRow();
        const AssayRow gravity = i < assay.gravityCurve.size() ? assay.gravityCurve[i] : AssayRow();
        rows.push_back({text(point.percent), text(point.value), text(gravity.percent), text(gravity.value),
                        point.typical ? "1" : ""});
    }
    return csvBytes(rows);
}

} // namespace thermobank
