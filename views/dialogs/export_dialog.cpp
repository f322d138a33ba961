#include "views/dialogs/export_dialog.h"

#include "model/estimation/fill_in.h"
#include "model/exchange/cmp/cmp.h"
#include "model/exchange/cmp/methods.h"
#include "model/exchange/estimate_notes.h"
#include "model/text/numbers.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/common/window_text.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QSettings>

namespace thermobank {

ExportDialog::ExportDialog(Collection collection, const UnitSet& units, QWidget* parent)
    : ToolWindow(parent, "exportDialog", Tr::tr("Export"), {860, 620}),
      m_collection(std::make_shared<const Collection>(std::move(collection))),
      m_temperature(units.display(Quantity::Temperature)), m_format(comboBox("format", Tr::tr("Format"))),
      m_howToLoad(plainLabel("howToLoad")), m_lacking(new Notice("lacking")),
      m_estimate(named(new QCheckBox(Tr::tr("E&stimate what is missing, for this file only")), "estimateMissing")),
      m_refits(new Grid("refits", Tr::tr("Curves that the format has no equation for"))), m_messages(new MessageList),
      m_task(new BackgroundTask), m_export(button("export", Tr::tr("&Export…"), this, [this] { write(); })) {
    setWindowModality(Qt::WindowModal);
    for (const Format& one : formats()) {
        if (one.write != nullptr) {
            m_format->addItem(formatted("%1 (.%2)", one.programs, one.extension), one.key);
        }
    }
    m_format->model()->sort(0);
    m_format->setMaxVisibleItems(m_format->count());
    selectData(m_format, QSettings().value("exportFormat", "ikc"));
    auto* form = new QFormLayout;
    for (const auto& [name, title, property] : {std::tuple{"cmpEnthalpy", Tr::tr("Enthalpy"), cmp::Enthalpy},
                                                {"cmpVaporPressure", Tr::tr("Vapor pressure"), cmp::VaporPressure},
                                                {"cmpEos", Tr::tr("Equation of state"), cmp::EquationOfState},
                                                {"cmpActivity", Tr::tr("Activity model"), cmp::Activity}}) {
        QComboBox* box = comboBox(name, title);
        box->addItem(Tr::tr("Automatic"), 0);
        for (const cmp::Method& method : cmp::methods(property)) {
            box->addItem(formatted("%1: %2", method.number, method.name), method.number);
        }
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::prepare);
        form->addRow(title, box);
        m_methods << box;
    }
    m_cmpChoices = holder(form);
    QStringList names;
    std::ranges::transform(m_collection->components, std::back_inserter(names),
                           [](const Component& one) { return excerpt(one.name); });
    const QString subject = names.size() <= 6
                                ? names.join("; ")
                                : formatted(Tr::tr("%1 and %2 more"), names.mid(0, 5).join("; "), names.size() - 5);
    setLayout(column({plainLabel("exportSubject", subject),
                      row({labelFor(Tr::tr("&Where is it going?"), m_format), m_format, 1}), m_howToLoad, m_lacking,
                      m_estimate, m_cmpChoices, std::pair(m_refits, 3), std::pair(m_messages, 2),
                      row({m_task, 1, m_export, closeButton(Tr::tr("Cancel"))})}));
    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::prepare);
    connect(m_estimate, &QCheckBox::toggled, this, &ExportDialog::prepare);
    m_refits->setWidths({0, 0, 18, 9, 18});
    m_refits->hide();
    m_export->setDefault(true);
    connect(m_task, &BackgroundTask::cancelled, this, &QDialog::reject);
    prepare();
}

const Format& ExportDialog::format() const {
    return exportFormat(m_format->currentData().toString());
}

void ExportDialog::prepare() {
    const auto method = [this](int index) { return m_methods[index]->currentData().toInt(); };
    const WriteOptions options{{method(0), method(1), method(2), method(3)}};
    m_cmpChoices->setVisible(format().key == cmp::formatKey);
    m_howToLoad->setText(formatted("%1. %2", format().name, format().howToLoad));
    QStringList gaps;
    for (const Component& component : m_collection->components) {
        if (const QStringList lacking = gaps.size() < 4 ? lackingOf(component, format().needs) : QStringList();
            !lacking.isEmpty()) {
            gaps << formatted(Tr::tr("%1 lacks %2"), excerpt(component.name), lacking.join(", "));
        }
    }
    m_lacking->say(gaps.isEmpty() ? QString() : formatted(Tr::tr("That program needs more: %1."), gaps.join("; ")),
                   Severity::Warning);
    m_estimate->setVisible(!gaps.isEmpty());
    m_export->setEnabled(false);
    m_messages->setPlaceholderText({});
    m_messages->clear();
    m_task->start(
        [collection = m_collection, options, chosen = &format(),
         estimates = !gaps.isEmpty() && m_estimate->isChecked()] {
            return attempt([&](Diagnostics& diagnostics) {
                if (!estimates) {
                    return prepareExport(*chosen, *collection, options, diagnostics);
                }
                Collection filled = *collection;
                for (Component& component : filled.components) {
                    component =
                        lackingOf(component, chosen->needs).isEmpty() ? component : fillIn(component, diagnostics);
                }
                return prepareExport(*chosen, filled, options, diagnostics);
            });
        },
        [this](Result<Export> prepared) {
            m_prepared = std::move(prepared);
            showPrepared();
        });
}

void ExportDialog::showPrepared() {
    const std::vector<Refit> refits = m_prepared ? m_prepared->refits : std::vector<Refit>();
    QSet<QString> inTable;
    for (const Refit& refit : refits) {
        inTable << refit.message;
    }
    Diagnostics rest;
    QSet<QString> warned;
    bool hasEstimates = false;
    for (const Diagnostic& one : m_prepared.diagnostics) {
        if (one.severity != Severity::Note) {
            warned << one.message;
            rest.add(one);
        } else if (isNoteOfEstimates(one.message)) {
            hasEstimates = true;
        } else if (!inTable.contains(one.message)) {
            rest.add(one);
        }
    }
    if (hasEstimates) {
        rest.note(Tr::tr("Some of the values are estimates. The Overview and the Data Sheet have their intervals."));
    }
    m_refits->setVisible(!refits.empty());
    m_refits->setContent(
        {Tr::tr("Component"), Tr::tr("Curve"), Tr::tr("Refitted as"), Tr::tr("Largest error"),
         m_temperature.heading(Tr::tr("Range"))},
        int(refits.size()), [refits, warned, unit = m_temperature](int row, int column) {
            const Refit& refit = refits[row];
            const Converted& converted = refit.converted;
            const QStringList texts{refit.name, propertyInfo(converted.correlation.property).name,
                                    converted.correlation.form().name, percentText(converted.largestError),
                                    formatted(Tr::tr("%1 to %2"),
                                              std::ceil(unit.conversion.fromInternal(converted.range.low)) + 0.0,
                                              std::floor(unit.conversion.fromInternal(converted.range.high)))};
            return Cell{
                .text = texts[column], .warning = warned.contains(refit.message), .toolTip = forWindow(refit.message)};
        });
    m_messages->setPlaceholderText(refits.empty() ? Tr::tr("This format carries everything, exactly.")
                                                  : Tr::tr("All else is carried exactly."));
    m_messages->setDiagnostics(rest);
    m_export->setEnabled(bool(m_prepared));
}

void ExportDialog::write() {
    const QString suggested =
        m_collection->components.size() == 1 ? m_collection->components.front().name : Tr::tr("components");
    const QString path =
        prompts::saveFile(this, Tr::tr("Export"), suggested,
                          formatted("%1 (*.%2)", QString(format().name).remove('(').remove(')'), format().extension));
    if (path.isEmpty()) {
        return;
    }
    const auto written = attempt([&](Diagnostics&) {
        const QString suffix = QFileInfo(path).suffix().toLower();
        if (suffix != format().extension && std::ranges::count(formats(), suffix, &Format::extension) > 0) {
            throw Refusal(
                formatted(
                    Tr::tr(
                        "The name ends in .%1, but the format is %2. Choose the other format above, or another name."),
                    suffix, format().name),
                {path});
        }
        return saveExport(*m_prepared, path);
    });
    if (!written) {
        m_messages->setDiagnostics(written.diagnostics);
        return;
    }
    QSettings().setValue("exportFormat", format().key);
    emit exported(*written);
    accept();
}

} // namespace thermobank
