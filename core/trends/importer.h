#pragma once

#include "core/trends/import_findings.h"
#include "core/trends/import_layout.h"

namespace lackmus {

/// Turns the rows of a table into a trend. A row becomes samples or a mark, is listed in the
/// remarks, or fails the whole.
class Importer
{
public:
    Importer(const ImportTable& table, ImportLayout layout, ImportChoices choices);

    Result<Trend> run();
    /// After that.
    [[nodiscard]] bool hasLeftOut(int line) const;

private:
    struct Column {
        std::optional<size_t> series; ///< Of its last cell.
        bool hasNumber = false;
        Tally unreadable;
    };

    Result<> takeRow();
    /// For a row whose date cell holds none.
    Result<> takeUndatedRow();
    [[nodiscard]] Result<> checkWidth() const;
    Result<Stamp> stampOf(QStringView clock);
    Result<> takeSamples(Stamp time);
    bool takeCell(const ImportLayout::Quantity& quantity, Column& column, Stamp time);
    /// A gap, or a value without a unit, stays with the series that its column had.
    Series& seriesFor(const ImportLayout::Quantity& quantity, Column& column, bool gap);
    [[nodiscard]] bool mayBeCut(QStringView cell, qsizetype column) const;
    Result<Trend> finish();
    void remarkOnLines();
    void remarkOnValues(const Series& series);

    const ImportTable& m_table;
    TableReader m_reader;
    ImportLayout m_layout;
    ImportChoices m_choices;
    QList<Column> m_columns;
    Trend m_trend;
    std::vector<qsizetype> m_columnOf; ///< For each series.
    QString m_dayText;
    Stamp m_day = 0;
    qsizetype m_rows = 0;
    QStringView m_tag;
    QStringView m_serialNumber;
    DecimalMarks m_marks;
    std::optional<int> m_otherHeader; ///< Its line, until the first header comes again.
    LineList m_withoutSamples;
    LineList m_withoutTime;
    LineList m_unreadable;
    QString m_firstMistake;
    QString m_ending;
    Tally m_bare;
    Stamp m_lastTime = 0;
    Tally m_forward; ///< Steps from one row's time to the next.
    Tally m_backward;
};

} // namespace lackmus
