#pragma once

#include "model/text/diagnostics.h"

#include <QMultiHash>
#include <QStringList>

namespace thermobank::cli {

/// A command line that does not fit the command: exit status 2.
class WrongUsage : public Refusal {
    using Refusal::Refusal;
};

struct Option {
    QString name;        ///< Without the dashes.
    QString placeholder; ///< Empty for a flag.
    QString help;
};

/// The words of a command line. QCommandLineParser would take a temperature such as -10C for options.
class Arguments {
public:
    /// Options may stand anywhere, as "--name value" or "--name=value"; "--" ends them.
    Arguments(const QStringList& words, const std::vector<Option>& options);

    /// The first word that is neither one of these options nor its value.
    static QString firstWord(const QStringList& words, const std::vector<Option>& options);

    const QStringList& words() const { return m_words; }
    bool has(const QString& name) const { return m_values.contains(name); }
    /// The last value given, or nothing.
    QString value(const QString& name) const { return m_values.value(name); }
    QStringList values(const QString& name) const;
    /// The position of the option's value among `allowed`, or `fallback` if it is not given.
    int choice(const QString& name, const QStringList& allowed, int fallback = 0) const;
    /// A whole number above zero, or `fallback`.
    int count(const QString& name, int fallback) const;

private:
    QStringList m_words;
    QMultiHash<QString, QString> m_values;
};

} // namespace thermobank::cli
