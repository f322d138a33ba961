#include "model/equations/user_equations.h"

#include "model/equations/user_program.h"
#include "model/text/text_file.h"

#include <QDateTime>
#include <QDir>

#include <cmath>
#include <deque>
#include <mutex>

namespace thermobank {
namespace {

constexpr int mostCoefficients = 5;

struct File {
    QString path;
    QDateTime modified;
    qint64 size = 0;

    bool operator==(const File&) const = default;
};

struct Registry {
    std::recursive_mutex mutex;
    QStringList folders;
    std::optional<QMap<int, File>> files; ///< Not looked for until an equation is wanted.
    QHash<int, const Form*> current;
    std::deque<Form> everLoaded;

    QMap<int, File> scan() const {
        QMap<int, File> found;
        for (const QString& folder : folders) {
            for (const QFileInfo& file : QDir(folder).entryInfoList({"UsrEqn????.uf", "UsrEqn????.pf", "UsrEqn????.sf"},
                                                                    QDir::Files, QDir::Name | QDir::Reversed)) {
                if (const int number = file.baseName().right(4).toInt();
                    isUserEquationNumber(number) && !found.contains(number)) {
                    found[number] = {file.filePath(), file.lastModified(), file.size()};
                }
            }
        }
        return found;
    }

    const QMap<int, File>& known() { return files ? *files : files.emplace(scan()); }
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

Form load(int number, const QString& path) {
    Form form = blankForm(number);
    if (path.isEmpty()) {
        form.problem = formatted(
            Tr::tr("User equation %1 has no file UsrEqn%1.uf in the job, work or pool folder. Put it there."), number);
        return form;
    }
    try {
        return makeUserForm(number, readTextFile(path));
    } catch (const Refusal& refusal) {
        form.problem = formatted("%1:%2: %3", path, refusal.place.line, refusal.message);
    }
    return form;
}

} // namespace

void setUserEquationFolders(const QStringList& folders) {
    Registry& all = registry();
    const std::scoped_lock lock(all.mutex);
    all.folders = folders;
    all.folders.removeAll(QString());
    all.files.reset();
    all.current.clear();
}

bool refreshUserEquations() {
    Registry& all = registry();
    const std::scoped_lock lock(all.mutex);
    if (!all.files || all.files == all.scan()) {
        return false;
    }
    setUserEquationFolders(QStringList(all.folders));
    return true;
}

QMap<int, QString> userEquationFiles() {
    Registry& all = registry();
    const std::scoped_lock lock(all.mutex);
    QMap<int, QString> paths;
    for (const auto& [number, file] : all.known().asKeyValueRange()) {
        paths[number] = file.path;
    }
    return paths;
}

const Form& userForm(int number) {
    Registry& all = registry();
    const std::scoped_lock lock(all.mutex);
    if (!all.current.contains(number)) {
        all.current[number] = &all.everLoaded.emplace_back(load(number, all.known().value(number).path));
    }
    return *all.current[number];
}

Form makeUserForm(int number, const QString& text) {
    const UserProgram program = parseUserProgram(text);
    Form form = blankForm(number);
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
    for (const int number : userEquationFiles().keys()) {
        ids << QString::number(number);
    }
    return ids;
}

} // namespace thermobank
