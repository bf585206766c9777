#pragma once

#include "core/workspace/workspace.h"
#include "ui/line/place_fields.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/job_bar.h"

class QLineEdit;
class QPushButton;
class QTableWidget;

namespace lackmus::ui {

/// Reads any registers of any device, and shows each way of reading them.
class RegistersPage : public QWidget
{
    Q_OBJECT

public:
    RegistersPage(Workspace& workspace, OpenLine& line);

    void read(const DeviceRequest& where);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addValue();
    void openDevice();

    Workspace& m_workspace;
    OpenLine& m_line;
    PlaceFields* m_fields;
    QComboBox* m_kind;
    QLineEdit* m_start;
    QSpinBox* m_count;
    JobBar* m_job;
    Banner* m_banner;
    QTableWidget* m_table;
    QPushButton* m_add;
    QPushButton* m_open;
    DeviceRequest m_where; ///< Of what the table shows.
    modbus::Block m_block;
    modbus::Words m_words;
    ProfilePointer m_profile; ///< The one that last got a value.
    bool m_used = false;
};

} // namespace lackmus::ui
