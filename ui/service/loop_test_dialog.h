#pragma once

#include "core/workspace/output_test_run.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace lackmus::ui {

class Banner;

/// Leads through a loop test that is prepared. However it is closed, it releases the output first.
class LoopTestDialog : public QDialog
{
    Q_OBJECT

public:
    LoopTestDialog(std::shared_ptr<OutputTestRun> run, QWidget* parent);

    void reject() override;

private:
    enum class Stage { Question, Waiting, Answer, Done };

    void goOn();
    void drive();
    void enter(double arrived);
    /// `reason` is what ends it early.
    void finish(const Result<>& reason = {});
    /// Gives its outcome to `then`, unless the user has cancelled meanwhile.
    void await(Task<Result<>> step, const std::function<void()>& then);
    void present(Stage stage);

    std::shared_ptr<OutputTestRun> m_run;
    Stage m_stage = Stage::Question;
    bool m_isCancelled = false;
    QLabel* m_title;
    QLabel* m_details;
    QTableWidget* m_table;
    QLabel* m_caption;
    QLineEdit* m_number;
    Banner* m_banner;
    QPushButton* m_close;
    QPushButton* m_off;
    QPushButton* m_on;
    QPushButton* m_next;
};

} // namespace lackmus::ui
