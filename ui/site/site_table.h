#pragma once

#include "ui/site/site_model.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QSortFilterProxyModel;
class QSpinBox;
class QTableView;

namespace lackmus::ui {

/// The site's points with a line that sums them up. It sorts and filters.
class SiteTable : public QWidget
{
    Q_OBJECT

public:
    SiteTable(const OpenSite& site, Clock& clock);

    void refresh();
    void setShowsRetired(bool shown);
    [[nodiscard]] const SiteModel& model() const { return m_model; }
    /// The ids of the selected points, from the top.
    [[nodiscard]] QStringList chosen() const;
    void choose(const QString& id);

signals:
    /// The rows or the selection have.
    void changed();
    void activated();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeBar();
    void filter();
    void fitColumnsToRoom();
    void showSummary();

    const OpenSite& m_site;
    Clock& m_clock;
    SiteModel m_model;
    QSortFilterProxyModel* m_sorted;
    QLabel* m_summary;
    QLineEdit* m_search;
    QCheckBox* m_dueOnly;
    QSpinBox* m_days;
    QTableView* m_table;
    bool m_showsRetired = false;
    Timer m_beat;
};

} // namespace lackmus::ui
