#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;

namespace lackmus::ui {

/// Buttons that act on the plant, above the cards that show what they do.
class CommandPage : public QWidget
{
    Q_OBJECT

protected:
    /// While it is on show, `watched` is read every few seconds.
    CommandPage(OpenDevice& open, Page page, const Parameters& watched);

    [[nodiscard]] OpenDevice& open() const { return m_open; }
    [[nodiscard]] Banner* banner() const { return m_banner; }
    /// A new row of controls.
    QBoxLayout* addRow(const QString& title);

    /// Reads the identity and `shown`, and only then words the question. An empty one is not asked.
    void askThen(const Parameters& shown, const std::function<QString()>& question,
                 const QString& yes, const PlantOrder& order);
    /// Hands `then` what the task has read, unless that failed. A second click meanwhile is
    /// dropped.
    template <typename Make, typename Then>
    void readThen(const Make& make, const Then& then)
    {
        if (std::exchange(m_asking, true))
            return;
        whenDone(this, make(), [this, then](const auto& read) {
            m_asking = false;
            if (!read)
                m_banner->present(read.error());
            else if constexpr (std::is_invocable_v<Then>)
                then();
            else
                then(*read);
        });
    }
    virtual void showState() = 0;

private:
    void showRun();

    OpenDevice& m_open;
    QBoxLayout* m_controls;
    Banner* m_banner;
    QList<QLabel*> m_titles;
    int m_titleWidth = 0;
    int m_polls = 0;
    bool m_asking = false;
};

} // namespace lackmus::ui
