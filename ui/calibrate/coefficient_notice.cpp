#include "ui/calibrate/coefficient_notice.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"
#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

CoefficientNotice::CoefficientNotice(OpenDevice& open, const Beaker& beaker, QWidget* parent)
    : QWidget(parent)
    , m_open(open)
    , m_beaker(beaker)
    , m_finding(new Banner)
    , m_outcome(new Banner)
    , m_old(button(Tr::tr("Restore old values…"), this, [this] { write(Journal::Side::Old); }))
    , m_new(button(Tr::tr("Complete new values…"), this, [this] { write(Journal::Side::New); }))
    , m_keep(button({}, this, [this] { keep(); }))
    , m_dismiss(button(Tr::tr("Understood"), this, [this] {
        m_outcome->hide();
        present();
    }))
{
    m_finding->setObjectName("coefficients");
    auto* texts = new QVBoxLayout;
    texts->addWidget(m_finding);
    texts->addWidget(m_outcome);
    auto* buttons = new QVBoxLayout;
    for (QPushButton* one : {m_old, m_new, m_keep, m_dismiss})
        buttons->addWidget(one);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(texts, 1);
    row->addLayout(buttons);
    connect(&open.coefficients, &CoefficientWatch::changed, this, &CoefficientNotice::present);
    present();
}

void CoefficientNotice::present()
{
    using Kind = CoefficientWatch::Finding::Kind;
    const std::optional<CoefficientWatch::Finding>& finding = m_open.coefficients.finding();
    const bool isChange = finding && finding->kind == Kind::Changed;
    if (finding)
        m_finding->present(isChange ? Tone::Warning : Tone::Bad, {}, finding->text);
    m_finding->setVisible(finding.has_value());
    m_old->setVisible(finding && finding->mayWrite(Journal::Side::Old));
    m_new->setVisible(finding && finding->mayWrite(Journal::Side::New));
    m_keep->setText(isChange ? Tr::tr("Understood") : Tr::tr("Keep new values…"));
    m_keep->setVisible(finding && finding->mayKeep());
    m_dismiss->setVisible(!finding && !m_outcome->isHidden());
    setVisible(finding || !m_outcome->isHidden());
}

void CoefficientNotice::write(Journal::Side side)
{
    const std::optional<CoefficientWatch::Finding> shown = m_open.coefficients.finding();
    if (!shown || !shown->journal)
        return;
    const QString values = shown->journal->describe(side);
    const auto done = [this, values](const Result<>& written) {
        setEnabled(true);
        if (written)
            m_outcome->present(Tone::Good, Tr::tr("Read back from the device: %1.").arg(values),
                               Tr::tr("Check it in a standard before you release the hold."));
        else
            m_outcome->present(written.error());
        present();
        // The wizard's last page tells of a state that is past.
        if (written && !m_open.verification.isRunning() && !m_beaker.holds(&m_open))
            m_open.calibration.prepare();
    };
    confirm(this, Tr::tr("Write these values to %1?").arg(m_open.device.title()),
            values + ".\n\n" + Tr::tr("The reading changes at once. Keep the process secured."),
            Tr::tr("Write to the device"), Tr::tr("No"), [this, side, done, text = shown->text] {
                // The answer was to that finding, and to no later one.
                if (const auto& now = m_open.coefficients.finding(); !now || now->text != text)
                    return;
                setEnabled(false);
                whenDone(this, m_open.coefficients.write(side), done);
            });
}

void CoefficientNotice::keep()
{
    const auto accept = [this] {
        m_outcome->hide();
        whenDone(this, m_open.coefficients.accept(), [this](const Result<>& kept) {
            if (!kept)
                m_outcome->present(kept.error());
            present();
        });
    };
    if (const auto& finding = m_open.coefficients.finding(); finding && finding->journal)
        confirm(this, Tr::tr("Keep values that no reading has proved?"),
                Tr::tr("Check it in a standard before you release the hold."), Tr::tr("Keep them"),
                Tr::tr("No"), accept);
    else
        accept();
}

} // namespace lackmus::ui
