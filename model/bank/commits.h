#pragma once

#include "model/bank/store.h"

// From a change to the rows that a store writes. Every kind of store thus refuses, logs and keeps the same.

namespace thermobank {

/// A component as it was before a change, with the shared data that went when it was deleted.
struct EarlierVersion {
    Component component;
    std::vector<SharedRecord> shared;

    static EarlierVersion fromJson(const QJsonObject& json);
};

/// The rows of a change, with its log. Refuses if the bank no longer holds what the change expects; `load` gives the
/// bank's components as the change has seen them.
Commit commitOf(const Change& change, const Snapshot& bank, const std::function<Component(int)>& load);

/// Adds what a migration rewrites, which is not logged. What the commit writes itself is left to it.
void addMigration(const Change& migration, const Snapshot& bank, Commit& commit);

} // namespace thermobank
