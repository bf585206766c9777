#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace lackmus::ui {

class Banner;
class PointNotice;
class SiteTable;

/// The open site: its table, and all that is done from there.
class SitePage : public QWidget
{
    Q_OBJECT

public:
    explicit SitePage(Workspace& workspace);

    void choose(const QString& pointId);
    void tell(const sites::Additions& additions);
    /// The round has led here: it is over, or none of its waiting points is connected.
    void tellOfRound();

signals:
    void deviceRequested(lackmus::OpenDevice* open);
    void calibrationRequested(lackmus::OpenDevice* open);
    /// Its lines are to be closed. With `removes` it is then taken off the list.
    void closeRequested(bool removes);

private:
    QLayout* makeHeader();
    QPushButton* makeMenu();
    QLayout* makeButtons();
    /// Null unless just one is selected.
    [[nodiscard]] const PointState* chosenPoint() const;
    [[nodiscard]] OpenDevice* chosenDevice() const;
    void showState();
    void showButtons();
    void report(Task<Result<>> work);
    void calibrate();
    void startOrContinueRound();
    void editPoint();
    void switchRetirement();
    void markReplaced();

    Workspace& m_workspace;
    QLabel* m_title;
    QLabel* m_details;
    QProgressBar* m_progress;
    QPushButton* m_connect;
    Banner* m_problems;
    Banner* m_banner;
    SiteTable* m_table;
    PointNotice* m_notice;
    QLabel* m_roundText;
    QPushButton* m_report = nullptr;
    QPushButton* m_edit = nullptr;
    QPushButton* m_calibrate = nullptr;
    QPushButton* m_round = nullptr;
    QPushButton* m_skip = nullptr;
    QPushButton* m_endRound = nullptr;
    bool m_isRoundOver = false; ///< The report is what comes next.
};

} // namespace lackmus::ui
