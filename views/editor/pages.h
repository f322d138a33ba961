#pragma once

#include "views/editor/page.h"

namespace thermobank {

/// Names, formulas and classes.
EditorPage* makeIdentityPage(Session& session);
/// The constants of a page of the catalogue; the electrolyte page also has its two texts.
EditorPage* makeConstantsPage(Session& session, Page page);
/// The six things that an equation of state needs.
EditorPage* makeMinimumDataPage(Session& session);
EditorPage* makeGroupsPage(Session& session);
EditorPage* makeChecksPage(Session& session);
/// Binary parameters, and text that an import kept.
EditorPage* makeImportedPage(Session& session);

} // namespace thermobank
