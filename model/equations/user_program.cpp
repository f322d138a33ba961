#include "model/equations/user_program.h"

#include <QRegularExpression>
#include <muParser.h>

#include <atomic>
#include <cmath>
#include <map>
#include <memory>

namespace thermobank {
namespace {

constexpr int longestProgram = 20000;
constexpr int deepestNesting = 16;
const QStringList givenNames{"T", "P", "Tc", "Pc", "A", "B", "C", "D", "E", "X"};
enum Given { T, P, Tc, Pc, FirstCoefficient, X = FirstCoefficient + 5 };

/// An evaluator with C's mathematical functions and no others. `values` must not move.
std::unique_ptr<mu::Parser> evaluatorFor(const QString& expression, const QStringList& names,
                                         std::vector<double>& values) {
    using Function = double (*)(double);
    static const std::map<std::string, Function> functions{
        {"log", std::log},   {"ln", std::log},    {"log10", std::log10}, {"exp", std::exp},  {"sqrt", std::sqrt},
        {"fabs", std::fabs}, {"abs", std::fabs},  {"sin", std::sin},     {"cos", std::cos},  {"tan", std::tan},
        {"atan", std::atan}, {"sinh", std::sinh}, {"cosh", std::cosh},   {"tanh", std::tanh}};
    auto parser = std::make_unique<mu::Parser>();
    parser->ClearFun();
    parser->ClearConst();
    for (const auto& [name, function] : functions) {
        parser->DefineFun(name, function);
    }
    using Binary = double (*)(double, double);
    for (const auto& [name, function] :
         std::map<std::string, Binary>{{"pow", std::pow}, {"min", std::fmin}, {"max", std::fmax}}) {
        parser->DefineFun(name, function);
    }
    for (int i = 0; i < names.size(); ++i) {
        parser->DefineVar(names[i].toStdString(), &values[i]);
    }
    parser->SetExpr(expression.toStdString());
    return parser;
}

class ProgramParser {
public:
    explicit ProgramParser(const QString& text) : m_text(withoutComments(text)) { m_program.variables = givenNames; }

    UserProgram parse() {
        while (!peek().isNull()) {
            statement(-1, 0);
        }
        if (!m_assigned.contains("X")) {
            refuse(Tr::tr("Nothing is assigned to X. End with a line such as \"X = A + B * T;\"."));
        }
        static const QRegularExpression wholeExp(R"(^\s*exp\s*(\((?:[^()]++|(?1))*\))\s*$)");
        UserProgram::Step& last = m_program.steps.back();
        if (const auto match = wholeExp.match(last.expression);
            match.hasMatch() && last.target == X && last.guard < 0) {
            last.expression = match.captured(1);
            m_program.logarithmic = true;
        }
        m_program.formula = m_text.simplified();
        return m_program;
    }

private:
    [[noreturn]] void refuse(const QString& cause) const {
        const QString before = m_text.left(m_next);
        throw Refusal(formatted(Tr::tr("Column %1: %2"), before.size() - before.lastIndexOf('\n'), cause),
                      {{}, int(before.count('\n')) + 1});
    }

    QChar peek() {
        while (m_next < m_text.size() && m_text[m_next].isSpace()) {
            ++m_next;
        }
        return m_next < m_text.size() ? m_text[m_next] : QChar();
    }

    QString take(const QString& pattern) {
        peek();
        const auto match = QRegularExpression(pattern).match(m_text, m_next, QRegularExpression::NormalMatch,
                                                             QRegularExpression::AnchorAtOffsetMatchOption);
        m_next += match.hasMatch() ? match.capturedLength() : 0;
        return match.captured();
    }

    QString expect(const QString& pattern, const QString& what) {
        const qsizetype start = m_next;
        const QString taken = take(pattern);
        if (taken.isEmpty()) {
            if (pattern == ";") {
                m_next = start; // It is missing behind the statement, not before the next one.
            }
            refuse(formatted(Tr::tr("%1 is expected here."), what));
        }
        return taken;
    }

    /// Up to the next semicolon, or comma or closing bracket that is not the expression's own.
    QString expression() {
        peek();
        const qsizetype start = m_next;
        qsizetype end = start;
        for (int depth = 0; end < m_text.size() && !QString(";{}").contains(m_text[end]) &&
                            (depth > 0 || !QString(",)").contains(m_text[end]));
             ++end) {
            depth += m_text[end] == '(' ? 1 : m_text[end] == ')' ? -1 : 0;
            if (depth > deepestNesting) {
                refuse(formatted(Tr::tr("Brackets are nested more than %1 deep."), deepestNesting));
            }
        }
        static const QRegularExpression blank(R"(\s)");
        static const QRegularExpression callWithBlank(R"((\w)( +)\()");
        const QString text = m_text.mid(start, end - start).replace(blank, " ").replace(callWithBlank, "\\1(\\2");
        check(text, start);
        m_next = start + QStringView(text).trimmed().size();
        return text;
    }

    void check(const QString& text, qsizetype start) {
        static const QRegularExpression foreign(R"((?<![=<>!])=(?!=)|[^ -~]|["'#\[\]\\])");
        if (const auto position = text.indexOf(foreign); position >= 0) {
            m_next = start + position;
            refuse(formatted(text[position] == '='
                                 ? Tr::tr("\"%1\" cannot stand in an expression. A \";\" may be missing before it.")
                                 : Tr::tr("\"%1\" cannot stand in an expression. Retype it in plain characters."),
                             QString(text[position])));
        }
        static const QRegularExpression chain(R"([<>][^<>&|()?:,]*[<>])");
        if (const auto position = text.indexOf(chain); position >= 0) {
            m_next = start + position;
            refuse(Tr::tr("Comparisons cannot be chained. Write \"250 < T && T < 280\"."));
        }
        std::vector<double> values(m_program.variables.size(), 1);
        try {
            const auto parser = evaluatorFor(text, m_program.variables, values);
            parser->Eval();
            for (const auto& [name, address] : parser->GetUsedVar()) {
                const QString variable = QString::fromStdString(name);
                if (m_program.variables.indexOf(variable) >= X && !m_assigned.contains(variable)) {
                    refuse(formatted(Tr::tr("%1 is used before it has a value."), variable));
                }
                m_program.used << variable;
            }
        } catch (const mu::ParserError& error) {
            m_next = start + std::clamp<qsizetype>(error.GetPos(), 0, text.size());
            const QString token = excerpt(QString::fromStdString(error.GetToken()));
            static const QRegularExpression decimalComma(R"(\d,\d)");
            if (error.GetCode() != mu::ecUNASSIGNABLE_TOKEN && text.contains(decimalComma)) {
                refuse(Tr::tr(
                    "The expression cannot be read. Write its numbers with a decimal point, and check its brackets."));
            }
            refuse(error.GetCode() == mu::ecUNASSIGNABLE_TOKEN
                       ? formatted(Tr::tr("\"%1\" is not a declared variable or a known function. Capitals matter."),
                                   token)
                   : token.isEmpty()
                       ? Tr::tr("The expression is incomplete. Check its brackets and operators.")
                       : formatted(Tr::tr("\"%1\" is out of place. Check the brackets and operators."), token));
        }
    }

    int addVariable(const QString& name) {
        m_program.variables << name;
        return int(m_program.variables.size()) - 1;
    }

    void assign(const QString& name, const QString& operation, int guard) {
        const auto target = m_program.variables.indexOf(name);
        if (target < X || (operation != "=" && !m_assigned.contains(name))) {
            refuse(formatted(target < 0
                                 ? Tr::tr("%1 is not declared, and capitals matter. Add \"double %1;\" before this.")
                             : target < X ? Tr::tr("%1 is given, and cannot be assigned to.")
                                          : Tr::tr("%1 is used before it has a value."),
                             name));
        }
        const QString value = expression();
        m_program.steps.push_back(
            {int(target), operation == "=" ? value : formatted("%1 %2 (%3)", name, operation.left(1), value), guard});
        m_assigned << name;
    }

    void declaration(int guard) {
        do {
            const QString name = expect("[A-Za-z][A-Za-z0-9_]{0,40}", Tr::tr("A name"));
            if (m_program.variables.contains(name)) {
                refuse(formatted(Tr::tr("%1 is declared already. Choose another name."), name));
            }
            addVariable(name);
            if (!take("=").isEmpty()) {
                assign(name, "=", guard);
            }
        } while (!take(",").isEmpty());
    }

    void conditional(int guard, int depth) {
        expect("\\(", "\"(\"");
        const QString condition = expression();
        expect("\\)", "\")\"");
        const QString outer = guard < 0 ? "1" : m_program.variables[guard];
        const int yes = addVariable(formatted("_if%1", m_program.variables.size()));
        const int no = addVariable(formatted("_else%1", yes));
        m_program.steps.push_back({yes, formatted("%1 && (%2)", outer, condition), -1});
        m_program.steps.push_back({no, formatted("%1 && %2 == 0", outer, m_program.variables[yes]), -1});
        statement(yes, depth + 1);
        if (!take("else\\b").isEmpty()) {
            statement(no, depth + 1);
        }
    }

    void statement(int guard, int depth) {
        if (depth > deepestNesting) {
            refuse(formatted(Tr::tr("Statements are nested more than %1 deep."), deepestNesting));
        }
        if (!take("\\{").isEmpty()) {
            while (take("\\}").isEmpty()) {
                statement(guard, depth + 1);
            }
        } else if (!take("if\\b").isEmpty()) {
            conditional(guard, depth);
        } else if (take(";").isEmpty()) {
            if (!take("(double|float)\\b").isEmpty()) {
                declaration(guard);
            } else {
                const QString name =
                    expect("[A-Za-z]\\w*(?=\\s*[-+*/]?=)", Tr::tr("An assignment, \"double\" or \"if\""));
                assign(name, take("[-+*/]?="), guard);
            }
            expect(";", "\";\"");
        }
    }

    QString m_text;
    qsizetype m_next = 0;
    UserProgram m_program;
    QSet<QString> m_assigned;
};

/// One thread's evaluators for one program.
class Machine {
public:
    explicit Machine(const UserProgram& program) : m_steps(program.steps), m_values(program.variables.size()) {
        for (const UserProgram::Step& step : m_steps) {
            m_evaluators.push_back(evaluatorFor(step.expression, program.variables, m_values));
        }
    }

    double run(const Coefficients& c, double t, double tc) {
        std::ranges::fill(m_values, NAN);
        m_values[T] = t;
        m_values[P] = c[pressureSlot] > 0 ? c[pressureSlot] : atmosphere;
        m_values[Tc] = tc;
        m_values[Pc] = c[criticalPressureSlot];
        std::copy_n(c.begin(), X - FirstCoefficient, m_values.begin() + FirstCoefficient);
        for (size_t i = 0; i < m_steps.size(); ++i) {
            if (m_steps[i].guard < 0 || m_values[m_steps[i].guard] != 0) {
                m_values[m_steps[i].target] = m_evaluators[i]->Eval();
            }
        }
        return m_values[X];
    }

private:
    std::vector<UserProgram::Step> m_steps;
    std::vector<double> m_values;
    std::vector<std::unique_ptr<mu::Parser>> m_evaluators;
};

} // namespace

QString withoutComments(QString text) {
    static const QRegularExpression comment(R"(//[^\n]*|/\*.*?\*/)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression visible("[^\n]");
    for (const auto& match : comment.globalMatch(QString(text))) {
        text.replace(match.capturedStart(), match.capturedLength(), match.captured().replace(visible, " "));
    }
    return text;
}

UserProgram parseUserProgram(const QString& text) {
    if (text.size() > longestProgram) {
        throw Refusal(formatted(Tr::tr("A user equation is limited to %1 characters. Shorten it."), longestProgram),
                      {{}, 1});
    }
    return ProgramParser(text).parse();
}

std::function<double(const Coefficients&, double, double)> compile(const UserProgram& program) {
    static std::atomic<int> count;
    return [program, serial = ++count](const Coefficients& c, double t, double tc) -> double {
        constexpr size_t mostMachines = 64;
        thread_local std::map<int, Machine> machines; // A muParser evaluator is not thread-safe.
        if (machines.size() > mostMachines) {
            machines.clear();
        }
        try {
            return machines.try_emplace(serial, program).first->second.run(c, t, tc);
        } catch (const mu::ParserError&) {
            return NAN;
        }
    };
}

} // namespace thermobank
