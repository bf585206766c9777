#pragma once

#include "core/workspace/workspace.h"
#include <QWidget>

class QLabel;

namespace lackmus::ui {

/// The other sensors that go into the same beaker. Hidden while none could.
class CompanyChoice : public QWidget
{
    Q_OBJECT

public:
    CompanyChoice(Workspace& workspace, OpenDevice& leader, QWidget* parent);

    void present();
    void clear();
    void take(const QList<Pick>& others);
    [[nodiscard]] const QList<Pick>& others() const { return m_others; }

signals:
    void changed();

private:
    [[nodiscard]] QList<Pick> candidates() const;
    void ask();

    Workspace& m_workspace;
    OpenDevice& m_leader;
    QList<Pick> m_others;
    QLabel* m_text;
};

} // namespace lackmus::ui
