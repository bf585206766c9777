#pragma once

#include <QWidget>

class QComboBox;
class QPlainTextEdit;
class QSpinBox;
class QTableWidget;

namespace lackmus::ui {

class Banner;

/// Explains PROFIBUS bytes that were copied from a PLC. It needs no device.
class DecoderPage : public QWidget
{
    Q_OBJECT

public:
    DecoderPage();

private:
    void decode();

    QPlainTextEdit* m_text;
    QComboBox* m_kind;
    QSpinBox* m_analog;
    Banner* m_banner;
    QTableWidget* m_table;
};

} // namespace lackmus::ui
