#pragma once

#include "model/bank/folders.h"
#include "views/common/widgets.h"

namespace thermobank {

/// The work folder and the pool that the window remembers, where `given` names none.
Folders withRememberedFolders(Folders given);
/// Remembers the pool's folder or server, without a password.
void rememberPool(const Folders& folders);

/// Asks for the work and pool folders, and remembers them.
class FoldersDialog : public ToolWindow {
    Q_OBJECT
public:
    FoldersDialog(const Folders& folders, QWidget* parent);

signals:
    void chosen(const thermobank::Folders& folders);
};

} // namespace thermobank
