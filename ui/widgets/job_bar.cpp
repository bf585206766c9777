#include "ui/widgets/job_bar.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QBoxLayout>
#include <QDialog>
#include <QProgressBar>
#include <QPushButton>

namespace lackmus::ui {

namespace {

constexpr auto workProperty = "workUnderWay";

} // namespace

bool hasWorkUnderWay(const QWidget& view)
{
    return std::ranges::any_of(view.findChildren<QWidget*>(), [](const QWidget* part) {
        return part->property(workProperty).toBool()
               || (qobject_cast<const QDialog*>(part) != nullptr && !part->isHidden());
    });
}

void markWorkUnderWay(QWidget& page, bool underWay)
{
    page.setProperty(workProperty, underWay);
}

JobBar::JobBar()
    : m_text(label())
    , m_bar(new QProgressBar)
{
    m_text->setWordWrap(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_text);
    row->addWidget(m_bar, 1);
    row->addWidget(button(Tr::tr("Stop"), this, [this] { cancel(); }));
    hide();
}

Progress JobBar::begin(const QString& doing)
{
    m_cancelled = false;
    m_text->setText(doing);
    m_bar->setAccessibleName(doing);
    m_bar->setValue(0);
    setRunning(true);
    return [self = QPointer(this), job = ++m_job](double done) {
        if (!self || self->m_job != job)
            return false;
        self->m_bar->setValue(int(done * 100));
        return !self->m_cancelled;
    };
}

void JobBar::cancel()
{
    m_cancelled = true;
    m_text->setText(Tr::tr("Stopping…"));
}

void JobBar::setRunning(bool running)
{
    m_running = running;
    markWorkUnderWay(*this, running);
    setVisible(running);
    emit runningChanged(running);
}

} // namespace lackmus::ui
