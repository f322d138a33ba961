#pragma once

#include "tests/support/support.h"

namespace thermobank::testing {

/// A user component with an equation, a UNIFAC group and binary parameters of its own.
inline void prepareOwnComponent(const Workspace& space) {
    space.write("work/UsrEqn1001.uf", "X = A * T;");
    Databank databank(space.folders());
    databank.setOwnGroups({}, {{{"Odd", "Odd", "OddMain", 1.5, 1.2, {{"C", 1}}}}, {{{"OddMain", "7"}, 120}}});
    databank.add({{{.id = 1,
                    .name = "Mine",
                    .correlations = {{.property = "surfaceTension",
                                      .equation = "1001",
                                      .coefficients = {1e-4},
                                      .userEquation = "X = A * T;"}},
                    .groups = {{"UNIFAC", {{"Odd", 1}}}}}}});
    databank.setBinary(Bank::User, 8000, 62, {}, Binary{PairModel::PengRobinson, {{"k", {0.1, 0.1}}}});
}

/// Checks that it has all of them in these folders.
inline void requireWhole(const Folders& folders, int id) {
    const Databank databank(folders);
    CHECK_CLOSE(valueAt(databank.load(id), "surfaceTension", 300), 0.03, 1e-12);
    QCOMPARE(databank.unifacTable().interaction("OddMain", "7"), 120);
    QVERIFY(databank.unifacTable().find("Odd") != nullptr);
    QCOMPARE(databank.pairSets({databank.load(62), databank.load(id)}).size(), 1);
}

} // namespace thermobank::testing
