#include "ui/service/service_page.h"

#include "core/base/tr.h"
#include "core/device/pages.h"
#include "ui/service/electrode_dialog.h"
#include "ui/service/loop_test_dialog.h"
#include "ui/service/output_dialog.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace lackmus::ui {

ServicePage::ServicePage(OpenDevice& open)
    : CommandPage(open, Page::Service, {})
{
    const Serviceable& service = serviceOf(open.device);
    if (!service.busOutputs(open.device).digital.isEmpty())
        addBusOutputs();
    if (!service.testableOutputs(open.device).isEmpty())
        addLoopTest();
    if (service.electrodeCounter(open.device) != nullptr) {
        QBoxLayout* row = addRow(Tr::tr("Electrode"));
        addButton(row, Tr::tr("Change the electrode") + u'…', [this] { changeElectrode(); });
        row->addWidget(note(Tr::tr("For a new electrode on the same electronics.")), 1);
    }
    addCommands();
    const auto refresh = [this] {
        if (isVisible())
            this->open().monitor.request(parametersOn(this->open().device, Page::Service));
    };
    connect(&open.forcings, &Forcings::changed, this, refresh);
    connect(&open.monitor, &Monitor::polled, this, [refresh, polls = 0]() mutable {
        if (++polls % 5 == 0)
            refresh();
    });
    showState();
}

void ServicePage::addButton(QBoxLayout* row, const QString& name,
                            const std::function<void()>& action)
{
    row->addWidget(m_buttons.emplace_back(button(name, this, action)));
}

void ServicePage::addBusOutputs()
{
    QBoxLayout* row = addRow(Tr::tr("Outputs"));
    for (const OutputRole role : {OutputRole::Hold, OutputRole::Cleaning, OutputRole::Plain}) {
        addButton(row, OutputDialog::titleFor(role) + u'…', [this, role] {
            auto* dialog = new OutputDialog(open().device, role, this);
            connect(dialog, &OutputDialog::chosen, this, &ServicePage::force, Qt::QueuedConnection);
            dialog->open();
        });
    }
    row->addWidget(note(Tr::tr("Each acts where the device has that output assigned.")), 1);
}

void ServicePage::addCommands()
{
    QMap<QString, QBoxLayout*> rows;
    const QList<ServiceCommand> commands = serviceOf(open().device).serviceCommands(open().device);
    for (const ServiceCommand& command : commands) {
        QBoxLayout*& row = rows[command.topic];
        row = row != nullptr ? row : addRow(command.topic);
        addButton(row, command.question.isEmpty() ? command.name : command.name + u'…',
                  [this, command] {
                      askThen(
                          {}, [this, command] { return command.questionFor(open().title()); },
                          command.name, command.order);
                  });
        m_buttons.last()->setObjectName(command.id);
    }
    for (const ServiceCommand& command : commands) {
        if (QBoxLayout* row = rows.take(command.topic))
            row->addWidget(note(command.summary), 1);
    }
}

void ServicePage::addLoopTest()
{
    m_output = new QComboBox;
    m_output->setObjectName("output");
    m_output->setAccessibleName(Tr::tr("Output"));
    m_output->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QBoxLayout* row = addRow(Tr::tr("Loop test"));
    row->addWidget(m_output);
    addButton(row, Tr::tr("Test this output") + u'…', [this] { testOutput(); });
    m_output->setMinimumHeight(m_buttons.last()->minimumHeight());
    row->addWidget(note(Tr::tr("Lackmus drives it, you enter what arrives, and that is recorded.")),
                   1);
}

void ServicePage::force(const OutputOrder& order)
{
    readThen([&] { return open().service.prepare(order); },
             [this, order](const Consent& consent) {
                 const Question question = questionFor(open().device, order);
                 confirm(this, question.text, question.details, OutputDialog::titleFor(order.role),
                         Tr::tr("No"), [this, order, consent] {
                             open().command.start([&](const CommandProgress&) {
                                 return open().service.force(order, consent);
                             });
                         });
             });
}

void ServicePage::changeElectrode()
{
    open().command.forget();
    readThen([this] { return open().service.prepareElectrodeChange(); },
             [this](const Consent& consent) {
                 auto* dialog = new ElectrodeDialog(open(), consent, this);
                 connect(dialog, &ElectrodeDialog::changed, this, [this](const QString& text) {
                     banner()->present(Tone::Good, text);
                     emit calibrationRequested();
                 });
                 dialog->open();
             });
}

void ServicePage::testOutput()
{
    const Parameter* output = m_testable.value(m_output->currentIndex());
    if (output == nullptr)
        return;
    open().command.forget();
    const auto run = std::make_shared<OutputTestRun>(open(), *output);
    readThen([&run] { return run->prepare(); },
             [this, run] { (new LoopTestDialog(run, this))->open(); });
}

void ServicePage::showState()
{
    for (QPushButton* one : std::as_const(m_buttons))
        one->setEnabled(!open().command.isRunning());
    const Parameters testable = serviceOf(open().device).testableOutputs(open().device);
    if (m_output == nullptr || testable == m_testable)
        return;
    const Parameter* chosen = std::exchange(m_testable, testable).value(m_output->currentIndex());
    m_output->clear();
    for (const Parameter* output : testable)
        m_output->addItem(output->label.get());
    m_output->setCurrentIndex(std::max(0, int(testable.indexOf(chosen))));
}

} // namespace lackmus::ui
