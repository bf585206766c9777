#pragma once

#include "core/workspace/open_site.h"

#include <QWidget>

class QBoxLayout;

namespace lackmus::ui {

class Banner;

/// What is the matter with one point, with the answers that the user can give. Hidden while
/// nothing is.
class PointNotice : public QWidget
{
    Q_OBJECT

public:
    /// `results` tells how an answer was taken.
    PointNotice(Workspace& workspace, Banner* results);

    /// Null for none.
    void present(const PointState* point);

signals:
    void editRequested();
    void retirementRequested();

private:
    void offerAnswers(const PointState& point, const LiveState& live);
    void offer(const QString& text, const std::function<void()>& action);
    void tell(Task<Result<>> work);

    Workspace& m_workspace;
    Banner* m_results;
    Banner* m_banner;
    QBoxLayout* m_answers;
    QStringList
        m_shown; ///< While it stays the same the buttons are left alone, so no click is lost.
};

} // namespace lackmus::ui
