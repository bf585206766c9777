#pragma once

#include "core/calibration/sequence.h"
#include <QBoxLayout>
#include <QWidget>

class QComboBox;
class QLineEdit;

namespace lackmus::ui {

/// Where a point's reference comes from: recognised, named or typed.
class ReferenceChoice : public QWidget
{
    Q_OBJECT

public:
    explicit ReferenceChoice(QBoxLayout::Direction direction);

    /// For its present point.
    void showChoices(const Sequence& sequence);
    void setOpen(bool open);
    /// Tells once more what the user has chosen for this point, if anything.
    void repeat();

signals:
    void chosen(const lackmus::Choice& choice);

private:
    void passOn();

    QComboBox* m_choice;
    QLineEdit* m_typed;
    bool m_isEdited = false;
};

} // namespace lackmus::ui
