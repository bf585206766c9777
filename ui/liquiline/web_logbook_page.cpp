#include "ui/liquiline/web_logbook_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/tables.h"

#include "core/device/device_export.h"
#include "core/diagnostics/code_learning.h"
#include "ui/widgets/questions.h"
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace lackmus::ui {

WebLogbookPage::WebLogbookPage(OpenDevice& open)
    : m_open(open)
    , m_model(new TextTableModel(this))
    , m_server(new QLineEdit(open.webServer))
    , m_book(new QComboBox)
    , m_fetch(mainButton({}, this,
                         [this] {
                             if (m_download)
                                 m_download.reset();
                             else
                                 download(false, std::nullopt);
                             showState();
                         }))
    , m_saveDat(button(Tr::tr("Save as .dat…"), this, [this] { download(true, std::nullopt); }))
    , m_export(button(Tr::tr("Export to CSV…"), this, [this] { exportTable(); }))
    , m_learn(button(Tr::tr("Learn the texts…"), this, [this] { learn(); }))
    , m_progress(new QProgressBar)
    , m_banner(new Banner)
    , m_titles(label(Tr::tr("The logbooks come from the device's web server, over Ethernet. Give "
                            "its address, choose one and download it.")))
    , m_table(tableView(m_model, Tr::tr("Logbook")))
{
    m_server->setObjectName("webServer");
    m_server->setPlaceholderText(Tr::tr("Host, or host:port"));
    m_book->setObjectName("book");
    m_table->setObjectName("webLogbook");
    m_titles->setMinimumWidth(1);
    for (const liquiline::WebBook& book : liquiline::webBooks())
        m_book->addItem(book.name);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Web server"), m_server);
    form->addRow(Tr::tr("Logbook"), m_book);
    auto* bar = new QHBoxLayout;
    bar->addLayout(form, 1);
    for (QPushButton* each : {m_fetch, m_saveDat, m_export})
        bar->addWidget(each);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(bar);
    rows->addWidget(m_progress);
    auto* news = new QHBoxLayout;
    news->addWidget(m_banner, 1);
    news->addWidget(m_learn, 0, Qt::AlignRight);
    rows->addLayout(news);
    rows->addWidget(m_titles);
    rows->addWidget(m_table, 1);

    connect(m_server, &QLineEdit::textChanged, this,
            [this](const QString& text) { m_open.webServer = text; });
    connect(m_server, &QLineEdit::returnPressed, m_fetch, &QPushButton::click);
    connect(m_book, &QComboBox::currentIndexChanged, this, &WebLogbookPage::showState);
    showState();
}

void WebLogbookPage::showState()
{
    const bool busy = m_download != nullptr;
    m_fetch->setText(busy ? Tr::tr("Cancel") : Tr::tr("Download"));
    m_progress->setVisible(busy);
    markWorkUnderWay(*this, busy);
    m_saveDat->setEnabled(!busy && !liquiline::webBooks().at(m_book->currentIndex()).isReport);
    m_export->setEnabled(!m_model->table().columns.isEmpty());
    m_learn->setVisible(!m_newCodes.isEmpty());
}

void WebLogbookPage::download(bool dat, const std::optional<liquiline::Login>& login)
{
    const Result<HostPort> server =
        parseHostPort(m_server->text(), liquiline::WebDownload::defaultPort);
    if (!server) {
        m_banner->present(server.error());
        return;
    }
    m_banner->hide();
    m_progress->setRange(0, 0);
    m_download = std::make_unique<liquiline::WebDownload>(m_open.device.clock(), *server, login);
    connect(m_download.get(), &liquiline::WebDownload::progress, this,
            [this](qint64 received, qint64 total) {
                m_progress->setRange(0, int(std::max<qint64>(total, 0)));
                m_progress->setValue(int(received));
            });
    const liquiline::WebBook book = liquiline::webBooks().at(m_book->currentIndex());
    whenDone(this, m_download->fetch(book.fileName(dat)),
             [this, book, dat](const Result<QByteArray>& content) {
                 m_download.release()->deleteLater();
                 arrive(book, dat, content);
                 showState();
             });
    showState();
}

void WebLogbookPage::arrive(const liquiline::WebBook& book, bool dat,
                            const Result<QByteArray>& content)
{
    if (!content && content.error().cause == Cause::LoginNeeded) {
        askForLogin(dat, content.error());
    } else if (content && (dat || book.isReport)) {
        askToSave(fileNameFor(book.name, dat ? ".dat" : ".html"), *content, m_banner);
    } else if (const Result<TextTable> table = content.and_then(readTable); !table) {
        m_banner->present(table.error());
    } else {
        m_shownBook = book.name;
        m_titles->setText(
            printable((QStringList{book.name} + table->titles).join("  ·  ")).left(400));
        m_model->setTable(*table);
        fitColumns(m_table);
        if (table->rows.isEmpty())
            m_banner->present(Tone::Info, Tr::tr("This logbook is empty."));
        m_newCodes = book.holdsCodes() ? newCodesIn(m_open.device.profile(), *table) : CodeBook();
        if (!m_newCodes.isEmpty())
            m_banner->present(Tone::Info, offerToLearn(m_newCodes));
    }
}

void WebLogbookPage::learn()
{
    constexpr int mostShown = 15;
    const QStringList lines = describe(m_newCodes);
    confirm(this, Tr::tr("Use these texts for the codes from now on?"),
            lines.mid(0, mostShown).join(u'\n') + (lines.size() > mostShown ? "\n…" : ""),
            Tr::tr("Learn them"), Tr::tr("No"), [this] {
                const Result<CodesAdded> added = addCodes(m_open.device.profile(), m_newCodes);
                added ? m_banner->present(Tone::Good, describe(*added))
                      : m_banner->present(added.error());
                if (added)
                    m_newCodes.clear();
                showState();
            });
}

void WebLogbookPage::askForLogin(bool dat, const Error& why)
{
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Web server"));
    auto* user = new QLineEdit;
    auto* password = new QLineEdit;
    user->setObjectName("user");
    password->setObjectName("password");
    password->setEchoMode(QLineEdit::Password);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(dialog);
    form->addRow(label(why.message + u' '
                       + Tr::tr("Lackmus does not store the login. It is sent unencrypted.")));
    form->addRow(Tr::tr("User name"), user);
    form->addRow(Tr::tr("Password"), password);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, dat, user, password] {
        download(dat, liquiline::Login{user->text(), password->text()});
    });
    dialog->open();
}

QString WebLogbookPage::fileNameFor(const QString& name, const QString& ending) const
{
    return exportFileName(name, m_open.device.identity(), m_open.device.clock().wallTime().date())
           + ending;
}

void WebLogbookPage::exportTable()
{
    askToExport(
        fileNameFor(m_shownBook, ".csv"),
        [identity = m_open.device.identity(), table = m_model->table()](csv::Dialect dialect) {
            return tableCsv(identity, table, dialect);
        },
        m_banner);
}

} // namespace lackmus::ui
