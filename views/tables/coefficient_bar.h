#pragma once

#include "model/exchange/tables/table_input.h"
#include "views/common/widgets.h"

namespace thermobank {

/// Asks what the coefficients of a table stand for.
class CoefficientBar : public QWidget {
    Q_OBJECT

public:
    explicit CoefficientBar(const CoefficientChoice& choice);

    CoefficientChoice choice() const;
    void propose(const QString& antoine);

signals:
    void changed();

private:
    void offerEquations();
    void offerUnits();

    QComboBox* m_property;
    QComboBox* m_equation;
    QComboBox* m_logarithm;
    QComboBox* m_unit;
    QComboBox* m_temperatureUnit;
};

} // namespace thermobank
