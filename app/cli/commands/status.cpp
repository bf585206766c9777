#include "core/diagnostics/status.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"
#include "core/diagnostics/telegram.h"

#include "core/device/pages.h"
#include "core/diagnostics/counters.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfMessage(const Message& message)
{
    QJsonObject object{{"channel", message.channel},
                       {"status", codeOf(message.health)},
                       {"code", message.code ? QJsonValue(*message.code) : QJsonValue::Null},
                       {"text", message.text},
                       {"remedy", message.remedy},
                       {"time", toJson(message.time.isValid() ? Value(message.time) : Value())}};
    if (!message.key.isEmpty())
        object["key"] = message.key;
    return object;
}

QJsonObject jsonOfStatus(const Status& status)
{
    QJsonArray messages;
    QJsonArray gone;
    int others = 0;
    for (const Message& message : status.messages())
        messages << jsonOfMessage(message);
    for (const ChannelStatus& channel : status.channels) {
        others += channel.others;
        if (const auto& last = channel.last)
            gone << jsonOfMessage(*last);
    }
    return {{"status", codeOf(status.health.value_or(Health::Failure))},
            {"messages", messages},
            {"others", others},
            {"last", gone}};
}

void printStatus(const Device& device, const Status& status)
{
    print(device.title() + ": " + nameOf(status.health.value_or(Health::Failure)));
    for (const ChannelStatus& channel : status.channels) {
        for (const Message& message : channel.active) {
            const QString time =
                message.time.isValid() ? " (" + formatTime(message.time) + u')' : QString();
            print(printable(
                QString("%1  %2: %3%4")
                    .arg(message.shortName(), channelName(message.channel), message.text, time)));
            print("    " + printable(message.remedy));
            if (const QString facts = describeSensor(device, channel.channel);
                lacksText(device, message) && !facts.isEmpty())
                print("    " + printable(facts));
            if (const auto& last = channel.last; last && lacksText(device, message))
                print("    "
                      + Tr::tr("Last cleared: %1")
                            .arg(last->shortName() + "  " + printable(last->text)));
        }
        if (channel.others > 0)
            print("    "
                  + Tr::tr("Further messages, shown on the device only: %1").arg(channel.others));
    }
}

Parameters factsForUnknownCodes(const Device& device, const Status& status)
{
    Parameters facts;
    for (const Message& message : status.messages()) {
        if (lacksText(device, message))
            facts << statusSourceOf(device).factsOfSensor(device, message.channel);
    }
    return facts;
}

/// As JSON it goes into `object`.
void showTelegram(const Invocation& call, const Device& device, QJsonObject& object)
{
    if (const auto telegram = telegramOf(device); telegram && call.json()) {
        object["telegram"] = lackmus::jsonOf(*telegram);
    } else if (telegram) {
        print(u'\n' + Tr::tr("Diagnosis telegram") + ": " + summaryOf(*telegram).join(", "));
        printTable(tableOf(*telegram));
    }
}

Task<Exit> showStatus(Invocation call)
{
    Session& session = call.session;
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    const bool loop = call.options.isSet("loop-test");
    const bool counters = call.options.isSet("counters");
    if ((loop && !device.hasLoopTest()) || (counters && !canUpdateCounters(device)))
        co_return report(notOfferedError());
    const Result<Status> status = co_await readStatus(device);
    if (!status)
        co_return report(status.error());
    const Parameters facts = call.json() ? Parameters() : factsForUnknownCodes(device, *status);
    if (!facts.isEmpty())
        co_await device.read(facts);
    QJsonObject object = jsonOfStatus(*status);
    if (!call.json())
        printStatus(device, *status);
    showTelegram(call, device, object);
    if (const QString notice = ownMappingNotice(device); !notice.isEmpty())
        tell(notice);
    if (const auto problem = codeBookProblem(device.profile()))
        tell(problem->text());

    if (loop) {
        const Result<Duration> time = co_await device.loopTest();
        if (!time)
            co_return report(time.error());
        object["loop_test_ms"] = qint64{*time / 1ms};
        tell(Tr::tr("The echo came back unchanged after %1 ms.").arg(*time / 1ms));
    }
    if (counters) {
        const Result<> updated = co_await session.opened().updateCounters();
        if (!updated)
            tell(updated.error().text());
        const Parameters wanted = parametersOn(device, Page::Diagnostics);
        const Snapshot read = co_await device.read(wanted);
        if (read.error)
            co_return report(*read.error);
        object["values"] = jsonOf(device, read).value("values");
        if (!call.json())
            printReadings(read);
    }
    if (call.json())
        print(object);
    co_return Exit::Done;
}

} // namespace

Command statusCommand()
{
    return {
        .name = "status",
        .summary = Tr::tr("Show the NE 107 state and the messages."),
        .options =
            {{"loop-test", Tr::tr("Also have the device send a pattern back (function 08).")},
             {"counters",
              Tr::tr("Also have the device update its communication counters, and show them.")}},
        .connects = true,
        .example = "status --port /dev/ttyUSB0 --address 247",
        .run = showStatus};
}

} // namespace lackmus::cli
