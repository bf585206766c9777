#pragma once

#include "core/base/language.h"
#include <QDateTime>
#include <map>

namespace lackmus {

/// What people enter about a record or a measuring point. Nothing of it is ever overwritten: a
/// change is a revision.
enum class Detail { Technician, Lot, Expiry, Note, Name, Customer, Site, Rules };
using Details = std::map<Detail, QString>;

/// Who makes a change, and when.
struct Author {
    QString name;
    QDateTime time;
};

struct Revision {
    QString id;
    int number = 0; ///< Counts up, whatever the clock does. Two laptops may give the same.
    Author author;
    Detail detail = Detail::Note;
    QString before;
    QString after;
};

/// Adds one to `revisions` for each detail that differs.
void revise(QList<Revision>& revisions, const Details& before, const Details& after,
            const Author& author);
/// Puts the oldest first, in the same order on every laptop.
void sortRevisions(QList<Revision>& revisions);
Details afterRevisions(Details original, const QList<Revision>& revisions);
Details beforeRevisions(Details present, const QList<Revision>& revisions);

/// The name that is given, or else the user's login.
QString authorName(const QString& given);

/// "technician", whatever the language.
QString codeOf(Detail detail);
QString nameOf(Detail detail, Language in = language());
/// "2026-03-14 09:30:00, Müßig: Lot changed from “A” to “B”."
QString describe(const Revision& revision, Language in = language());

} // namespace lackmus
