#pragma once

#include "core/base/worker.h"
#include "core/trends/import.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace lackmus::ui {

class Banner;

/// Shows how a file was understood, and lets the user correct that.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(Clock& clock, QString path, ImportPreview preview, QWidget* parent);

    /// Once it is accepted.
    [[nodiscard]] const Result<Trend>& trend() const { return m_preview.trend; }

private:
    QLayout* makeChoices();
    void readAgain();
    void present();
    void showLines();
    void addRoleChoice(int column);

    QString m_path;
    ImportPreview m_preview;
    ImportChoices m_choices;
    int m_reading = 0;
    QComboBox* m_separator;
    QComboBox* m_decimal;
    QComboBox* m_order;
    QSpinBox* m_header;
    QCheckBox* m_skip;
    QTableWidget* m_lines;
    QTableWidget* m_series;
    Banner* m_banner;
    QPushButton* m_open;
    Worker m_worker;
};

} // namespace lackmus::ui
