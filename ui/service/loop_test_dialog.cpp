#include "ui/service/loop_test_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

LoopTestDialog::LoopTestDialog(std::shared_ptr<OutputTestRun> run, QWidget* parent)
    : QDialog(parent)
    , m_run(std::move(run))
    , m_title(heading({}, theme::sectionSize))
    , m_details(label())
    , m_table(textTable({}, Tr::tr("Loop test")))
    , m_caption(label())
    , m_number(new QLineEdit(formatNumber(m_run->test().tolerance)))
    , m_banner(new Banner)
    , m_close(button({}, this, [this] { reject(); }))
    , m_off(button(Tr::tr("It is off"), this, [this] { enter(0); }))
    , m_on(button(Tr::tr("It is on"), this, [this] { enter(1); }))
    , m_next(mainButton({}, this, [this] { goOn(); }))
{
    setWindowTitle(Tr::tr("Loop test"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumSize(680, 380);
    resize(minimumSize());
    m_number->setObjectName("number");
    m_table->setFocusPolicy(Qt::NoFocus);
    m_next->setObjectName("accept");
    m_caption->setBuddy(m_number);
    m_caption->setWordWrap(false);
    auto* field = new QHBoxLayout;
    field->addWidget(m_caption);
    field->addWidget(m_number, 1);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* one : {m_close, m_off, m_on, m_next}) {
        one->setAutoDefault(false);
        buttons->addWidget(one);
    }
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_title);
    rows->addWidget(m_details);
    rows->addWidget(m_table, 1);
    rows->addLayout(field);
    rows->addWidget(m_banner);
    rows->addLayout(buttons);
    // The start acts on the plant, so it takes a click.
    connect(m_number, &QLineEdit::returnPressed, this, [this] {
        if (m_stage == Stage::Answer)
            goOn();
    });
    present(Stage::Question);
}

void LoopTestDialog::reject()
{
    if (m_stage == Stage::Waiting)
        m_isCancelled = true;
    else if (m_stage == Stage::Answer)
        finish();
    else
        QDialog::reject();
}

void LoopTestDialog::goOn()
{
    const bool isStart = m_stage == Stage::Question;
    Result<double> number = 0;
    if (!m_run->test().unit.isEmpty()) {
        // No loop carries thousands of these units, so "4.000" is 4.
        number = parseNumber(m_number->text());
        if (number && isStart)
            number = m_run->setTolerance(*number).map([] { return 0.0; });
    }
    if (!number)
        m_banner->present(number.error());
    else
        isStart ? drive() : enter(*number);
}

void LoopTestDialog::await(Task<Result<>> step, const std::function<void()>& then)
{
    m_banner->hide();
    present(Stage::Waiting);
    whenDone(this, std::move(step), [this, then](const Result<>& done) {
        done && !m_isCancelled ? then() : finish(done);
    });
}

void LoopTestDialog::drive()
{
    await(m_run->drive(), [this] {
        m_number->clear();
        present(Stage::Answer);
        m_number->setFocus();
    });
}

void LoopTestDialog::enter(double arrived)
{
    await(m_run->enter(arrived), [this] { m_run->level() ? drive() : finish(); });
}

void LoopTestDialog::finish(const Result<>& reason)
{
    present(Stage::Waiting);
    whenDone(this, m_run->finish(), [this, reason](const Result<>& finished) {
        present(Stage::Done);
        const QString ending = finished ? m_run->ending() : finished.error().text();
        const Conformity conformity = m_run->test().conformity();
        if (!reason)
            m_banner->present(Tone::Bad, reason.error().text(), ending);
        else if (!finished || conformity == Conformity::Failed)
            m_banner->present(Tone::Bad, m_run->test().verdict(), ending);
        else
            m_banner->present(conformity == Conformity::Passed ? Tone::Good : Tone::Warning,
                              m_run->test().verdict(), ending);
        m_close->setFocus();
    });
}

void LoopTestDialog::present(Stage stage)
{
    m_stage = stage;
    const OutputTest& test = m_run->test();
    const bool isRelay = test.unit.isEmpty();
    const bool isStart = stage == Stage::Question;
    const bool isAsking = stage == Stage::Answer;
    if (isStart) {
        const auto question = m_run->question();
        m_title->setText(question.text);
        m_details->setText(question.details);
    } else {
        m_title->setText(test.output.get());
        m_details->setText(isAsking ? m_run->prompt() : Tr::tr("Waiting for the device…"));
    }
    m_details->setVisible(stage != Stage::Done);
    showRows(m_table, test.rows());
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_caption->setText(
        (isStart ? Tr::tr("Tolerance in %1") : Tr::tr("What arrives, in %1")).arg(test.unit));
    for (QWidget* part : std::initializer_list<QWidget*>{m_caption, m_number})
        part->setVisible(!isRelay && stage != Stage::Done);
    m_next->setText(isStart ? Tr::tr("Start the test") : Tr::tr("Next"));
    m_next->setVisible(isStart || (!isRelay && stage != Stage::Done));
    for (QWidget* answer : {m_on, m_off})
        answer->setVisible(isRelay && !isStart && stage != Stage::Done);
    for (QWidget* control : std::initializer_list<QWidget*>{m_number, m_next, m_on, m_off})
        control->setEnabled(stage != Stage::Waiting);
    m_close->setText(stage == Stage::Done ? Tr::tr("Close") : Tr::tr("Cancel"));
}

} // namespace lackmus::ui
