#include "ui/history/record_settings_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/paper.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"

#include "ui/model/preferences.h"
#include "ui/widgets/look.h"
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace lackmus::ui {

void RecordSettingsDialog::afterLetterhead(TechnicianDetails& details, QWidget* parent,
                                           const std::function<void()>& then)
{
    if (!details.settings().company.isEmpty()
        || !preferences::text(preferences::Key::LetterheadAsked).isEmpty()) {
        then();
        return;
    }
    preferences::setText(preferences::Key::LetterheadAsked, "yes");
    auto* letterhead = new RecordSettingsDialog(details, Part::Letterhead, parent);
    connect(letterhead, &QDialog::finished, parent, then, Qt::QueuedConnection);
    letterhead->open();
}

RecordSettingsDialog::RecordSettingsDialog(TechnicianDetails& details, Part part, QWidget* parent)
    : FormDialog(part == Part::All ? Tr::tr("Letterhead and limits")
                                   : Tr::tr("Who issues your certificates?"),
                 Tr::tr("Save"), parent)
    , m_details(details)
    , m_settings(details.settings())
    , m_company(new QPlainTextEdit(m_settings.company))
    , m_logo(label())
    , m_slope(new QLineEdit(formatNumber(m_settings.limits.slope)))
    , m_interval(new QLineEdit(QString::number(m_settings.limits.intervalDays)))
{
    m_company->setObjectName("company");
    m_company->setTabChangesFocus(true);
    m_company->setMaximumHeight(130);
    m_slope->setObjectName("slopeLimit");
    m_logo->setMinimumSize(160, 48);
    auto* logo = new QHBoxLayout;
    logo->addWidget(m_logo, 1);
    logo->addWidget(button(Tr::tr("Choose…"), this, [this] { chooseLogo(); }));
    logo->addWidget(button(Tr::tr("Remove"), this, [this] { setLogo({}); }));
    form()->addRow(Tr::tr("Company and address"), m_company);
    form()->addRow(Tr::tr("Logo"), logo);
    form()->addRow(note(Tr::tr("These two belong to the general rule set.")));
    form()->addRow(Tr::tr("Minimum slope in %"), m_slope);
    form()->addRow(Tr::tr("Days between calibrations"), m_interval);
    for (int row = 2; part == Part::Letterhead && row < form()->rowCount(); ++row)
        form()->setRowVisible(row, false);
    setLogo(m_settings.logo);
    m_company->setFocus();
}

void RecordSettingsDialog::chooseLogo()
{
    askToOpen(Tr::tr("Logo"), Tr::tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp *.svg)", m_logo,
              [this](const QString& path) {
                  if (const Result<QByteArray> picture = reports::readLogo(path))
                      setLogo(*picture);
                  else
                      banner()->present(picture.error());
              });
}

void RecordSettingsDialog::setLogo(const QByteArray& picture)
{
    m_settings.logo = picture;
    banner()->hide();
    if (QPixmap pixmap; pixmap.loadFromData(picture))
        m_logo->setPixmap(
            pixmap.scaled(m_logo->minimumSize(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
    else
        m_logo->setText("–");
}

Result<> RecordSettingsDialog::apply()
{
    const Result<double> slope = parseNumber(m_slope->text());
    const Result<int> days = parseInteger(m_interval->text(), 1, RuleSet::longestInterval);
    if (!slope || !days)
        return fail(slope ? days.error() : slope.error());
    m_settings.company = m_company->toPlainText().trimmed();
    m_settings.limits = {*slope, *days};
    return m_details.save(m_settings);
}

} // namespace lackmus::ui
