#include "core/history/revision.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include <QDir>
#include <QUuid>

namespace lackmus {

void revise(QList<Revision>& revisions, const Details& before, const Details& after,
            const Author& author)
{
    for (const auto& [detail, text] : after) {
        if (before.at(detail) != text)
            revisions.append({.id = QUuid::createUuid().toString(QUuid::Id128),
                              .number = revisions.isEmpty() ? 1 : revisions.last().number + 1,
                              .author = author,
                              .detail = detail,
                              .before = before.at(detail),
                              .after = text});
    }
}

void sortRevisions(QList<Revision>& revisions)
{
    std::ranges::sort(revisions, {}, [](const Revision& revision) {
        return std::tuple(revision.number, revision.author.time, revision.id);
    });
}

Details afterRevisions(Details original, const QList<Revision>& revisions)
{
    for (const Revision& revision : revisions)
        original[revision.detail] = revision.after;
    return original;
}

Details beforeRevisions(Details present, const QList<Revision>& revisions)
{
    for (qsizetype index = revisions.size() - 1; index >= 0; --index)
        present[revisions[index].detail] = revisions[index].before;
    return present;
}

QString authorName(const QString& given)
{
    return given.isEmpty() ? qEnvironmentVariable(
                                 "USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()))
                           : given;
}

QString codeOf(Detail detail)
{
    switch (detail) {
    case Detail::Technician:
        return "technician";
    case Detail::Lot:
        return "lot";
    case Detail::Expiry:
        return "expiry";
    case Detail::Note:
        return "note";
    case Detail::Name:
        return "name";
    case Detail::Customer:
        return "customer";
    case Detail::Site:
        return "site";
    case Detail::Rules:
        return "rules";
    }
    return {};
}

QString nameOf(Detail detail, Language in)
{
    switch (detail) {
    case Detail::Technician:
        return Tr::tr("Technician", in);
    case Detail::Lot:
        return Tr::tr("Lot", in);
    case Detail::Expiry:
        return Tr::tr("Use by", in);
    case Detail::Note:
        return Tr::tr("Note", in);
    case Detail::Name:
        return Tr::tr("Measuring point", in);
    case Detail::Customer:
        return Tr::tr("Customer", in);
    case Detail::Site:
        return Tr::tr("Site", in);
    case Detail::Rules:
        return Tr::tr("Rule set", in);
    }
    return {};
}

QString describe(const Revision& revision, Language in)
{
    const QString who =
        joinFilled({formatTime(revision.author.time, in), revision.author.name}, ", ");
    const QString what = nameOf(revision.detail, in);
    return printable(revision.before.isEmpty()
                         ? Tr::tr("%1: %2 entered as “%3”.", in).arg(who, what, revision.after)
                         : Tr::tr("%1: %2 changed from “%3” to “%4”.", in)
                               .arg(who, what, revision.before, revision.after));
}

} // namespace lackmus
