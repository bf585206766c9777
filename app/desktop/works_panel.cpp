#include "app/desktop/works_panel.h"

#include "app/desktop/bench_panel.h"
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
    const QList<Message> messages{
        {0, Health::Maintenance, 978},        {0, Health::FunctionCheck, 216},
        {0, Health::OutOfSpecification, 990}, {1, Health::Failure, 100},
        {1, Health::OutOfSpecification, 101}, {2, Health::Maintenance, 102}};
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

} // namespace

QWidget* makeWorksPanel(sim::Works& works, int address)
{
    const bool analyzer = address == sim::Works::analyzerAddress;
    const bool sampler = address == sim::Works::samplerAddress;
    sim::Liquiline* device = &works.transmitter;
    if (analyzer || sampler)
        device = analyzer ? static_cast<sim::Liquiline*>(&works.analyzer) : &works.sampler;

    auto* box = new QGroupBox(Tr::tr("On the device"));
    auto* switches = new QVBoxLayout(box);
    switches->addWidget(benchSwitch("protected", Tr::tr("Write protection"),
                                    device->isWriteProtected(),
                                    [device](bool on) { device->setWriteProtected(on); }));
    switches->addWidget(benchSwitch("off", Tr::tr("Without power"), !device->isPowered(),
                                    [device](bool on) { device->setPowered(!on); }));
    if (analyzer) {
        switches->addWidget(benchSwitch("manual", Tr::tr("Manual mode"),
                                        works.analyzer.number("analyzer_mode") == 0,
                                        [&works](bool on) { works.analyzer.setManual(on); }));
        switches->addWidget(benchSwitch("failing", Tr::tr("Actions fail"),
                                        works.analyzer.isFailing(),
                                        [&works](bool on) { works.analyzer.setFailing(on); }));
    }
    if (sampler)
        switches->addWidget(benchSwitch("dry", Tr::tr("No medium"), works.sampler.isDry(),
                                        [&works](bool on) { works.sampler.setDry(on); }));

    auto* panel = new QWidget;
    auto* rows = new QVBoxLayout(panel);
    rows->setContentsMargins(0, 6, 8, 0);
    rows->addWidget(ui::heading(Tr::tr("Demo bench"), 1.2));
    rows->addWidget(makeMessageBox(*device, !analyzer && !sampler));
    rows->addWidget(box);
    rows->addWidget(ui::label(Tr::tr("The login of the demo's web server is admin, admin.")));
    rows->addStretch();
    panel->setFixedWidth(panel->minimumSizeHint().width() + 20);
    return panel;
}

} // namespace lackmus::desktop
