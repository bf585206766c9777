#pragma once

#include <QWidget>

namespace lackmus::ui {

/// Where the user is in a wizard: its steps by number, with the present one marked.
class StepTrail : public QWidget
{
    Q_OBJECT

public:
    StepTrail();

    void present(const QStringList& names, qsizetype current);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList m_names;
    qsizetype m_current = 0;
};

} // namespace lackmus::ui
