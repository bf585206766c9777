#pragma once

#include <QDialog>

class QListWidget;

namespace lackmus::ui {

class ManualView;

/// Names the place in the manual that explains a page: "bus.md#line-check".
QWidget* withHelp(QWidget* page, const QString& topic);
/// That of the innermost page on show.
QString topicOf(const QWidget* window);

/// The manual, which is built into the program.
class HelpWindow : public QDialog
{
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// False if the manual has no such place.
    bool showTopic(const QString& topic);

private:
    QListWidget* m_pages;
    ManualView* m_text;
    QString m_page;
};

} // namespace lackmus::ui
