#include "ui/widgets/look.h"

#include "core/base/tr.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

void styleTable(QTableView* table, const QString& name)
{
    table->setAccessibleName(name);
    table->setAlternatingRowColors(true);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 10);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

} // namespace

QLabel* label(const QString& text)
{
    auto* made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setWordWrap(true);
    made->setText(text);
    return made;
}

QLabel* heading(const QString& text, double scale)
{
    QLabel* made = label(text);
    QFont font = made->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    made->setFont(font);
    return made;
}

QLabel* note(const QString& text)
{
    QLabel* made = label(text);
    setDimmed(made);
    return made;
}

QLabel* iconLabel(const QIcon& icon, int size)
{
    auto* made = new QLabel;
    made->setFixedSize(size, size);
    made->setPixmap(icon.pixmap(size));
    return made;
}

void showIcon(QLabel* label, const QIcon& icon)
{
    if (label->property("iconKey") == icon.cacheKey())
        return;
    label->setProperty("iconKey", icon.cacheKey());
    label->setPixmap(icon.pixmap(label->width()));
}

QPushButton* button(const QString& text, QObject* context, const std::function<void()>& action)
{
    auto* made = new QPushButton(text);
    made->setMinimumSize(std::max(made->sizeHint().width() + 16, 110), 36);
    QObject::connect(made, &QPushButton::clicked, context, action);
    return made;
}

void addField(QBoxLayout* row, const QString& caption, QWidget* control)
{
    QLabel* name = label(caption);
    name->setWordWrap(false);
    name->setBuddy(control);
    control->setAccessibleName(caption);
    control->setMinimumHeight(30);
    row->addWidget(name);
    row->addWidget(control);
    row->addSpacing(8);
}

QTabWidget* pageTabs()
{
    auto* tabs = new QTabWidget;
    tabs->setStyleSheet("QTabBar::tab { min-width: 5.5em; min-height: 2em; }");
    return tabs;
}

QTableView* tableView(QAbstractItemModel* model, const QString& name)
{
    auto* table = new QTableView;
    table->setModel(model);
    styleTable(table, name);
    return table;
}

QTableWidget* textTable(const QStringList& headers, const QString& name)
{
    auto* table = new QTableWidget(0, int(headers.size()));
    table->setHorizontalHeaderLabels(headers);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    styleTable(table, name);
    table->verticalHeader()->setMinimumSectionSize(table->verticalHeader()->defaultSectionSize());
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    QObject::connect(table->horizontalHeader(), &QHeaderView::sectionResized, table,
                     &QTableView::resizeRowsToContents);
    return table;
}

void appendRow(QTableWidget* table, const QStringList& cells)
{
    const int row = table->rowCount();
    table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column)
        table->setItem(row, column, new QTableWidgetItem(cells[column]));
}

void showRows(QTableWidget* table, const QList<QStringList>& rows)
{
    table->setColumnCount(int(rows.value(0).size()));
    table->setHorizontalHeaderLabels(rows.value(0));
    table->setRowCount(std::max(int(rows.size()) - 1, 0));
    bool changed = false;
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            if (table->item(row, column) == nullptr)
                table->setItem(row, column, new QTableWidgetItem);
            changed = changed || table->item(row, column)->text() != rows[row + 1].value(column);
            table->item(row, column)->setText(rows[row + 1].value(column));
        }
    }
    if (changed)
        fitColumns(table, table->fontMetrics().averageCharWidth() * 60);
}

void fitColumns(QTableView* table, int widest)
{
    constexpr int gutter = 16;
    for (int column = 0; column + 1 < table->model()->columnCount(); ++column) {
        table->resizeColumnToContents(column);
        table->setColumnWidth(column, std::min(table->columnWidth(column) + gutter, widest));
    }
}

void setDimmed(QWidget* widget, bool dimmed)
{
    QPalette palette;
    if (dimmed) {
        QColor colour = palette.color(QPalette::WindowText);
        colour.setAlphaF(0.62F);
        palette.setColor(QPalette::WindowText, colour);
    }
    widget->setPalette(palette);
}

QIcon icon(const QString& name)
{
    static QHash<QString, QIcon> cache;
    if (!cache.contains(name))
        cache[name] = QIcon(":/icons/" + name + ".svg");
    return cache[name];
}

QIcon iconOf(Tone tone)
{
    constexpr std::array names{"info", "ok", "warning", "failure"};
    return icon(names.at(static_cast<size_t>(tone)));
}

QIcon iconOf(std::optional<Health> health)
{
    constexpr std::array names{"ok", "maintenance", "out-of-specification", "function-check",
                               "failure"};
    return icon(health ? names.at(static_cast<size_t>(*health)) : "unknown");
}

QColor colourOf(Tone tone)
{
    constexpr std::array<QRgb, 4> colours{0x2b7bd0, 0x23883f, 0xf2a81d, 0xd32f2f};
    return colours.at(static_cast<size_t>(tone));
}

void confirm(QWidget* parent, const QString& question, const QString& details, const QString& yes,
             const QString& no, const std::function<void()>& proceed)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle("Lackmus");
    box->setIconPixmap(iconOf(Tone::Warning).pixmap(40));
    // The informative text would be read as markup.
    box->setTextFormat(Qt::PlainText);
    box->setText(question + "\n\n" + details);
    QPushButton* yesButton = box->addButton(yes, QMessageBox::AcceptRole);
    yesButton->setObjectName("yes");
    QPushButton* noButton = box->addButton(no, QMessageBox::RejectRole);
    noButton->setObjectName("no");
    box->setDefaultButton(noButton);
    QObject::connect(yesButton, &QPushButton::clicked, parent, proceed, Qt::QueuedConnection);
    box->open();
}

void askToInsist(QWidget* parent, const std::function<void()>& proceed)
{
    confirm(
        parent, Tr::tr("Send although another master is talking?"),
        Tr::tr("Frames will collide. The PLC or controller may lose values, or report a fault."),
        Tr::tr("Send"), Tr::tr("No"), proceed);
}

} // namespace lackmus::ui
