#include "ui/site/site_dialogs.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/workspace/new_points.h"
#include "core/workspace/site_book.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/look.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace lackmus::ui {

QString describeLine(const SiteState& site, const SiteLine& line)
{
    QStringList names;
    for (const PointState* point : site.activePoints()) {
        if (point->point.line == line.id)
            names << point->name();
    }
    constexpr qsizetype most = 2;
    return printable(line.endpoint.place + " (" + names.mid(0, most).join(", ")
                     + (names.size() > most ? ", …)" : ")"));
}

SiteDialog::SiteDialog(Workspace& workspace, QWidget* parent)
    : FormDialog(Tr::tr("Site"), Tr::tr("Save"), parent)
    , m_workspace(workspace)
{
    addFields(workspace.site().state().site);
}

SiteDialog::SiteDialog(Workspace& workspace, OpenLine& line, QList<Hit> hits, QWidget* parent)
    : FormDialog(Tr::tr("Save these devices as a site"), Tr::tr("Save"), parent)
    , m_workspace(workspace)
    , m_line(&line)
    , m_hits(std::move(hits))
{
    if (const Site& open = workspace.site().state().site;
        workspace.site().isOpen() && open.id != demoSiteId) {
        m_target = new QComboBox;
        m_target->setObjectName("target");
        m_target->addItems(
            {printable(Tr::tr("The site “%1”").arg(open.name)), Tr::tr("A new site")});
        form()->addRow(Tr::tr("Add them to"), m_target);
    }
    addFields({});
    form()->addRow(
        note(Tr::tr("Each device becomes a measuring point, which you can rename afterwards. "
                    "Nothing is written to the devices.")));
    if (m_target == nullptr)
        return;
    const auto follow = [this] {
        for (QLineEdit* field : {m_name, m_customer, m_address})
            field->setEnabled(m_target->currentIndex() == 1);
    };
    connect(m_target, &QComboBox::currentIndexChanged, this, follow);
    follow();
}

void SiteDialog::addFields(const Site& site)
{
    const auto add = [this](const QString& caption, const char* name, const QString& text) {
        auto* field = new QLineEdit(text);
        field->setObjectName(name);
        form()->addRow(caption, field);
        return field;
    };
    m_name = add(Tr::tr("Name"), "siteName", site.name);
    m_customer = add(Tr::tr("Customer"), "customer", site.customer);
    m_address = add(Tr::tr("Street and town"), "postalAddress", site.address);
    m_name->setFocus();
}

Result<> SiteDialog::apply()
{
    const SiteDetails details{.name = m_name->text().simplified(),
                              .customer = m_customer->text(),
                              .address = m_address->text()};
    const QString id = m_workspace.site().state().site.id;
    if (m_line == nullptr)
        return applyLater(Tr::tr("Saving…"), [&](const Progress&) {
            return m_workspace.sites().change([id, details](const Author& author) {
                return sites::changeDetails(id, details, author);
            });
        });
    const bool isNew = m_target == nullptr || m_target->currentIndex() == 1;
    const QList<Site> others = m_workspace.sites().bareSites();
    // Reading the devices takes a while, so a mistake is better told before.
    const Result<> sound =
        isNew
            ? checkDetails(
                  {.name = details.name, .customer = details.customer, .address = details.address},
                  others)
            : Result<>();
    return sound.and_then([&] {
        return applyLater(
            Tr::tr("Reading the devices…"),
            [&](const Progress& progress) {
                return saveHits(m_workspace, *m_line, m_hits,
                                isNew ? std::optional(details) : std::nullopt, {}, progress);
            },
            [this](const sites::Additions& additions) { emit added(additions); });
    });
}

AddPointsDialog::AddPointsDialog(Workspace& workspace, QWidget* parent)
    : FormDialog(Tr::tr("Add measuring points"), Tr::tr("Add"), parent)
    , m_workspace(workspace)
    , m_picks(workspace.site().unusedValues(true))
    , m_list(checkList(Tr::tr("Values")))
{
    for (const Pick& pick : std::as_const(m_picks))
        addChoice(m_list,
                  joinFilled({pick.title(), pick.open->device.identity().serialNumber,
                              pick.open->connection.link().name()},
                             "  ·  "),
                  false);
    if (!m_picks.isEmpty())
        form()->addRow(m_list);
    else
        m_list->deleteLater();
    form()->addRow(note(
        Tr::tr("This lists the values of the connected devices that are no measuring points yet. "
               "For more, find the devices on their line, and save them from there.")));
}

Result<> AddPointsDialog::apply()
{
    QList<Pick> ticked;
    for (const int row : m_picks.isEmpty() ? QList<int>() : tickedRows(m_list))
        ticked << m_picks[row];
    if (ticked.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Tick at least one."));
    return applyLater(
        Tr::tr("Reading the devices…"),
        [&](const Progress& progress) { return m_workspace.site().addPoints(ticked, progress); },
        [this](const sites::Additions& additions) { emit added(additions); });
}

LinePlaceDialog::LinePlaceDialog(OpenSite& site, const QString& line, QWidget* parent)
    : FormDialog(Tr::tr("Where is this line today?"), Tr::tr("Connect"), parent)
    , m_site(site)
    , m_line(line)
    , m_place(new QComboBox)
{
    const SiteLine known = site.state().site.lineOf({.line = line});
    m_place->setObjectName("place");
    m_place->setEditable(true);
    for (const Port& port : known.endpoint.network ? QList<Port>() : site.connector().ports())
        m_place->addItem(port.path);
    if (m_place->count() == 0)
        m_place->setCurrentText(known.endpoint.place);
    form()->addRow(Tr::tr("Line"), label(describeLine(site.state(), known)));
    form()->addRow(known.endpoint.network ? Tr::tr("Host") : Tr::tr("Serial port"), m_place);
}

Result<> LinePlaceDialog::apply()
{
    const QString place = m_place->currentText().trimmed();
    if (place.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Name the port or the host."));
    return applyLater(Tr::tr("Saving…"),
                      [&](const Progress&) { return m_site.moveLine(m_line, place); });
}

} // namespace lackmus::ui
