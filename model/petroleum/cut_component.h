#pragma once

#include "model/estimation/pseudocomponent.h"
#include "model/petroleum/cuts.h"

namespace thermobank {

/// Turns cuts into pseudocomponents, and gathers what the methods have to say of them.
class CutMaker {
public:
    CutMaker(const AssayJob& job, const Stream& stream);

    /// Gives a cut whose limits are set its component. Where the chosen methods give nothing, others take over.
    void make(Portion& cut, double tb, double specificGravity);
    /// Adds the heating values among the cut's properties to its component.
    static void keepHeatingValues(Portion& cut);
    /// One message for each kind of remark, with the cuts that it concerns.
    void report(Diagnostics& diagnostics) const;

private:
    struct Remark {
        Diagnostic first;
        QStringList cuts;
    };

    QString nameAt(double tb);

    PseudoMethods m_methods;
    QString m_unit;
    QString m_name;
    QString m_source;
    bool m_typical = false;
    bool m_measuredGravity = true;
    QSet<QString> m_names;
    std::map<QString, Remark> m_remarks;
};

} // namespace thermobank
