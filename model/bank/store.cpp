#include "model/bank/store.h"

namespace thermobank {

bool BankState::looksLike(const BankState& other) const {
    const auto problemText = [](const BankState& state) { return state.problem ? state.problem->toText() : QString(); };
    return location == other.location && snapshot == other.snapshot && problemText(*this) == problemText(other) &&
           whyReadOnly == other.whyReadOnly && remarks.toText() == other.remarks.toText() &&
           templates == other.templates;
}

QString templateFileName(Bank bank, int number) {
    return formatted("UsrEqn%1.%2", number, QString(bank == Bank::Pool ? "pf" : "uf"));
}

QString openOutcomeText() {
    return Tr::tr(
        "This bank stopped answering while the change was being stored. It is stored whole or not at all; look "
        "at the bank when it is back.");
}

QString serverBackupsText() {
    return Tr::tr(
        "A pool on a server is backed up with pg_dump, and restored with pg_restore. Ask its administrator; the "
        "manual shows how.");
}

void requireKnownFormat(qint64 format, const QString& location) {
    if (format > bankFormat) {
        throw Refusal(
            formatted(Tr::tr("This bank has format %1, from a newer Thermobank; this one reads up to format %2. "
                             "It was left untouched. Update Thermobank to open it."),
                      format, bankFormat),
            {location});
    }
}

} // namespace thermobank
