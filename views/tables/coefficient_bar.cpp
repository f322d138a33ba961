#include "views/tables/coefficient_bar.h"

#include "model/regression/algebra.h"
#include "model/text/typeset.h"

namespace thermobank {

CoefficientBar::CoefficientBar(const CoefficientChoice& choice)
    : m_property(named(propertyBox(false), "coefficientProperty", Tr::tr("Property"))),
      m_equation(comboBox("coefficientEquation", Tr::tr("Equation"))),
      m_logarithm(comboBox("logarithm", Tr::tr("Logarithm"))), m_unit(comboBox("coefficientUnit", Tr::tr("Unit"))),
      m_temperatureUnit(comboBox("coefficientTemperatureUnit", Tr::tr("Unit of T"))) {
    m_logarithm->addItems({"log10", "ln"});
    m_temperatureUnit->addItems(info(Quantity::Temperature).choices());
    setLayout(row({labelFor(Tr::tr("The coefficients &give"), m_property), m_property, m_equation, m_logarithm,
                   labelFor(Tr::tr("in"), m_unit), m_unit, labelFor(Tr::tr("with T in"), m_temperatureUnit),
                   m_temperatureUnit, 1}));
    layout()->setContentsMargins({});
    selectData(m_property, choice.property.text());
    offerEquations();
    if (!choice.antoine.isEmpty()) {
        propose(choice.antoine);
    } else if (!choice.equation.isEmpty()) {
        selectData(m_equation, choice.equation);
        offerUnits();
        m_unit->setCurrentText(typesetUnits(choice.unit));
        m_temperatureUnit->setCurrentText(choice.temperatureUnit);
    }
    connect(m_property, &QComboBox::activated, this, &CoefficientBar::offerEquations);
    connect(m_equation, &QComboBox::activated, this, &CoefficientBar::offerUnits);
    for (const QComboBox* box : {m_property, m_equation, m_logarithm, m_unit, m_temperatureUnit}) {
        connect(box, &QComboBox::activated, this, &CoefficientBar::changed);
    }
}

void CoefficientBar::offerEquations() {
    m_equation->clear();
    for (const QString& id : propertyNamed(m_property->currentData().toString()).forms) {
        m_equation->addItem(formInfo(id).name, id);
        m_equation->setItemData(m_equation->count() - 1, plainToolTip(formInfo(id).formula), Qt::ToolTipRole);
    }
    offerUnits();
}

void CoefficientBar::offerUnits() {
    const PropertyInfo& property = propertyNamed(m_property->currentData().toString());
    const Form& form = formInfo(m_equation->currentData().toString());
    QStringList units = QStringList{form.unitFor(property)} + info(property.quantity).choices();
    if (property.quantity == Quantity::HeatCapacity) {
        units << "R";
    }
    units.removeDuplicates();
    m_unit->clear();
    addUnits(m_unit, units);
    m_logarithm->setVisible(form.id == "antoine");
}

void CoefficientBar::propose(const QString& antoine) {
    const AntoineConvention convention = AntoineConvention::parse(antoine);
    selectData(m_property, key::vaporPressure.text());
    offerEquations();
    selectData(m_equation, "antoine");
    offerUnits();
    m_logarithm->setCurrentIndex(convention.base10 ? 0 : 1);
    m_unit->setCurrentText(typesetUnits(convention.pressureUnit));
    m_temperatureUnit->setCurrentIndex(m_temperatureUnit->findText(convention.temperatureUnit, Qt::MatchEndsWith));
}

CoefficientChoice CoefficientBar::choice() const {
    const PropertyKey property = propertyNamed(m_property->currentData().toString()).key;
    const QString equation = m_equation->currentData().toString();
    if (equation == "antoine") {
        return {formatted("%1,%2,%3", m_logarithm->currentText(), m_unit->currentData().toString(),
                          m_temperatureUnit->currentText()),
                property};
    }
    // Without a unit of its own, the reader tests whether the form's can be right.
    return {{},
            property,
            equation,
            m_unit->currentIndex() == 0 ? QString() : m_unit->currentData().toString(),
            m_temperatureUnit->currentText()};
}

} // namespace thermobank
