#pragma once

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include <QDir>
#include <QMap>
#include <functional>

namespace lackmus {

/// Sets that come with the program, and the user's own, one YAML file each. A set has an `id`,
/// which is its file's name, a `name` and `builtIn`.
template <typename Set>
class SetStore
{
public:
    struct Kind {
        QString builtInFolder;
        QList<Set> fixed; ///< These come first, and have no file.
        std::function<Result<Set>(const QString& path)> load;
        Result<> (*check)(const Set&) = nullptr;
        QByteArray (*toYaml)(const Set&) = nullptr;
        QString (*noSuchSet)(const QString& id) = nullptr;
    };

    /// The user's sets live in `folder`.
    SetStore(Kind kind, QString folder)
        : m_kind(std::move(kind))
        , m_folder(std::move(folder))
    {
        reload();
    }

    [[nodiscard]] const QList<Set>& sets() const { return m_sets; }
    /// Files that could not be loaded. They stay untouched, and the other sets work.
    [[nodiscard]] QList<Error> problems() const { return m_problems.values(); }

    [[nodiscard]] Result<Set> find(const QString& id) const
    {
        QStringList ids;
        for (const Set& set : m_sets) {
            if (set.id == id)
                return set;
            ids << set.id;
        }
        if (m_problems.contains(id))
            return fail(m_problems[id]);
        return fail(Cause::BadInput, m_kind.noSuchSet(printable(id)),
                    Tr::tr("Choose from: %1.").arg(ids.join(", ")));
    }

    /// Stores a set of the user's. One without an id gets a new one, which is returned.
    Result<QString> save(Set set)
    {
        if (set.name.get().trimmed().isEmpty())
            return fail(Cause::BadInput, Tr::tr("Give the set a name."));
        if (const Result<> checked = m_kind.check(set); !checked)
            return fail(checked.error());
        if (const Result<Set> known = find(set.id); !known || known->builtIn)
            set.id = freeId(set.name.get());
        QDir().mkpath(m_folder);
        if (const Result<> written = replaceFile(pathOf(set.id), m_kind.toYaml(set)); !written)
            return fail(written.error());
        reload();
        return set.id;
    }

    Result<> remove(const QString& id)
    {
        if (const Result<Set> known = find(id); !known)
            return fail(known.error());
        QFile file(pathOf(id));
        if (!file.remove())
            return fail(Cause::File, Tr::tr("Cannot delete %1.").arg(file.fileName()),
                        asSentence(file.errorString()));
        reload();
        return {};
    }

private:
    void reload()
    {
        m_sets = m_kind.fixed;
        m_problems.clear();
        for (const QString& folder : {m_kind.builtInFolder, m_folder}) {
            for (const QFileInfo& file : QDir(folder).entryInfoList({"*.yaml"}, QDir::Files)) {
                const QString id = file.completeBaseName();
                Result<Set> set = m_kind.load(file.filePath());
                if (find(id))
                    set = fail(Cause::BadInput,
                               Tr::tr("%1 has the name of a built-in set.").arg(file.filePath()),
                               Tr::tr("Rename the file."));
                if (set)
                    m_sets << *set;
                else
                    m_problems[id] = set.error();
            }
        }
    }

    [[nodiscard]] QString pathOf(const QString& id) const { return m_folder + u'/' + id + ".yaml"; }

    [[nodiscard]] QString freeId(const QString& name) const
    {
        const QString stem = "own-" + fileNamePart(name).toLower();
        QString id = stem;
        for (int number = 2; QFile::exists(pathOf(id)); ++number)
            id = stem + u'-' + QString::number(number);
        return id;
    }

    Kind m_kind;
    QString m_folder;
    QList<Set> m_sets;
    QMap<QString, Error> m_problems;
};

} // namespace lackmus
