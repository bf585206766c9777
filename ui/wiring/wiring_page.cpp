#include "ui/wiring/wiring_page.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/wiring/drawings.h"
#include "ui/wiring/switch_block.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QSpinBox>
#include <QTabWidget>

namespace lackmus::ui {
namespace {

QWidget* pinsBox(const Wiring& wiring)
{
    auto* box = new QGroupBox(Tr::tr("Connection"));
    auto* rows = new QVBoxLayout(box);
    rows->addWidget(drawPins(wiring));
    rows->addWidget(label(wiring.pinNote.get() + u' ' + adapterAdvice()));
    return box;
}

QWidget* terminationBox(const Wiring& wiring)
{
    auto* box = new QGroupBox(Tr::tr("Termination"));
    auto* grid = new QGridLayout(box);
    grid->setHorizontalSpacing(24);
    for (const bool on : {true, false}) {
        QWidget* drawing = nullptr;
        if (wiring.terminationSwitches > 0) {
            auto* switches = new SwitchBlock(
                QStringList(wiring.terminationSwitches, QString()),
                wiring.onIsDown ? SwitchBlock::OnSide::Down : SwitchBlock::OnSide::Up, false);
            switches->setValue(on ? ~0U : 0U);
            drawing = switches;
        } else {
            drawing = drawLineEnd(wiring.hasTerminationPlug, on);
        }
        QLabel* caption =
            label(on ? Tr::tr("On: at an end of the line") : Tr::tr("Off: anywhere else"));
        caption->setWordWrap(false);
        grid->addWidget(drawing, 0, int(!on), Qt::AlignHCenter);
        grid->addWidget(caption, 1, int(!on), Qt::AlignHCenter);
    }
    grid->addWidget(label(wiring.termination.get()), 0, 2, 2, 1);
    grid->setColumnStretch(2, 1);
    return box;
}

QWidget* addressBox(int address, Wiring::Addressing addressing)
{
    auto* box = new QGroupBox(Tr::tr("Address switches"));
    auto* switches = new SwitchBlock({"1", "2", "4", "8", "16", "32", "64", "128", "(9)"},
                                     SwitchBlock::OnSide::Left, true);
    constexpr unsigned protection = 0x100;
    auto* number = new QSpinBox;
    number->setObjectName("switchAddress");
    number->setRange(0, 255);
    QLabel* meaning = label();
    const auto explain = [=] {
        meaning->setText(explainSwitches(switches->value() & ~protection, addressing) + u' '
                         + explainWriteProtection((switches->value() & protection) != 0));
    };
    QObject::connect(number, &QSpinBox::valueChanged, box, [=](int value) {
        switches->setValue(unsigned(value) | (switches->value() & protection));
        explain();
    });
    QObject::connect(switches, &SwitchBlock::clicked, box, [=] {
        number->setValue(int(switches->value() & ~protection));
        explain();
    });
    number->setValue(address);

    auto* field = new QHBoxLayout;
    addField(field, Tr::tr("Address"), number);
    field->addStretch();
    auto* rows = new QVBoxLayout;
    rows->addWidget(
        label(Tr::tr("This shows how to set them. Lackmus cannot read how they are set.")));
    rows->addLayout(field);
    rows->addWidget(meaning);
    rows->addWidget(
        note(Tr::tr("Type an address, or click the switches.") + u' ' + explainSwitchPosition()));
    rows->addStretch();
    auto* row = new QHBoxLayout(box);
    row->addWidget(switches);
    row->addSpacing(20);
    row->addLayout(rows, 1);
    return box;
}

QWidget* ledBox(const Wiring& wiring)
{
    auto* box = new QGroupBox(Tr::tr("LEDs"));
    auto* rows = new QVBoxLayout(box);
    if (wiring.leds.isEmpty()) {
        rows->addWidget(label(Tr::tr("The manual describes no LEDs.")));
        return box;
    }
    auto* grid = new QGridLayout;
    rows->addLayout(grid);
    for (int column = 0; column < wiring.leds.size(); ++column) {
        const Wiring::Led led = wiring.leds[column];
        auto* seen = new QComboBox;
        seen->setObjectName("led_" + led.name);
        seen->setAccessibleName(led.name);
        seen->addItem(Tr::tr("What do you see?"));
        for (const Wiring::LedState& state : led.states)
            seen->addItem(state.seen.get());
        auto* banner = new Banner;
        grid->addWidget(heading(led.name, 1), column / 3, column % 3 * 2, Qt::AlignRight);
        grid->addWidget(seen, column / 3, column % 3 * 2 + 1);
        rows->addWidget(banner);
        QObject::connect(seen, &QComboBox::currentIndexChanged, banner, [banner, led](int index) {
            const Wiring::LedState state = led.states.value(index - 1);
            banner->present(state.remedy.isEmpty() ? Tone::Good : Tone::Warning,
                            led.name + ": " + state.meaning.get(), state.remedy.get());
            banner->setVisible(index > 0);
        });
    }
    return box;
}

QWidget* gsdBox(const Wiring& wiring)
{
    auto* box = new QGroupBox(Tr::tr("GSD file"));
    auto* grid = new QGridLayout(box);
    grid->setHorizontalSpacing(24);
    grid->setColumnStretch(2, 1);
    int row = 0;
    for (const QStringList& cells : gsdTable(wiring)) {
        for (int column = 0; column < cells.size(); ++column)
            grid->addWidget(row == 0 ? heading(cells[column], 1) : label(cells[column]), row,
                            column);
        ++row;
    }
    grid->addWidget(label(wiring.gsdNote.get()), row, 0, 1, 3);
    return box;
}

QWidget* limitsBox(const Wiring& wiring)
{
    auto* box = new QGroupBox(Tr::tr("Cable and limits"));
    QStringList own;
    for (const Text& limit : wiring.limits)
        own << limit.get();
    auto* grid = new QGridLayout(box);
    grid->setHorizontalSpacing(24);
    int column = 0;
    for (const auto& [title, lines] : {std::pair(Tr::tr("From the manual"), own),
                                       {Tr::tr("Usual RS-485 practice"), generalLimits(wiring)}}) {
        grid->addWidget(heading(title, 1), 0, column);
        grid->addWidget(label("• " + lines.join("\n• ")), 1, column, Qt::AlignTop);
        grid->setColumnStretch(column++, 1);
    }
    return box;
}

} // namespace

QWidget* makeWiringPage(const Wiring& wiring, std::optional<int> address)
{
    auto* rows = new QVBoxLayout;
    if (const auto addressing = wiring.addressSwitches)
        rows->addWidget(
            addressBox(address.value_or(0) > 0 ? address.value_or(0) : 255, *addressing));
    for (QWidget* box :
         {pinsBox(wiring), terminationBox(wiring), limitsBox(wiring), ledBox(wiring)})
        rows->addWidget(box);
    if (!wiring.gsdFiles.isEmpty())
        rows->addWidget(gsdBox(wiring));
    rows->addStretch();
    return scrolling(rows);
}

QWidget* makeWiringGuide()
{
    auto* guide = new QWidget;
    auto* tabs = new QTabWidget;
    for (const Wiring& wiring : allWirings())
        tabs->addTab(makeWiringPage(wiring), wiring.name.get());
    QBoxLayout* rows = pageRows(guide);
    rows->addWidget(heading(Tr::tr("Wiring and switches"), theme::titleSize));
    rows->addWidget(tabs, 1);
    return guide;
}

} // namespace lackmus::ui
