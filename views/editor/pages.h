#pragma once

#include "views/editor/page.h"

namespace thermobank {

EditorPage* makeConstantsPage(Session& session);
/// Names, formulas and classes, above the groups.
EditorPage* makeIdentityPage(Session& session);
EditorPage* makeGroupsPage(Session& session);
EditorPage* makeChecksPage(Session& session);
/// Binary parameters, and text that an import kept.
EditorPage* makeImportedPage(Session& session);

} // namespace thermobank
