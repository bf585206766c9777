#pragma once

#include "ui/history/record_tools.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;

namespace lackmus::ui {

/// Asks which sensor has taken an old one's place.
class SuccessorDialog : public FormDialog
{
    Q_OBJECT

public:
    /// It offers those of the history, and the `connected` ones, which may have no record yet.
    SuccessorDialog(const RecordTools& tools, const SensorHistory& old,
                    const QList<SensorHistory>& connected, QWidget* parent);

protected:
    Result<> apply() override;

private:
    RecordTools m_tools;
    QString m_old;
    QList<SensorHistory> m_others;
    QComboBox* m_choice;
};

} // namespace lackmus::ui
