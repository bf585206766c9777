#pragma once

#include "core/workspace/open_device.h"
#include <QWidget>

class QLabel;
class QPushButton;

namespace lackmus::ui {

class Banner;

/// The wizard's line about the record: its details before, and its fate and certificate after.
class RecordBar : public QWidget
{
    Q_OBJECT

public:
    RecordBar(OpenDevice& open, const Sequence& sequence, Banner* notice, QWidget* parent);

private:
    void present();
    void edit();
    [[nodiscard]] QDateTime now() const { return m_sequence.device().clock().wallTime(); }

    TechnicianDetails& m_details;
    RecordKeeper& m_keeper;
    const Sequence& m_sequence;
    Banner* m_notice;
    Banner* m_problem;
    QLabel* m_text;
    QPushButton* m_retry;
    QPushButton* m_certificate;
};

} // namespace lackmus::ui
