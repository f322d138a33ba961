#include "model/exchange/input.h"

#include "model/text/text_file.h"

#include <mutex>

namespace thermobank {

struct Input::Content {
    QByteArray bytes;
    std::mutex mutex;
    std::optional<QString> text;
    std::optional<std::vector<Sheet>> sheets;
};

Input::Input(QByteArray bytes, QString path) : m_path(std::move(path)), m_content(std::make_shared<Content>()) {
    m_content->bytes = std::move(bytes);
}

Input Input::ofFile(const QString& path) {
    return Input(readFileBytes(path), path);
}

bool Input::isWorkbook() const {
    return thermobank::isWorkbook(m_content->bytes);
}

const QString& Input::text() const {
    const std::scoped_lock lock(m_content->mutex);
    std::optional<QString>& text = m_content->text;
    if (!text) {
        text = withPlace({m_path}, [this] { return decodeText(m_content->bytes); });
    }
    return *text;
}

const std::vector<Sheet>& Input::sheets() const {
    const std::scoped_lock lock(m_content->mutex);
    std::optional<std::vector<Sheet>>& sheets = m_content->sheets;
    if (!sheets) {
        sheets = withPlace({m_path},
                           [this] { return isWorkbook() ? readWorkbook(m_content->bytes) : std::vector<Sheet>(); });
    }
    return *sheets;
}

} // namespace thermobank
