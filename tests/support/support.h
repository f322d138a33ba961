#pragma once

#include "model/bank/databank.h"
#include "model/exchange/formats.h"
#include "model/properties/evaluate.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

/// Checks that two numbers agree within a relative tolerance.
#define CHECK_CLOSE(actual, expected, tolerance)                                                                       \
    QVERIFY2(testing::isClose(actual, expected, tolerance), qPrintable(testing::lastMismatch()))

/// Checks that a text holds another, and shows it if not.
#define CHECK_CONTAINS(text, part) QVERIFY2(testing::holds(text, part), qPrintable(testing::lastMismatch()))

/// Checks that a statement is refused, with this in "file:line: error: message".
#define CHECK_REFUSED(statement, part) CHECK_CONTAINS(testing::refusalOf([&] { statement; }), part)

namespace thermobank::testing {

bool isClose(std::optional<double> actual, double expected, double tolerance);
bool holds(const QString& text, const QString& part);
QString lastMismatch();
/// The refusal as text, or nothing.
QString refusalOf(const std::function<void()>& statement);

/// A file of the source tree.
QString sourceFile(const QString& name);
/// The folder of other people's sample files, which is not part of the project; empty if the environment names none.
QString sampleFolder();
QByteArray bytesOf(const QString& path);

Component standard(const QString& name);
/// The standard components up to an ID.
std::vector<Component> allStandard(int lastId = 4999);
/// The first 431, which have all ten curves and are few enough to walk.
std::vector<Component> chemSepComponents();
std::optional<double> valueAt(const Component& component, PropertyKey property, double t);
struct GivenConstant {
    ConstantKey key;
    double value;
};
/// A component with only these constants.
Component with(const std::vector<GivenConstant>& constants);
/// A component with only this correlation.
Component withCurve(const Correlation& correlation);
/// A request whose points are the pairs of a flat list.
FitRequest requestFor(PropertyKey property, const std::vector<double>& pairs, const FitSettings& settings = {});

/// Reads text as the file "test".
Collection readText(const QString& text, Diagnostics& diagnostics);
Collection readText(const QString& text);
QString writeText(const QString& format, const Collection& collection, Diagnostics& diagnostics,
                  const WriteOptions& options = {});
QString writeText(const QString& format, const Collection& collection);

struct Run {
    int status = -1;
    QString output;
    QString errors;
    QJsonValue json;
};

enum class PoolKind { Folder, Server };

/// A folder, unless THERMOBANK_TEST_POOL is "server". pool_test is run with each.
PoolKind usualPoolKind();

/// Empty work and job folders, removed at the end, and an empty pool.
class Workspace {
public:
    explicit Workspace(PoolKind kind = usualPoolKind());

    Folders folders() const;
    /// Those of a colleague, who has another work folder and the same pool, which they may change.
    Folders foldersOf(const QString& user) const;
    /// The database of a pool on the test server, where the role "writer" is used; empty for a folder.
    const QString& database() const { return m_database; }
    /// The options that name these folders to a program.
    static QStringList optionsFor(const Folders& folders);
    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& content) const;
    /// Fills the folders with what a release, such as "0.1", wrote. make.sh in its folder of tests/data says how.
    void takeRelease(const QString& release) const;
    /// Runs one of the real programs on these folders.
    Run run(const QStringList& arguments, const QString& program = "thermobank-cli") const;
    /// The same on other folders.
    Run runOn(const Folders& folders, const QStringList& arguments, const QString& program = "thermobank-cli") const;
    Run json(const QStringList& arguments) const { return run(QStringList{"--json"} + arguments); }

private:
    QTemporaryDir m_folder;
    QString m_database;
};

/// Changes the JSON of the rows of a bank's table, as another release would: with the right checksums.
void rewriteRows(const QString& bankFile, const QString& table, const std::function<void(QJsonObject&)>& change);

} // namespace thermobank::testing
