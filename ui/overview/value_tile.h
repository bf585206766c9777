#pragma once

#include "core/device/reading.h"

#include <QAbstractButton>

class QLabel;

namespace lackmus::ui {

/// A large value with its unit and quality. Checking it selects its trend.
class ValueTile : public QAbstractButton
{
    Q_OBJECT

public:
    explicit ValueTile(const Parameter& parameter);

    void present(const QString& title, const Reading& reading, const QDateTime& now);
    [[nodiscard]] QSize sizeHint() const override { return QWidget::sizeHint(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    static constexpr double valueScale = 2.3;

    void fitValue();

    QLabel* m_title;
    QLabel* m_value;
    QLabel* m_icon;
    QLabel* m_quality;
};

} // namespace lackmus::ui
