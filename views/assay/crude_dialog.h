#pragma once

#include "model/petroleum/crudes.h"
#include "model/units/units.h"
#include "views/common/widgets.h"

namespace thermobank {

/// The crude databank, to start an assay from.
class CrudeDialog : public ToolWindow {
    Q_OBJECT
public:
    CrudeDialog(const UnitSet& units, QWidget* parent);

signals:
    void chosen(const thermobank::Crude& crude);

private:
    std::vector<Crude> m_crudes;
};

} // namespace thermobank
