#pragma once

#include "core/workspace/workspace.h"
#include "ui/line/place_fields.h"
#include "ui/widgets/job_bar.h"

class QBoxLayout;
class QPushButton;

namespace lackmus::ui {

class Plot;

/// Runs the line check, and shows its findings with the likeliest first.
class CheckPage : public QWidget
{
    Q_OBJECT

public:
    explicit CheckPage(OpenLine& line);

    void start(const DeviceRequest& request, bool insist = false);

private:
    void showResult();
    void showProgress(const LineEvidence& evidence);
    void showTimes(const LineEvidence& evidence);

    OpenLine& m_line;
    PlaceFields* m_fields;
    JobBar* m_job;
    QLabel* m_summary;
    QBoxLayout* m_findings;
    QPushButton* m_insist;
    Plot* m_plot;
};

} // namespace lackmus::ui
