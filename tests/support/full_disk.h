#pragma once

#include <QtGlobal>

// Windows has no limit to the size of a program's files.
#ifdef Q_OS_LINUX

#include <csignal>
#include <sys/resource.h>

namespace lackmus::test {

/// While it lives, no file can grow past `bytes`.
class FullDisk
{
public:
    explicit FullDisk(qint64 bytes)
    {
        getrlimit(RLIMIT_FSIZE, &m_usual);
        const rlimit tight{rlim_t(bytes), m_usual.rlim_max};
        static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
        setrlimit(RLIMIT_FSIZE, &tight);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &m_usual); }
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    rlimit m_usual{};
};

} // namespace lackmus::test

#endif
