#pragma once

#include "views/editor/page.h"

namespace thermobank {

class Field;
class StructureView;

/// The text fields of a component: those of its identity, or those of an electrolyte.
class TextFieldsPage : public EditorPage {
public:
    TextFieldsPage(Session& session, bool electrolyte);

protected:
    void refresh(bool isOther) override;

private:
    StructureView* m_structure; ///< Null on the electrolyte page.
    std::vector<std::pair<const TextField*, Field*>> m_fields;
};

} // namespace thermobank
