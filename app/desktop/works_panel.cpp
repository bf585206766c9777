#include "app/desktop/works_panel.h"

#include "app/desktop/bench_controls.h"
#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGroupBox>

namespace lackmus::desktop {
namespace {

QWidget* makeMessageBox(sim::Liquiline& device, bool hasSensors)
{
    // The codes below 900 are made up.
    const QList<Message> messages{{.channel = 0, .health = Health::Maintenance, .code = 978},
                                  {.channel = 0, .health = Health::FunctionCheck, .code = 216},
                                  {.channel = 0, .health = Health::OutOfSpecification, .code = 990},
                                  {.channel = 1, .health = Health::Failure, .code = 100},
                                  {.channel = 1, .health = Health::OutOfSpecification, .code = 101},
                                  {.channel = 2, .health = Health::Maintenance, .code = 102}};
    auto* box = new QGroupBox(Tr::tr("Raise a message"));
    auto* rows = new QVBoxLayout(box);
    for (const Message& message : messages) {
        const int code = message.code.value_or(0);
        if (message.channel > 0 && !hasSensors)
            continue;
        rows->addWidget(benchSwitch(
            message.shortName(), message.shortName() + ", " + channelName(message.channel),
            device.isRaised(message.channel, code), [&device, message, code](bool on) {
                on ? device.raise(message.channel, code, message.health)
                   : device.clear(message.channel, code);
            }));
    }
    return box;
}

QWidget* makeLiquilinePanel(sim::Liquiline& device, const std::function<void(bool)>& setPowered,
                            const QList<QWidget*>& further)
{
    auto* analyzer = qobject_cast<sim::LiquilineAnalyzer*>(&device);
    auto* sampler = qobject_cast<sim::LiquilineSampler*>(&device);
    auto* box = new QGroupBox(Tr::tr("On the device"));
    auto* switches = new QVBoxLayout(box);
    switches->addWidget(benchSwitch("protected", Tr::tr("Write protection"),
                                    device.isWriteProtected(),
                                    [&device](bool on) { device.setWriteProtected(on); }));
    switches->addWidget(benchSwitch("off", Tr::tr("Without power"), !device.isPowered(),
                                    [setPowered](bool on) { setPowered(!on); }));
    if (analyzer != nullptr) {
        switches->addWidget(benchSwitch("manual", Tr::tr("Manual mode"),
                                        analyzer->number("analyzer_mode") == 0,
                                        [analyzer](bool on) { analyzer->setManual(on); }));
        switches->addWidget(benchSwitch("failing", Tr::tr("Actions fail"), analyzer->isFailing(),
                                        [analyzer](bool on) { analyzer->setFailing(on); }));
    }
    if (sampler != nullptr)
        switches->addWidget(benchSwitch("dry", Tr::tr("No medium"), sampler->isDry(),
                                        [sampler](bool on) { sampler->setDry(on); }));
    for (QWidget* one : further)
        switches->addWidget(one);

    auto* panel = new QWidget;
    auto* rows = new QVBoxLayout(panel);
    rows->setContentsMargins(0, 6, 8, 0);
    rows->addWidget(ui::heading(Tr::tr("Demo bench"), ui::theme::sectionSize));
    rows->addWidget(makeMessageBox(device, analyzer == nullptr && sampler == nullptr));
    rows->addWidget(box);
    rows->addWidget(ui::label(Tr::tr("The login of the demo's web server is admin, admin.")));
    rows->addStretch();
    panel->setFixedWidth(panel->minimumSizeHint().width() + 20);
    return panel;
}

} // namespace

QWidget* makeWorksPanel(sim::Works& works, int address)
{
    sim::Liquiline* device = &works.transmitter;
    if (address == sim::Works::analyzerAddress)
        device = &works.analyzer;
    else if (address == sim::Works::samplerAddress)
        device = &works.sampler;
    return makeLiquilinePanel(*device, [device](bool on) { device->setPowered(on); }, {});
}

QWidget* makeStationPanel(sim::DpLine& line, int address)
{
    const auto found = std::ranges::find(line.stations(), address, &sim::DpStation::address);
    sim::DpStation& station = found != line.stations().end() ? *found : line.stations().front();
    return makeLiquilinePanel(
        station.records()->model(), [&station](bool on) { station.setPowered(on); },
        {benchSwitch("noRecords", Tr::tr("Refuses DP-V1"), station.refusesRecords(),
                     [&station](bool on) { station.setRefusesRecords(on); }),
         benchSwitch(
             "plc", Tr::tr("A PLC polls"), line.faults().testFlag(sim::Fault::Polling),
             [&line](bool on) { line.setFaults(on ? sim::Fault::Polling : sim::Faults()); })});
}

} // namespace lackmus::desktop
