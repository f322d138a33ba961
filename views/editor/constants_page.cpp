#include "model/data/method_errors.h"
#include "model/properties/interval_text.h"
#include "model/properties/readiness.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/widgets.h"
#include "views/editor/pages.h"

namespace thermobank {
namespace {

enum Column { Name, Value, UnitName, Limits, OriginName, Source };

enum ConstantFilter { AllConstants, PresentConstants, MinimumConstants };

/// The table of constants. Among the minimum, a property's key stands as a row that tells whether it has a correlation.
class ConstantsPage : public EditorPage {
public:
    explicit ConstantsPage(Session& session)
        : EditorPage(session), m_filter(comboBox("constantFilter", Tr::tr("Which constants"))),
          m_grid(new Grid("constants", Tr::tr("Constants"))) {
        std::ranges::transform(minimumData({}), std::back_inserter(m_minimum), &Requirement::key);
        m_filter->addItems(
            {Tr::tr("All constants"), Tr::tr("Those with a value"), Tr::tr("The minimum for an equation of state")});
        m_grid->setWidths({29, 11, 11, 17, 12, 0});
        m_grid->setEditor([this](const std::vector<CellEdit>& edits) { store(edits); });
        setLayout(column({row({m_filter, 1}), std::pair(m_grid, 1)}));
        setFocusProxy(m_grid);
        connect(m_filter, &QComboBox::currentIndexChanged, this, [this] { refresh(true); });
    }

protected:
    void refresh(bool isOther) override {
        if (isOther) {
            m_grid->clearProblem();
        }
        m_grid->setReadOnlyReason(whyReadOnly());
        m_filter->setVisible(isEditable());
        const int filter = isEditable() ? m_filter->currentIndex() : PresentConstants;
        m_keys = filter == MinimumConstants ? m_minimum : QStringList();
        for (const Page page : {Page::Basic, Page::Other, Page::Electrolyte}) {
            for (const ConstantInfo& constant : constantCatalogue()) {
                if (constant.page == page &&
                    (filter == AllConstants ||
                     (filter == PresentConstants && component().constants.contains(constant.key)))) {
                    m_keys << constant.key;
                }
            }
        }
        m_grid->setContent({Tr::tr("Constant"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("90 % interval"),
                            Tr::tr("Origin"), Tr::tr("Source")},
                           int(m_keys.size()),
                           [this, keys = m_keys](int row, int column) { return cell(keys[row], column); });
    }

private:
    static Cell provenanceCell(const Provenance* provenance, int column, bool required, bool editable) {
        if (provenance == nullptr) {
            return column == OriginName && required ? Cell{.text = Tr::tr("missing"), .warning = true} : Cell();
        }
        if (column == OriginName) {
            return Cell::ofOrigin(provenance->origin, provenanceText(*provenance));
        }
        return {.text = provenance->text(), .editable = editable, .toolTip = provenanceText(*provenance)};
    }

    Cell correlationCell(const PropertyInfo& property, int column) const {
        const auto all = component().correlationsOf(property.key);
        if (column == Name || column == Value) {
            const QString form = all.empty() ? QString() : all.front()->form().name;
            return {column == Name ? property.name : form};
        }
        if (column == UnitName || column == Limits) {
            return {};
        }
        return provenanceCell(all.empty() ? nullptr : &all.front()->provenance, column, true, false);
    }

    Cell cell(const QString& key, int column) const {
        const ConstantInfo* row = findConstant(key);
        if (row == nullptr) {
            return correlationCell(propertyNamed(key), column);
        }
        const auto found = component().constants.find(row->key);
        const bool present = found != component().constants.end();
        const DisplayUnit unit = session().units().display(row->quantity, component().molarMass());
        if (column == Name || column == UnitName) {
            return {.text = column == Name ? row->name : unit.name,
                    .muted = !present && !m_minimum.contains(key),
                    .toolTip = column == Name ? formatted("%1 (%2)", row->name, key) : QString()};
        }
        if (column == Limits) {
            return {.text = present ? localNumbers(limitsText(intervalOf(row->key, *found), unit)) : QString(),
                    .muted = true};
        }
        if (column != Value) {
            return provenanceCell(present ? &found->provenance : nullptr, column, m_minimum.contains(key),
                                  isEditable());
        }
        Cell value = Cell::number(present ? std::optional(unit.conversion.fromInternal(found->value)) : std::nullopt,
                                  isEditable());
        if (present) {
            value.text = supportedText(found->value, intervalOf(row->key, *found), unit);
            value.estimated = found->provenance.origin == Origin::Estimated;
        }
        if (present && found->uncertainty) {
            value.toolTip = formatted("%1 ± %2", value.exact, found->uncertainty.value_or(0) / unit.conversion.factor);
        }
        return value;
    }

    void store(const std::vector<CellEdit>& edits) {
        edit(
            edits.size() == 1 ? findConstant(m_keys[edits.front().row])->name : Tr::tr("constants"),
            [&](Component& changed) {
                for (const CellEdit& one : edits) {
                    const ConstantInfo& row = *findConstant(m_keys[one.row]);
                    if (one.column == Source && changed.constants.contains(row.key)) {
                        changed.constants[row.key].provenance.setText(one.text);
                    } else if (one.column == Value && one.text.isEmpty()) {
                        changed.constants.remove(row.key);
                    } else if (one.column == Value) {
                        const QString shownUnit = session().units().display(row.quantity, component().molarMass()).name;
                        changed.setConstant(row.key, {readValue(one.text, row.quantity, shownUnit, changed.molarMass()),
                                                      Provenance::entered()});
                    }
                }
            });
    }

    QComboBox* m_filter;
    Grid* m_grid;
    QStringList m_minimum;
    QStringList m_keys; ///< Of the rows.
};

} // namespace

EditorPage* makeConstantsPage(Session& session) {
    return new ConstantsPage(session);
}

} // namespace thermobank
