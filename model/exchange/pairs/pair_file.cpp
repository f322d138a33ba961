#include "model/exchange/pairs/pair_file.h"

#include "model/exchange/pairs/pair_table.h"
#include "model/exchange/thermoml/thermoml.h"

namespace thermobank {

PairFile readPairFile(const Input& input, const PairOptions& options, Diagnostics& diagnostics) {
    Diagnostics own;
    PairFile file = withPlace({input.path()}, [&] {
        const bool isThermoMl = !input.isWorkbook() && input.text().left(200).trimmed().startsWith('<') &&
                                thermoml::recognises(input.text());
        return isThermoMl ? thermoml::readPair(input.text(), options, own) : readPairTable(input, options, own);
    });
    diagnostics.append(own, input.path());
    for (PairSeries& series : file.data) {
        series.file = input.path();
        for (PairPoint& point : series.points) {
            point.t = point.t ? point.t : options.t;
            point.p = point.p ? point.p : options.p;
        }
    }
    return file;
}

bool isSameSubstance(const Component& a, const Component& b) {
    return a.id == b.id || (!a.casRegistryNumber.isEmpty() && a.casRegistryNumber == b.casRegistryNumber);
}

double moleFractionOfMass(double w, const std::vector<Component>& pair) {
    if (pair.empty() || !pair[0].molarMass() || !pair[1].molarMass()) {
        throw Refusal(Tr::tr("Mass fractions need both components, with their molecular weights. Choose them first."));
    }
    const double first = w / *pair[0].molarMass();
    return w >= 0 && w <= 1 ? tidy(first / (first + (1 - w) / *pair[1].molarMass())) : w;
}

} // namespace thermobank
