#pragma once

#include "model/bank/folders.h"
#include "model/bank/store.h"

namespace thermobank {

/// The store of a bank that is an SQLite file in one of these folders, with the templates of user equations beside it.
/// Making it touches no file.
std::unique_ptr<Store> makeFileStore(const Folders& folders, Bank bank);

} // namespace thermobank
