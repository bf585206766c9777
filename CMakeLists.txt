cmake_minimum_required(VERSION 3.25)
project(Lackmus VERSION 0.1.0 LANGUAGES CXX)

option(LACKMUS_WERROR "Treat compiler warnings as errors" OFF)
option(LACKMUS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(LACKMUS_PCH "Precompile the Qt headers, for quicker builds" OFF)
option(LACKMUS_FUZZ "Add libFuzzer to a build with sanitizers; needs Clang" OFF)
option(BUILD_TESTING "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS
    Core Network SerialBus SerialPort Sql Gui Widgets PrintSupport Svg Charts LinguistTools)
find_package(QCoro6 REQUIRED COMPONENTS Coro)
find_package(tl-expected REQUIRED)
find_package(yaml-cpp REQUIRED)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
# Making the manual pages runs the program.
if(UNIX AND NOT LACKMUS_SANITIZE)
    add_subdirectory(packaging)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
