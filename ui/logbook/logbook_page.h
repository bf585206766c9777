#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QProgressBar;
class QPushButton;

namespace lackmus::ui {

class LogbookView;

/// The sensor's calibration logbook. It is read whenever the page comes up.
class LogbookPage : public QWidget
{
    Q_OBJECT

public:
    explicit LogbookPage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void read();
    void keep(const Logbook& logbook);
    void setReading(bool reading);
    void showLogbook(const Result<Logbook>& logbook);

    OpenDevice& m_open;
    std::optional<Logbook> m_logbook;
    int m_job = 0;
    bool m_reading = false;
    LogbookView* m_view;
    Banner* m_banner;
    QProgressBar* m_progress;
    QPushButton* m_read;
    QPushButton* m_export;
};

} // namespace lackmus::ui
