#include "ui/trends/import_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/trends/trend_export.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

QString captionOf(const TableLine& line, ImportPreview::Role role)
{
    const QString number = QString::number(line.number);
    if (role == ImportPreview::Role::Header || role == ImportPreview::Role::Units)
        return number + "  "
               + (role == ImportPreview::Role::Header ? Tr::tr("Names") : Tr::tr("Units"));
    return role == ImportPreview::Role::LeftOut ? number + "  " + Tr::tr("Left out") : number;
}

/// The first entry of a choice leaves it to Lackmus.
template <typename T>
std::optional<T> chosenAmong(const QComboBox& choice, const QList<T>& values)
{
    return choice.currentIndex() > 0 ? std::optional(values.at(choice.currentIndex() - 1))
                                     : std::nullopt;
}

} // namespace

ImportDialog::ImportDialog(Clock& clock, QString path, ImportPreview preview, QWidget* parent)
    : QDialog(parent)
    , m_path(std::move(path))
    , m_preview(std::move(preview))
    , m_separator(new QComboBox)
    , m_decimal(new QComboBox)
    , m_order(new QComboBox)
    , m_header(new QSpinBox)
    , m_skip(new QCheckBox(Tr::tr("Leave out lines that cannot be read")))
    , m_lines(textTable({}, Tr::tr("Lines of the file")))
    , m_series(textTable({}, Tr::tr("Series")))
    , m_banner(new Banner)
    , m_open(mainButton(Tr::tr("Show the trend"), this, [this] { accept(); }))
    , m_worker(clock)
{
    setWindowTitle(printable(QFileInfo(m_path).fileName()));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1080, 660);
    m_lines->setObjectName("lines");
    m_lines->verticalHeader()->show();
    m_lines->horizontalHeader()->hide();
    m_lines->horizontalHeader()->setStretchLastSection(false);
    m_lines->setWordWrap(false);
    m_series->setObjectName("series");
    m_open->setObjectName("accept");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_skip, 1);
    buttons->addWidget(button(Tr::tr("Cancel"), this, [this] { reject(); }));
    buttons->addWidget(m_open);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(heading(Tr::tr("This is how the file is understood"), theme::sectionSize));
    rows->addLayout(makeChoices());
    rows->addWidget(m_lines, 3);
    rows->addWidget(m_series, 2);
    rows->addWidget(m_banner);
    rows->addLayout(buttons);
    m_open->setDefault(true);
    present();
}

QLayout* ImportDialog::makeChoices()
{
    const QString automatic = Tr::tr("Automatic");
    m_separator->addItems({automatic, Tr::tr("Tab"), Tr::tr("Semicolon"), Tr::tr("Comma")});
    m_decimal->addItems({automatic, Tr::tr("Point: 1,413.5"), Tr::tr("Comma: 1.413,5")});
    m_order->addItems({automatic, Tr::tr("The day comes first"), Tr::tr("The month comes first"),
                       Tr::tr("The year comes first")});
    m_header->setRange(-1, ImportPreview::mostLines);
    m_header->setSpecialValueText(automatic);
    m_header->setValue(-1);
    m_header->setKeyboardTracking(false);
    auto* grid = new QGridLayout;
    auto add = [grid, column = 0](const char* name, const QString& caption,
                                  QWidget* field) mutable {
        field->setObjectName(name);
        field->setAccessibleName(caption);
        grid->addWidget(note(caption), 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, 1);
    };
    add("dateOrder", Tr::tr("Dates"), m_order);
    add("decimal", Tr::tr("Decimal mark"), m_decimal);
    add("separator", Tr::tr("Between the cells"), m_separator);
    add("header", Tr::tr("Line with the names (0 for none)"), m_header);
    connect(m_separator, &QComboBox::currentIndexChanged, this,
            [this] { m_choices.columns.clear(); });
    for (QComboBox* choice : {m_separator, m_decimal, m_order})
        connect(choice, &QComboBox::currentIndexChanged, this, &ImportDialog::readAgain);
    connect(m_header, &QSpinBox::valueChanged, this, &ImportDialog::readAgain);
    connect(m_skip, &QCheckBox::toggled, this, &ImportDialog::readAgain);
    return grid;
}

void ImportDialog::readAgain()
{
    m_choices.separator = chosenAmong<QChar>(*m_separator, {u'\t', u';', u','});
    m_choices.decimalMark = chosenAmong<QChar>(*m_decimal, {u'.', u','});
    m_choices.order = chosenAmong<spelling::DateOrder>(
        *m_order, {spelling::dateOrders.begin(), spelling::dateOrders.end()});
    m_choices.headerLine = m_header->value() < 0 ? std::nullopt : std::optional(m_header->value());
    m_choices.skipsBadLines = m_skip->isChecked();
    m_open->setEnabled(false);
    m_banner->present(Tone::Info, Tr::tr("Reading the file…"));
    whenDone(this, m_worker.run([path = m_path, choices = m_choices] {
        return previewTrend(path, choices);
    }),
             [this, reading = ++m_reading](const ImportPreview& preview) {
                 if (reading != m_reading)
                     return;
                 m_preview = preview;
                 present();
             });
}

void ImportDialog::addRoleChoice(int column)
{
    using Column = ImportChoices::Column;
    const QList<Column> roles{Column::Date, Column::Time, Column::Value, Column::Ignored};
    const QString found = m_preview.columns.value(column);
    auto* choice = new QComboBox;
    choice->setObjectName(QString("column%1").arg(column + 1));
    choice->setAccessibleName(Tr::tr("Column %1").arg(column + 1));
    choice->addItem(found.isEmpty() ? Tr::tr("Left out") : found);
    if (m_choices.columns.contains(column))
        choice->setItemText(0, Tr::tr("Automatic"));
    choice->addItems({Tr::tr("Date"), Tr::tr("Time of day"), Tr::tr("Value"), Tr::tr("Leave out")});
    if (m_choices.columns.contains(column))
        choice->setCurrentIndex(1 + int(roles.indexOf(m_choices.columns[column])));
    connect(choice, &QComboBox::currentIndexChanged, this, [this, choice, column, roles] {
        m_choices.columns.remove(column);
        if (const std::optional<Column> role = chosenAmong(*choice, roles)) {
            if (role == Column::Date || role == Column::Time)
                m_choices.columns.remove(m_choices.columns.key(*role, -1));
            m_choices.columns[column] = *role;
        }
        readAgain();
    });
    m_lines->setCellWidget(0, column, choice);
    m_lines->setColumnWidth(column,
                            std::max(m_lines->columnWidth(column), choice->sizeHint().width()));
    m_lines->setRowHeight(0, choice->sizeHint().height());
}

void ImportDialog::showLines()
{
    constexpr int longestCell = 200;
    // Of a long preamble, the end is what matters.
    constexpr qsizetype mostAbove = 3;
    const auto& lines = m_preview.lines;
    const auto first = std::ranges::find_if(
        lines, [](const auto& line) { return line.second != ImportPreview::Role::LeftOut; });
    const qsizetype from =
        first == lines.end() ? 0 : std::max<qsizetype>(first - lines.begin() - mostAbove, 0);
    m_lines->setRowCount(0);
    m_lines->setColumnCount(int(m_preview.columns.size()));
    QStringList captions{Tr::tr("Taken as")};
    m_lines->setRowCount(1);
    for (const auto& [line, role] : lines.mid(from)) {
        const int row = m_lines->rowCount();
        m_lines->setRowCount(row + 1);
        m_lines->setColumnCount(std::max(m_lines->columnCount(), int(line.cells.size())));
        for (int column = 0; column < line.cells.size(); ++column) {
            auto* cell = new QTableWidgetItem(printable(line.cells[column].left(longestCell)));
            if (role == ImportPreview::Role::LeftOut)
                cell->setFlags(Qt::NoItemFlags);
            m_lines->setItem(row, column, cell);
        }
        captions << captionOf(line, role);
    }
    m_lines->setVerticalHeaderLabels(captions);
    m_lines->resizeColumnsToContents();
    for (int column = 0; column < m_lines->columnCount(); ++column) {
        m_lines->setColumnWidth(column, std::min(m_lines->columnWidth(column), 220));
        addRoleChoice(column);
    }
}

void ImportDialog::present()
{
    constexpr int mostRemarks = 5;
    showLines();
    const Result<Trend>& trend = m_preview.trend;
    m_open->setEnabled(trend.has_value());
    m_series->setVisible(trend.has_value());
    if (trend) {
        showRows(m_series, summaryRows(*trend));
        m_banner->present(Tone::Warning, {},
                          trend->remarks.mid(0, mostRemarks).join(u'\n')
                              + (trend->remarks.size() > mostRemarks ? " …" : ""));
        m_banner->setToolTip(plainTip(trend->remarks.join(u'\n')));
        m_banner->setVisible(!trend->remarks.isEmpty());
    } else if (const Cause cause = trend.error().cause;
               cause == Cause::AmbiguousDate || cause == Cause::AmbiguousNumber) {
        QComboBox* wanted = cause == Cause::AmbiguousDate ? m_order : m_decimal;
        m_banner->present(Tone::Warning, trend.error().message,
                          Tr::tr("Choose under “%1”.").arg(wanted->accessibleName()));
        wanted->setFocus();
    } else {
        m_banner->present(trend.error());
    }
}

} // namespace lackmus::ui
