#include "model/bank/postgres/libpq.h"

#include "model/text/diagnostics.h"

#include <QLibrary>

namespace thermobank {
namespace {

template <class Function>
void resolve(QLibrary& library, const char* name, Function& function) {
    function = reinterpret_cast<Function>(library.resolve(name));
    if (function == nullptr) {
        throw Refusal(
            formatted(Tr::tr("A pool on a server needs PostgreSQL's client library, version 14 or later (%1). "
                             "Install the package libpq5."),
                      library.errorString()));
    }
}

Libpq loadLibpq() {
    constexpr int sharedObjectVersion = 5;
    QLibrary library("libpq", sharedObjectVersion);
    library.setLoadHints(QLibrary::PreventUnloadHint);
    Libpq functions;
#define THERMOBANK_RESOLVE(name) resolve(library, #name, functions.name);
    THERMOBANK_LIBPQ_FUNCTIONS(THERMOBANK_RESOLVE)
#undef THERMOBANK_RESOLVE
    return functions;
}

} // namespace

const Libpq& libpq() {
    static const Libpq functions = loadLibpq();
    return functions;
}

} // namespace thermobank
