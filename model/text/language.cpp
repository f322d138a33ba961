#include "model/text/language.h"

#include <QCoreApplication>
#include <QHash>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <mutex>

namespace thermobank {
namespace {

class RememberingTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation, int n) const override {
        QString text = QTranslator::translate(context, source, disambiguation, n);
        const std::scoped_lock lock(m_mutex);
        if (!text.isEmpty() && !m_originals.contains(text)) {
            m_originals.insert(text, QString::fromUtf8(source));
        }
        return text;
    }

    QString original(const QString& text) const {
        const std::scoped_lock lock(m_mutex);
        return m_originals.value(text, text);
    }

private:
    mutable std::mutex m_mutex;
    mutable QHash<QString, QString> m_originals;
};

const RememberingTranslator*& ownTranslator() {
    static const RememberingTranslator* translator = nullptr;
    return translator;
}

} // namespace

void installTranslations() {
    const QString language = QLocale().uiLanguages().value(0).section('-', 0, 0);
    auto* own = new RememberingTranslator(QCoreApplication::instance());
    if (!own->load("thermobank_" + language, ":/translations")) {
        return;
    }
    QCoreApplication::installTranslator(own);
    ownTranslator() = own;
    auto* qt = new QTranslator(QCoreApplication::instance());
    if (qt->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(qt);
    }
}

QString inEnglish(const QString& text) {
    return ownTranslator() == nullptr ? text : ownTranslator()->original(text);
}

} // namespace thermobank
