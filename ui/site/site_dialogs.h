#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/open_site.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/form_dialog.h"

class QComboBox;
class QLineEdit;
class QListWidget;

namespace lackmus::ui {

/// The name, the customer and the address: of the open site, or of one that is made of a scan's
/// devices. Those can go to the open site instead.
class SiteDialog : public FormDialog
{
    Q_OBJECT

public:
    SiteDialog(Workspace& workspace, QWidget* parent);
    SiteDialog(Workspace& workspace, OpenLine& line, QList<Hit> hits, QWidget* parent);

signals:
    void added(const lackmus::sites::Additions& additions);

protected:
    Result<> apply() override;

private:
    void addFields(const Site& site);

    Workspace& m_workspace;
    OpenLine* m_line = nullptr;
    QList<Hit> m_hits;
    QComboBox* m_target = nullptr;
    QLineEdit* m_name = nullptr;
    QLineEdit* m_customer = nullptr;
    QLineEdit* m_address = nullptr;
};

/// Makes points of the values that are connected and are no points yet.
class AddPointsDialog : public FormDialog
{
    Q_OBJECT

public:
    AddPointsDialog(Workspace& workspace, QWidget* parent);

signals:
    void added(const lackmus::sites::Additions& additions);

protected:
    Result<> apply() override;

private:
    Workspace& m_workspace;
    QList<Pick> m_picks;
    QListWidget* m_list;
};

/// Where one of the site's lines is today.
class LinePlaceDialog : public FormDialog
{
    Q_OBJECT

public:
    LinePlaceDialog(OpenSite& site, const QString& line, QWidget* parent);

protected:
    Result<> apply() override;

private:
    OpenSite& m_site;
    QString m_line;
    QComboBox* m_place;
};

/// Its place, and the first of its points.
QString describeLine(const SiteState& site, const SiteLine& line);

} // namespace lackmus::ui
