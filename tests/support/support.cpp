#include "tests/support/support.h"

#include "tests/support/server.h"

#include "model/bank/sqlite/connection.h"

#include <QJsonDocument>
#include <QProcess>

namespace thermobank::testing {
namespace {

QString& mismatch() {
    static QString text;
    return text;
}

const Databank& standardBank() {
    static const Workspace empty;
    static auto* databank = new Databank(empty.folders()); // Never destroyed, since Qt's SQL drivers go first.
    return *databank;
}

} // namespace

bool isClose(std::optional<double> actual, double expected, double tolerance) {
    mismatch() =
        formatted("%1 is not within %2 of %3", actual ? exactText(*actual) : "nothing", tolerance, exactText(expected));
    return actual && std::abs(*actual - expected) <= tolerance * std::abs(expected);
}

bool holds(const QString& text, const QString& part) {
    mismatch() = formatted("<%1> is not in <%2>", part, text.left(3000));
    return text.contains(part);
}

QString lastMismatch() {
    return mismatch();
}

QString refusalOf(const std::function<void()>& statement) {
    return attempt([&](Diagnostics&) { statement(); }).diagnostics.toText();
}

QString sourceFile(const QString& name) {
    return THERMOBANK_SOURCE_DIR "/" + name;
}

QString sampleFolder() {
    return qEnvironmentVariable("THERMOBANK_SAMPLE_DATA");
}

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Component standard(const QString& name) {
    return standardBank().load(standardBank().resolve(name));
}

std::vector<Component> allStandard(int lastId) {
    std::vector<Component> all;
    for (const Summary& summary : standardBank().summaries(Bank::Standard)) {
        if (summary.id <= lastId) {
            all.push_back(standardBank().load(summary.id));
        }
    }
    return all;
}

std::vector<Component> chemSepComponents() {
    return allStandard(431);
}

std::optional<double> valueAt(const Component& component, PropertyKey property, double t) {
    return PropertyFunction(component, property)(t).value;
}

Component with(const std::vector<GivenConstant>& constants) {
    Component component;
    for (const auto& [name, value] : constants) {
        component.setConstant(name, {value, {Origin::Entered, "test"}});
    }
    return component;
}

Component withCurve(const Correlation& correlation) {
    return {.name = "Test", .correlations = {correlation}};
}

FitRequest requestFor(PropertyKey property, const std::vector<double>& pairs, const FitSettings& settings) {
    DataSet set{property, "test", "test data", {}, "test"};
    for (size_t i = 0; i + 1 < pairs.size(); i += 2) {
        set.points.push_back({.t = pairs[i], .value = pairs[i + 1], .line = int(i / 2) + 1});
    }
    return {property, {set}, settings};
}

Collection readText(const QString& text, Diagnostics& diagnostics) {
    return withPlace({"test"}, [&] { return readCollection(Input::ofText(text), {"test"}, diagnostics); });
}

Collection readText(const QString& text) {
    Diagnostics ignored;
    return readText(text, ignored);
}

QString writeText(const QString& format, const Collection& collection, Diagnostics& diagnostics,
                  const WriteOptions& options) {
    return QString::fromUtf8(exportFormat(format).write(collection, options, diagnostics).files.at(0).content)
        .remove('\r');
}

QString writeText(const QString& format, const Collection& collection) {
    Diagnostics ignored;
    return writeText(format, collection, ignored);
}

PoolKind usualPoolKind() {
    return qEnvironmentVariable("THERMOBANK_TEST_POOL") == "server" ? PoolKind::Server : PoolKind::Folder;
}

Workspace::Workspace(PoolKind kind) {
    QDir(m_folder.path()).mkdir("pool");
    if (kind == PoolKind::Server) {
        m_database = TestServer::instance().newPool();
        TestServer::instance().grant(m_database, "writer", "write");
    }
}

Folders Workspace::folders() const {
    if (m_database.isEmpty()) {
        return {path("work"), path("pool"), path("job")};
    }
    return {.work = path("work"), .job = path("job"), .poolServer = TestServer::instance().uri(m_database, "writer")};
}

Folders Workspace::foldersOf(const QString& user) const {
    if (m_database.isEmpty()) {
        return {path(user), path("pool")};
    }
    TestServer::instance().grant(m_database, user, "write");
    return {.work = path(user), .poolServer = TestServer::instance().uri(m_database, user)};
}

QStringList Workspace::optionsFor(const Folders& folders) {
    QStringList options;
    for (const auto& [option, value] : {std::pair("--work-dir", folders.work),
                                        {"--pool-dir", folders.pool},
                                        {"--job-dir", folders.job},
                                        {"--pool", folders.poolServer}}) {
        if (!value.isEmpty()) {
            options << option << value;
        }
    }
    return options;
}

QString Workspace::write(const QString& name, const QByteArray& content) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("A test file cannot be written.");
    }
    return file.fileName();
}

void Workspace::takeRelease(const QString& release) const {
    for (const QString folder : {"work", "pool", "job"}) {
        for (const QFileInfo& file :
             QDir(sourceFile(formatted("tests/data/release-%1/%2", release, folder))).entryInfoList(QDir::Files)) {
            write(folder + '/' + file.fileName(), bytesOf(file.filePath()));
        }
    }
    if (!m_database.isEmpty()) {
        Databank({path("work"), path("pool"), path("job")})
            .copyPool({.poolServer = TestServer::instance().uri(m_database, "owner")});
    }
}

void rewriteRows(const QString& bankFile, const QString& table, const std::function<void(QJsonObject&)>& change) {
    Connection sql(bankFile, Connection::Access::Write);
    QMap<qint64, QJsonObject> rows;
    sql.run("SELECT rowid, json FROM " + table, {},
            [&](const Connection::Row& row) { rows[row.integer(0)] = QJsonDocument::fromJson(row.bytes(1)).object(); });
    for (auto [number, json] : rows.asKeyValueRange()) {
        change(json);
        const StoredText text = StoredText::of(json);
        sql.run(formatted("UPDATE %1 SET checksum = ?, json = ? WHERE rowid = ?", table),
                {text.checksum, text.json, number});
    }
}

Run Workspace::run(const QStringList& arguments, const QString& program) const {
    return runOn(folders(), arguments, program);
}

Run Workspace::runOn(const Folders& folders, const QStringList& arguments, const QString& program) const {
    QProcess process;
    process.setWorkingDirectory(m_folder.path());
    process.start(QCoreApplication::applicationDirPath() + '/' + program, optionsFor(folders) + arguments);
    process.waitForFinished(-1);
    const QByteArray output = process.readAllStandardOutput();
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, QString::fromUtf8(output),
            QString::fromUtf8(process.readAllStandardError()), QJsonDocument::fromJson(output).object()};
}

} // namespace thermobank::testing
