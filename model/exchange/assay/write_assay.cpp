#include "model/exchange/assay/assay_file.h"

namespace thermobank {

QByteArray assayFileBytes(const Assay& assay) {
    std::vector<QStringList> rows;
    const auto setting = [&rows](const QString& key, const QString& value, const QString& unit = {}) {
        if (!value.isEmpty()) {
            rows.push_back({formatted("# %1: %2 %3", key, value, unit).simplified()});
        }
    };
    setting("name", assay.name);
    setting("source", assay.source);
    setting("curve", curveTypeNames().at(int(assay.type)));
    setting("basis", assay.basis == CurveBasis::Mass ? "mass" : "volume");
    setting("pressure", numberCell(assay.pressure), "Pa");
    setting(assay.bulkIsApi ? "api" : "specificGravity", numberCell(assay.bulkGravity));
    setting("flow", numberCell(assay.flow), assay.flowUnit);
    setting("water", numberCell(assay.waterFlow), assay.flowUnit);
    setting("waterBasis", assay.wet ? "wet" : "");
    setting("sulfur", numberCell(assay.sulfur));
    setting("viscosity", assay.viscosity ? assay.viscosity->text(assay.temperatureUnit) : QString());
    setting("molecularWeight", numberCell(assay.molecularWeight));
    for (const LightEnd& one : assay.lightEnds) {
        setting("lightEnd", formatted("%1 = %2", one.name, exactText(one.amount.value_or(0))), assay.lightEndUnit);
    }
    rows.push_back({"percent", formatted("T [%1]", assay.temperatureUnit), "midPercent",
                    assay.curveIsApi ? "api" : "specificGravity", "typical"});
    for (size_t i = 0; i < std::max(assay.curve.size(), assay.gravityCurve.size()); ++i) {
        const AssayRow point = i < assay.curve.size() ? assay.curve[i] : AssayRow();
        const AssayRow gravity = i < assay.gravityCurve.size() ? assay.gravityCurve[i] : AssayRow();
        rows.push_back({numberCell(point.percent), numberCell(point.value), numberCell(gravity.percent),
                        numberCell(gravity.value), point.typical ? "1" : ""});
    }
    return csvBytes(rows);
}

} // namespace thermobank
