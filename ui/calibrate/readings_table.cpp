#include "ui/calibrate/readings_table.h"

#include "core/base/tr.h"
#include <QGridLayout>

namespace lackmus::ui {

ReadingsTable::ReadingsTable()
    : m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(18);
    m_grid->setVerticalSpacing(4);
}

void ReadingsTable::present(const QString& title, const QList<Point>& points,
                            const Tolerance& tolerance)
{
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)})
        delete item->widget();
    setHidden(points.isEmpty());
    // The last column is a symbol with its word.
    const auto last = int(readingTitles().size()) - 1;
    const auto put = [this](QLabel* text, int row, int column) {
        text->setWordWrap(false);
        m_grid->addWidget(text, row, column, Qt::AlignRight);
    };
    m_grid->addWidget(
        heading(title + "  (" + Tr::tr("tolerance %1").arg(tolerance.describe()) + u')', 1), 0, 0,
        1, last + 2);
    m_grid->setColumnStretch(last + 1, 1);
    for (int column = 0; column < last; ++column)
        put(note(readingTitles()[column]), 1, column);
    int row = 2;
    for (const Point& point : points) {
        const QStringList cells = readingCells(point, tolerance);
        for (int column = 0; column < last; ++column)
            put(label(cells[column]), row, column);
        if (const Conformity conformity = tolerance.judge(point);
            conformity != Conformity::NotJudged) {
            const bool passed = conformity == Conformity::Passed;
            m_grid->addWidget(iconLabel(iconOf(passed ? Tone::Good : Tone::Bad), 16), row, last);
            m_grid->addWidget(label(passed ? Tr::tr("within") : Tr::tr("outside")), row, last + 1);
        }
        ++row;
    }
}

Tone toneOf(const Evidence& evidence)
{
    if (judge(evidence).hasFailed())
        return Tone::Bad;
    return evidence.cautions.isEmpty() && evidence.isComplete ? Tone::Good : Tone::Warning;
}

} // namespace lackmus::ui
