#include "ui/shell/leaving.h"

#include "core/base/tr.h"
#include "core/calibration/result_advice.h"
#include "core/device/leaving.h"
#include "core/workspace/open_site.h"
#include "ui/widgets/questions.h"
#include <QDebug>

namespace lackmus::ui {
namespace {

/// What would stay as it should not, and what would be lost with the device.
QStringList warningsAbout(const OpenDevice& open)
{
    QStringList warnings = open.leavingWarnings();
    for (const Forcings::Entry& entry : open.forcings.entries()) {
        if (entry.state == Forcings::Entry::State::Active
            || entry.state == Forcings::Entry::State::Starting)
            warnings << open.title() + ": " + entry.text() + u' '
                            + Tr::tr("Leaving releases it now.");
    }
    if (!open.edits.isEmpty())
        warnings << Tr::tr("%1 has changes that are not written.").arg(open.device.title());
    if (open.verification.isRunning())
        warnings << Tr::tr("%1 is being checked. The check will be left unfinished.")
                        .arg(open.device.title());
    if (open.keeper.hasUnsaved())
        warnings << Tr::tr("A calibration of %1 is not in the history.").arg(open.device.title());
    return warnings;
}

} // namespace

Leaving::Leaving(Workspace& workspace, QWidget* window)
    : m_workspace(workspace)
    , m_window(window)
{
}

void Leaving::beforeDisconnecting(const QList<OpenDevice*>& devices, const Then& then)
{
    QStringList warnings;
    for (const OpenDevice* open : devices)
        warnings << warningsAbout(*open);
    warnThen(warnings, Tr::tr("Disconnect"), [this, devices, then] { leave(devices, true, then); });
}

void Leaving::closeSite(const Then& then)
{
    QList<OpenDevice*> devices;
    for (const OpenLine* line : m_workspace.site().connector().lines())
        devices << m_workspace.devicesOn(*line);
    beforeDisconnecting(devices, [this, then] {
        const QList<OpenLine*> lines = m_workspace.site().connector().lines();
        m_workspace.site().close();
        for (OpenLine* line : lines)
            m_workspace.close(line);
        then();
    });
}

QStringList Leaving::quitWarnings() const
{
    QStringList warnings;
    if (m_workspace.recorder().problem())
        warnings << Tr::tr("The latest samples are not on the disk. Lackmus keeps trying.");
    else if (m_workspace.recorder().isRunning())
        warnings << Tr::tr("Quitting ends the recording.");
    for (const OpenDevice* open : m_workspace.devices()) {
        warnings << warningsAbout(*open);
        if (!open->connection.link().isSimulated())
            warnings << watchdogNotice(open->device);
    }
    warnings.removeAll(QString());
    return warnings;
}

bool Leaving::isQuitHarmless() const
{
    return quitWarnings().isEmpty()
           && std::ranges::none_of(m_workspace.devices(), [](const OpenDevice* open) {
                  return open->calibration.isRunning() || !open->forcings.entries().isEmpty();
              });
}

void Leaving::beforeQuitting(const Then& then)
{
    warnThen(quitWarnings(), Tr::tr("Quit"),
             [this, then] { leave(m_workspace.devices(), true, then); });
}

void Leaving::abortCalibrations(const Then& then)
{
    leave(m_workspace.devices(), false, then);
}

void Leaving::warnThen(const QStringList& warnings, const QString& yes, const Then& then)
{
    if (warnings.isEmpty())
        then();
    else
        confirm(m_window, Tr::tr("Continue anyway?"), warnings.join("\n\n"), yes, Tr::tr("No"),
                then);
}

void Leaving::leave(const QList<OpenDevice*>& devices, bool ask, const Then& then)
{
    // A hold ends last, because it keeps a sensor in a buffer from the plant.
    windDown(devices, ask, [this, devices, ask, then] { releaseThen(devices, ask, {}, then); });
}

void Leaving::releaseThen(QList<OpenDevice*> devices, bool ask, const QStringList& failures,
                          const Then& then)
{
    devices.removeIf([all = m_workspace.devices()](OpenDevice* open) {
        return !all.contains(open) || open->forcings.entries().isEmpty();
    });
    if (!devices.isEmpty()) {
        OpenDevice* open = devices.takeFirst();
        whenDone(this, open->forcings.releaseAll(),
                 [=, this, title = open->title()](const Result<>& released) {
                     const QStringList all =
                         released ? failures
                                  : failures + QStringList(title + ": " + released.error().text());
                     // `then` may destroy what is calling back.
                     QMetaObject::invokeMethod(
                         this, [=, this] { releaseThen(devices, ask, all, then); },
                         Qt::QueuedConnection);
                 });
    } else if (failures.isEmpty() || !ask) {
        for (const QString& failure : failures)
            qInfo().noquote() << failure;
        then();
    } else {
        confirm(m_window, Tr::tr("Leave it as it is?"),
                failures.join("\n\n") + "\n\n" + Forcings::adviceIfLeft(), Tr::tr("Leave it"),
                Tr::tr("No"), then);
    }
}

void Leaving::windDown(const QList<OpenDevice*>& devices, bool ask, const Then& then)
{
    for (OpenDevice* device : devices) {
        Verification& check = device->verification;
        if (!check.isRunning())
            continue;
        // What it has read so far goes into the history.
        connect(
            &check, &Sequence::phaseChanged, this,
            [this, devices, ask, then, alive = QPointer(&check)] {
                if (!alive.isNull())
                    windDown(devices, ask, then);
            },
            Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
        check.cancel();
        return;
    }
    QList<OpenDevice*> busy = devices;
    busy.removeIf([](const OpenDevice* device) { return !device->calibration.isRunning(); });
    if (busy.isEmpty() || !ask) {
        abortThen(busy, ask, then);
        return;
    }
    confirm(
        m_window,
        Tr::tr("%1 is being calibrated. Abort the calibration?").arg(busy.first()->device.title()),
        Tr::tr("The sensor keeps its old calibration, unless you have chosen to store the new one "
               "already."),
        Tr::tr("Abort calibration"), Tr::tr("No"),
        [this, busy, then] { abortThen(busy, true, then); });
}

void Leaving::abortThen(const QList<OpenDevice*>& devices, bool ask, const Then& then)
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
        emit abortUnconfirmed(device);
        return;
    }
    abortThen(devices.mid(1), ask, then);
}

} // namespace lackmus::ui
