#pragma once

#include "core/base/async.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace lackmus::ui {

/// The progress of one job at a time, with a button that stops it. Hidden while there is none.
class JobBar : public QWidget
{
    Q_OBJECT

public:
    JobBar();

    /// Starts the task that `make` gives for a Progress, and hands its result to `then`. A job that
    /// was running is stopped, and its result dropped.
    template <typename Make, typename Then>
    void run(const QString& doing, const Make& make, const Then& then)
    {
        const Progress progress = begin(doing);
        whenDone(this, make(progress), [this, job = m_job, then](const auto& result) {
            if (job != m_job)
                return;
            setRunning(false);
            then(result);
        });
    }

    [[nodiscard]] bool isRunning() const { return m_running; }
    /// The job ends at its next step, and still gives its result.
    void cancel();

signals:
    void runningChanged(bool running);

private:
    Progress begin(const QString& doing);
    void setRunning(bool running);

    QLabel* m_text;
    QProgressBar* m_bar;
    int m_job = 0;
    bool m_running = false;
    bool m_cancelled = false;
};

/// Whether destroying the view would end a job, or close a dialog.
bool hasWorkUnderWay(const QWidget& view);
/// For work that has no JobBar.
void markWorkUnderWay(QWidget& page, bool underWay);

} // namespace lackmus::ui
