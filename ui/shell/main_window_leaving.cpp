#include "ui/shell/main_window.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/diagnostics/status.h"
#include "core/liquiline/analyzer.h"
#include "ui/model/preferences.h"
#include "ui/shell/device_view.h"
#include "ui/start/start_page.h"
#include "ui/widgets/questions.h"

#include <QCloseEvent>

namespace lackmus::ui {
namespace {

/// What would be lost with the device.
QStringList lossesWith(const OpenDevice& open)
{
    QStringList losses;
    if (!open.edits.isEmpty())
        losses << Tr::tr("%1 has changes that are not written.").arg(open.device.title());
    if (open.keeper.hasUnsaved())
        losses << Tr::tr("A calibration of %1 is not in the history.").arg(open.device.title());
    return losses;
}

} // namespace

void MainWindow::disconnectSelected()
{
    const Selection selected = m_list->selected();
    if (selected.line == nullptr)
        return;
    const QList<OpenDevice*> devices =
        selected.device != nullptr ? QList{selected.device} : m_workspace.devicesOn(*selected.line);
    QStringList warnings;
    QStringList notices;
    for (const OpenDevice* open : devices) {
        warnings << liquiline::fieldbusWarning(open->device) << forcedOutputsWarning(open->device)
                 << lossesWith(*open);
        notices << liquiline::watchdogNotice(open->device);
    }
    const auto leave = [this, selected, notice = notices.join(u' ').simplified()] {
        selected.device != nullptr ? m_workspace.close(selected.device)
                                   : m_workspace.close(selected.line);
        if (!notice.isEmpty())
            m_start->tell(notice);
        else if (m_workspace.lines().contains(selected.line))
            m_list->select({selected.line});
    };
    warnThen(warnings, Tr::tr("Disconnect"),
             [this, devices, leave] { windDown(devices, true, leave); });
}

void MainWindow::warnThen(QStringList warnings, const QString& yes,
                          const std::function<void()>& then)
{
    warnings.removeAll(QString());
    if (warnings.isEmpty())
        then();
    else
        confirm(this, Tr::tr("Leave it like this?"), warnings.join("\n\n"), yes, Tr::tr("No"),
                then);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    preferences::setGeometry(saveGeometry());
    bool calibrating = false;
    QStringList warnings;
    if (m_workspace.recorder().problem())
        warnings << Tr::tr("The latest samples are not on the disk. Lackmus keeps trying.");
    else if (m_workspace.recorder().isRunning())
        warnings << Tr::tr("Quitting ends the recording.");
    for (const OpenDevice* open : m_workspace.devices()) {
        calibrating = calibrating || open->calibration.isRunning();
        warnings << liquiline::fieldbusWarning(open->device) << forcedOutputsWarning(open->device)
                 << lossesWith(*open);
        if (!open->connection.link().isSimulated())
            warnings << liquiline::watchdogNotice(open->device);
    }
    event->setAccepted(m_mayClose || (!calibrating && warnings.join(QString()).isEmpty()));
    if (event->isAccepted())
        return;
    warnThen(warnings, Tr::tr("Quit"), [this] {
        windDown(m_workspace.devices(), true, [this] {
            m_mayClose = true;
            close();
        });
    });
}

void MainWindow::shutDown()
{
    windDown(m_workspace.devices(), false, [this] {
        m_mayClose = true;
        close();
        QCoreApplication::exit();
    });
}

void MainWindow::windDown(const QList<OpenDevice*>& devices, bool ask,
                          const std::function<void()>& then)
{
    QList<OpenDevice*> busy = devices;
    busy.removeIf([](const OpenDevice* device) { return !device->calibration.isRunning(); });
    if (busy.isEmpty() || !ask) {
        abortThen(busy, ask, then);
        return;
    }
    confirm(
        this,
        Tr::tr("%1 is being calibrated. Abort the calibration?").arg(busy.first()->device.title()),
        Tr::tr("The sensor keeps its old calibration, unless you have chosen to store the new one "
               "already."),
        Tr::tr("Abort calibration"), Tr::tr("No"),
        [this, busy, then] { abortThen(busy, true, then); });
}

void MainWindow::abortThen(const QList<OpenDevice*>& devices, bool ask,
                           const std::function<void()>& then)
{
    if (devices.isEmpty()) {
        then();
        return;
    }
    OpenDevice* device = devices.first();
    Calibration& calibration = device->calibration;
    if (calibration.isRunning()) {
        connect(
            &calibration, &Calibration::phaseChanged, this,
            [this, devices, ask, then, alive = QPointer(&calibration)] {
                if (alive)
                    abortThen(devices, ask, then);
            },
            Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
        calibration.cancel();
        return;
    }
    const Outcome& outcome = calibration.outcome();
    if (!ask)
        qInfo().noquote() << advice::headline(outcome.state) << advice::explanation(calibration);
    // Anything but a clean abort is news that the user has to see.
    if (ask && outcome.state != Outcome::State::Unchanged) {
        select(device);
        viewOf(device)->showCalibration();
        return;
    }
    abortThen(devices.mid(1), ask, then);
}

} // namespace lackmus::ui
