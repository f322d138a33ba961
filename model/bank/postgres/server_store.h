#pragma once

#include "model/bank/store.h"

namespace thermobank {

/// The store of a pool on PostgreSQL, by its connection URI. Making it does not connect.
std::unique_ptr<Store> makeServerStore(const QString& uri);

} // namespace thermobank
