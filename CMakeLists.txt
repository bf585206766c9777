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

# What calls the system stands in files that end in its name.
if(WIN32)
    set(system windows)
else()
    set(system linux)
endif()

include(cmake/Libraries.cmake)
include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
if(WIN32)
    add_subdirectory(packaging/windows)
elseif(NOT LACKMUS_SANITIZE) # Making the manual pages runs the program.
    add_subdirectory(packaging)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
