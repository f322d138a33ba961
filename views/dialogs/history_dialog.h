#pragma once

#include "model/bank/banks.h"
#include "views/common/widgets.h"

class QTextBrowser;

namespace thermobank {

class Grid;
class Session;

/// A list of log entries beside the component that the chosen one stands for, with a button that brings that back.
class VersionsDialog : public ToolWindow {
protected:
    VersionsDialog(Session& session, QWidget* parent, const QString& objectName, const QString& title,
                   const QString& verb);

    /// Fills the list. The constructor of a subclass calls it last.
    void load();
    Session& session() const { return m_session; }
    Grid* list() const { return m_list; }

    struct Preview {
        std::optional<Component> component;
        QString remark;
        bool canBeRestored = false;
    };

    virtual std::vector<LogEntry> readEntries() = 0;
    virtual QStringList headings() const = 0;
    virtual QStringList cellsOf(const LogEntry& entry) const = 0;
    virtual QString emptyText() const = 0;
    virtual Preview previewOf(const LogEntry& entry) = 0;
    virtual Result<std::vector<int>> restore(const std::vector<LogEntry>& entries) = 0;

private:
    void showChosen();
    void restoreChosen();

    Session& m_session;
    Grid* m_list;
    Notice* m_remark;
    QTextBrowser* m_preview;
    Notice* m_outcome;
    QPushButton* m_restore;
    std::vector<LogEntry> m_entries;
};

/// Who changed a component, and how it was after each change.
class HistoryDialog : public VersionsDialog {
public:
    HistoryDialog(Session& session, int id, QWidget* parent);

private:
    std::vector<LogEntry> readEntries() override;
    QStringList headings() const override;
    QStringList cellsOf(const LogEntry& entry) const override;
    QString emptyText() const override;
    Preview previewOf(const LogEntry& entry) override;
    Result<std::vector<int>> restore(const std::vector<LogEntry>& entries) override;

    int m_id;
};

/// The deleted components of all banks.
class DeletedDialog : public VersionsDialog {
public:
    DeletedDialog(Session& session, QWidget* parent);

private:
    std::vector<LogEntry> readEntries() override;
    QStringList headings() const override;
    QStringList cellsOf(const LogEntry& entry) const override;
    QString emptyText() const override;
    Preview previewOf(const LogEntry& entry) override;
    Result<std::vector<int>> restore(const std::vector<LogEntry>& entries) override;
};

} // namespace thermobank
