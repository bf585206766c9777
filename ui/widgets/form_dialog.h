#pragma once

#include "core/base/result.h"

#include <QDialog>

class QFormLayout;
class QPushButton;

namespace lackmus::ui {

class Banner;

/// Fields that are taken over together. It stays open, with the reason, where they are refused.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& yes, QWidget* parent);

    void accept() override;

protected:
    bool event(QEvent* event) override;
    virtual Result<> apply() = 0;
    void setYes(const QString& text);
    [[nodiscard]] QFormLayout* form() const { return m_form; }
    [[nodiscard]] Banner* banner() const { return m_banner; }

private:
    QFormLayout* m_form;
    Banner* m_banner;
    QPushButton* m_yes;
};

} // namespace lackmus::ui
