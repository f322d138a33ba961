#include "views/assay/assay_pages.h"

#include "model/exchange/assay/assay_file.h"
#include "model/text/text_file.h"
#include "views/common/component_picker.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/tables/column_dialog.h"
#include "views/tables/previews.h"

namespace thermobank {
namespace {

constexpr int mostTypedRows = 2000;

QStringList namesOf(const std::vector<AmountUnit>& units) {
    QStringList names;
    std::ranges::transform(units, std::back_inserter(names), &AmountUnit::name);
    return names;
}

/// The row that an edit names, which may lie beyond the last.
template <class Entry>
Entry& rowToEdit(std::vector<Entry>& rows, int row) {
    if (row >= mostTypedRows) {
        throw Refusal(formatted(Tr::tr("A curve has at most %1 rows. Thin it out."), mostTypedRows));
    }
    rows.resize(std::max<size_t>(rows.size(), row + 1));
    return rows[row];
}

} // namespace

AssayPages::AssayPages(const Session& session, QTabWidget* tabs)
    : QObject(tabs), m_session(session), m_notice(new Notice("curveNotice")), m_tabs(tabs) {
    m_pages = {curvePage(), gravityPage(), flowPage()};
    tabs->addTab(m_pages[0], Tr::tr("Curve"));
    tabs->addTab(m_pages[1], Tr::tr("Gravity curve"));
    tabs->addTab(m_pages[2], Tr::tr("Flow and light ends"));
}

void AssayPages::showAssay(Assay* assay) {
    static const Assay blank;
    m_assay = assay;
    for (QWidget* page : m_pages) {
        page->setEnabled(assay != nullptr);
    }
    for (const auto& display : m_displays) {
        display(assay != nullptr ? *assay : blank);
    }
    m_notice->say(assay != nullptr && assay->isTypical()
                      ? Tr::tr("The coloured rows are estimates, typical for this gravity. Overwrite or delete them.")
                      : QString(),
                  Severity::Warning);
}

void AssayPages::focusCurve() {
    m_tabs->setCurrentWidget(m_pages.front());
    m_curve->setCurrentIndex(m_curve->model()->index(0, 1));
    m_curve->setFocus();
}

void AssayPages::change(const std::function<void(Assay&)>& edit) {
    if (m_assay == nullptr) {
        return;
    }
    Assay changed = *m_assay;
    edit(changed);
    for (auto* rows : {&changed.curve, &changed.gravityCurve}) {
        std::erase_if(*rows, [](const AssayRow& row) { return !row.percent && !row.value; });
    }
    std::erase_if(changed.lightEnds, [](const LightEnd& row) { return row.id == 0; });
    changed.detach();
    *m_assay = changed;
    showAssay(m_assay);
    emit edited();
}

Field* AssayPages::numberField(const QString& name, const QString& title, std::optional<double> Assay::* member) {
    auto* field = new Field(name, title, [this, member](const QString& text) {
        change([&](Assay& assay) { assay.*member = numberOrNone(text); });
    });
    field->edit()->setPlaceholderText(member == &Assay::bulkGravity ? QString() : Tr::tr("Optional"));
    m_displays.emplace_back([field, member](const Assay& assay) {
        field->setNumber(assay.*member ? exactText(*(assay.*member)) : QString());
    });
    return field;
}

QComboBox* AssayPages::choice(const QString& name, const QString& title, const QStringList& entries,
                              const std::function<int(const Assay&)>& read,
                              const std::function<void(Assay&, int)>& write) {
    QComboBox* box = comboBox(name, title);
    box->addItems(entries);
    connect(box, &QComboBox::activated, this,
            [this, write](int index) { change([&](Assay& assay) { write(assay, index); }); });
    m_displays.emplace_back([box, read](const Assay& assay) { box->setCurrentIndex(read(assay)); });
    return box;
}

Grid* AssayPages::rowGrid(const QString& name, const QString& title, std::vector<AssayRow> Assay::* member,
                          const std::function<QStringList(const Assay&)>& headings) {
    auto* grid = new Grid(name, title);
    grid->setGrowing(true);
    grid->setWidths({5, 0, 0});
    grid->setEditor([this, member](const std::vector<CellEdit>& edits) {
        change([&](Assay& assay) {
            for (const CellEdit& edit : edits) {
                AssayRow& row = rowToEdit(assay.*member, edit.row);
                (edit.column == 1 ? row.percent : row.value) =
                    numberOrNone(edit.column == 1 ? barePercent(edit.text) : edit.text);
                row.typical = row.typical && edit.column == 1;
            }
        });
    });
    m_displays.emplace_back([grid, member, headings](const Assay& assay) {
        grid->setContent(QStringList{Tr::tr("Row")} + headings(assay), int((assay.*member).size()) + 1,
                         [rows = assay.*member](int row, int column) {
                             const AssayRow one = row < std::ssize(rows) ? rows[row] : AssayRow();
                             const std::optional<double> typed = column == 1 ? one.percent : one.value;
                             Cell cell = column == 0 ? Cell::number(row + 1) : Cell::number(typed, true);
                             cell.muted = column == 0;
                             cell.warning = one.typical && column > 0;
                             return cell;
                         });
    });
    return grid;
}

/// A pasted table of several rows and columns takes the place of the curve, and may have headings and settings.
bool AssayPages::pasteTable(const QString& text, const TableOptions& options) {
    const auto table = attempt([&](Diagnostics&) { return splitCells(QString(text).replace('\r', '\n')); });
    if (!table || table->rows.size() < 5 || table->rows.back().cells.size() < 2) {
        return false;
    }
    const auto ask = [this](const QString& key, const QString& question, const QStringList& answers) {
        if (key == "decimal") {
            return answers.value(prompts::choose(m_pages.front(), question, answers));
        }
        if (key == "curve") {
            return answers.at(int(m_assay->type));
        }
        return key == "basis" ? answers.at(int(m_assay->basis)) : m_assay->temperatureUnit;
    };
    const auto component = [this](const QString& name) { return m_session.databank().loadNamed(name); };
    TableJob job{Input::ofText(text), TableKind::Assay, options};
    std::optional<UnclearTable> unclear;
    const auto read = attemptTable(unclear, [&](Diagnostics& own) {
        recallColumns(job, own);
        return parseAssay(job.input, {{}, component, ask, job.options}, own);
    });
    if (unclear) {
        auto* dialog = new ColumnDialog(m_pages.front()->window(), job, unclear, previewAssay);
        QObject::connect(dialog, &ColumnDialog::chosen, m_pages.front(),
                         [this, text](const TableOptions& chosen) { pasteTable(text, chosen); });
        dialog->show();
    }
    if (read) {
        change([&](Assay& assay) {
            const Assay old = std::exchange(assay, *read);
            if (table->remarks.empty()) {
                assay = old;
                assay.basis = read->type != old.type || read->type == CurveType::Tbp ? read->basis : old.basis;
                std::tie(assay.type, assay.temperatureUnit, assay.curve) =
                    std::tie(read->type, read->temperatureUnit, read->curve);
            }
            if (!read->gravityCurve.empty()) {
                std::tie(assay.gravityCurve, assay.curveIsApi) = std::tie(read->gravityCurve, read->curveIsApi);
            }
            assay.name = assay.name.isEmpty() ? old.name : assay.name;
        });
    }
    if (!read.diagnostics.empty()) {
        m_notice->say(read.diagnostics.toText(), read ? Severity::Warning : Severity::Error);
    }
    return true;
}

QWidget* AssayPages::curvePage() {
    const QStringList units = info(Quantity::Temperature).choices();
    QComboBox* type = choice(
        "curveType", Tr::tr("Kind of curve"), {"TBP", "ASTM D86", "ASTM D1160", "ASTM D2887"},
        [](const Assay& assay) { return int(assay.type); },
        [](Assay& assay, int index) {
            if (std::exchange(assay.type, CurveType(index)) != assay.type) {
                assay.pressure.reset();
                if (assay.type != CurveType::Tbp) {
                    assay.basis = assay.type == CurveType::D2887 ? CurveBasis::Mass : CurveBasis::Volume;
                }
            }
        });
    QComboBox* basis = choice(
        "curveBasis", Tr::tr("Basis"), {Tr::tr("by volume"), Tr::tr("by mass")},
        [](const Assay& assay) { return int(assay.basis); },
        [](Assay& assay, int index) { assay.basis = CurveBasis(index); });
    QComboBox* unit = choice(
        "curveUnit", Tr::tr("Unit of the temperatures"), units,
        [units](const Assay& assay) { return int(units.indexOf(assay.temperatureUnit)); },
        [units](Assay& assay, int index) { assay.temperatureUnit = units[index]; });
    unit->setToolTip(Tr::tr("The unit that the numbers in the table are in. They are not converted."));
    auto* pressure = new Field("curvePressure", Tr::tr("Pressure"), [this](const QString& text) {
        change([&](Assay& assay) { assay.pressure = valueOrNone(text, Quantity::Pressure, "mmHg"); });
    });
    m_displays.emplace_back([pressure](const Assay& assay) {
        pressure->setEnabled(assay.pressure || assay.type == CurveType::Tbp || assay.type == CurveType::D1160);
        pressure->edit()->setPlaceholderText(assay.type == CurveType::D1160 ? "10 mmHg" : "760 mmHg");
        pressure->setNumber(assay.pressure ? roundedText(*assay.pressure * 760 / atmosphere) + " mmHg" : QString());
    });
    Field* gravity = numberField("bulkGravity", Tr::tr("Bulk gravity"), &Assay::bulkGravity);
    QComboBox* gravityType = choice(
        "bulkGravityType", Tr::tr("Kind of bulk gravity"), {"API", Tr::tr("specific, 60 °F")},
        [](const Assay& assay) { return int(!assay.bulkIsApi); },
        [](Assay& assay, int index) { assay.bulkIsApi = index == 0; });
    m_curve = rowGrid("curve", Tr::tr("Distillation curve"), &Assay::curve, [](const Assay& assay) {
        return QStringList{assay.basis == CurveBasis::Mass ? Tr::tr("Mass %") : Tr::tr("Volume %"),
                           formatted("T [%1]", assay.temperatureUnit)};
    });
    m_curve->setPasteFilter([this](const QString& text) { return pasteTable(text); });
    return pageOf(column({formOf({{Tr::tr("&Kind"), {type, basis, unit}},
                                  {Tr::tr("Press&ure"), {pressure}},
                                  {Tr::tr("Bulk &gravity"), {gravity, gravityType}}}),
                          m_notice, std::pair(m_curve, 1)}));
}

QWidget* AssayPages::gravityPage() {
    QComboBox* type = choice(
        "gravityCurveType", Tr::tr("Kind of gravity"), {Tr::tr("Specific gravity at 60 °F"), Tr::tr("API gravity")},
        [](const Assay& assay) { return int(assay.curveIsApi); },
        [](Assay& assay, int index) { assay.curveIsApi = index == 1; });
    Grid* grid = rowGrid("gravityCurve", Tr::tr("Gravity curve"), &Assay::gravityCurve, [](const Assay& assay) {
        return QStringList{Tr::tr("Mid-percent"), assay.curveIsApi ? "API" : "SG"};
    });
    return pageOf(
        column({plainLabel("gravityHint",
                           Tr::tr("Two points or more, at percentages of the TBP curve. They are adjusted to the bulk "
                                  "gravity, if there is one. Without them the gravities are estimated.")),
                type, std::pair(grid, 1)}));
}

void AssayPages::editLightEnds(int row, int column, const QString& text, std::vector<LightEnd>& rows) const {
    LightEnd& entry = rowToEdit(rows, row);
    if (column == 2) {
        if (entry.id == 0 && !text.isEmpty()) {
            throw Refusal(Tr::tr("Name the component first."));
        }
        entry.amount = numberOrNone(text);
    } else {
        const Component component = text.isEmpty() ? Component() : m_session.databank().loadNamed(text);
        entry = {component.id, component.name, entry.amount};
    }
}

Grid* AssayPages::lightEndGrid() {
    auto* grid = new Grid("lightEnds", Tr::tr("Light ends"));
    grid->setGrowing(true);
    grid->setWidths({5, 0, 12});
    grid->setEditor([this](const std::vector<CellEdit>& edits) {
        change([&](Assay& assay) {
            for (const CellEdit& edit : edits) {
                editLightEnds(edit.row, edit.column, edit.text, assay.lightEnds);
            }
        });
    });
    m_displays.emplace_back([grid](const Assay& assay) {
        grid->setContent({Tr::tr("Row"), Tr::tr("Component"), assay.lightEndUnit}, int(assay.lightEnds.size()) + 1,
                         [rows = assay.lightEnds](int row, int column) {
                             const LightEnd one = row < std::ssize(rows) ? rows[row] : LightEnd();
                             Cell cell = std::array{Cell::number(row + 1), Cell{.text = one.name, .editable = true},
                                                    Cell::number(one.amount, true)}
                                             .at(column);
                             cell.muted = column == 0;
                             return cell;
                         });
    });
    return grid;
}

QWidget* AssayPages::flowPage() {
    const auto unitChoice = [this](const QString& name, const QString& title, const QStringList& units,
                                   QString Assay::* member) {
        return choice(
            name, title, units, [=](const Assay& assay) { return int(units.indexOf(assay.*member)); },
            [=](Assay& assay, int index) { assay.*member = units[index]; });
    };
    QComboBox* wet = choice(
        "waterBasis", Tr::tr("Water basis"), {Tr::tr("on top (dry basis)"), Tr::tr("included (wet basis)")},
        [](const Assay& assay) { return int(assay.wet); }, [](Assay& assay, int index) { assay.wet = index == 1; });
    auto* viscosity = new Field("oilViscosity", Tr::tr("Viscosity"), [this](const QString& text) {
        change([&](Assay& assay) {
            assay.viscosity = text.isEmpty() ? std::nullopt : std::optional(OilViscosity::read(text));
        });
    });
    viscosity->edit()->setPlaceholderText(Tr::tr("Optional, as in 10 cP at 15 C"));
    m_displays.emplace_back([viscosity](const Assay& assay) {
        viscosity->setNumber(assay.viscosity ? assay.viscosity->text(assay.temperatureUnit) : QString());
    });
    auto* picker = new ComponentPicker(m_session, Tr::tr("Add a component, or water…"));
    connect(picker, &ComponentPicker::picked, this, [this](int id) {
        change([&](Assay& assay) { assay.lightEnds.push_back({id, m_session.databank().summary(id).name, 0}); });
    });
    return pageOf(column(
        {formOf({{Tr::tr("Total f&low"),
                  {numberField("flow", Tr::tr("Total flow"), &Assay::flow),
                   unitChoice("flowUnit", Tr::tr("Unit of the flows"), namesOf(flowUnits()), &Assay::flowUnit)}},
                 {Tr::tr("&Water flow"), {numberField("waterFlow", Tr::tr("Water flow"), &Assay::waterFlow), wet}},
                 {Tr::tr("Sul&fur [mass %]"), {numberField("sulfur", Tr::tr("Sulfur"), &Assay::sulfur)}},
                 {Tr::tr("&Viscosity"), {viscosity}},
                 {Tr::tr("L&ight ends"),
                  {picker, unitChoice("lightEndUnit", Tr::tr("Unit of the light ends"), namesOf(lightEndUnits()),
                                      &Assay::lightEndUnit)}}}),
         std::pair(lightEndGrid(), 1)}));
}

} // namespace thermobank
