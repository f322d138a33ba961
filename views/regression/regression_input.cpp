// How measurements get into the regression window: from files and from the clipboard.

#include "views/regression/regression_dialog.h"

#include "model/exchange/formats.h"
#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/regression/fit_all_dialog.h"
#include "views/regression/point_table.h"
#include "views/regression/settings_panel.h"
#include "views/tables/column_dialog.h"
#include "views/tables/previews.h"

namespace thermobank {

void RegressionDialog::openFile(const QString& path) {
    const auto input = attempt([&](Diagnostics&) { return Input::ofFile(path); });
    m_notice->say(input.diagnostics.toText());
    if (input) {
        openInput(*input);
    }
}

void RegressionDialog::openInput(const Input& input) {
    TableJob job{input, TableKind::Measurements, {}, chosenProperty()};
    Diagnostics said;
    recallColumns(job, said);
    load(job, said);
}

DataOptions RegressionDialog::dataOptions() const {
    return {.property = chosenProperty(),
            .propertyIsDefault = m_points->isEmpty(),
            .columnsWithoutHeadings = {"T", "value", "weight"},
            .molarMass = m_component.molarMass(),
            .criticalTemperature = m_component.constant(key::criticalTemperature)};
}

void RegressionDialog::load(const TableJob& job, const Diagnostics& said) {
    DataOptions options = dataOptions();
    options.table = job.options;
    options.askForUnits = true;
    m_decimalQuestion->hide();
    m_lastTable.reset();
    const bool wasEmpty = m_points->isEmpty();
    std::optional<UnclearTable> unclear;
    const auto read = attemptTable(unclear, [&](Diagnostics& diagnostics) {
        diagnostics.append(said);
        job.input.sheets(); // Refuses a damaged workbook, which has no columns to choose.
        m_lastTable = isTable(job.input) ? std::optional(job) : std::nullopt;
        try {
            std::vector<DataFile> found = parseMeasurements(job.input, options, diagnostics);
            chooseSeries(std::move(found), diagnostics);
        } catch (const AmbiguousNumber& refusal) {
            m_answerDecimal = [this, job, said](DecimalMark answer) {
                TableJob answered = job;
                answered.options.decimalMark = answer;
                load(answered, said);
            };
            m_decimalQuestion->show();
            throw Refusal(refusal.message.section(". ", 0, 0) + ". " + Tr::tr("Which do these data use?"),
                          refusal.place);
        }
    });
    // Reading it again must not add its points a second time.
    m_lastTableIsAll = wasEmpty;
    m_columns->setEnabled(m_lastTable && (wasEmpty || !read));
    m_notice->say(read ? QString() : std::prev(read.diagnostics.end())->toText());
    if (unclear) {
        chooseColumns(unclear);
    }
}

void RegressionDialog::chooseColumns(const std::optional<UnclearTable>& unclear) {
    if (!m_lastTable) {
        return;
    }
    DataOptions options = dataOptions();
    options.propertyIsDefault = m_lastTableIsAll;
    const auto preview = [options, units = m_session.units()](const Input& input, const TableOptions& table,
                                                              Diagnostics& diagnostics) {
        DataOptions own = options;
        own.table = table;
        return previewOf(parseDataTable(input, own, diagnostics), units, own.molarMass);
    };
    auto* dialog = new ColumnDialog(this, *m_lastTable, unclear, preview);
    connect(dialog, &ColumnDialog::chosen, this, [this, job = *m_lastTable](const TableOptions& table) {
        if (m_lastTableIsAll) {
            m_points->clear();
        }
        load({job.input, job.kind, table, job.property}, {});
    });
    dialog->show();
}

void RegressionDialog::chooseSeries(std::vector<DataFile> found, const Diagnostics& said) {
    QStringList labels;
    for (const DataFile& file : found) {
        const QString property = propertyInfo(file.request.property).name;
        labels << (file.subject.name.isEmpty() ? property : formatted("%1: %2", file.subject.name, property));
    }
    const bool canFitAll = std::ranges::all_of(found, [&](const DataFile& file) {
        return file.subject.name == found.front().subject.name && !file.temperatureUnit.isEmpty() &&
               !file.valueUnit.isEmpty();
    });
    if (canFitAll) {
        labels << Tr::tr("All of them, in one step");
    }
    const int chosen =
        found.size() == 1 ? 0 : prompts::choose(this, Tr::tr("The file has several series. Which one?"), labels);
    if (chosen == std::ssize(found)) {
        Component target = m_component.id == 0 ? found.front().subject : m_component;
        target.id = m_component.id;
        if (target.id == 0) {
            target.dataSets.clear();
            target.name = target.name.isEmpty() ? found.front().request.data.front().name : target.name;
        }
        auto* dialog = new FitAllDialog(m_session, target, std::move(found), said, this);
        connect(dialog, &FitAllDialog::saved, this, [this](int id, PropertyKey property) {
            setComponent(id);
            m_notice->say(formatted(Tr::tr("Saved to %1, with its points."), m_target->text()), Severity::Note);
            emit saved(id, property);
        });
        dialog->show();
    } else if (chosen >= 0) {
        m_readingNotes = said;
        take(found[chosen]);
    }
}

void RegressionDialog::take(const DataFile& file) {
    if (file.request.property != chosenProperty() && !m_points->isEmpty()) {
        throw Refusal(formatted(Tr::tr("These data are of %1. Clear the table to fit them."),
                                inSentence(propertyInfo(file.request.property).name)));
    }
    if (file.request.property != chosenProperty()) {
        chooseProperty(file.request.property);
    }
    if (m_points->isEmpty()) {
        FitSettings settings = file.request.settings;
        if (m_component.id == 0) {
            m_component = file.subject;
            m_component.id = 0;
            m_component.dataSets.clear();
            showTarget();
        }
        // What the file leaves open stays as the user has set it.
        const FitSettings& current = m_settings->settings();
        FitSettings merged = settings.equation.isEmpty() ? current : settings;
        for (const auto member :
             {&FitSettings::criticalTemperature, &FitSettings::criticalPressure, &FitSettings::normalBoilingPoint}) {
            merged.*member = settings.*member ? settings.*member : current.*member;
        }
        m_settings->setSettings(chosenProperty(), merged, m_session.units());
    }
    if (!m_component.molarMass()) {
        m_points->setMolarMass(file.subject.molarMass());
    }
    m_points->append(file);
}

} // namespace thermobank
