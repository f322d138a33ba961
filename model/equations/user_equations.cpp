#include "model/equations/user_equations.h"

#include "model/equations/user_program.h"
#include "model/text/text_file.h"

#include <QDir>

#include <cmath>
#include <map>
#include <mutex>

namespace thermobank {
namespace {

constexpr int mostCoefficients = 5;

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

/// Whether the body is linear in these coefficients together, by trial at two arbitrary points.
bool isLinearIn(const Form& form, const std::vector<int>& indices) {
    for (const double t : {61.0, 313.0}) {
        const auto at = [&](double share) {
            Coefficients c{0.37, 0.53, 0.71, 0.29, 0.43};
            c[criticalPressureSlot] = 3e6;
            for (const int index : indices) {
                c[index] += share * (1 + 0.3 * index);
            }
            return form.body(c, t, 700);
        };
        if (!(std::abs(at(-1) + at(1) - 2 * at(0)) <= 1e-11 * (std::abs(at(-1)) + std::abs(at(1))))) {
            return false;
        }
    }
    return true;
}

Form blankForm(int number) {
    return {QString::number(number),
            formatted(Tr::tr("User equation %1"), number),
            {},
            Form::Link::Value,
            QString(mostCoefficients, '-'),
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
    const UserProgram program = parseUserProgram(text);
    Form form = blankForm(number);
    form.userText = text;
    form.formula = program.formula.left(400);
    form.link = program.logarithmic ? Form::Link::Logarithm : Form::Link::Value;
    form.body = compile(program);
    form.reduced = program.used.contains("Tc");
    form.usesPressure = program.used.contains("P");
    form.usesCriticalPressure = program.used.contains("Pc");
    std::vector<int> linear;
    int count = 1;
    for (int index = 0; index < mostCoefficients; ++index) {
        if (program.used.contains(coefficientName(index))) {
            count = index + 1;
        } else {
            form.unused.push_back(index);
        }
        linear.push_back(index);
        if (isLinearIn(form, linear)) {
            form.roles[index] = 'L';
        } else {
            form.roles[index] = 'N';
            linear.pop_back();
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
