#pragma once

#include "views/common/session.h"
#include "views/common/widgets.h"

namespace thermobank {

/// A choice of the bank to add to: the user bank, and the pool if it may be written.
inline QComboBox* bankBox(const Session& session) {
    QComboBox* box = comboBox("targetBank", Tr::tr("Bank"));
    box->addItem(info(Bank::User).name, int(Bank::User));
    if (session.databank().whyReadOnly(Bank::Pool).isEmpty()) {
        box->addItem(info(Bank::Pool).name, int(Bank::Pool));
    }
    return box;
}

inline Bank chosenBank(const QComboBox* box) {
    return Bank(box->currentData().toInt());
}

} // namespace thermobank
