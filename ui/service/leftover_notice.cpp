#include "ui/service/leftover_notice.h"

#include "core/base/tr.h"
#include "core/device/device_files.h"
#include "core/device/forcing_note.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

LeftoverNotice::LeftoverNotice()
    : m_banner(new Banner)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_banner, 1);
    row->addWidget(button(Tr::tr("I have seen to it…"), this, [this] { forget(); }));
    hide();
}

void LeftoverNotice::present()
{
    constexpr int mostShown = 4;
    const QMap<QString, QString> notes = unattendedNotes();
    m_paths = notes.keys().mid(0, mostShown);
    setVisible(!notes.isEmpty());
    if (notes.isEmpty())
        return;
    m_banner->present(
        Tone::Bad,
        Tr::tr("This may still be in effect. Connect the device, and Lackmus releases it."),
        notes.values().mid(0, mostShown).join(u'\n'));
}

void LeftoverNotice::forget()
{
    confirm(this, Tr::tr("Have you released it on the device?"),
            Tr::tr("Lackmus will not release it any more."), Tr::tr("Yes, forget it"), Tr::tr("No"),
            [this, paths = m_paths] {
                Result<> deleted;
                for (const QString& path : paths)
                    deleted = deleted.and_then(
                        [&path] { return lockOn(path) ? deleteFile(path) : Result<>(); });
                deleted ? present() : m_banner->present(deleted.error());
            });
}

} // namespace lackmus::ui
