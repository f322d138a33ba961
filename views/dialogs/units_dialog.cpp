#include "views/dialogs/units_dialog.h"

#include "views/common/session.h"

#include <QFormLayout>

namespace thermobank {

UnitsDialog::UnitsDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "unitsDialog", Tr::tr("Units"), {440, 560}) {
    auto* form = new QFormLayout;
    for (const QuantityInfo& quantity : quantities()) {
        if (quantity.choices().size() < 2) {
            continue;
        }
        QComboBox* box = comboBox(quantity.key, quantity.name);
        addUnits(box, quantity.choices());
        const auto show = [box, &session, &quantity] { selectData(box, session.units().unit(quantity.quantity)); };
        show();
        connect(&session, &Session::unitsChanged, box, show);
        connect(box, &QComboBox::activated, this, [box, &session, &quantity] {
            UnitSet units = session.units();
            units.setUnit(quantity.quantity, box->currentData().toString());
            session.setUnits(units);
        });
        form->addRow(quantity.name, box);
    }
    setLayout(column({form, 1, row({1, closeButton()})}));
}

} // namespace thermobank
