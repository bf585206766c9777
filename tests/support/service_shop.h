#pragma once

#include "core/device/service.h"
#include "core/profibus/protocol.h"
#include "tests/support/plant_shop.h"

#include <QDirIterator>

namespace lackmus::test {

/// One simulated device that is polled, as in the window.
class ServiceShop : public PlantShop
{
public:
    explicit ServiceShop(const QString& device, const sim::Plant::Setup& setup = {})
        : PlantShop({device}, setup, Monitor::Polling::On)
    {
    }

    static sim::Plant::Setup onProfibus() { return {.protocol = &profibus::protocol()}; }
    static int notes()
    {
        int count = 0;
        for (QDirIterator files(dataFolder() + "/forced", {"*.yaml"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); files.next())
            ++count;
        return count;
    }

    sim::Liquiline& liquiline() { return dynamic_cast<sim::Liquiline&>(server()); }
    [[nodiscard]] const Parameter* find(const QString& key) const
    {
        return open().device.profile().find(key);
    }
    [[nodiscard]] QString news() const { return open().forcings.news().join(u'\n'); }
    [[nodiscard]] QString shown() const { return open().forcings.entries().value(0).text(); }
    [[nodiscard]] bool isIdle() const { return open().forcings.entries().isEmpty(); }
    void pass(Duration time)
    {
        clock.advanceUntil([] { return false; }, time);
    }

    Result<QString> force(const OutputOrder& order)
    {
        return outcomeOf(open().service.prepare(order)).and_then([&](const Consent& consent) {
            return outcomeOf(open().service.force(order, consent));
        });
    }
    Result<QString> hold(Duration length = 10min)
    {
        return force({.output = find("do1"), .role = OutputRole::Hold, .length = length});
    }

    Result<QString> give(const QString& id)
    {
        const QList<ServiceCommand> commands =
            serviceOf(open().device).serviceCommands(open().device);
        const auto command = std::ranges::find(commands, id, &ServiceCommand::id);
        if (command == commands.end())
            return fail(notOfferedError());
        const CommandProgress progress = [](const QString&) { return true; };
        return outcomeOf(open().device.prepareConsent()).and_then([&](const Consent& consent) {
            return outcomeOf(open().give(command->order, consent, progress));
        });
    }

    SensorHistory history()
    {
        return outcomeOf(open().ownRecords()).value_or(history::Contents()).sensors.value(0);
    }
    Due due() { return dueFor(history(), {}, clock.wallTime().date()); }
};

} // namespace lackmus::test
