#include "core/profile/models.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

using yaml::Node;

class Selector
{
public:
    Selector(QStringList models, QString model)
        : m_models(std::move(models))
        , m_model(std::move(model))
    {
    }

    void visit(Node node, int depth)
    {
        // Aliases can make a small file a huge tree, or an endless one.
        if (depth > 20 || ++m_visited > 200'000)
            yaml::refuse(node, Tr::tr("The file is nested too deeply, or repeats too much."));
        if (node.IsSequence())
            visitList(node, depth);
        else if (node.IsMap())
            visitMap(node, depth);
    }

private:
    void expectModel(const Node& name) const
    {
        if (name.Scalar() != "other" && !m_models.contains(yaml::string(name)))
            yaml::refuseChoice(name, m_models);
    }

    [[nodiscard]] bool isMeant(const Node& item) const
    {
        if (!item.IsMap() || !item["only"])
            return true;
        bool meant = false;
        for (const Node& name : yaml::items(item["only"])) {
            expectModel(name);
            meant = meant || yaml::string(name) == m_model;
        }
        return meant;
    }

    [[nodiscard]] std::optional<Node> chosen(const Node& value) const
    {
        if (value.Tag() != "!by")
            return value;
        std::optional<Node> found;
        for (const auto& [name, option] : yaml::entries(value)) {
            expectModel(name);
            if (yaml::string(name) == m_model || (!found && name.Scalar() == "other"))
                found.emplace(option);
        }
        return found;
    }

    void visitList(Node& list, int depth)
    {
        for (size_t index = list.size(); index-- > 0;) {
            if (isMeant(list[index]))
                visit(list[index], depth + 1);
            else
                list.remove(index);
        }
    }

    void visitMap(Node& map, int depth)
    {
        std::optional<Node> merged;
        for (auto& [key, value] : yaml::entries(map)) {
            const std::optional<Node> own = chosen(value);
            const bool merges = key.Scalar() == "<<";
            if (own)
                visit(*own, depth + 1);
            if (own && merges)
                merged.emplace(*own);
            if (own && !merges && own->is(value))
                continue;
            // Assigning would also change the other places that share the value.
            map.remove(key);
            if (own && !merges)
                map.force_insert(key, *own);
        }
        for (const auto& [key, value] :
             merged ? yaml::entries(*merged) : decltype(yaml::entries(map))()) {
            if (!std::as_const(map)[key.Scalar()])
                map.force_insert(key, value);
        }
    }

    QStringList m_models;
    QString m_model;
    int m_visited = 0;
};

} // namespace

QStringList modelsIn(const Node& root)
{
    constexpr size_t mostModels = 16;
    QStringList models;
    if (!root.IsMap())
        return {QString()};
    if (root["models"] && root["models"].size() > mostModels)
        yaml::refuse(root["models"], Tr::tr("A file describes %1 models at most.").arg(mostModels));
    for (const Node& model : yaml::items(root["models"]))
        models << yaml::string(model);
    return models.isEmpty() ? QStringList{QString()} : models;
}

void selectModel(const Node& root, const QString& model)
{
    Selector(modelsIn(root), model).visit(root, 0);
}

} // namespace lackmus
