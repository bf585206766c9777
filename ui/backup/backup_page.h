#pragma once

#include "core/commissioning/restore.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/job_bar.h"

class QTableWidget;

namespace lackmus::ui {

/// Saves a device's settings, compares them, and brings them back.
class BackupPage : public QWidget
{
    Q_OBJECT

public:
    /// Dialogs belong to `host`, since pages are made anew when the sensor is swapped.
    BackupPage(OpenDevice& open, QWidget* host);

signals:
    void replacementRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeActions();
    void showCopies();
    void compareWith(const Backup& file);
    void withPresentState(const std::function<void(const Backup&)>& then);
    void save();
    void compareWithDevice();
    void compareFiles();
    void showDifferences(const Backup& first, const Backup& second, const QStringList& sides);
    void restore();
    void askToRestore(const Restore& plan, const Backup& source);

    OpenDevice& m_open;
    QWidget* m_host;
    JobBar* m_job;
    Banner* m_banner;
    QTableWidget* m_table;
    QLabel* m_keptText;
    QTableWidget* m_kept;
    QList<Backup> m_copies;
};

/// Asks for a backup file, and loads it. A failure shows in `banner`.
void askForBackup(const QString& title, Banner* banner,
                  const std::function<void(const Backup&)>& then);

} // namespace lackmus::ui
