#pragma once

#include "model/bank/folders.h"
#include "model/bank/postgres/server_address.h"
#include "views/common/widgets.h"

namespace thermobank {

class BackgroundTask;

/// Asks for the server of the pool, tests the connection, and remembers all but the password.
class ServerDialog : public ToolWindow {
    Q_OBJECT
public:
    ServerDialog(const Folders& folders, QWidget* parent);

signals:
    void chosen(const thermobank::Folders& folders);

private:
    /// A line for one of libpq's settings.
    QLineEdit* line(const QString& keyword, const QString& title, const QString& placeholder);
    void display(const ServerAddress& address);
    /// Refuses what cannot be read.
    ServerAddress entered() const;
    /// Spreads a URI that was pasted as the host over the lines.
    void takePastedUri();
    void test();
    void choose(const QString& uri);

    Folders m_folders;
    ServerAddress m_address; ///< It keeps the settings that have no line.
    QMap<QString, QLineEdit*> m_lines;
    QComboBox* m_encryption;
    Notice* m_notice;
    BackgroundTask* m_task;
};

} // namespace thermobank
