#include "app/desktop/cabinet_panel.h"

#include "app/desktop/bench_controls.h"
#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QGroupBox>

#include <bit>

namespace lackmus::desktop {
namespace {

/// A switch for each alarm flag of one status word.
QWidget* makeWordBox(sim::Controller& device, const Parameter& word)
{
    auto* box = new QGroupBox(word.label.get());
    auto* grid = new QGridLayout(box);
    for (const Parameter& flag : device.profile().parameters) {
        if (!flag.alarm || flag.type != Type::Bool || flag.location != word.location)
            continue;
        QCheckBox* bit = benchSwitch(flag.key, Tr::tr("Bit %1").arg(std::countr_zero(flag.mask)),
                                     device.number(flag.key) != 0, [&device, &flag](bool on) {
                                         device.set(flag.key, qint64{on});
                                     });
        bit->setToolTip(flag.label.get());
        grid->addWidget(bit, grid->count() / 2, grid->count() % 2);
    }
    return box;
}

} // namespace

QWidget* makeCabinetPanel(sim::Controller& device)
{
    auto* panel = new QWidget;
    auto* rows = new QVBoxLayout(panel);
    rows->setContentsMargins(0, 6, 8, 0);
    rows->addWidget(ui::heading(Tr::tr("Demo bench"), ui::theme::sectionSize));
    rows->addWidget(benchSwitch("off", Tr::tr("Without power"), !device.isPowered(),
                                [&device](bool on) { device.setPowered(!on); }));
    // The others have a flag for it.
    if (device.profile().find("hold") == nullptr)
        rows->addWidget(benchSwitch("hold", Tr::tr("On hold"), device.isOnHold(),
                                    [&device](bool on) { device.setHold(on); }));
    for (const Parameter* word :
         device.profile().findAll({"error_code", "operating_state", "error_status"}))
        rows->addWidget(makeWordBox(device, *word));
    rows->addStretch();
    panel->setFixedWidth(panel->minimumSizeHint().width() + 20);
    return panel;
}

} // namespace lackmus::desktop
