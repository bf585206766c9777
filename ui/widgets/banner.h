#pragma once

#include "ui/widgets/look.h"

namespace lackmus::ui {

/// A message on its page: what happened, and what to do. Hidden while it has none.
class Banner : public QWidget
{
    Q_OBJECT

public:
    Banner();

    void present(Tone tone, const QString& title, const QString& details = {});
    void present(const Error& error) { present(Tone::Bad, error.message, error.advice); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Info;
    QLabel* m_icon;
    QLabel* m_title;
    QLabel* m_details;
};

} // namespace lackmus::ui
