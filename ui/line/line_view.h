#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/workspace.h"

#include <QWidget>

class QTabWidget;

namespace lackmus::ui {

class CheckPage;
class RegistersPage;
class ScanPage;

/// One line: finding its devices, checking it, its picture and raw registers. Or its traffic, where
/// Lackmus only listens.
class LineView : public QWidget
{
    Q_OBJECT

public:
    LineView(Workspace& workspace, OpenLine& line);

    void startScan();
    void startCheck(const DeviceRequest& request);
    void showRegisters(const DeviceRequest& request);

signals:
    void calibrationRequested(lackmus::OpenDevice* open);
    void pointsAdded(const lackmus::sites::Additions& additions);

private:
    QTabWidget* m_tabs = nullptr;
    ScanPage* m_scan = nullptr;
    CheckPage* m_check = nullptr;
    RegistersPage* m_registers = nullptr;
};

} // namespace lackmus::ui
