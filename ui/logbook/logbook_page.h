#pragma once

#include "core/calibration/logbook_model.h"
#include "ui/model/workspace.h"
#include "ui/widgets/banner.h"

class QProgressBar;
class QPushButton;

namespace lackmus::ui {

class Plot;

/// The sensor's calibration logbook. It is read whenever the page comes up.
class LogbookPage : public QWidget
{
    Q_OBJECT

public:
    explicit LogbookPage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeTable();
    void read();
    void setReading(bool reading);
    void showLogbook(const Result<Logbook>& logbook);

    OpenDevice& m_open;
    std::optional<Logbook> m_logbook;
    int m_job = 0;
    bool m_reading = false;
    LogbookModel* m_model;
    Banner* m_banner;
    QProgressBar* m_progress;
    QPushButton* m_read;
    QPushButton* m_export;
    Plot* m_zero;
    Plot* m_slope;
};

} // namespace lackmus::ui
