#pragma once

#include "core/diagnostics/code_book.h"
#include "core/drivers/liquiline/web_download.h"
#include "core/storage/table.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QComboBox;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTableView;

namespace lackmus::ui {

/// Downloads from a Liquiline's web server: CSV into a table, anything else into a file.
class WebLogbookPage : public QWidget
{
    Q_OBJECT

public:
    explicit WebLogbookPage(OpenDevice& open);

private:
    void download(bool dat, const std::optional<liquiline::Login>& login);
    void arrive(const liquiline::WebBook& book, bool dat, const Result<QByteArray>& content);
    void askForLogin(bool dat, const Error& why);
    void exportTable();
    void learn();
    void showState();
    [[nodiscard]] QString fileNameFor(const QString& name, const QString& ending) const;

    OpenDevice& m_open;
    std::unique_ptr<liquiline::WebDownload> m_download;
    QString m_shownBook;
    CodeBook m_newCodes;
    TextTableModel* m_model;
    QLineEdit* m_server;
    QComboBox* m_book;
    QPushButton* m_fetch;
    QPushButton* m_saveDat;
    QPushButton* m_export;
    QPushButton* m_learn;
    QProgressBar* m_progress;
    Banner* m_banner;
    QLabel* m_titles;
    QTableView* m_table;
};

} // namespace lackmus::ui
