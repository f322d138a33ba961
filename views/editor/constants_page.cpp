#include "model/data/method_errors.h"
#include "model/properties/interval_text.h"
#include "model/properties/readiness.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/widgets.h"
#include "views/editor/pages.h"
#include "views/editor/text_fields_page.h"

namespace thermobank {
namespace {

enum Column { Name, Value, UnitName, Limits, OriginName, Source };

/// A table of constants. A key that is a property's stands as a row that tells whether it has a correlation.
class ConstantsPage : public EditorPage {
public:
    ConstantsPage(Session& session, const QString& objectName, QStringList keys, bool required, QWidget* above)
        : EditorPage(session), m_keys(std::move(keys)), m_required(required),
          m_grid(new Grid(objectName, Tr::tr("Constants"))), m_texts(dynamic_cast<EditorPage*>(above)) {
        m_grid->setWidths({28, 10, 11, 14, 8, 0});
        m_grid->setEditor([this](const std::vector<CellEdit>& edits) { store(edits); });
        setLayout(above != nullptr ? column({above, std::pair(m_grid, 1)}) : column({m_grid}));
        setFocusProxy(m_texts == nullptr ? m_grid : nullptr);
    }

protected:
    void refresh(bool isOther) override {
        if (isOther) {
            m_grid->clearProblem();
        }
        m_grid->setReadOnlyReason(whyReadOnly());
        if (m_texts != nullptr) {
            m_texts->setComponent(component());
        }
        m_grid->setContent({Tr::tr("Constant"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("90 % interval"),
                            Tr::tr("Origin"), Tr::tr("Source")},
                           int(m_keys.size()), [this](int row, int column) { return cell(m_keys[row], column); });
    }

private:
    static Cell provenanceCell(const Provenance* provenance, int column, bool required, bool editable) {
        if (provenance == nullptr) {
            return column == OriginName && required ? Cell{.text = Tr::tr("missing"), .warning = true} : Cell();
        }
        return {.text = column == OriginName ? originName(provenance->origin) : provenance->text(),
                .editable = editable && column == Source,
                .toolTip = provenanceText(*provenance)};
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
                    .muted = !present && !m_required,
                    .toolTip = column == Name ? formatted("%1 (%2)", row->name, key) : QString()};
        }
        if (column == Limits) {
            return {.text = present ? localNumbers(limitsText(intervalOf(row->key, *found), unit)) : QString(),
                    .muted = true};
        }
        if (column != Value) {
            return provenanceCell(present ? &found->provenance : nullptr, column, m_required, isEditable());
        }
        Cell value = Cell::number(present ? std::optional(unit.conversion.fromInternal(found->value)) : std::nullopt,
                                  isEditable());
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

    QStringList m_keys;
    bool m_required;
    Grid* m_grid;
    EditorPage* m_texts;
};

} // namespace

EditorPage* makeConstantsPage(Session& session, Page page) {
    QStringList keys = page == Page::Electrolyte ? QStringList{key::molecularWeight} : QStringList();
    for (const ConstantInfo& constant : constantCatalogue()) {
        if (constant.page == page) {
            keys << constant.key;
        }
    }
    const QString name = QStringList{"basicData", "otherData", "electrolyteData"}.at(int(page));
    return new ConstantsPage(session, name, keys, false,
                             page == Page::Electrolyte ? new TextFieldsPage(session, true) : nullptr);
}

EditorPage* makeMinimumDataPage(Session& session) {
    QStringList keys;
    std::ranges::transform(minimumData({}), std::back_inserter(keys), &Requirement::key);
    return new ConstantsPage(
        session, "minimumData", keys, true,
        plainLabel("minimumHint", Tr::tr("An equation of state needs these for K-values and enthalpies. The heat "
                                         "capacity is entered or fitted on the page T-dependent.")));
}

} // namespace thermobank
