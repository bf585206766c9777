#include "app/desktop/bench_panel.h"

#include "app/desktop/bench_controls.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"
#include "ui/widgets/look.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>

namespace lackmus::desktop {
namespace {

QString placeOf(const sim::Bath& bath)
{
    switch (bath.kind) {
    case sim::Bath::Kind::Process:
        return Tr::tr("Process");
    case sim::Bath::Kind::Rinse:
        return Tr::tr("Rinse water");
    case sim::Bath::Kind::Buffer:
        return Tr::tr("Buffer") + u' ' + formatMeasure({bath.value, "pH"});
    }
    return {};
}

using Traits = sim::ElectrodeModel::Traits;

} // namespace

BenchPanel::BenchPanel(sim::Bench& bench)
    : m_bench(bench)
    , m_place(ui::heading({}, 1))
    , m_traits(ui::label())
    , m_follow(benchSwitch("follow", Tr::tr("Follow the wizard"), true,
                           [&bench](bool on) { bench.setFollowing(on); }))
{
    auto* content = new QWidget;
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins(0, 6, 8, 0);
    rows->addWidget(ui::heading(Tr::tr("Demo bench"), ui::theme::sectionSize));
    rows->addWidget(ui::label(
        Tr::tr("Open “Calibrate” and follow the steps. The bench moves the electrode for you.")));
    rows->addWidget(makePlaceBox());
    rows->addWidget(makeElectrodeBox());
    rows->addWidget(makeLineBox());
    rows->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(content->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
    connect(&bench, &sim::Bench::changed, this, &BenchPanel::showState);
    showState();
}

QWidget* BenchPanel::makePlaceBox()
{
    auto* box = new QGroupBox(Tr::tr("The electrode is in"));
    auto* grid = new QGridLayout(box);
    grid->setSpacing(4);
    const sim::ElectrodeModel& electrode = m_bench.sensor().electrode();
    grid->addWidget(m_place, 0, 0, 1, 6);
    grid->addWidget(benchButton("process", Tr::tr("Process"),
                                [this, &electrode] { moveTo(electrode.process()); }),
                    1, 0, 1, 3);
    grid->addWidget(
        benchButton("rinse", Tr::tr("Rinse"), [this, &electrode] { moveTo(electrode.rinse()); }), 1,
        3, 1, 3);
    int column = 0;
    const BufferSet set = BufferStore().find(phQuantity().usualStandards).value();
    for (const Buffer& buffer : set.buffers) {
        const QString number = formatNumber(buffer.nominal, 0);
        const auto immerse = [this, buffer] {
            moveTo({sim::Bath::Kind::Buffer, buffer.roughValueAt(m_bench.celsius()),
                    m_bench.celsius()});
        };
        grid->addWidget(benchButton("buffer" + number, "pH " + number, immerse), 2, 2 * column++, 1,
                        2);
    }
    auto* celsius = new QSpinBox;
    celsius->setRange(0, 90);
    celsius->setSuffix(" °C");
    celsius->setValue(int(m_bench.celsius()));
    celsius->setAccessibleName(Tr::tr("Temperature"));
    connect(celsius, &QSpinBox::valueChanged, this,
            [this](int value) { m_bench.setCelsius(value); });
    grid->addWidget(ui::label(Tr::tr("Buffers at")), 3, 0, 1, 3);
    grid->addWidget(celsius, 3, 3, 1, 3);
    grid->addWidget(m_follow, 4, 0, 1, 6);
    return box;
}

QWidget* BenchPanel::makeElectrodeBox()
{
    sim::ElectrodeModel& electrode = m_bench.sensor().electrode();
    const auto change = [this, &electrode](const std::function<void(Traits&)>& edit) {
        Traits traits = electrode.traits();
        edit(traits);
        electrode.setTraits(traits);
        showState();
    };
    auto* box = new QGroupBox(Tr::tr("Its true state"));
    auto* grid = new QGridLayout(box);
    grid->setSpacing(4);
    grid->addWidget(m_traits, 0, 0, 1, 2);
    grid->addWidget(benchButton("age", Tr::tr("Age it"),
                                [this, &electrode] {
                                    electrode.age();
                                    showState();
                                }),
                    1, 0);
    grid->addWidget(benchButton("renew", Tr::tr("Renew it"),
                                [change] {
                                    change([](Traits& traits) {
                                        traits = {.wander = traits.wander, .broken = traits.broken};
                                    });
                                }),
                    1, 1);
    grid->addWidget(
        benchButton("swap", Tr::tr("Swap in a new sensor"), [this] { m_bench.swapSensor(); }), 5, 0,
        1, 2);
    grid->addWidget(benchSwitch("wander", Tr::tr("Never settles"), electrode.traits().wander > 0,
                                [change](bool on) {
                                    change([on](Traits& traits) { traits.wander = on ? 4 : 0; });
                                }),
                    2, 0, 1, 2);
    grid->addWidget(
        benchSwitch("broken", Tr::tr("Broken"), electrode.traits().broken,
                    [change](bool on) { change([on](Traits& traits) { traits.broken = on; }); }),
        3, 0, 1, 2);
    return box;
}

QWidget* BenchPanel::makeLineBox()
{
    auto* fault = new QComboBox;
    fault->setAccessibleName(Tr::tr("Line faults"));
    fault->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const sim::FaultInfo& info : sim::knownFaults()) {
        // Those of a network come last.
        if (info.fault >= sim::Fault::WrongTransaction)
            break;
        fault->addItem(info.name);
        if (m_bench.line().faults().testFlag(info.fault))
            fault->setCurrentIndex(fault->count() - 1);
    }
    const auto chosen = [fault] { return sim::knownFaults().at(fault->currentIndex()).fault; };
    const auto keep = [this, chosen](bool on) {
        m_bench.line().setFaults(on ? chosen() : sim::Faults());
    };
    QCheckBox* always =
        benchSwitch("always", Tr::tr("Always"), m_bench.line().faults() != sim::Faults(), keep);
    connect(fault, &QComboBox::activated, this, [keep, always] { keep(always->isChecked()); });

    auto* box = new QGroupBox(Tr::tr("Line faults"));
    auto* grid = new QGridLayout(box);
    grid->setSpacing(4);
    grid->addWidget(fault, 0, 0, 1, 2);
    grid->addWidget(benchButton("once", Tr::tr("Once"),
                                [this, chosen] { m_bench.line().injectOnce(chosen()); }),
                    1, 0);
    grid->addWidget(always, 1, 1);
    grid->addWidget(benchSwitch("unplugged", Tr::tr("Adapter pulled"), !m_bench.isPlugged(),
                                [this](bool on) { m_bench.setPlugged(!on); }),
                    2, 0, 1, 2);
    grid->addWidget(benchSwitch("unpowered", Tr::tr("Sensor without power"),
                                !m_bench.sensor().isPowered(),
                                [this](bool on) { m_bench.sensor().setPowered(!on); }),
                    3, 0, 1, 2);
    return box;
}

void BenchPanel::moveTo(const sim::Bath& bath)
{
    m_bench.setFollowing(false);
    m_bench.immerse(bath);
}

void BenchPanel::showState()
{
    const sim::ElectrodeModel& electrode = m_bench.sensor().electrode();
    const sim::Bath& bath = electrode.bath();

    m_place->setText(placeOf(bath));
    const PhLine& line = electrode.traits().line;
    m_traits->setText(Tr::tr("Zero point") + ": " + formatMeasure({line.zero, "pH"}) + u'\n'
                      + Tr::tr("Slope") + ": " + formatMeasure({line.slope, "%"}));
    m_follow->setChecked(m_bench.isFollowing());
}

} // namespace lackmus::desktop
