#include "model/data/typical_errors.h"

#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/text/text.h"

#include <QRegularExpression>

namespace thermobank {

QString typicalError(const QString& method, const QString& item) {
    static const auto table = [] {
        QHash<std::pair<QString, QString>, QString> all;
        for (const ResourceRow& row : readResourceTable(":/estimation/errors.tsv")) {
            all[{row["method"], row["item"]}] = (roundedText(row["mean"].toDouble(), 2) + ' ' + row["unit"]).trimmed();
        }
        return all;
    }();
    return table.value({method, item});
}

QString withTypicalError(const QString& name, const QString& method, const QString& item) {
    const QString error = typicalError(method, item);
    return error.isEmpty() ? name : formatted(Tr::tr("%1, typical error %2"), name, error);
}

QString typicalErrorIn(const QString& text) {
    // The text may have been stored in another language, so only its shape is relied on.
    static const QRegularExpression ending(R"(, \p{Ll}+ \p{L}+ (\d.*)$)");
    return ending.match(text).captured(1);
}

} // namespace thermobank
