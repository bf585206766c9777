#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QCheckBox;
class QTableWidget;

namespace lackmus::ui {

class LineDrawing;

/// The user puts the line's devices in cable order, and sees where termination belongs.
class PicturePage : public QWidget
{
    Q_OBJECT

public:
    PicturePage(Workspace& workspace, OpenLine& line);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void gather();
    void move(int step);
    void showStations(int selected);

    Workspace& m_workspace;
    OpenLine& m_line;
    LineDrawing* m_drawing;
    QTableWidget* m_table;
    QCheckBox* m_confirmed;
};

} // namespace lackmus::ui
