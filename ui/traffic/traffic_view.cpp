#include "ui/traffic/traffic_view.h"

#include "core/base/tr.h"
#include "core/traffic/traffic_export.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tables.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace lackmus::ui {

/// Picks rows by a text or an address, and marks errors.
class TrafficFilter : public QSortFilterProxyModel
{
public:
    TrafficFilter(TrafficLog& log, QObject* parent)
        : QSortFilterProxyModel(parent)
        , m_log(log)
    {
        setSourceModel(&log);
    }

    void choose(const QString& text, bool errorsOnly)
    {
        m_text = text.trimmed();
        m_errorsOnly = errorsOnly;
        invalidate();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::DecorationRole && index.column() == TrafficLog::Meaning
            && m_log.isError(mapToSource(index).row()))
            return iconOf(Tone::Bad);
        return QSortFilterProxyModel::data(index, role);
    }

protected:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override
    {
        if (m_errorsOnly && !m_log.isError(row))
            return false;
        if (m_text.toInt() > 0)
            return m_log.cell(row, TrafficLog::Address) == m_text;
        return m_text.isEmpty() || m_log.line(row).contains(m_text, Qt::CaseInsensitive);
    }

private:
    TrafficLog& m_log;
    QString m_text;
    bool m_errorsOnly = false;
};

TrafficView::TrafficView(TrafficLog& log)
    : m_log(log)
    , m_filter(new TrafficFilter(log, this))
    , m_table(tableView(m_filter, Tr::tr("Traffic")))
    , m_banner(new Banner)
{
    m_table->setObjectName("traffic");
    m_table->setWordWrap(false);
    for (const auto& [column, characters] : {std::pair(TrafficLog::Time, 17),
                                             {TrafficLog::Direction, 21},
                                             {TrafficLog::Address, 11},
                                             {TrafficLog::Meaning, 62}})
        m_table->setColumnWidth(column, fontMetrics().averageCharWidth() * characters);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(makeControls());
    rows->addWidget(m_banner);
    rows->addWidget(m_table, 1);
    QLabel* whole = label();
    whole->setMinimumWidth(1);
    whole->hide();
    rows->addWidget(whole);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, whole,
            [whole](const QModelIndex& row) {
                whole->setText(row.siblingAtColumn(TrafficLog::Meaning).data().toString() + u'\n'
                               + row.siblingAtColumn(TrafficLog::Bytes).data().toString());
                whole->setVisible(row.isValid());
            });
    // It follows new frames only while it is scrolled to the end.
    QScrollBar* bar = m_table->verticalScrollBar();
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { m_following = bar->sliderPosition() >= bar->maximum(); });
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar] {
        if (m_following)
            bar->setValue(bar->maximum());
    });
}

QBoxLayout* TrafficView::makeControls()
{
    auto* text = new QLineEdit;
    text->setObjectName("filter");
    text->setPlaceholderText(Tr::tr("Filter by text or address"));
    text->setAccessibleName(text->placeholderText());
    text->setClearButtonEnabled(true);
    auto* errors = new QCheckBox(Tr::tr("Errors only"));
    const auto filter = [this, text, errors] {
        m_filter->choose(text->text(), errors->isChecked());
    };
    connect(text, &QLineEdit::textChanged, this, filter);
    connect(errors, &QCheckBox::toggled, this, filter);
    auto* pause = new QCheckBox(Tr::tr("Pause"));
    pause->setChecked(m_log.isPaused());
    connect(pause, &QCheckBox::toggled, &m_log, &TrafficLog::setPaused);

    const QList<ProfilePointer> profiles = Catalogue::current().profiles();
    auto* type = new QComboBox;
    type->setObjectName("decodeAs");
    type->setAccessibleName(Tr::tr("Device type"));
    type->addItem(Tr::tr("Decode other devices as…"));
    for (const ProfilePointer& profile : profiles)
        type->addItem(profile->name.get());
    type->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    type->setMinimumContentsLength(20);
    type->view()->setMinimumWidth(type->view()->sizeHintForColumn(0) + 24);
    type->setCurrentIndex(int(profiles.indexOf(m_log.assumed())) + 1);
    connect(type, &QComboBox::currentIndexChanged, this,
            [this, profiles](int index) { m_log.assume(profiles.value(index - 1)); });
    auto* row = new QHBoxLayout;
    row->addWidget(text, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{errors, pause, type, makeActions()})
        row->addWidget(control);
    if (!m_log.connection().protocol().hasRegisters)
        type->hide();
    return row;
}

QWidget* TrafficView::makeActions()
{
    auto* menu = new QMenu(this);
    QAction* copying = menu->addAction(Tr::tr("Copy"), this, &TrafficView::copy);
    copying->setShortcut(QKeySequence::Copy);
    copying->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(copying);
    menu->addAction(Tr::tr("Save as text…"), this,
                    [this] { askToSave("traffic.txt", trafficText(m_log), m_banner); });
    menu->addAction(Tr::tr("Save for Wireshark…"), this,
                    [this] { askToSave("traffic.pcap", trafficPcap(m_log), m_banner); });
    menu->addAction(Tr::tr("Clear"), this, [this] {
        m_log.clear();
        m_banner->hide();
    });
    auto* actions = new QPushButton(Tr::tr("Copy, save"));
    actions->setMenu(menu);
    actions->setMinimumWidth(actions->sizeHint().width() + 12);
    return actions;
}

void TrafficView::copy()
{
    const bool all = !m_table->selectionModel()->hasSelection();
    QStringList lines;
    for (int row = 0; row < m_filter->rowCount(); ++row) {
        if (all || m_table->selectionModel()->isRowSelected(row))
            lines << m_log.line(m_filter->mapToSource(m_filter->index(row, 0)).row());
    }
    QApplication::clipboard()->setText(lines.join(u'\n'));
}

} // namespace lackmus::ui
