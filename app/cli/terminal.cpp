#include "app/cli/terminal.h"

#include <QHash>
#include <QRegularExpression>

#include <condition_variable>
#include <cstdio>
#include <unistd.h>

namespace thermobank::cli {
namespace {

/// A message without its subject, its numbers and what it quotes.
QString kindOf(const Diagnostic& diagnostic) {
    static const QRegularExpression subject(
        R"(^.{1,150}?(: | (?=is added |is skipped|replaces |lacks |has estimates|is PR::)))");
    static const QRegularExpression particular(R"("[^"]*"|[-+]?\d[\d.e+-]*)");
    return severityKey(diagnostic.severity) + diagnostic.message.left(400).remove(subject).remove(particular).left(14);
}

} // namespace

QString foldedText(const Diagnostics& diagnostics) {
    constexpr int longestWholeList = 30;
    constexpr int shownOfKind = 3;
    if (std::ranges::distance(diagnostics) <= longestWholeList) {
        return diagnostics.toText();
    }
    QStringList kinds;
    QHash<QString, int> counts;
    for (const Diagnostic& one : diagnostics) {
        kinds << kindOf(one);
        ++counts[kinds.last()];
    }
    QStringList lines;
    QHash<QString, int> seen;
    for (qsizetype i = 0; const Diagnostic& one : diagnostics) {
        const QString& kind = kinds[i++];
        const int place = ++seen[kind];
        const bool isFolded = counts[kind] > shownOfKind + 1 && one.severity != Severity::Error;
        if (!isFolded || place <= shownOfKind) {
            lines << one.toText();
        }
        if (isFolded && place == shownOfKind) {
            lines << formatted(Tr::tr("  ... and %1 more of this kind. --all-messages shows them."),
                               counts[kind] - shownOfKind);
        }
    }
    return lines.join('\n');
}

ProgressLine::ProgressLine() {
    if (isatty(STDERR_FILENO) == 0) {
        return;
    }
    m_thread = std::jthread([](const std::stop_token& stop) {
        std::mutex mutex;
        std::condition_variable_any never;
        std::unique_lock lock(mutex);
        int seconds = 0;
        while (!never.wait_for(lock, stop, std::chrono::seconds(1), [&stop] { return stop.stop_requested(); })) {
            const auto [done, count] = progressOfLoop();
            const QString share = done < count ? formatted(Tr::tr(", %1 of %2"), done, count) : QString();
            std::fputs(("\r\x1B[K" + formatted(Tr::tr("Working for %1 s"), ++seconds) + share).toUtf8().constData(),
                       stderr);
        }
        std::fputs(seconds > 0 ? "\r\x1B[K" : "", stderr);
    });
}

} // namespace thermobank::cli
