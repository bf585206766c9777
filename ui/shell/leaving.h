#pragma once

#include "core/workspace/workspace.h"

class QWidget;

namespace lackmus::ui {

/// Asks before devices are left: about what would be lost or stay as it should not, and about a
/// calibration that is running.
class Leaving : public QObject
{
    Q_OBJECT

public:
    using Then = std::function<void()>;

    Leaving(Workspace& workspace, QWidget* window);

    void beforeDisconnecting(const QList<OpenDevice*>& devices, const Then& then);
    /// Closes the open site with its lines, if there is one, and then runs `then`.
    void closeSite(const Then& then);
    /// Whether quitting needs no question.
    [[nodiscard]] bool isQuitHarmless() const;
    void beforeQuitting(const Then& then);
    /// Aborts all running calibrations, and releases what is forced, without asking.
    void abortCalibrations(const Then& then);

signals:
    /// The sensor did not confirm the abort, so the device stays, and the user must look.
    void abortUnconfirmed(lackmus::OpenDevice* device);

private:
    [[nodiscard]] QStringList quitWarnings() const;
    /// Runs `then`, after a question if there is anything to warn of.
    void warnThen(const QStringList& warnings, const QString& yes, const Then& then);
    /// Ends all that Lackmus does with the devices, and then runs `then`.
    void leave(const QList<OpenDevice*>& devices, bool ask, const Then& then);
    void releaseThen(QList<OpenDevice*> devices, bool ask, const QStringList& failures,
                     const Then& then);
    /// Runs `then` once none of `devices` is in a calibration of ours.
    void windDown(const QList<OpenDevice*>& devices, bool ask, const Then& then);
    void abortThen(const QList<OpenDevice*>& devices, bool ask, const Then& then);

    Workspace& m_workspace;
    QWidget* m_window;
};

} // namespace lackmus::ui
