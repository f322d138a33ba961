#include "views/dialogs/server_dialog.h"

#include "model/bank/postgres/server_admin.h"
#include "views/common/background_task.h"
#include "views/dialogs/folders_dialog.h"

namespace thermobank {

ServerDialog::ServerDialog(const Folders& folders, QWidget* parent)
    : ToolWindow(parent, "serverDialog", Tr::tr("Pool Server"), {640, 380}), m_folders(folders),
      m_encryption(comboBox("sslmode", Tr::tr("Encryption"))), m_notice(new Notice("serverNotice")),
      m_task(new BackgroundTask) {
    setWindowModality(Qt::WindowModal);
    m_encryption->addItem(Tr::tr("As the service or PGSSLMODE says, else if offered"), QString());
    for (const auto& [mode, meaning] : {std::pair("verify-full", Tr::tr("Required, and the server's name is checked")),
                                        {"verify-ca", Tr::tr("Required, and the certificate's issuer is checked")},
                                        {"require", Tr::tr("Required")},
                                        {"prefer", Tr::tr("If the server offers it")},
                                        {"allow", Tr::tr("Only if the server insists")},
                                        {"disable", Tr::tr("Never")}}) {
        m_encryption->addItem(formatted("%1 (%2)", meaning, QString(mode)), QString(mode));
    }
    QLayout* form =
        formOf({{Tr::tr("&Host"), {line("host", Tr::tr("Host"), Tr::tr("Its name, or paste a postgresql:// address"))}},
                {Tr::tr("P&ort"), {line("port", Tr::tr("Port"), "5432")}},
                {Tr::tr("&Database"), {line("dbname", Tr::tr("Database"), {})}},
                {Tr::tr("Use&r"), {line("user", Tr::tr("User"), currentUser())}},
                {Tr::tr("&Password"), {line("password", Tr::tr("Password"), Tr::tr("From ~/.pgpass"))}},
                {Tr::tr("&Encryption"), {m_encryption}},
                {Tr::tr("&Service"),
                 {line("service", Tr::tr("Service"), Tr::tr("An entry of ~/.pg_service.conf, if you have one"))}}});
    m_lines["password"]->setEchoMode(QLineEdit::Password);
    connect(m_lines["host"], &QLineEdit::editingFinished, this, &ServerDialog::takePastedUri);
    connect(m_encryption, &QComboBox::activated, this, [this] {
        m_task->cancel();
        m_notice->say({});
    });
    connect(m_task, &BackgroundTask::cancelled, this, [this] { m_notice->say({}); });

    QPushButton* use = button("useServer", Tr::tr("&Use This Pool"), this, [this] {
        takePastedUri();
        const auto address = attempt([this](Diagnostics&) { return entered(); });
        m_notice->say(address.diagnostics.firstError());
        if (address) {
            choose(address->withPasswords());
        }
    });
    QPushButton* leave = button("leaveServer", Tr::tr("Use &No Server"), this, [this] { choose({}); });
    leave->setEnabled(!folders.poolServer.isEmpty());
    setLayout(column(
        {plainLabel("serverHint",
                    Tr::tr("A company keeps its pool on PostgreSQL, and its administrator tells you what to enter. A "
                           "password typed here lasts until Thermobank is closed, and is never stored.")),
         form, m_notice, 1, m_task,
         row({button("testServer", Tr::tr("&Test"), this, [this] { test(); }), 1, leave, use,
              closeButton(Tr::tr("Cancel"))})}));
    if (!folders.poolServer.isEmpty()) {
        m_notice->say(
            attempt([&](Diagnostics&) { display(ServerAddress::parse(folders.poolServer)); }).diagnostics.firstError());
    }
}

QLineEdit* ServerDialog::line(const QString& keyword, const QString& title, const QString& placeholder) {
    auto* edit = named(new QLineEdit, keyword, title);
    edit->setPlaceholderText(placeholder);
    connect(edit, &QLineEdit::textEdited, this, [this] { // A test's result holds only for what was tested.
        m_task->cancel();
        m_notice->say({});
    });
    m_lines[keyword] = edit;
    return edit;
}

void ServerDialog::display(const ServerAddress& address) {
    m_address = address;
    for (const auto& [keyword, edit] : m_lines.asKeyValueRange()) {
        edit->setText(address.settings.value(keyword));
    }
    selectData(m_encryption, address.settings.value("sslmode"));
}

void ServerDialog::takePastedUri() {
    if (const QString text = m_lines["host"]->text().trimmed(); isServerAddress(text)) {
        m_notice->say(attempt([&](Diagnostics&) { display(ServerAddress::parse(text)); }).diagnostics.firstError());
    }
}

ServerAddress ServerDialog::entered() const {
    if (const QString host = m_lines["host"]->text().trimmed(); host.contains("://") || host.contains('=')) {
        throw Refusal(Tr::tr("Give as the host its name alone, or a whole address: postgresql://USER@HOST/DATABASE."));
    }
    ServerAddress address = m_address;
    for (const auto& [keyword, edit] : m_lines.asKeyValueRange()) {
        address.settings[keyword] = keyword == "password" ? edit->text() : edit->text().trimmed();
    }
    address.settings["sslmode"] = m_encryption->currentData().toString();
    address.settings.removeIf([](const auto& setting) { return setting.value().isEmpty(); });
    if (std::ranges::any_of(address.settings.value("port"), [](QChar one) { return !one.isDigit() && one != ','; })) {
        throw Refusal(Tr::tr("The port is a number, usually 5432."));
    }
    return address;
}

void ServerDialog::test() {
    takePastedUri();
    const auto address = attempt([this](Diagnostics&) { return entered(); });
    if (!address) {
        m_notice->say(address.diagnostics.firstError());
        return;
    }
    m_notice->say(Tr::tr("Connecting…"), Severity::Note);
    m_task->start([address = *address] { return attempt([&](Diagnostics&) { return describeServerPool(address); }); },
                  [this](const Result<QString>& found) {
                      m_notice->say(found.value.value_or(found.diagnostics.firstError()),
                                    found ? Severity::Note : Severity::Error);
                  });
}

void ServerDialog::choose(const QString& uri) {
    const Folders next{.work = m_folders.work, .job = m_folders.job, .poolServer = uri};
    rememberPool(next);
    accept();
    emit chosen(next);
}

} // namespace thermobank
