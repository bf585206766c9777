#pragma once

#include "core/base/result.h"
#include "core/trends/spellings.h"

/// What an import notices on its way through a file.
namespace lackmus {

/// The first of some cells, and how many there are.
struct Tally {
    qsizetype count = 0;
    int line = 0;
    QString text;

    void add(int where, QStringView cell);
};

/// Some lines of a file, in rising order.
class LineList
{
public:
    void add(int line, QStringView text);
    [[nodiscard]] bool contains(int line) const;
    [[nodiscard]] const Tally& tally() const { return m_tally; }
    /// "2, 5–9", or its beginning.
    [[nodiscard]] QString text() const;

private:
    static constexpr int mostRuns = 200;

    Tally m_tally;
    QList<std::pair<int, int>> m_runs;
};

/// Finds out whether numbers like 1.413 are fractions or thousands.
class DecimalMarks
{
public:
    /// `foreign` is the mark that a file with such separators and dates would not have for
    /// fractions.
    explicit DecimalMarks(std::optional<QChar> foreign);

    void note(size_t series, const spelling::Number& number, int line, QStringView cell);
    /// Of a series that cannot reach a thousand, or that Lackmus has written.
    void trust(size_t series);
    /// Fails with Cause::AmbiguousNumber.
    [[nodiscard]] Result<> check() const;

private:
    /// Each for the point and the comma.
    struct Seen {
        std::array<Tally, 2> doubtful;
        std::array<qsizetype, 2> certain{};
        bool hasHundreds = false; ///< Without any mark.
        bool isTrusted = false;
    };

    Seen& seenIn(size_t series);

    std::optional<QChar> m_foreign;
    std::vector<Seen> m_series;
};

} // namespace lackmus
