#include "views/regression/fit_all_dialog.h"

#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/regression/saving.h"

namespace thermobank {

FitAllDialog::FitAllDialog(Session& session, Component target, std::vector<DataFile> files, Diagnostics said,
                           QWidget* parent)
    : ToolWindow(parent, "fitAll", Tr::tr("Fit All Properties"), {980, 560}), m_session(session),
      m_target(std::move(target)), m_files(std::move(files)), m_grid(new Grid("fits", Tr::tr("Fits"))),
      m_messages(new MessageList), m_save(button("saveAll", saveText(session, m_target), this, [this] { save(); })) {
    setWindowModality(Qt::WindowModal);
    auto* task = new BackgroundTask;
    setLayout(column({plainLabel("fitAllTarget", m_target.name), std::pair(m_grid, 3), std::pair(m_messages, 2),
                      row({task, 1, m_save, closeButton(Tr::tr("Cancel"))})}));
    m_grid->setWidths({32, 0, 7, 24, 17, 18});
    m_grid->setEditor([this](const std::vector<CellEdit>& edits) {
        for (const CellEdit& edit : edits) {
            if (!m_chosen.remove(edit.row)) {
                m_chosen << edit.row;
            }
        }
        refresh();
    });
    connect(task, &BackgroundTask::cancelled, this, &QDialog::reject);
    refresh();
    task->start(
        [files = m_files, target = m_target] {
            std::vector<Result<FitResult>> fits(files.size());
            forEachInParallel(files.size(), [&](size_t i) {
                FitRequest request = files[i].request;
                takeConstants(request.settings, target);
                fits[i] = attempt([&](Diagnostics& diagnostics) { return fit(request, diagnostics); });
            });
            return fits;
        },
        [this, said = std::move(said)](std::vector<Result<FitResult>> fits) {
            m_fits = std::move(fits);
            Diagnostics all = said;
            for (int i = 0; i < std::ssize(m_fits); ++i) {
                for (Diagnostic one : m_fits[i].diagnostics) {
                    one.message = formatted("%1: %2", propertyInfo(m_files[i].request.property).name, one.message);
                    all.add(one);
                }
                if (m_fits[i] && m_fits[i]->converged) {
                    m_chosen << i;
                }
            }
            m_messages->setDiagnostics(all);
            refresh();
        });
}

Cell FitAllDialog::cell(int row, int column) const {
    enum { Property, Equation, Points, Range, MeanDeviation };
    const Result<FitResult>& outcome = m_fits[row];
    const bool isSound = outcome && outcome->converged;
    if (column == Property) {
        return {.text = propertyInfo(m_files[row].request.property).name,
                .editable = isSound,
                .muted = !isSound,
                .checked = m_chosen.contains(row)};
    }
    if (!isSound) {
        return {.text = column == Equation ? Tr::tr("No fit") : QString(), .warning = true};
    }
    if (column == Equation) {
        return {outcome->label};
    }
    if (column == Points) {
        return Cell::number(outcome->pointsUsed);
    }
    if (column == Range) {
        const DisplayUnit unit = m_session.units().display(Quantity::Temperature);
        return {formatted(
            Tr::tr("%1 to %2"), roundedText(unit.conversion.fromInternal(outcome->correlation.tMin.value_or(0)), 4),
            formatted("%1 %2", roundedText(unit.conversion.fromInternal(outcome->correlation.tMax.value_or(0)), 4),
                      unit.name))};
    }
    const double deviation = column == MeanDeviation ? outcome->meanDeviation : outcome->largestDeviation;
    return {.text = percentText(std::abs(deviation)), .isNumber = true, .warning = std::abs(deviation) > 0.05};
}

void FitAllDialog::refresh() {
    m_grid->setContent({Tr::tr("Property"), Tr::tr("Equation"), Tr::tr("Points"), Tr::tr("Range"),
                        Tr::tr("Mean deviation"), Tr::tr("Largest deviation")},
                       int(m_fits.size()), [this](int row, int column) { return cell(row, column); });
    m_save->setEnabled(!m_chosen.isEmpty());
}

void FitAllDialog::save() {
    const QString step = formatted(Tr::tr("Fit the properties of %1"), excerpt(m_target.name));
    const Result<Component> stored = saveFits(m_session, this, m_target, step, [this](Component& component) {
        for (int i = 0; i < std::ssize(m_fits); ++i) {
            if (m_chosen.contains(i)) {
                component.useCorrelation(m_fits[i]->correlation);
            }
        }
    });
    if (!stored) {
        m_messages->setDiagnostics(stored.diagnostics);
        return;
    }
    emit saved(stored->id, m_files[std::ranges::min(m_chosen)].request.property);
    accept();
}

} // namespace thermobank
