#include "ui/help/help_window.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace lackmus::ui {

namespace {

constexpr auto topicProperty = "helpTopic";

QString manualText(const QString& page)
{
    return readTextFile(":/docs/" + page, 1 << 20).value_or(QString());
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace

class ManualView : public QTextBrowser
{
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        constexpr int pictureWidth = 680;
        QImage picture =
            QImage(":/docs/" + name.path())
                .scaledToWidth(int(pictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

    void present(const QString& markdown)
    {
        // Or a table is laid out again for each of its cells, and the window stands still.
        document()->setLayoutEnabled(false);
        setMarkdown(markdown);
        // In a table a bar needs a backslash, which Qt would show.
        for (QTextCursor bar = document()->find("\\|"); !bar.isNull();
             bar = document()->find("\\|", bar))
            bar.insertText("|");
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorder(0);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            format.setTopMargin(format.headingLevel() > 1 ? 18 : format.topMargin());
            format.setNonBreakableLines(false);
            QTextCursor(block).setBlockFormat(format);
        }
        document()->setLayoutEnabled(true);
    }

    bool scrollTo(const QString& anchor)
    {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0
                || (!anchor.isEmpty() && anchorOf(block.text()) != anchor))
                continue;
            // The text is laid out bit by bit, and the scroll bar grows with it.
            const auto* layout = document()->documentLayout();
            verticalScrollBar()->setMaximum(
                int(layout->blockBoundingRect(document()->lastBlock()).bottom()));
            verticalScrollBar()->setValue(int(layout->blockBoundingRect(block).top()));
            return true;
        }
        return false;
    }
};

QWidget* withHelp(QWidget* page, const QString& topic)
{
    page->setProperty(topicProperty, topic);
    return page;
}

QString topicOf(const QWidget* window)
{
    QString topic = "first-calibration.md";
    // Parents come before their children.
    for (const QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->property(topicProperty).isValid())
            topic = widget->property(topicProperty).toString();
    }
    return language() == Language::German && topic.startsWith("first-calibration.md")
               ? "schnellstart.md"
               : topic;
}

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent)
    , m_pages(new QListWidget)
    , m_text(new ManualView)
{
    setWindowTitle(Tr::tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1040, 620);
    m_pages->setAccessibleName(Tr::tr("Contents"));
    m_pages->setFixedWidth(fontMetrics().averageCharWidth() * 36);
    m_pages->setWordWrap(true);
    m_pages->setSpacing(3);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setAccessibleName(windowTitle());
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(14);
    for (const char* name :
         {"first-calibration", "schnellstart", "sites", "checking", "controllers", "service",
          "window", "bus", "parameters", "records", "devices", "liquiline", "profibus",
          "own-device", "command-line", "files", "installing", "glossary", "unconfirmed"}) {
        const QString page = name + QString(".md");
        auto* item = new QListWidgetItem(manualText(page).section(u'\n', 0, 0).mid(2), m_pages);
        item->setData(Qt::UserRole, page);
    }

    auto* side = new QVBoxLayout;
    side->addWidget(m_pages, 1);
    if (language() == Language::German)
        side->addWidget(note(Tr::tr("Apart from the quick start, the manual is in English.")));
    auto* columns = new QHBoxLayout(this);
    columns->addLayout(side);
    columns->addWidget(m_text, 1);

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        showTopic(item->data(Qt::UserRole).toString());
    });
    connect(m_text, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { showTopic(link.toString()); });
}

bool HelpWindow::showTopic(const QString& topic)
{
    const QString page = topic.startsWith(u'#') ? m_page : topic.section(u'#', 0, 0);
    const QString text = manualText(page);
    if (text.isEmpty())
        return false;
    show();
    if (std::exchange(m_page, page) != page)
        m_text->present(text);
    for (int row = 0; row < m_pages->count(); ++row) {
        const QSignalBlocker quiet(m_pages);
        if (m_pages->item(row)->data(Qt::UserRole) == page)
            m_pages->setCurrentRow(row);
    }
    return m_text->scrollTo(topic.section(u'#', 1));
}

} // namespace lackmus::ui
