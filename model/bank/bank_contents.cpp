#include "model/bank/bank_contents.h"

#include "model/bank/postgres/server_address.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace thermobank {
namespace {

QByteArray checksumOf(const QByteArray& text) {
    return QCryptographicHash::hash(text, QCryptographicHash::Md5).toHex();
}

} // namespace

void sortShared(std::vector<SharedRecord>& records) {
    std::ranges::sort(records, {}, [](const SharedRecord& record) {
        const SharedData& one = record.data;
        return std::tie(one.members, one.format, one.model, one.state, one.set, one.text);
    });
}

StoredText StoredText::of(const QJsonObject& object) {
    const QByteArray text = QJsonDocument(object).toJson(QJsonDocument::Compact);
    return {checksumOf(text), text};
}

bool StoredText::isSound() const {
    return checksumOf(json) == checksum;
}

QJsonObject StoredText::parsed(const QString& location) const {
    const QJsonDocument document = isSound() ? QJsonDocument::fromJson(json) : QJsonDocument();
    if (!document.isObject()) {
        refuseDamaged(location, Tr::tr("a record does not match its checksum"));
    }
    return document.object();
}

void refuseDamaged(const QString& location, const QString& detail) {
    if (isServerAddress(location)) {
        throw Refusal(
            formatted(
                Tr::tr("This pool is damaged (%1) and was left untouched. Have its administrator restore a backup."),
                detail),
            {location});
    }
    throw Refusal(
        formatted(Tr::tr("This bank file is damaged (%1) and was left untouched. Restore a backup with File > Restore, "
                         "or \"restore\"; or move it away to start an empty bank."),
                  detail),
        {location});
}

} // namespace thermobank
