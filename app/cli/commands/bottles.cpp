#include "core/calibration/bottles.h"
#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

void showBottles(const Invocation& call, const Bottles& bottles)
{
    QJsonArray objects;
    QList<QStringList> rows{bottleTitles()};
    for (const Bottle& bottle : bottles) {
        objects << jsonOf(bottle);
        rows << bottleCells(bottle);
        if (bottle.isExpiredOn(call.clock.wallTime().date()))
            tell(Tr::tr("This bottle is past its use-by date: %1.").arg(bottle.describe()));
    }
    if (call.json())
        print(QJsonObject{{"bottles", objects}});
    else
        bottles.isEmpty() ? tell(Tr::tr("There are no bottles yet.")) : printTable(rows);
}

Result<> changeBottles(const Invocation& call, bool adding, const QString& value)
{
    const auto text = [&call](const char* name) { return call.options.value(name); };
    const Result<Bottle> named = parseBottle(
        {value, call.has("unit") ? text("unit") : phQuantity().scale.unit, text("maker"),
         text("lot"), text("use-by"), text("certificate"), text("uncertainty")});
    Result<Bottles> bottles = named.and_then([](const Bottle&) { return loadBottles(); });
    if (!bottles)
        return fail(bottles.error());
    const std::optional<Bottle> old = bottleFor(*bottles, {named->value, named->unit}, false);
    if (old)
        bottles->removeOne(*old);
    if (!adding && !old)
        return fail(Cause::BadInput, Tr::tr("There is no bottle of %1.").arg(named->name()));
    if (adding)
        *bottles << *named;
    return saveBottles(*bottles);
}

Task<Exit> runBottles(Invocation call)
{
    const QStringList words = call.options.positionalArguments();
    const QStringList verbs{"list", "add", "remove"};
    const QString verb = words.value(0, verbs.first());
    if (!verbs.contains(verb))
        co_return report(notOneOf(verb, verbs).value());
    const bool lists = verb == verbs.first();
    if (const qsizetype most = lists ? 1 : 2; words.size() > most)
        co_return report(
            {Cause::BadInput, Tr::tr("Unexpected argument “%1”.").arg(printable(words[most]))});
    if (!lists && words.size() < 2)
        co_return report({Cause::BadInput, Tr::tr("Type the buffer's value.")});
    const Result<Bottles> bottles =
        (lists ? Result<>() : changeBottles(call, verb == u"add", words[1])).and_then(loadBottles);
    if (!bottles)
        co_return report(bottles.error());
    showBottles(call, *bottles);
    co_return Exit::Done;
}

} // namespace

Command bottlesCommand()
{
    return {
        .name = "bottles",
        .arguments = "[list] | add VALUE | remove VALUE",
        .summary =
            Tr::tr("List your standards. A new bottle takes the place of the one with its value."),
        .options = {{"unit", Tr::tr("The bottle's unit. Default: pH."), "pH|mV"},
                    {"maker", Tr::tr("Its maker."), "TEXT"},
                    {"lot", Tr::tr("Its lot."), "TEXT"},
                    {"use-by", Tr::tr("Its use-by date."), "DATE"},
                    {"certificate", Tr::tr("The number of its certificate."), "TEXT"},
                    {"uncertainty",
                     Tr::tr("The expanded uncertainty (k = 2) that its certificate gives."), "X"}},
        .example = "bottles add 7.00 --lot L-42 --use-by 03/2027 --uncertainty 0.02",
        .run = runBottles};
}

} // namespace lackmus::cli
