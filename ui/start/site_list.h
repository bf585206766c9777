#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QBoxLayout;

namespace lackmus::ui {

class Banner;

/// The user's sites with what is due at each. One click opens one.
class SiteList : public QWidget
{
    Q_OBJECT

public:
    explicit SiteList(Workspace& workspace);

signals:
    void chosen(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void present();

    Workspace& m_workspace;
    Banner* m_banner;
    Banner* m_problem;
    QWidget* m_empty;
    QBoxLayout* m_cards;
    QList<QStringList> m_shown;
};

} // namespace lackmus::ui
