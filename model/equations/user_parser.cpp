#include "model/equations/user_parser.h"

#include "model/text/diagnostics.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <ranges>

namespace thermobank {
namespace {

using Operation = UserProgram::Operation;

constexpr int longestProgram = 20000;
constexpr int deepestNesting = 16;
constexpr int deepestOperators = 100;

struct MathFunction {
    Operation operation = Operation::Function;
    int arguments = 1;
    double (*function)(double) = nullptr;
};

const QHash<QString, MathFunction>& mathFunctions() {
    const auto plain = [](double (*function)(double)) { return MathFunction{.function = function}; };
    static const QHash<QString, MathFunction> table{
        {"log", plain(std::log)},     {"ln", plain(std::log)},     {"log10", plain(std::log10)},
        {"sqrt", plain(std::sqrt)},   {"sin", plain(std::sin)},    {"cos", plain(std::cos)},
        {"tan", plain(std::tan)},     {"atan", plain(std::atan)},  {"sinh", plain(std::sinh)},
        {"cosh", plain(std::cosh)},   {"tanh", plain(std::tanh)},  {"exp", {Operation::Exp}},
        {"fabs", {Operation::Abs}},   {"abs", {Operation::Abs}},   {"pow", {Operation::Power, 2}},
        {"min", {Operation::Min, 2}}, {"max", {Operation::Max, 2}}};
    return table;
}

/// C's binary operators, the loosest first. All associate to the left.
enum Precedence { LogicalOr, LogicalAnd, Equality, Relation, Sum, Product };

struct BinaryOperator {
    QStringView symbol;
    Precedence precedence;
    Operation operation;
};

/// A symbol stands before any that it begins with.
constexpr std::array<BinaryOperator, 12> binaryOperators{{{u"||", LogicalOr, Operation::Or},
                                                          {u"&&", LogicalAnd, Operation::And},
                                                          {u"==", Equality, Operation::Equal},
                                                          {u"!=", Equality, Operation::NotEqual},
                                                          {u"<=", Relation, Operation::LessOrEqual},
                                                          {u">=", Relation, Operation::GreaterOrEqual},
                                                          {u"<", Relation, Operation::Less},
                                                          {u">", Relation, Operation::Greater},
                                                          {u"+", Sum, Operation::Add},
                                                          {u"-", Sum, Operation::Subtract},
                                                          {u"*", Product, Operation::Multiply},
                                                          {u"/", Product, Operation::Divide}}};

const BinaryOperator* binaryOperatorAt(QStringView text) {
    for (const BinaryOperator& one : binaryOperators) {
        if (text.startsWith(one.symbol)) {
            return &one;
        }
    }
    return nullptr;
}

/// By recursive descent. A function that reads a part of an expression returns the place of its step in the program.
class EquationParser {
public:
    explicit EquationParser(const QString& text) : m_text(withoutComments(text)) {
        m_variables["T"] = {m_program.add({Operation::Temperature}), true};
        m_variables["P"] = {m_program.add({Operation::Pressure}), true};
        m_variables["Tc"] = {m_program.add({Operation::CriticalTemperature}), true};
        m_variables["Pc"] = {m_program.add({Operation::CriticalPressure}), true};
        for (int index = 0; index < mostUserCoefficients; ++index) {
            m_variables[coefficientName(index)] = {
                m_program.add({.operation = Operation::Coefficient, .coefficient = index}), true};
        }
        m_variables["X"] = {};
    }

    ParsedEquation parse() {
        while (!atEnd()) {
            statement(always, 0);
        }
        if (m_variables["X"].place < 0) {
            refuse(Tr::tr("Nothing is assigned to X. End with a line such as \"X = A + B * T;\"."));
        }
        return {m_program.endingAt(m_variables["X"].place), m_used};
    }

private:
    struct Variable {
        int place = -1; ///< Of its latest value; -1 before it has one.
        bool isGiven = false;
    };

    /// A statement's guard is the place of the condition under which it runs, or this.
    static constexpr int always = -1;

    [[noreturn]] void refuse(const QString& cause) const { refuseAt(m_next, cause); }

    [[noreturn]] void refuseAt(qsizetype position, const QString& cause) const {
        const QString before = m_text.left(position);
        throw Refusal(formatted(Tr::tr("Column %1: %2"), before.size() - before.lastIndexOf('\n'), cause),
                      {{}, int(before.count('\n')) + 1});
    }

    /// The text from the next token on.
    QStringView rest() {
        while (m_next < m_text.size() && m_text[m_next].isSpace()) {
            ++m_next;
        }
        return QStringView(m_text).sliced(m_next);
    }

    bool atEnd() { return rest().isEmpty(); }

    bool take(QStringView symbol) {
        if (!rest().startsWith(symbol)) {
            return false;
        }
        m_next += symbol.size();
        m_tokenEnd = m_next;
        return true;
    }

    /// What the pattern matches at the next token, which is not taken.
    QString ahead(const QRegularExpression& pattern) {
        rest();
        return pattern
            .match(m_text, m_next, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption)
            .captured();
    }

    QString nextName() {
        static const QRegularExpression name("[A-Za-z][A-Za-z0-9_]*");
        return ahead(name);
    }

    bool takeWord(QStringView word) { return nextName() == word && take(word); }

    [[noreturn]] void refuseMissing(qsizetype position, const QString& what) const {
        refuseAt(position, formatted(Tr::tr("%1 is expected here."), what));
    }

    /// Says what is wrong with a token that cannot stand where it does.
    [[noreturn]] void refuseToken() {
        static const QRegularExpression anyToken(R"([A-Za-z0-9_.]+|\+\+|--|.)");
        const QString token = ahead(anyToken);
        if (token.isEmpty() || QStringView(u";{}").contains(token)) {
            refuse(Tr::tr("The expression is incomplete. Check its brackets and operators."));
        }
        if (token == "=") {
            refuse(formatted(Tr::tr("\"%1\" cannot stand in an expression. A \";\" may be missing before it."), token));
        }
        if (token[0] < ' ' || token[0] > '~' || QStringView(u"\"'#[]\\").contains(token)) {
            refuse(formatted(Tr::tr("\"%1\" cannot stand in an expression. Retype it in plain characters."), token));
        }
        if (QStringList{"%", "&", "|", "~", "++", "--"}.contains(token)) {
            refuse(formatted(Tr::tr("User equations do not have the operator \"%1\". Write it another way."), token));
        }
        if (token == "," && isDecimalComma(m_next)) {
            refuseDecimalComma(m_next);
        }
        refuse(formatted(Tr::tr("\"%1\" is out of place. Check the brackets and operators."), excerpt(token)));
    }

    bool isDecimalComma(qsizetype i) const {
        return i > 0 && i + 1 < m_text.size() && m_text[i] == ',' && m_text[i - 1].isDigit() && m_text[i + 1].isDigit();
    }

    [[noreturn]] void refuseDecimalComma(qsizetype position) const {
        refuseAt(
            position,
            Tr::tr("The expression cannot be read. Write its numbers with a decimal point, and check its brackets."));
    }

    void expectInExpression(QStringView symbol) {
        if (!take(symbol)) {
            refuseToken();
        }
    }

    int number(const QString& digits) {
        static const QRegularExpression octal("^0+[1-7][0-7]+$");
        static const QRegularExpression withSuffix(R"([A-Za-z0-9_.]+(?:(?<=[eEdD])[-+][A-Za-z0-9_.]*)?)");
        bool isValid = false;
        const double value = digits.toDouble(&isValid);
        if (const QString whole = ahead(withSuffix); !isValid || whole != digits) {
            refuse(formatted(Tr::tr("\"%1\" is not a number that can be read. Write it as in 1.5e-3, and put \"*\" "
                                    "before a name."),
                             excerpt(whole)));
        }
        if (digits.contains(octal)) {
            refuse(
                formatted(Tr::tr("C reads \"%1\" as an octal number. Leave out the leading zero."), excerpt(digits)));
        }
        take(digits);
        return m_program.add({.number = value});
    }

    /// The expressions between a pair of brackets, of which the first has been taken.
    std::vector<int> bracketed(int count) {
        if (++m_brackets > deepestNesting) {
            refuse(formatted(Tr::tr("Brackets are nested more than %1 deep."), deepestNesting));
        }
        std::vector<int> places{expression()};
        qsizetype suspectComma = -1;
        while (std::ssize(places) < count) {
            expectInExpression(u",");
            suspectComma = isDecimalComma(m_next - 1) ? m_next - 1 : suspectComma;
            places.push_back(expression());
        }
        if (suspectComma >= 0 && rest().startsWith(',')) {
            refuseDecimalComma(suspectComma);
        }
        expectInExpression(u")");
        --m_brackets;
        return places;
    }

    int variableOrCall(const QString& name) {
        const qsizetype start = m_next;
        take(name);
        if (const auto found = mathFunctions().find(name); found != mathFunctions().end() && take(u"(")) {
            const std::vector<int> arguments = bracketed(found->arguments);
            return m_program.add({.operation = found->operation,
                                  .first = arguments.front(),
                                  .second = arguments.size() > 1 ? arguments.back() : -1,
                                  .function = found->function});
        }
        if (!m_variables.contains(name)) {
            refuseAt(start, formatted(Tr::tr("\"%1\" is not a declared variable or a known function. Capitals matter."),
                                      excerpt(name)));
        }
        if (m_variables[name].place < 0) {
            refuseAt(start, formatted(Tr::tr("%1 is used before it has a value."), name));
        }
        m_used << name;
        return m_variables[name].place;
    }

    int operand() {
        static const QRegularExpression decimal(R"((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)");
        if (take(u"(")) {
            return bracketed(1).front();
        }
        if (const QString digits = ahead(decimal); !digits.isEmpty()) {
            return number(digits);
        }
        if (const QString name = nextName(); !name.isEmpty()) {
            return variableOrCall(name);
        }
        refuseToken();
    }

    /// Reads the operand of an operator that nests without brackets, and keeps that from exhausting the stack.
    int nested(int (EquationParser::*read)()) {
        if (++m_operators > deepestOperators) {
            refuse(formatted(Tr::tr("Operators are nested more than %1 deep."), deepestOperators));
        }
        const int place = (this->*read)();
        --m_operators;
        return place;
    }

    /// "^" is a power, as in mathematics: it binds tighter than a sign, and associates to the right.
    int unary() {
        if (rest().startsWith(u"--") || rest().startsWith(u"++")) {
            refuseToken();
        }
        if (take(u"-")) {
            return m_program.add({Operation::Negate, nested(&EquationParser::unary)});
        }
        if (take(u"!")) {
            return m_program.add({Operation::Not, nested(&EquationParser::unary)});
        }
        if (take(u"+")) {
            return nested(&EquationParser::unary);
        }
        const int base = operand();
        return take(u"^") ? m_program.add({Operation::Power, base, nested(&EquationParser::unary)}) : base;
    }

    /// An expression of operators that have at least this precedence.
    int binary(int loosest) {
        int left = unary();
        bool leftIsRelation = false;
        while (true) {
            const BinaryOperator* found = binaryOperatorAt(rest());
            if (found == nullptr || found->precedence < loosest) {
                return left;
            }
            if (leftIsRelation && found->precedence == Relation) {
                refuse(Tr::tr("Comparisons cannot be chained. Write \"250 < T && T < 280\"."));
            }
            take(found->symbol);
            left = m_program.add({found->operation, left, binary(found->precedence + 1)});
            leftIsRelation = found->precedence == Relation;
        }
    }

    int expression() {
        std::vector<std::pair<int, int>> choices; // The conditions and values of "a ? b : c ? d : e".
        int last = binary(LogicalOr);
        while (take(u"?")) {
            choices.emplace_back(last, nested(&EquationParser::expression));
            expectInExpression(u":");
            last = binary(LogicalOr);
        }
        for (const auto& [condition, value] : choices | std::views::reverse) {
            last = m_program.add({Operation::Select, condition, value, last});
        }
        return last;
    }

    void store(const QString& name, int value, int guard) {
        int& place = m_variables[name].place;
        if (guard == always) {
            place = value;
        } else {
            const int otherwise = place < 0 ? m_program.add({.number = NAN}) : place;
            place = m_program.add({Operation::Select, guard, value, otherwise});
        }
    }

    void assignment(int guard) {
        static const QRegularExpression assigning("[-+*/]?=");
        const QString name = nextName();
        const qsizetype start = m_next;
        take(name);
        const QString symbol = ahead(assigning);
        if (name.isEmpty() || symbol.isEmpty()) {
            refuseMissing(start, Tr::tr("An assignment, \"double\" or \"if\""));
        }
        if (!m_variables.contains(name)) {
            refuseAt(start,
                     formatted(Tr::tr("%1 is not declared, and capitals matter. Add \"double %1;\" before this."),
                               excerpt(name)));
        }
        const Variable before = m_variables[name];
        if (before.isGiven) {
            refuseAt(start, formatted(Tr::tr("%1 is given, and cannot be assigned to."), name));
        }
        if (symbol != "=" && before.place < 0) {
            refuseAt(start, formatted(Tr::tr("%1 is used before it has a value."), name));
        }
        take(symbol);
        int value = expression();
        if (const BinaryOperator* compound = binaryOperatorAt(symbol)) {
            value = m_program.add({compound->operation, before.place, value});
        }
        store(name, value, guard);
    }

    void declaration(int guard) {
        do {
            const QString name = nextName();
            if (name.isEmpty()) {
                if (isDecimalComma(m_next - 1)) {
                    refuseDecimalComma(m_next - 1);
                }
                refuseMissing(m_next, Tr::tr("A name"));
            }
            if (m_variables.contains(name)) {
                refuse(formatted(Tr::tr("%1 is declared already. Choose another name."), excerpt(name)));
            }
            take(name);
            m_variables[name] = {};
            if (take(u"=")) {
                store(name, expression(), guard);
            }
        } while (take(u","));
    }

    void conditional(int guard, int depth) {
        if (!take(u"(")) {
            refuseMissing(m_next, "\"(\"");
        }
        const int condition = expression();
        expectInExpression(u")");
        const auto within = [&](int inner) {
            return guard == always ? inner : m_program.add({Operation::And, guard, inner});
        };
        statement(within(condition), depth + 1);
        if (takeWord(u"else")) {
            statement(within(m_program.add({Operation::Not, condition})), depth + 1);
        }
    }

    void endOfStatement() {
        if (take(u";")) {
            return;
        }
        if (atEnd() || rest().startsWith('}') || !nextName().isEmpty()) {
            refuseMissing(m_tokenEnd, "\";\""); // It is missing behind the statement, not before the next one.
        }
        refuseToken();
    }

    void statement(int guard, int depth) {
        if (depth > deepestNesting) {
            refuse(formatted(Tr::tr("Statements are nested more than %1 deep."), deepestNesting));
        }
        if (take(u"{")) {
            while (!take(u"}")) {
                statement(guard, depth + 1);
            }
        } else if (takeWord(u"if")) {
            conditional(guard, depth);
        } else if (takeWord(u"double") || takeWord(u"float")) {
            declaration(guard);
            endOfStatement();
        } else if (!take(u";")) {
            assignment(guard);
            endOfStatement();
        }
    }

    QString m_text;
    qsizetype m_next = 0;
    qsizetype m_tokenEnd = 0; ///< Of the last one taken.
    int m_brackets = 0;
    int m_operators = 0;
    UserProgram m_program;
    QHash<QString, Variable> m_variables;
    QSet<QString> m_used;
};

} // namespace

QString withoutComments(QString text) {
    static const QRegularExpression comment(R"(//[^\r\n]*|/\*.*?\*/)", QRegularExpression::DotMatchesEverythingOption);
    for (const auto& match : comment.globalMatch(QString(text))) {
        for (qsizetype i = match.capturedStart(); i < match.capturedEnd(); ++i) {
            if (text[i] != '\n') {
                text[i] = ' ';
            }
        }
    }
    return text;
}

ParsedEquation parseUserEquation(const QString& text) {
    if (text.size() > longestProgram) {
        throw Refusal(formatted(Tr::tr("A user equation is limited to %1 characters. Shorten it."), longestProgram),
                      {{}, 1});
    }
    return EquationParser(text).parse();
}

} // namespace thermobank
