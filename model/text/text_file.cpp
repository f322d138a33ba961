#include "model/text/text_file.h"

#include <QFileInfo>
#include <QHash>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStringDecoder>

namespace thermobank {
namespace {

/// Text in a Latin script has a zero in every other byte of UTF-16.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype length = std::min<qsizetype>(bytes.size(), 400) / 2;
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < 2 * length; ++i) {
        zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
    }
    if (2 * std::max(zeros[0], zeros[1]) <= length) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString fromWindows1252(const QByteArray& bytes) {
    static const QString block80 = QStringLiteral("€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = block80[letter.unicode() - 0x80];
        }
    }
    return text;
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    if (bytes.startsWith("PK\x03\x04")) {
        throw Refusal(Tr::tr("This is a workbook or an archive, where text belongs. Choose another file."));
    }
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Refusal(
            Tr::tr("This is an old Excel workbook (.xls), one with a password, or another Office file. Save it "
                   "as .xlsx without a password, or copy its cells and paste them."));
    }
    if (bytes.startsWith("\x89PNG") || bytes.startsWith("\xFF\xD8\xFF") || bytes.startsWith("%PDF-")) {
        throw Refusal(
            Tr::tr("This is a picture or a PDF, not text. Copy the numbers from their source, or type them."));
    }
    const auto marked = QStringConverter::encodingForData(bytes);
    const auto encoding = marked ? marked : unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError() && !encoding) {
        // Valid UTF-8 beside invalid bytes is a damaged file, not one in a code page.
        if (std::ranges::any_of(text,
                                [](QChar letter) { return letter.unicode() > 0x7F && letter.unicode() < 0x180; })) {
            throw Refusal(
                Tr::tr("This line has a byte that is not UTF-8, although the rest is. Retype its special characters."),
                {{}, int(text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n')) + 1});
        }
        text = fromWindows1252(bytes);
        // Western words do not have three special letters in a row; Cyrillic or Chinese read like this would.
        static const QRegularExpression foreign("[^\\x00-\\x7F]{3}");
        if (const auto start = text.indexOf(foreign); start >= 0) {
            throw Refusal(Tr::tr("This line is neither in UTF-8 nor in the Western code page. Save the file as UTF-8."),
                          {{}, int(text.left(start).count('\n')) + 1});
        }
    }
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar(0))) { // The end-of-file mark of DOS, and padding.
        text.chop(1);
    }
    if (text.contains(QChar(0)) || (decoder.hasError() && encoding)) {
        throw Refusal(Tr::tr("This is not a text file, or its encoding is broken. Save it as UTF-8 text."));
    }
    text.remove(QChar(0xFEFF)).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    return text.normalized(
        QString::NormalizationForm_C); // A name with a separate accent would not be found when typed.
}

QString readTextFile(const QString& path) {
    return withPlace({path}, [&] { return decodeText(readFileBytes(path)); });
}

QByteArray readFileBytes(const QString& path) {
    const auto unreadable = [&path](const QString& cause) {
        return Refusal(formatted(Tr::tr("The file cannot be read (%1). Check its name and your rights to it."), cause),
                       {path});
    };
    if (QFileInfo(path).isDir()) {
        throw unreadable(Tr::tr("it is a folder"));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw unreadable(file.errorString());
    }
    QByteArray bytes;
    // A pipe has no size, so the limit also holds while reading.
    while (file.size() <= largestFile && bytes.size() <= largestFile) {
        const QByteArray part = file.read(std::max<qint64>(file.size() - bytes.size(), 1 << 12));
        if (file.error() == QFile::ReadError) {
            throw unreadable(file.errorString());
        }
        if (part.isEmpty()) {
            return bytes;
        }
        bytes += part;
    }
    throw Refusal(formatted(Tr::tr("The file is larger than the limit of %1 MB. Split it."), largestFile >> 20),
                  {path});
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    // commit() does not notice when its own last flush fails, and would put a cut-off file in place.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() || !file.commit()) {
        throw Refusal(
            formatted(Tr::tr("The file cannot be written (%1), and is as it was. Check the folder, your rights to "
                             "it and the free space."),
                      file.errorString()),
            {path});
    }
}

QString asciiText(const QString& text) {
    static const QHash<QChar, QString> spelled{
        {u'ä', "ae"},    {u'ö', "oe"},      {u'ü', "ue"},    {u'Ä', "Ae"},    {u'Ö', "Oe"},   {u'Ü', "Ue"},
        {u'ß', "ss"},    {u'ø', "o"},       {u'Ø', "O"},     {u'α', "alpha"}, {u'β', "beta"}, {u'γ', "gamma"},
        {u'δ', "delta"}, {u'ε', "epsilon"}, {u'ω', "omega"}, {u'µ', "u"},     {u'μ', "u"},    {u'–', "-"},
        {u'—', "-"},     {u'−', "-"},       {u'’', "'"},     {u'‘', "'"},     {u'′', "'"},    {u'°', "deg"},
        {u'±', "+/-"},   {u'·', "*"}};
    if (std::ranges::all_of(text, [](QChar letter) { return letter >= ' ' && letter <= '~'; })) {
        return text;
    }
    QString ascii;
    for (const QChar letter : text) {
        if (letter >= ' ' && letter <= '~') {
            ascii += letter;
        } else if (spelled.contains(letter) || letter.isSpace()) {
            ascii += spelled.value(letter, " ");
        } else if (!letter.isMark() && !letter.isLowSurrogate()) {
            const QChar base = QString(letter).normalized(QString::NormalizationForm_KD)[0];
            ascii += base >= ' ' && base <= '~' ? base : '?';
        }
    }
    return ascii;
}

QString escapedText(const QString& text) {
    return QString::fromLatin1(text.toUtf8().toPercentEncoding("()[]{}=#@+*/:,'<>"));
}

QString unescapedText(const QString& text) {
    return QString::fromUtf8(QByteArray::fromPercentEncoding(text.toUtf8()));
}

} // namespace thermobank
