#include "model/equations/user_equations.h"

#include "model/equations/user_parser.h"
#include "model/text/diagnostics.h"
#include "model/text/text_file.h"

#include <QDir>

#include <cmath>
#include <map>
#include <mutex>

namespace thermobank {
namespace {

struct Registry {
    std::mutex mutex;
    EquationTemplates templates;
    /// By number, text and the file that an error is reported in.
    std::map<std::tuple<int, QString, QString>, Form> forms;
};

Registry& registry() {
    static Registry instance;
    return instance;
}

Form blankForm(int number) {
    return {QString::number(number),
            formatted(Tr::tr("User equation %1"), number),
            {},
            Form::Link::Value,
            QString(mostUserCoefficients, '-'),
            {1, 2, 3, 4, 5},
            [](const Coefficients&, double, double) { return double(NAN); }};
}

Form formOf(int number, const EquationTemplate& source) {
    Form form = blankForm(number);
    if (source.path.isEmpty() && source.text.isEmpty()) {
        form.problem = formatted(
            Tr::tr("User equation %1 has no file UsrEqn%1.uf in the job, work or pool folder. Put it there."), number);
        return form;
    }
    if (!source.problem.isEmpty()) {
        form.problem = formatted("%1: %2", source.path, source.problem);
        return form;
    }
    try {
        return makeUserForm(number, source.text);
    } catch (const Refusal& refusal) {
        form.problem = formatted("%1:%2: %3", source.path.isEmpty() ? form.name : source.path, refusal.place.line,
                                 refusal.message);
    }
    return form;
}

/// The registry must be locked.
const Form& cachedForm(int number, const EquationTemplate& source) {
    auto& forms = registry().forms;
    const std::tuple key{number, source.text, source.path};
    const auto found = forms.find(key);
    return found != forms.end() ? found->second : forms.emplace(key, formOf(number, source)).first->second;
}

} // namespace

EquationTemplates readEquationTemplates(const QString& folder) {
    constexpr qint64 largest = 200000; // Bytes. The longest equation fits in any encoding.
    EquationTemplates found;
    if (folder.isEmpty()) {
        return found;
    }
    const QStringList patterns{"UsrEqn????.uf", "UsrEqn????.pf", "UsrEqn????.sf"};
    for (const QFileInfo& file : QDir(folder).entryInfoList(patterns, QDir::Files, QDir::Name | QDir::Reversed)) {
        const int number = file.baseName().right(4).toInt();
        if (!isUserEquationNumber(number) || found.contains(number)) {
            continue;
        }
        const auto text = attempt([&](Diagnostics&) {
            if (file.size() > largest) {
                throw Refusal(Tr::tr("This file is too large for a user equation. Shorten it."));
            }
            return readTextFile(file.filePath());
        });
        found[number] = {file.filePath(), text.value.value_or(QString()), text.diagnostics.firstError()};
    }
    return found;
}

void setEquationTemplates(const EquationTemplates& templates) {
    const std::scoped_lock lock(registry().mutex);
    registry().templates = templates;
}

EquationTemplates equationTemplates() {
    const std::scoped_lock lock(registry().mutex);
    return registry().templates;
}

const Form& userForm(int number, const QString& text) {
    const std::scoped_lock lock(registry().mutex);
    return cachedForm(number, {.text = text});
}

const Form& templateForm(int number) {
    const std::scoped_lock lock(registry().mutex);
    return cachedForm(number, registry().templates.value(number));
}

bool differInFormula(const QString& one, const QString& other) {
    return withoutComments(one).simplified().remove(' ') != withoutComments(other).simplified().remove(' ');
}

Form makeUserForm(int number, const QString& text) {
    auto [program, used] = parseUserEquation(text);
    Form form = blankForm(number);
    form.userText = text;
    form.formula = withoutComments(text).simplified().left(400);
    // The logarithm keeps a fit linear and finite. A text without coefficients has no use for it.
    if (const auto logarithm = program.logarithm(); logarithm && !program.linearCoefficients().all()) {
        form.link = Form::Link::Logarithm;
        program = *logarithm;
    }
    form.body = [program](const Coefficients& c, double t, double tc) { return program.value(c, t, tc); };
    form.branches = [program](const Coefficients& c, double t, double tc) { return program.branches(c, t, tc); };
    form.reduced = used.contains("Tc");
    form.usesPressure = used.contains("P");
    form.usesCriticalPressure = used.contains("Pc");
    const CoefficientSet linear = program.linearCoefficients();
    const CoefficientSet switching = program.switchingCoefficients();
    int count = 1;
    for (int index = 0; index < mostUserCoefficients; ++index) {
        if (used.contains(coefficientName(index))) {
            count = index + 1;
        } else {
            form.unused.push_back(index);
        }
        form.roles[index] = linear[index] ? 'L' : 'N';
        if (switching[index]) {
            form.switching.push_back(index);
        }
    }
    form.termCounts = {count};
    return form;
}

QStringList offeredForms(const PropertyInfo& property) {
    QStringList ids = property.forms;
    for (const int number : equationTemplates().keys()) {
        ids << QString::number(number);
    }
    return ids;
}

} // namespace thermobank
