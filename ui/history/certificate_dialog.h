#pragma once

#include "core/reports/certificate.h"
#include "ui/history/record_tools.h"
#include <QDialog>

class QComboBox;
class QVBoxLayout;

namespace lackmus::ui {

class Banner;

/// Shows a certificate, and saves, prints or opens it. Only those give it a number.
class CertificateDialog : public QDialog
{
    Q_OBJECT

public:
    /// Opens one. The first time, it asks for the letterhead before.
    static void offer(const RecordTools& tools, const SensorHistory& sensor, const Record& record,
                      QWidget* parent);

private:
    CertificateDialog(const RecordTools& tools, const SensorHistory& sensor, const Record& record,
                      QWidget* parent);

    QLayout* makeButtons();
    /// Takes the record from the history, where others may have added to it.
    void load(const std::function<void()>& then = {});
    void showPages();
    /// Gives it its number, or else says that it is a draft.
    void issue(const std::function<void()>& then);
    void save();
    void print();
    void openInViewer();
    [[nodiscard]] Language chosenLanguage() const;
    [[nodiscard]] QString fileName() const;

    RecordTools m_tools;
    reports::Certificate m_certificate;
    QVBoxLayout* m_pages;
    QComboBox* m_language;
    Banner* m_notice;
    Banner* m_banner;
};

} // namespace lackmus::ui
