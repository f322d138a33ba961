#include "app/cli/arguments.h"

namespace thermobank::cli {
namespace {

const Option* optionOf(const QString& word, const std::vector<Option>& options) {
    const auto found = std::ranges::find(options, word.mid(2).section('=', 0, 0), &Option::name);
    return word.startsWith("--") && found != options.end() ? &*found : nullptr;
}

bool looksLikeOption(const QString& word) {
    return word.startsWith("--") || (word.size() == 2 && word[0] == '-' && word[1].isLetter());
}

} // namespace

Arguments::Arguments(const QStringList& words, const std::vector<Option>& options) {
    for (int i = 0; i < words.size(); ++i) {
        const QString& word = words[i];
        const Option* option = optionOf(word, options);
        if (word == "--") {
            m_words += words.mid(i + 1);
            break;
        }
        if (!looksLikeOption(word)) {
            m_words << word;
        } else if (option == nullptr) {
            throw WrongUsage(formatted(Tr::tr("There is no option %1 here."), excerpt(word.section('=', 0, 0))));
        } else if (option->placeholder.isEmpty() && word.contains('=')) {
            throw WrongUsage(formatted(Tr::tr("--%1 takes no value."), option->name));
        } else if (option->placeholder.isEmpty() || word.contains('=')) {
            m_values.insert(option->name, word.section('=', 1));
        } else if (i + 1 < words.size() && !words[i + 1].startsWith("--")) {
            m_values.insert(option->name, words[++i]);
        } else {
            throw WrongUsage(formatted(Tr::tr("--%1 needs a value: %2."), option->name, option->placeholder));
        }
    }
}

QString Arguments::firstWord(const QStringList& words, const std::vector<Option>& options) {
    for (int i = 0; i < words.size(); ++i) {
        const Option* option = optionOf(words[i], options);
        if (!looksLikeOption(words[i])) {
            return words[i];
        }
        if (option != nullptr && !option->placeholder.isEmpty() && !words[i].contains('=')) {
            ++i; // Its value.
        }
    }
    return {};
}

QStringList Arguments::values(const QString& name) const {
    QStringList all = m_values.values(name);
    std::ranges::reverse(all);
    return all;
}

int Arguments::choice(const QString& name, const QStringList& allowed, int fallback) const {
    if (has(name) && !allowed.contains(value(name))) {
        throw WrongUsage(
            formatted(Tr::tr("--%1 takes one of %2, not \"%3\"."), name, allowed.join(", "), excerpt(value(name))));
    }
    return has(name) ? int(allowed.indexOf(value(name))) : fallback;
}

int Arguments::count(const QString& name, int fallback) const {
    if (has(name) && value(name).toInt() < 1) {
        throw WrongUsage(
            formatted(Tr::tr("--%1 takes a whole number above zero, not \"%2\"."), name, excerpt(value(name))));
    }
    return has(name) ? value(name).toInt() : fallback;
}

} // namespace thermobank::cli
