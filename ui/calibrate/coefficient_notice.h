#pragma once

#include "core/workspace/beaker.h"
#include <QWidget>

class QPushButton;

namespace lackmus::ui {

class Banner;

/// Says that a device does not hold what Lackmus has left in it, and offers the ways out.
class CoefficientNotice : public QWidget
{
    Q_OBJECT

public:
    CoefficientNotice(OpenDevice& open, const Beaker& beaker, QWidget* parent);

private:
    void present();
    void write(Journal::Side side);
    void keep();

    OpenDevice& m_open;
    const Beaker& m_beaker;
    Banner* m_finding;
    Banner* m_outcome;
    QPushButton* m_old;
    QPushButton* m_new;
    QPushButton* m_keep;
    QPushButton* m_dismiss;
};

} // namespace lackmus::ui
