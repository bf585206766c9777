find_package(Qt6 6.4 REQUIRED COMPONENTS
    Core Network SerialBus SerialPort Sql Gui Widgets PrintSupport Svg Charts LinguistTools)
if(NOT WIN32)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
endif()
find_package(tl-expected REQUIRED)

find_package(yaml-cpp REQUIRED)
# Before version 0.8 it had only the short name.
if(NOT TARGET yaml-cpp::yaml-cpp)
    add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

# We use only headers of QCoro. Where no package has them, its source folder beside ours will do.
find_package(QCoro6 QUIET COMPONENTS Coro)
if(NOT TARGET QCoro6::Coro)
    find_path(LACKMUS_QCORO_SOURCE qcoro/qcorotask.h PATHS "${PROJECT_SOURCE_DIR}/../qcoro"
        NO_CMAKE_FIND_ROOT_PATH DOC "QCoro's source folder")
    if(NOT LACKMUS_QCORO_SOURCE)
        message(FATAL_ERROR "QCoro is neither installed nor in ../qcoro. See the README.")
    endif()
    add_library(QCoro6::Coro INTERFACE IMPORTED)
    target_include_directories(QCoro6::Coro INTERFACE "${LACKMUS_QCORO_SOURCE}")
endif()
