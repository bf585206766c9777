#include "ui/calibrate/result_step.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "ui/widgets/plot.h"

#include "core/base/format.h"
#include "ui/calibrate/readings_table.h"
#include <QGridLayout>

namespace lackmus::ui {
namespace {

Tone toneOf(Rating rating)
{
    if (!isAcceptable(rating))
        return Tone::Bad;
    return rating == Rating::Ok ? Tone::Good : Tone::Warning;
}

QLabel* unwrapped(QLabel* text)
{
    text->setWordWrap(false);
    return text;
}

} // namespace

ResultStep::ResultStep(const Calibration& calibration)
    : m_calibration(calibration)
    , m_table(new QGridLayout)
    , m_asFound(new ReadingsTable)
    , m_plot(new Plot)
    , m_rating(new Banner)
    , m_cautions(new Banner)
    , m_obstacle(new Banner)
{
    m_table->setHorizontalSpacing(12);
    m_table->setVerticalSpacing(6);
    auto* left = new QVBoxLayout;
    left->setSpacing(14);
    left->addWidget(m_asFound);
    left->addLayout(m_table);
    left->addStretch();
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addLayout(left, 6);
    middle->addWidget(m_plot, 5);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(heading(Tr::tr("Result")));
    QLabel* untouched = label();
    // Once storing has begun, nobody knows that any more.
    const auto tellUntouched = [untouched, &calibration] {
        untouched->setText(
            calibration.phase() == Calibration::Phase::Review
                ? Tr::tr("The sensor keeps its old calibration until you store this one.")
                : QString());
    };
    connect(&calibration, &Calibration::phaseChanged, untouched, tellUntouched);
    tellUntouched();
    rows->addWidget(untouched);
    rows->addLayout(middle, 1);
    rows->addWidget(m_cautions);
    rows->addWidget(m_rating);
    rows->addWidget(m_obstacle);
}

void ResultStep::present()
{
    const Proposal& proposal = m_calibration.proposal();
    const QStringList cautions = describe(m_calibration.cautions());
    const bool doubtful = !cautions.isEmpty() && isAcceptable(proposal.rating());
    const QString rating = advice::nameOf(proposal.rating());
    const Evidence evidence = m_calibration.evidence();
    const Conformity conformity =
        isAcceptable(proposal.rating()) ? judge(evidence).conformity : Conformity::NotJudged;
    const Tone tone = doubtful ? Tone::Warning : toneOf(proposal.rating());
    const bool judged = conformity != Conformity::NotJudged;
    m_rating->present(
        conformity == Conformity::Failed ? Tone::Bad : tone,
        joinFilled({judged ? Tr::tr("Verdict if stored") + ": " + nameOf(conformity) : QString(),
                    (m_calibration.sensor().goesByReadings ? Tr::tr("Rating: %1")
                                                           : Tr::tr("The sensor's rating: %1"))
                        .arg(doubtful ? Tr::tr("%1, with cautions").arg(rating) : rating)},
                   "  ·  "),
        joinFilled({judged ? explain(evidence) : QString(), advice::onRating(m_calibration)}, " "));
    m_asFound->present(Tr::tr("As found"), m_calibration.asFound(), evidence.tolerance);
    m_cautions->present(Tone::Warning, {}, cautions.join(u' '));
    m_cautions->setVisible(!cautions.isEmpty());
    showTable();
    // A cell constant is a factor, and has no line worth showing.
    m_plot->setVisible(m_calibration.plan().method != Method::CellConstant);
    if (!m_plot->isHidden())
        showLines();
}

void ResultStep::showObstacle(const std::optional<Error>& obstacle)
{
    if (obstacle)
        m_obstacle->present(*obstacle);
    m_obstacle->setVisible(obstacle.has_value());
}

void ResultStep::showTable()
{
    while (const std::unique_ptr<QLayoutItem> item{m_table->takeAt(0)})
        delete item->widget();
    m_table->addWidget(label(Tr::tr("Old")), 0, 1);
    m_table->addWidget(label(Tr::tr("New")), 0, 2);
    m_table->setColumnStretch(4, 1);
    m_row = 1;
    const QList<Breach> breaches = judge(m_calibration.evidence()).breaches;
    const bool isSlopeOutside =
        breaches.contains(Breach::SlopeTooLow) || breaches.contains(Breach::SlopeTooHigh);
    for (const advice::ResultRow& row : advice::resultRows(m_calibration))
        addComparison(row, (row.field == &Coefficients::zero && breaches.contains(Breach::Offset))
                               || (row.field == &Coefficients::slope && isSlopeOutside));
    m_table->setRowMinimumHeight(m_row++, 8);

    int number = 0;
    for (const Point& point : m_calibration.plan().grab ? QList<Point>() : m_calibration.points()) {
        addFact(
            Tr::tr("Point %1").arg(++number),
            advice::reference(m_calibration, point.reference, point.signal.celsius) + ": "
                + formatMeasure({point.signal.value, m_calibration.sensor().quantity->signalUnit}));
    }
    if (!m_calibration.plan().grab)
        addFact(Tr::tr("Response time (t90)"), advice::responseTime(m_calibration.points()));
}

void ResultStep::addComparison(advice::ResultRow row, bool isOutside)
{
    m_table->addWidget(unwrapped(label(row.name)), m_row, 0);
    m_table->addWidget(unwrapped(label(formatMeasure(row.old))), m_row, 1);
    m_table->addWidget(unwrapped(heading(formatMeasure(row.fresh), theme::titleSize)), m_row, 2);
    if (isOutside)
        row.rating = Rating::OutOfLimits;
    if (row.rating)
        m_table->addWidget(iconLabel(iconOf(toneOf(*row.rating)), 18), m_row, 3);
    m_table->addWidget(label(row.ratingText()), m_row++, 4);
}

void ResultStep::addFact(const QString& name, const QString& value)
{
    m_table->addWidget(unwrapped(label(name)), m_row, 0, Qt::AlignTop);
    m_table->addWidget(label(value), m_row++, 1, 1, 4);
}

void ResultStep::showLines()
{
    const QList<Point>& points = m_calibration.points();
    const Point& first = points.first();
    const Quantity& quantity = *m_calibration.sensor().quantity;
    const Scale scale = m_calibration.sensor().scaleFor(m_calibration.plan().method);
    const double celsius = first.signal.celsius;

    // The line goes through what was measured, so it is true whatever the sensor made of it.
    double gradient = quantity.gradient(m_calibration.proposal().coefficients, celsius);
    if (points.size() == 2)
        gradient = (points[1].signal.value - first.signal.value)
                   / (points[1].reference.value - first.reference.value);
    Plot::Curve dots{Plot::Style::Dots};
    QList<double> references;
    for (const Point& point : points)
        dots.points.append({references.emplace_back(point.reference.value), point.signal.value});

    const Plot::Range x = scale.leastShown ? Plot::Range::around(references, *scale.leastShown)
                                           : Plot::Range{scale.range.lowest, scale.range.highest};
    Plot::Curve measured{
        .style = Plot::Style::Line, .points = {}, .name = Tr::tr("This electrode")};
    Plot::Curve ideal{
        .style = Plot::Style::Reference, .points = {}, .name = Tr::tr("Ideal electrode")};
    QList<double> heights;
    for (const double end : {x.from, x.to}) {
        measured.points.append(
            {end,
             heights.emplace_back(first.signal.value + gradient * (end - first.reference.value))});
        if (scale.unit == quantity.scale.unit)
            ideal.points.append({end, heights.emplace_back(quantity.idealSignal(end, celsius))});
    }
    QList<Plot::Curve> curves{measured, dots};
    if (!ideal.points.isEmpty())
        curves.prepend(ideal);
    m_plot->present({.xTitle = scale.unit,
                     .yTitle = quantity.signalUnit,
                     .x = x,
                     .y = Plot::Range::around(heights, 10),
                     .curves = curves});
}

} // namespace lackmus::ui
