#include "model/units/formula.h"
#include "views/estimation/new_page.h"

#include <QFormLayout>

namespace thermobank {
namespace {

/// A component whose data are then typed in the editor.
class BlankPage : public NewPage {
public:
    explicit BlankPage(const UnitSet& units)
        : NewPage(units), m_formula(named(new QLineEdit, "newFormula", Tr::tr("Molecular formula"))) {
        m_formula->setPlaceholderText(Tr::tr("Optional; it gives the molecular weight"));
        auto* form = new QFormLayout(this);
        form->addRow(m_formula->accessibleName(), m_formula);
        form->addRow(
            plainLabel("blankHint", Tr::tr("Nothing is estimated. You type the component's data in the editor.")));
    }

    std::vector<Component> components() const override {
        Component component{.chemicalFormula = m_formula->text().simplified()};
        if (!component.chemicalFormula.isEmpty()) {
            component.setConstant(key::molecularWeight, {molarMassOf(parseFormula(component.chemicalFormula)),
                                                         Provenance::byStep(Origin::Derived, StepKind::FromFormula)});
        }
        return {component};
    }

private:
    QLineEdit* m_formula;
};

} // namespace

NewPage* makeBlankPage(const UnitSet& units) {
    return new BlankPage(units);
}

} // namespace thermobank
