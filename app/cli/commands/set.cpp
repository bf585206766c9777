#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/setting.h"

namespace lackmus::cli {
namespace {

Result<QList<Setting>> settingsFrom(const QStringList& arguments, const Device& device)
{
    QList<Setting> settings;
    for (const QString& argument : arguments) {
        const Result<Setting> setting =
            parseSetting(device, argument.section(u'=', 0, 0), argument.section(u'=', 1));
        if (!setting)
            return fail(setting.error());
        if (std::ranges::count(settings, setting->parameter, &Setting::parameter) > 0)
            return fail(Cause::BadInput,
                        Tr::tr("The key “%1” is used twice.").arg(setting->parameter->key));
        settings << *setting;
    }
    return settings;
}

QString changeOf(const Reading& old, const Setting& setting)
{
    Reading wanted = old;
    wanted.value = setting.value;
    return QString("  %1 (%2): %3 → %4")
        .arg(old.parameter->label.get(), old.parameter->key, formatReading(old),
             formatReading(wanted));
}

Task<Exit> writeAllSettings(Device* device, QList<Setting> settings)
{
    QStringList written;
    while (!settings.isEmpty()) {
        const Setting setting = settings.takeFirst();
        const Result<> outcome = co_await device->write(setting.parameter->key, setting.value);
        if (outcome) {
            written << setting.parameter->key;
            continue;
        }
        tell(setting.parameter->key + ": " + outcome.error().text());
        if (!written.isEmpty())
            tell(Tr::tr("Written: %1").arg(written.join(", ")));
        for (const Setting& left : settings)
            tell(Tr::tr("Not written: %1").arg(left.parameter->key));
        co_return Exit::Failed;
    }
    co_return Exit::Done;
}

Task<Exit> setValues(Invocation call)
{
    const QStringList arguments = call.options.positionalArguments();
    if (arguments.isEmpty() || arguments.filter("=").size() != arguments.size()) {
        const Error usage{Cause::BadInput, Tr::tr("Give each setting as KEY=VALUE.")};
        co_return report(usage);
    }
    Session session;
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    QStringList keys;
    for (const QString& argument : arguments)
        keys << argument.section(u'=', 0, 0);
    const Result<> surveyed = co_await surveyFor(&device, keys);
    const Result<QList<Setting>> settings =
        surveyed.and_then([&] { return settingsFrom(arguments, device); });
    if (!settings)
        co_return report(settings.error());

    const Parameters wanted = device.parameters(keys);
    const Snapshot before = co_await device.read(wanted);
    if (before.error)
        co_return report(*before.error);
    for (const Setting& setting : *settings)
        tell(changeOf(before[setting.parameter->key], setting));
    const QString question = Tr::tr("Write this to %1?").arg(device.title());
    const bool agreed = co_await session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;
    const Exit status = co_await writeAllSettings(&device, *settings);
    if (status != Exit::Done)
        co_return status;
    co_return co_await readAndPrint(call, &device, wanted);
}

} // namespace

Command setCommand()
{
    return {.name = "set",
            .arguments = "KEY=VALUE…",
            .summary = Tr::tr("Check, write and read back settings."),
            .options = {yesOption()},
            .connects = true,
            .example = "set watchdog=30 --port /dev/ttyUSB0 --address 247",
            .run = setValues};
}

} // namespace lackmus::cli
