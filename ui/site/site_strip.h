#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace lackmus::ui {

/// Beside a device's name: how far the round is, or that this is not its point's device. Hidden
/// while neither applies.
class SiteStrip : public QWidget
{
    Q_OBJECT

public:
    SiteStrip(Workspace& workspace, OpenDevice& open, QWidget* parent);

signals:
    void pointRequested(const QString& pointId);

private:
    void present();

    Workspace& m_workspace;
    OpenDevice& m_open;
    QLabel* m_symbol;
    QLabel* m_text;
    QPushButton* m_button;
    QString m_doubted; ///< The id of the point whose device this is not.
};

} // namespace lackmus::ui
