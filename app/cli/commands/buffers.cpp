#include "app/cli/command.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfSet(const BufferSet& set)
{
    QJsonArray buffers;
    for (const Buffer& buffer : set.buffers) {
        QJsonArray table;
        for (const auto& [celsius, value] : buffer.table)
            table << QJsonObject{{"temperature", celsius}, {"value", value}};
        buffers << QJsonObject{{"nominal", buffer.nominal}, {"table", table}};
    }
    return {{"id", set.id},
            {"name", set.name.english},
            {"unit", set.unit()},
            {"source", set.source},
            {"buffers", buffers}};
}

Task<Exit> listBuffers(Invocation call)
{
    const BufferStore store;
    QJsonArray objects;
    QList<QStringList> rows{{"ID", Tr::tr("Name"), Tr::tr("Buffers")}};
    for (const BufferSet& set : store.sets()) {
        objects << jsonOfSet(set);
        QStringList names;
        for (const Buffer& buffer : set.buffers)
            names << set.nameOf(buffer);
        rows.append({printable(set.id), printable(set.name.get()), names.join(" / ")});
    }
    if (call.json())
        print(QJsonObject{{"sets", objects}});
    else
        printTable(rows);
    for (const Error& problem : store.problems())
        tell(problem.text());
    co_return store.problems().isEmpty() ? Exit::Done : Exit::Usage;
}

} // namespace

Command buffersCommand()
{
    return {.name = "buffers",
            .summary = Tr::tr("List the buffer sets."),
            .example = "buffers --json",
            .run = listBuffers};
}

} // namespace lackmus::cli
