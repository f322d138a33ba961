#pragma once

#include <QDataStream>
#include <QIODevice>
#include <QMap>

#include <zlib.h>

namespace thermobank::testing {

/// A zip archive of these parts, which are stored without compression. `statedSize` lets it lie about each.
inline QByteArray zipped(const QMap<QByteArray, QByteArray>& parts, quint32 statedSize = 0) {
    QByteArray files;
    QByteArray directory;
    QDataStream toFiles(&files, QIODevice::WriteOnly);
    QDataStream toDirectory(&directory, QIODevice::WriteOnly);
    toFiles.setByteOrder(QDataStream::LittleEndian);
    toDirectory.setByteOrder(QDataStream::LittleEndian);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        const auto size = quint32(part->size());
        const auto checksum = quint32(crc32(0, reinterpret_cast<const Bytef*>(part->constData()), size));
        const auto describe = [&](QDataStream& stream) {
            stream << quint16(10) << quint32(0) << quint32(0) << checksum << size
                   << (statedSize == 0 ? size : statedSize) << quint16(part.key().size()) << quint16(0);
        };
        toDirectory << quint32(0x02014B50) << quint16(10);
        describe(toDirectory);
        toDirectory << quint16(0) << quint32(0) << quint32(0) << quint32(files.size());
        toDirectory.writeRawData(part.key().constData(), int(part.key().size()));
        toFiles << quint32(0x04034B50);
        describe(toFiles);
        toFiles.writeRawData((part.key() + *part).constData(), int(part.key().size() + size));
    }
    const auto directorySize = quint32(directory.size());
    toDirectory << quint32(0x06054B50) << quint32(0) << quint16(parts.size()) << quint16(parts.size()) << directorySize
                << quint32(files.size()) << quint16(0);
    return files + directory;
}

} // namespace thermobank::testing
