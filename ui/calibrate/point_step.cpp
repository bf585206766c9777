#include "ui/calibrate/point_step.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/widgets/plot.h"

#include <QBoxLayout>
#include <QProgressBar>

#include "ui/calibrate/readings_table.h"
#include "ui/calibrate/reference_choice.h"
#include <cmath>

namespace lackmus::ui {

PointStep::PointStep(Sequence& sequence)
    : m_sequence(sequence)
    , m_instruction(heading())
    , m_hint(label())
    , m_signalName(label())
    , m_signal(heading({}, 2.3))
    , m_temperature(label())
    , m_progress(new QProgressBar)
    , m_choiceName(label())
    , m_choice(new ReferenceChoice(QBoxLayout::TopToBottom))
    , m_reference(heading({}, 1))
    , m_bottle(note())
    , m_timeLeft(note())
    , m_readings(new ReadingsTable)
    , m_picture(new QLabel)
    , m_plot(new Plot)
    , m_banner(new Banner)
{
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    m_picture->setPixmap(icon("immerse").pixmap(QSize(440, 240)));
    m_picture->setAlignment(Qt::AlignCenter);
    m_picture->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    middle->addWidget(m_picture, 5);
    middle->addWidget(m_plot, 5);
    middle->addLayout(makeSide(), 2);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_instruction);
    rows->addWidget(m_hint);
    rows->addLayout(middle, 1);
    rows->addWidget(m_readings);
    rows->addWidget(m_banner);

    connect(m_choice, &ReferenceChoice::chosen, &sequence, &Sequence::choose);
}

QLayout* PointStep::makeSide()
{
    m_progress->setFormat(Tr::tr("Steady: %p %"));
    m_progress->setAccessibleName(Tr::tr("Signal steady for"));
    m_reference->setObjectName("reference");
    auto* side = new QVBoxLayout;
    side->setSpacing(6);
    side->addWidget(m_signalName);
    side->addWidget(m_signal);
    side->addWidget(m_temperature);
    side->addWidget(m_progress);
    side->addWidget(m_timeLeft);
    side->addWidget(m_choiceName);
    side->addWidget(m_choice);
    side->addWidget(m_reference);
    side->addWidget(m_bottle);
    side->addStretch();
    return side;
}

void PointStep::present()
{
    using Phase = Sequence::Phase;
    const Phase phase = m_sequence.phase();
    showInstruction();
    m_signalName->setText(m_sequence.sensor().goesByReadings ? Tr::tr("The device shows")
                                                             : Tr::tr("Electrode signal"));
    const QString solution =
        m_sequence.plan().buffers.hasBuffers() ? Tr::tr("Buffer") : Tr::tr("Standard");
    m_choiceName->setText(m_sequence.plan().instrument ? Tr::tr("The instrument shows") : solution);
    if (!std::exchange(m_hasChoices, true) || phase == Phase::Immerse)
        m_choice->showChoices(m_sequence);
    m_choice->setOpen(phase == Phase::Immerse || phase == Phase::Settling
                      || phase == Phase::Captured);
    // What was typed while the point was being captured still counts.
    if (phase == Phase::Captured)
        m_choice->repeat();
    refresh();
}

void PointStep::showInstruction()
{
    using Phase = Sequence::Phase;
    const Phase phase = m_sequence.phase();
    const bool hasInstrument = m_sequence.plan().instrument.has_value();
    if (phase == Phase::Immerse) {
        m_instruction->setText(advice::immerse(m_sequence.plan(), m_sequence.pointIndex()));
        const QString handling =
            m_sequence.plan().buffers.hasBuffers()
                ? Tr::tr("Dab it dry without rubbing. The diaphragm must be covered. "
                         "Stir briefly, then go on.")
                : Tr::tr("Keep it clear of the beaker's wall and of air "
                         "bubbles. Stir briefly, then go on.");
        m_hint->setText(hasInstrument ? Tr::tr("Both must see the same water.") : handling);
    } else if (phase == Phase::Settling || phase == Phase::Capturing) {
        m_hint->setText(Tr::tr("Leave the electrode at rest. The point is captured once the signal "
                               "stays between the green lines, and has stopped drifting."));
    } else {
        m_instruction->setText(Tr::tr("Point %1 is captured.").arg(m_sequence.pointIndex() + 1));
        const QString comparing =
            m_sequence.plan().buffers.hasBuffers()
                ? Tr::tr(
                      "Compare the buffer with the label on the bottle. Correct it if it differs.")
                : Tr::tr("Compare the standard with the label on the bottle. Correct it if it "
                         "differs.");
        m_hint->setText(hasInstrument
                            ? Tr::tr("Correct the value if the instrument shows another one now.")
                            : comparing);
    }
}

void PointStep::refresh()
{
    const auto& signal = m_sequence.signal();
    const bool live = signal && !m_sequence.waitingFor();
    m_signal->setText(live ? formatMeasure(advice::liveValue(m_sequence)) : "–");
    m_temperature->setText(
        live && !std::isnan(signal->celsius) ? formatMeasure({signal->celsius, "°C"}) : "–");
    const bool immersed = m_sequence.phase() != Sequence::Phase::Immerse;
    m_progress->setValue(immersed ? int(m_sequence.stability().progress() * 100) : 0);
    if (const auto phase = m_sequence.phase();
        phase == Sequence::Phase::Settling || phase == Sequence::Phase::Capturing)
        m_instruction->setText(m_sequence.stability().isStable() && m_sequence.objection()
                                   ? Tr::tr("The signal is stable, but the point is not captured.")
                                   : Tr::tr("Waiting for a stable signal…"));
    m_timeLeft->setText(m_sequence.phase() == Sequence::Phase::Settling
                            ? advice::timeLeft(m_sequence.stability())
                            : QString());
    // An adjustment shows its readings with its result.
    if (m_sequence.plan().method == Method::Check
        && m_sequence.phase() == Sequence::Phase::Captured)
        m_readings->present(Tr::tr("So far"), m_sequence.points(), m_sequence.tolerance());
    else
        m_readings->hide();
    showReference();
    showCurve();
}

void PointStep::showReference()
{
    const auto& reference = m_sequence.reference();
    const auto& signal = m_sequence.signal();
    const bool immersed = m_sequence.phase() != Sequence::Phase::Immerse;
    const bool settled = immersed
                         && (m_sequence.phase() != Sequence::Phase::Settling
                             || m_sequence.stability().progress() > 0.2);
    m_reference->setText(settled && reference && signal
                             ? advice::reference(m_sequence, *reference, signal->celsius)
                             : QString());
    const QString warning = settled && reference ? advice::bottleWarning(*reference) : QString();
    m_bottle->setText(settled && reference && reference->bottle ? reference->bottle->describe()
                                                                : QString());
    if (const auto objection = m_sequence.objection())
        m_banner->present(Tone::Warning, objection->error.message, objection->error.advice);
    else if (settled && reference && !reference->fitsSignal)
        m_banner->present(Tone::Warning, {}, advice::misfit());
    else if (!warning.isEmpty())
        m_banner->present(Tone::Warning, {}, warning);
    else
        m_banner->hide();
}

void PointStep::showCurve()
{
    const Stability& stability = m_sequence.stability();
    // After a failed attempt its curve stays, since it shows what went wrong.
    const bool blank = m_sequence.phase() == Sequence::Phase::Immerse && !m_sequence.objection();
    const bool showsBeaker = blank && !m_sequence.plan().instrument;
    m_picture->setVisible(showsBeaker);
    m_plot->setVisible(!showsBeaker);
    const QList<Stability::Sample>& samples = stability.samples();
    const double window = toSeconds(m_sequence.plan().stableFor);
    const double now = samples.isEmpty() ? 0 : toSeconds(samples.last().time);
    const Plot::Range time{std::max(0.0, now - 3 * window), std::max(now, 2 * window)};

    // The scale follows the latest samples, or the band would be too thin to see.
    Plot::Content content{.xTitle = Tr::tr("Time in s"),
                          .yTitle = m_sequence.sensor().quantity->signalUnit,
                          .x = time,
                          .y = {-200, 200}};
    QList<QPointF> curve;
    QList<double> latest;
    for (const auto& [since, signal, reading] : samples) {
        if (toSeconds(since) >= time.from)
            curve.append({toSeconds(since), signal.value});
        if (toSeconds(since) >= now - window)
            latest << signal.value;
    }
    for (const QList<QPointF>& part : unbrokenPartsOf(curve))
        content.curves.append({Plot::Style::Line, part});
    if (!samples.isEmpty()) {
        const auto [lower, upper] = stability.band();
        content.y = Plot::Range::around(latest << lower << upper, 6 * (upper - lower));
        for (const double edge : {lower, upper})
            content.curves.append({Plot::Style::Limit, {{time.from, edge}, {time.to, edge}}});
    } else if (const std::optional<Signal>& signal = m_sequence.signal()) {
        content.y =
            Plot::Range::around({signal->value}, std::max(std::abs(signal->value) / 5, 1.0));
    }
    m_plot->present(content);
}

} // namespace lackmus::ui
