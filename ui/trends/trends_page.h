#pragma once

#include "core/base/worker.h"
#include "core/trends/import.h"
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

    /// A text file comes with a preview first.
    void open(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* makeMenu();
    void listFiles();
    void choose();
    void showFile(const QString& path, const Result<Trend>& trend);
    void showTrend(const Result<Trend>& trend);
    void showRecorder();
    void switchRecording();
    void exportCsv();
    void remove();
    [[nodiscard]] QString fileName(const char* suffix) const;

    Workspace& m_workspace;
    Recorder& m_recorder;
    QString m_path;   ///< Of the file on show. Empty for the running recording.
    QString m_wanted; ///< The file that was asked for last.
    bool m_recording = false;
    bool m_troubled = false;
    QComboBox* m_files;
    QPushButton* m_record;
    QList<QAction*> m_needTrend;
    QAction* m_remove = nullptr;
    QLabel* m_state;
    Banner* m_banner;

    JobBar* m_job;
    QLabel* m_empty;
    TrendView* m_view;
    Worker m_worker;
};

} // namespace lackmus::ui
