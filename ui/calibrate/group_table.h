#pragma once

#include "core/workspace/beaker.h"
#include <QWidget>

class QTableWidget;

namespace lackmus::ui {

class Banner;

/// A row for each sensor of the beaker: its signal or result, its progress, and what can be done
/// with it alone. The cautions are below.
class GroupTable : public QWidget
{
    Q_OBJECT

public:
    explicit GroupTable(Beaker& beaker);

    void present();

private:
    enum class Action { None, TakeOut, Store, Certificate };

    static Action actionFor(const Beaker::Member& member);
    [[nodiscard]] bool showsResults() const;
    void makeRows();
    void showRow(int row, const Beaker::Member& member);
    void act(const OpenDevice* open, Action action);

    Beaker& m_beaker;
    QTableWidget* m_table;
    Banner* m_cautions;
    QStringList m_shownCautions;
    /// What the rows stand for, and what each one's button showed last.
    QList<std::pair<const OpenDevice*, Action>> m_rows;
    std::unique_ptr<QObject> m_watching;
};

} // namespace lackmus::ui
