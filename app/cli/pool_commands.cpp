#include "app/cli/command.h"
#include "model/bank/postgres/server_admin.h"

#include <QFileInfo>
#include <QRegularExpression>

// Setting up a pool on a server, and moving one.

namespace thermobank::cli {
namespace {

ServerAddress serverOf(const Context& context) {
    const QString uri = foldersOf(context.arguments).poolServer;
    if (uri.isEmpty()) {
        throw WrongUsage(Tr::tr("This command is for a pool on a server. Name that with --pool."));
    }
    return ServerAddress::parse(uri);
}

void createPool(Context& context) {
    const ServerAddress server = serverOf(context);
    const bool created = createServerPool(server);
    context.json["pool"] = server.shown();
    context.json["created"] = created;
    context.text = formatted(created ? Tr::tr("Made a pool in %1. Give roles access with \"pool-grant\".")
                                     : Tr::tr("%1 has a pool already. It was left as it is."),
                             server.shown()) +
                   '\n';
}

void grantAccess(Context& context) {
    const ServerAddress server = serverOf(context);
    if (!context.words.isEmpty()) {
        if (!QStringList{"read", "write", "none"}.contains(context.words.value(1))) {
            throw WrongUsage(Tr::tr("After the role, give read, write or none."));
        }
        grantPoolAccess(server, context.words[0], context.words[1], context.diagnostics);
    }
    QJsonArray roles;
    std::vector<QStringList> rows{{Tr::tr("Role"), Tr::tr("Access")}};
    const QMap<QString, QString> all = poolAccess(server);
    for (const auto& [role, access] : all.asKeyValueRange()) {
        roles << QJsonObject{{"role", role}, {"access", access}};
        rows.push_back({role, access});
    }
    context.json["roles"] = roles;
    context.text = tableText(rows);
}

void movePool(Context& context) {
    const QString& place = context.words[0];
    static const QRegularExpression signOfServer("^[^/]{2,}:/|://|@");
    const bool isMistypedServer = !isServerAddress(place) && place.contains(signOfServer) && !QFileInfo(place).isDir();
    if (place.isEmpty() || isMistypedServer) {
        throw WrongUsage(Tr::tr("Name a folder, or a server as postgresql://USER@HOST/DATABASE."));
    }
    const Folders target = Folders{.pool = place}.resolved();
    const bool onlyCopies = context.arguments.has("copy");
    Databank source(foldersOf(context.arguments));
    if (onlyCopies) {
        source.copyPool(target);
    } else {
        source.movePool(target);
    }
    const size_t count = source.summaries(Bank::Pool).size();
    context.json["pool"] = target.poolPlace();
    context.json["components"] = qint64(count);
    context.text =
        formatted(onlyCopies ? Tr::tr("Copied the pool, with its history, to %1. Components: %2.")
                             : Tr::tr("Moved the pool, with its history, to %1. Components: %2. The old place "
                                      "keeps a read-only copy, which names the new one."),
                  target.poolPlace(), count) +
        '\n';
}

void reopenPool(Context& context) {
    const QString place = Databank(foldersOf(context.arguments)).reopenPool();
    context.json["reopened"] = !place.isEmpty();
    context.text = Tr::tr("The pool is open.") + '\n';
    if (!place.isEmpty()) {
        context.diagnostics.warning(
            formatted(Tr::tr("It lacks whatever was changed in %1. See that nobody goes on working there."), place));
    }
}

} // namespace

Folders foldersOf(const Arguments& arguments) {
    if (arguments.has("pool") && !arguments.value("pool-dir").isEmpty()) {
        throw WrongUsage(Tr::tr("Give either --pool or --pool-dir."));
    }
    if (arguments.has("pool") && (arguments.value("pool").isEmpty() || QFileInfo(arguments.value("pool")).isDir())) {
        throw WrongUsage(Tr::tr("--pool takes the address of a server. Name a folder with --pool-dir."));
    }
    const Folders folders = Folders{.work = arguments.value("work-dir"),
                                    .pool = arguments.value("pool-dir"),
                                    .job = arguments.value("job-dir"),
                                    .poolServer = arguments.value("pool")}
                                .resolved();
    if (!folders.poolServer.isEmpty()) {
        ServerAddress::parse(folders.poolServer); // Refuses one that cannot be read.
    }
    return folders;
}

std::vector<Command> poolCommands() {
    return {{.name = "pool-create",
             .summary = Tr::tr("Make the pool's tables in the database of --pool"),
             .fewestWords = 0,
             .mostWords = 0,
             .run = createPool,
             .opensPoolItself = true},
            {.name = "pool-grant",
             .operands = "[ROLE read|write|none]",
             .summary = Tr::tr("Give a role of the server access to the pool, or list who has it"),
             .fewestWords = 0,
             .mostWords = 2,
             .run = grantAccess,
             .opensPoolItself = true},
            {.name = "pool-move",
             .operands = "URI|FOLDER",
             .summary = Tr::tr("Move the pool, with its history, to a server or a folder"),
             .fewestWords = 1,
             .mostWords = 1,
             .options = {{"copy", {}, Tr::tr("Leave the pool in use where it is")}},
             .run = movePool,
             .opensPoolItself = true},
            {.name = "pool-reopen",
             .summary = Tr::tr("Open a pool that a move has closed, as it was before that"),
             .fewestWords = 0,
             .mostWords = 0,
             .run = reopenPool,
             .opensPoolItself = true}};
}

} // namespace thermobank::cli
