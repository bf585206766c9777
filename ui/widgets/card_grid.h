#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QBoxLayout;

namespace lackmus::ui {

/// The profile's cards for one page, as far as the device has them. While they are on show, their
/// values are fetched ahead of the other slow ones.
class CardGrid : public QWidget
{
    Q_OBJECT

public:
    CardGrid(OpenDevice& open, Page page, int columns);

    /// It comes after the first row of the profile's cards, and stays.
    void addFixedCard(QWidget* card);
    /// Shown while there is no card.
    void setEmptyText(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();

    OpenDevice& m_open;
    Page m_page;
    QList<QBoxLayout*> m_columns;
    QString m_emptyText;
    QWidget* m_fixed = nullptr;
};

} // namespace lackmus::ui
