#pragma once

#include "model/bank/folders.h"
#include "views/common/widgets.h"

namespace thermobank {

/// The work and pool folders that the window remembers, where `given` names none.
Folders withRememberedFolders(Folders given);

/// Asks for the work and pool folders, and remembers them.
class FoldersDialog : public ToolWindow {
    Q_OBJECT
public:
    FoldersDialog(const Folders& folders, QWidget* parent);

signals:
    void chosen(const thermobank::Folders& folders);
};

} // namespace thermobank
