#include "model/estimation/solid.h"
#include "views/common/session.h"
#include "views/estimation/new_page.h"

#include <QFormLayout>

namespace thermobank {
namespace {

class SolidPage : public EstimatePage {
public:
    explicit SolidPage(const UnitSet& units)
        : EstimatePage(perMass(units)),
          m_method(choice("heatingMethod", Tr::tr("Heating value by"), heatingMethodNames())) {
        auto* form = new QFormLayout;
        form->addRow(plainLabel("analysisTitle", Tr::tr("Analysis of the dry solid, in mass %")));
        for (const auto& [symbol, name] : {std::pair<QString, QString>{"C", Tr::tr("Carbon")},
                                           {"H", Tr::tr("Hydrogen")},
                                           {"O", Tr::tr("Oxygen")},
                                           {"N", Tr::tr("Nitrogen")},
                                           {"S", Tr::tr("Sulfur")},
                                           {ash, Tr::tr("Ash")}}) {
            m_shares[symbol] = addLine(form, "share" + symbol, name, {});
        }
        m_others = addLine(form, "otherElements", Tr::tr("Other elements"), "Cl=0.2; Na=0.1");
        m_heatingValue = addLine(form, "heatingValue", Tr::tr("Gross heating value [MJ/kg]"), Tr::tr("if known"));
        m_heatCapacity = addLine(form, "heatCapacity", Tr::tr("Heat capacity [kJ/(kg K)]"), Tr::tr("if known"));
        addConstant(form, key::molecularWeight, QString::number(solidMolarMass));
        form->addRow(m_method->accessibleName(), m_method);
        arrange(form, row({}), Tr::tr("Type the elemental analysis."));
    }

protected:
    std::vector<Column> columns() const override {
        QString analysis = m_others->text().trimmed();
        for (const auto& [symbol, edit] : m_shares.asKeyValueRange()) {
            analysis += edit->text().trimmed().isEmpty() ? QString() : formatted(";%1=%2", symbol, edit->text());
        }
        const auto by = [&](HeatingMethod method) -> Estimator {
            return [this, analysis, method](Diagnostics& diagnostics) {
                Component solid = given();
                setSolidData(solid, m_heatingValue->text().trimmed(), m_heatCapacity->text().trimmed(), true,
                             Provenance::entered());
                return estimateSolid(solid, {parseAnalysis(analysis), method}, diagnostics);
            };
        };
        if (analysis.isEmpty()) {
            return {};
        }
        return {{Tr::tr("To store"), by(HeatingMethod(m_method->currentIndex()))},
                {"Boie", by(HeatingMethod::Boie)},
                {"Dulong", by(HeatingMethod::Dulong)}};
    }

private:
    /// A solid's mole is only nominal.
    static UnitSet perMass(UnitSet units) {
        units.setUnit(Quantity::MolarEnergy, "MJ/kg");
        units.setUnit(Quantity::HeatCapacity, "kJ/(kg K)");
        return units;
    }

    QComboBox* m_method;
    QMap<QString, QLineEdit*> m_shares;
    QLineEdit* m_others;
    QLineEdit* m_heatingValue;
    QLineEdit* m_heatCapacity;
};

} // namespace

NewPage* makeSolidPage(const UnitSet& units) {
    return new SolidPage(units);
}

} // namespace thermobank
