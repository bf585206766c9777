#pragma once

#include "core/base/worker.h"
#include "core/trends/spellings.h"
#include "core/workspace/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace lackmus::ui {

class Banner;
class JobBar;
class TrendView;

/// Starts and ends a recording, and shows it, a saved one, or a logger's file.
class TrendsPage : public QWidget
{
    Q_OBJECT

public:
    explicit TrendsPage(Workspace& workspace);

    void open(const QString& path, std::optional<spelling::DateOrder> order = {});

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* makeMenu();
    void listFiles();
    void choose();
    void showTrend(const Result<Trend>& trend);
    void showRecorder();
    void switchRecording();
    void exportCsv();
    void remove();
    [[nodiscard]] QString fileName(const char* suffix) const;

    Workspace& m_workspace;
    Recorder& m_recorder;
    QString m_path; ///< Of the file on show. Empty for the running recording.
    bool m_recording = false;
    bool m_troubled = false;
    QComboBox* m_files;
    QPushButton* m_record;
    QList<QAction*> m_needTrend;
    QAction* m_remove = nullptr;
    QLabel* m_state;
    Banner* m_banner;
    QWidget* m_dateOrder;
    JobBar* m_job;
    QLabel* m_empty;
    TrendView* m_view;
    Worker m_worker;
};

} // namespace lackmus::ui
