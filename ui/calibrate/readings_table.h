#pragma once

#include "core/calibration/judgement.h"
#include "ui/widgets/look.h"

class QGridLayout;

namespace lackmus::ui {

/// The device's readings in standards, each with its deviation. Hidden while there are none.
class ReadingsTable : public QWidget
{
    Q_OBJECT

public:
    ReadingsTable();

    void present(const QString& title, const QList<Point>& points, const Tolerance& tolerance);

private:
    QGridLayout* m_grid;
};

Tone toneOf(const Evidence& evidence);

} // namespace lackmus::ui
