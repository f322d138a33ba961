#include "model/exchange/ikc/reading.h"

namespace thermobank::ikc {

int Reading::index(const QString& cid, int line) {
    for (const QString& spelling : {cid, cid.left(significantLength)}) {
        if (const auto found = indexOfCid.constFind(spelling); found != indexOfCid.constEnd()) {
            return *found;
        }
    }
    const auto sameButForCase = [&](const QString& known) { return significant(known) == significant(cid); };
    if (std::ranges::count_if(cids, sameButForCase) != 1) {
        throw Refusal(
            formatted(
                Tr::tr("The component \"%1\" is not defined. Add a CID block for it to COMP-DEF, or correct the name."),
                cid.isNull() ? "$" : excerpt(cid)),
            {{}, line});
    }
    const int found = int(std::ranges::find_if(cids, sameButForCase) - cids.begin());
    diagnostics.warning(
        formatted(Tr::tr("\"%1\" is taken for \"%2\", although case counts in names."), cid, cids[found]), {{}, line});
    return indexOfCid[cid] = found;
}

Provenance Reading::provenance(const QString& qualityKey, const QString& sourceKey, int line) {
    const auto lookUp = [&](QHash<QString, QString>& table, const QString& name, const QString& complaint) {
        if (!name.isEmpty() && !table.contains(name.left(significantLength))) {
            diagnostics.warning(formatted(complaint, excerpt(name)), {{}, line});
            table[name.left(significantLength)] = name;
        }
        return table.value(name.left(significantLength));
    };
    const QString quality = lookUp(qualities, qualityKey, Tr::tr("The quality key \"%1\" is not defined."));
    const QString source = lookUp(citations, sourceKey, Tr::tr("The source key \"%1\" is not defined."));
    // An export writes the origin as the quality, before any grade: "published: very good".
    const auto origin = findOrigin(quality.section(':', 0, 0));
    return {origin.value_or(Origin::Published), source.isEmpty() ? options.fileName : source,
            origin ? quality.section(':', 1).trimmed() : quality};
}

void Reading::warnIfUnknown(const Node& node) {
    if (!PrivateNames::has(node.isBlock ? declared.blocks : declared.keywords, node.keyword())) {
        warnKept(node, Tr::tr("it is not part of the format, nor declared in PRIVATE"));
    }
}

bool Reading::keepsIfRefused(const Node& node, const std::function<void()>& take) {
    try {
        take();
        return false;
    } catch (const Refusal& refusal) {
        diagnostics.warning(
            formatted(Tr::tr("\"%1\" is kept as text only. %2"), excerpt(node.text(0)), refusal.message),
            {{}, refusal.place.line > 0 ? refusal.place.line : node.line});
        return true;
    }
}

void Reading::warnKept(const Node& node, const QString& reason) {
    diagnostics.warning(formatted(Tr::tr("\"%1\" is kept as text only: %2."), excerpt(node.text(0)), reason),
                        {{}, node.line});
}

} // namespace thermobank::ikc
