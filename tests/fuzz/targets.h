#pragma once

#include <QByteArrayList>
#include <QString>

namespace lackmus::test {

/// One of our parsers, for any bytes. It ends the program where a rule is broken.
struct FuzzTarget {
    QString name;
    void (*run)(const QByteArray&) = nullptr;
    QByteArrayList seeds;
};

QList<FuzzTarget> fuzzTargets();

} // namespace lackmus::test
