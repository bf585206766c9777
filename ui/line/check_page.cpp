#include "ui/line/check_page.h"

#include "core/base/tr.h"
#include "core/commissioning/findings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

CheckPage::CheckPage(OpenLine& line)
    : m_line(line)
    , m_fields(new PlaceFields(line.connection, true))
    , m_job(new JobBar)
    , m_summary(label())
    , m_findings(new QVBoxLayout)
    , m_insist(button(Tr::tr("Send anyway…"), this,
                      [this] { askToInsist(this, [this] { start(m_fields->request(), true); }); }))
    , m_plot(new Plot)
{
    m_fields->setRequest(line.usual);
    m_summary->setObjectName("summary");
    QPushButton* run =
        mainButton(Tr::tr("Check the line"), this, [this] { start(m_fields->request()); });
    auto* top = new QHBoxLayout;
    top->addWidget(m_fields);
    top->addWidget(run);
    top->addStretch();
    m_plot->setFixedHeight(220);
    m_plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* result = new QVBoxLayout;

    result->addLayout(m_findings);
    result->addWidget(m_insist, 0, Qt::AlignLeft);
    result->addWidget(m_summary);
    result->addWidget(m_plot);
    result->addStretch();
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(top);
    rows->addWidget(m_job);
    rows->addWidget(scrolling(result), 1);
    connect(m_job, &JobBar::runningChanged, run, &QWidget::setDisabled);
    showResult();
}

void CheckPage::start(const DeviceRequest& request, bool insist)
{
    m_fields->setRequest(request);

    m_line.scan.cancel();
    m_line.check.reset();
    showResult();
    const CheckOptions options{.request = request,
                               .insist = insist,
                               .watch = [page = QPointer(this)](const LineEvidence& known) {
                                   if (page)
                                       page->showProgress(known);
                               }};
    m_job->run(
        Tr::tr("Checking the line…"),
        [&](const Progress& progress) { return checkLine(m_line.connection, options, progress); },
        [this](const Result<LineEvidence>& evidence) {
            m_line.check = evidence;
            showResult();
        });
}

void CheckPage::showProgress(const LineEvidence& evidence)
{
    m_summary->setText((progressOf(evidence) << evidence.doing).join(u'\n'));
    if (!evidence.samples.isEmpty())
        showTimes(evidence);
}

void CheckPage::showResult()
{
    while (const std::unique_ptr<QLayoutItem> item{m_findings->takeAt(0)})
        delete item->widget();
    const auto add = [this](Tone tone, const QString& title, const QString& details) {
        auto* banner = new Banner;
        m_findings->addWidget(banner);
        banner->present(tone, title, details);
    };
    const Result<LineEvidence> result = m_line.check.value_or(LineEvidence());
    const LineEvidence evidence = result.value_or(LineEvidence());
    const bool done = m_line.check && result;
    const QList<LineFinding> findings = findingsOf(evidence);
    if (!result)
        add(Tone::Bad, result.error().message, result.error().advice);
    else if (done && findings.isEmpty())
        add(Tone::Good, Tr::tr("The line is healthy."), {});
    for (const LineFinding& finding : findings)
        add(finding.isHint() ? Tone::Warning : Tone::Bad,
            QString("%1. %2").arg(m_findings->count() + 1).arg(finding.title),
            finding.evidence + u'\n' + finding.remedy);
    m_insist->setVisible(evidence.traffic && !evidence.sent);
    m_summary->setText(
        done ? summaryOf(evidence).join(u'\n')
             : Tr::tr("The check listens, finds a device, and tries short and long reads on it. "
                      "Say where you expect the device, if you know. Nothing is written."));
    showTimes(evidence);
}

void CheckPage::showTimes(const LineEvidence& evidence)
{
    Plot::Curve good{Plot::Style::Dots};
    QList<double> values{0};
    for (qsizetype index = 0; index < evidence.samples.size(); ++index) {
        if (const auto& sample = evidence.samples[index];
            sample.outcome == LineEvidence::Sample::Outcome::Good)
            good.points.append(
                {double(index + 1), values.emplace_back(toSeconds(sample.responseTime) * 1000)});
    }
    m_plot->setVisible(!good.points.isEmpty());
    m_plot->present({.xTitle = Tr::tr("Request (a gap is a failed one)"),
                     .yTitle = Tr::tr("Response time in ms"),
                     .x = {0, LineEvidence::mostSamples + 1.0},
                     .y = {0, Plot::Range::around(values, 20).to},
                     .curves = {good}});
}

} // namespace lackmus::ui
