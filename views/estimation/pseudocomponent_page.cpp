#include "model/estimation/pseudocomponent.h"
#include "views/estimation/new_page.h"

#include <QFormLayout>

namespace thermobank {
namespace {

class PseudocomponentPage : public EstimatePage {
public:
    explicit PseudocomponentPage(const UnitSet& units)
        : EstimatePage(units), m_weight(choice("weightMethod", Tr::tr("Molecular weight by"), weightMethodNames())),
          m_critical(choice("criticalMethod", Tr::tr("Critical constants by"), criticalMethodNames())) {
        auto* form = new QFormLayout;
        addConstant(form, key::normalBoilingPoint, Tr::tr("if known"));
        addConstant(form, key::specificGravity, Tr::tr("this, or"));
        addConstant(form, key::apiGravity, Tr::tr("this"));
        addConstant(form, key::molecularWeight, Tr::tr("if known"));
        m_weight->setCurrentIndex(int(PseudoMethods().weight));
        m_critical->setCurrentIndex(int(PseudoMethods().critical));
        form->addRow(m_weight->accessibleName(), m_weight);
        form->addRow(m_critical->accessibleName(), m_critical);
        arrange(form, row({}), Tr::tr("Type two of these: boiling point, gravity, molecular weight."));
    }

protected:
    std::vector<Column> columns() const override {
        if (const auto typed = attempt([this](Diagnostics&) { return given(); }); typed && typed->constants.isEmpty()) {
            return {};
        }
        const auto by = [this](PseudoMethods methods) -> Estimator {
            return [this, methods](Diagnostics& diagnostics) {
                return estimatePseudocomponent(given(), methods, diagnostics);
            };
        };
        return {{Tr::tr("To store"),
                 by({WeightMethod(m_weight->currentIndex()), CriticalMethod(m_critical->currentIndex())})},
                {"API", by({WeightMethod::NewApi, CriticalMethod::Api})},
                {"L-K", by({WeightMethod::LeeKesler, CriticalMethod::LeeKesler})},
                {"Cavett", by({WeightMethod::Chemstations, CriticalMethod::Cavett})}};
    }

private:
    QComboBox* m_weight;
    QComboBox* m_critical;
};

} // namespace

NewPage* makePseudocomponentPage(const UnitSet& units) {
    return new PseudocomponentPage(units);
}

} // namespace thermobank
