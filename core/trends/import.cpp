#include "core/trends/import.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/storage/database.h"
#include "core/trends/aligned_text.h"
#include "core/trends/date_order.h"
#include "core/trends/importer.h"
#include "core/trends/trend_file.h"

#include <QFileInfo>

namespace lackmus {
namespace {

using LineRole = ImportPreview::Role;

/// Loggers fill their last block up with zeros, or end with the mark that DOS wanted.
QString withoutPadding(QString text)
{
    qsizetype end = text.size();
    while (end > 0
           && (text[end - 1].isNull() || text[end - 1] == u'\x1A' || text[end - 1] == u'\n'))
        --end;
    if (QStringView(text).sliced(end).count(u'\n') < text.size() - end)
        text.truncate(end + int(text[end] == u'\n'));
    return text;
}

/// Some fill up a name with zeros too. What stands beside them must not pass for a number. A file
/// with zeros all over is no text.
QString withZerosMarked(QString text)
{
    constexpr int mostRuns = 100;
    qsizetype from = 0;
    for (int runs = 0; runs < mostRuns && (from = text.indexOf(QChar::Null, from)) >= 0; ++runs) {
        qsizetype end = from;
        while (end < text.size() && text[end].isNull())
            ++end;
        text.replace(from, end - from, QChar::ReplacementCharacter);
    }
    return text;
}

Result<ImportTable> findAnyTable(const QString& text, const ImportChoices& choices)
{
    Result<ImportTable> table = findTable(text, choices);
    const std::optional<QString> tabbed = table || choices.separator || text.contains(QChar::Null)
                                              ? std::nullopt
                                              : withTabsBetweenColumns(text);
    if (!tabbed)
        return table;
    ImportChoices withTabs = choices;
    withTabs.separator = u'\t';
    return findTable(*tabbed, withTabs);
}

void listLines(TableReader reader, const std::function<LineRole(int line)>& roleOf,
               ImportPreview& preview)
{
    while (preview.lines.size() < ImportPreview::mostLines && reader.next().value_or(false))
        preview.lines.append({TableLine::of(reader), roleOf(reader.line())});
}

ImportPreview understand(const QString& content, const ImportChoices& choices)
{
    ImportPreview preview;
    const QString unpadded = withoutPadding(content);
    const QString text = withZerosMarked(unpadded);
    const Result<ImportTable> table = findAnyTable(text, choices);
    if (!table) {
        preview.trend = fail(table.error());
        if (const Result<TableReader> reader = TableReader::openBare(text, choices.separator))
            listLines(*reader, [](int) { return LineRole::LeftOut; }, preview);
        return preview;
    }
    ImportLayout layout = findLayout(*table, choices);
    const Result<FoundOrder> found =
        choices.order ? FoundOrder{*choices.order} : findDateOrder(*table, layout.date);
    if (found && !found->remark.isEmpty())
        layout.remarks << found->remark;
    if (unpadded.size() < content.size())
        layout.remarks << Tr::tr("The filling at the end of the file is left out.");
    layout.order = found.value_or(FoundOrder()).order;
    Importer importer(*table, layout, choices);
    preview.trend = found.and_then([&importer](const FoundOrder&) { return importer.run(); });

    for (qsizetype column = 0; column < layout.fullWidth; ++column)
        preview.columns << layout.roleOf(column);
    const auto roleOf = [&](int line) {
        if (line == table->header.value_or(TableLine()).number)
            return LineRole::Header;
        if (line == table->units.value_or(TableLine()).number)
            return LineRole::Units;
        return line < table->samples.first().number || importer.hasLeftOut(line)
                   ? LineRole::LeftOut
                   : LineRole::Samples;
    };
    listLines(table->reader, roleOf, preview);
    return preview;
}

Result<Trend> readRecording(const QString& path)
{
    return QFileInfo(path).size() > largestTrendFile ? tooLarge(path, largestTrendFile)
                                                     : trend_file::read(path);
}

} // namespace

Result<Trend> importTrend(const QString& text, const ImportChoices& choices)
{
    return understand(text, choices).trend;
}

ImportPreview previewTrend(const QString& path, const ImportChoices& choices)
{
    if (Database::isOne(path))
        return {readRecording(path)};
    const Result<QString> text = readTextFile(path, largestTrendFile);
    return text ? understand(*text, choices) : ImportPreview{fail(text.error())};
}

Result<Trend> openTrend(const QString& path, const ImportChoices& choices)
{
    if (Database::isOne(path))
        return readRecording(path);
    return readTextFile(path, largestTrendFile).and_then([&](const QString& text) {
        return importTrend(text, choices).map_error([&path](const Error& error) {
            return Error{error.cause, cannotRead(path), error.text()};
        });
    });
}

} // namespace lackmus
