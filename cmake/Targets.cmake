# Compiler settings that every target of ours shares.
add_library(lackmus_options INTERFACE)
target_include_directories(lackmus_options INTERFACE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(lackmus_options INTERFACE
    QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400 LACKMUS_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(lackmus_options INTERFACE /W4 /utf-8 $<$<BOOL:${LACKMUS_WERROR}>:/WX>)
else()
    target_compile_options(lackmus_options INTERFACE
        -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wshadow=local
        -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers
        # In a unity build g++ takes each source file for a header.
        $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
        $<$<BOOL:${LACKMUS_WERROR}>:-Werror>)
endif()
if(WIN32)
    target_compile_definitions(lackmus_options INTERFACE NOMINMAX= _WIN32_WINNT=0x0A00)
endif()
if(MINGW)
    # g++ would count on which registers an inline function leaves alone, though the linker may take
    # that function from another file.
    target_compile_options(lackmus_options INTERFACE -Wa,-mbig-obj $<$<CXX_COMPILER_ID:GNU>:-fno-ipa-ra>)
    # As much as on Linux, where the limits to the depth of a file were tried.
    target_link_options(lackmus_options INTERFACE LINKER:--stack,8388608)
endif()
if(LACKMUS_SANITIZE)
    # The checks of each pointer nearly double the time to compile. A wild or null one that is
    # followed is still caught, by AddressSanitizer.
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
        -fno-sanitize=alignment,null,object-size,pointer-overflow,vptr)
    target_compile_options(lackmus_options INTERFACE ${sanitizers})
    target_compile_definitions(lackmus_options INTERFACE _GLIBCXX_ASSERTIONS)
    target_link_options(lackmus_options INTERFACE ${sanitizers})
endif()

if(LACKMUS_FUZZ)
    target_compile_options(lackmus_options INTERFACE -fsanitize=fuzzer-no-link)
endif()

# Precompiles Qt's core and the further headers that are given.
function(lackmus_precompile target)
    if(LACKMUS_PCH)
        target_precompile_headers(${target} PRIVATE
            <QtCore/QtCore> <qcoro/qcorotask.h> <tl/expected.hpp> ${ARGN})
    endif()
endfunction()

if(WIN32)
    # All of Qt Widgets would bring OpenGL, and with it windows.h, whose macros take names like `near`.
    set(widget_headers <QtWidgets/QApplication> <QtWidgets/QBoxLayout> <QtWidgets/QWidget>)
else()
    set(widget_headers <QtWidgets/QtWidgets>)
endif()

# Targets share the precompiled headers, since making them takes as long as a layer does.
if(LACKMUS_PCH)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/empty.cpp" CONTENT "")
    foreach(module IN ITEMS Core Widgets)
        add_library(lackmus_headers_${module} OBJECT "${PROJECT_BINARY_DIR}/empty.cpp")
        set_target_properties(lackmus_headers_${module} PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
        target_link_libraries(lackmus_headers_${module} PRIVATE
            lackmus_options Qt6::${module} QCoro6::Coro tl::expected)
    endforeach()
    lackmus_precompile(lackmus_headers_Core)
    lackmus_precompile(lackmus_headers_Widgets ${widget_headers})
endif()

# The macros of a system's headers must not reach the files that follow in a unity build.
function(lackmus_keep_apart)
    list(FILTER ARGN INCLUDE REGEX "_(linux|windows)\\.cpp$")
    set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# `module` is Core or Widgets.
function(lackmus_configure target module)
    target_link_libraries(${target} PRIVATE lackmus_options)
    if(LACKMUS_PCH)
        target_precompile_headers(${target} REUSE_FROM lackmus_headers_${module})
    endif()
endfunction()

# Collects in `result` the layers that `layer` is built on, itself included.
function(lackmus_layers_below layer result)
    set(found ${layer})
    get_target_property(direct lackmus_${layer} LACKMUS_LAYERS)
    foreach(below IN LISTS direct)
        lackmus_layers_below(${below} more)
        list(APPEND found ${more})
    endforeach()
    list(REMOVE_DUPLICATES found)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Adds the static library lackmus_<name>. Configuring fails when one of its files includes a
# header of a layer that it is not built on, which keeps dependencies pointing one way.
function(lackmus_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "ON;LINKS;SOURCES")
    add_library(lackmus_${name} STATIC ${arg_SOURCES})
    lackmus_keep_apart(${arg_SOURCES})
    if(arg_WIDGETS)
        lackmus_configure(lackmus_${name} Widgets)
    else()
        lackmus_configure(lackmus_${name} Core)
    endif()
    set_target_properties(lackmus_${name} PROPERTIES LACKMUS_LAYERS "${arg_ON}")
    list(TRANSFORM arg_ON PREPEND lackmus_ OUTPUT_VARIABLE below)
    target_link_libraries(lackmus_${name} PUBLIC ${below} ${arg_LINKS})

    lackmus_layers_below(${name} allowed)
    foreach(source IN LISTS arg_SOURCES)
        file(STRINGS ${source} includes REGEX "^#include \"")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \"(core/|app/)?([a-z]+)/.*" "\\2" layer "${line}")
            if(NOT layer IN_LIST allowed)
                message(FATAL_ERROR "${source}: ${name} is not built on ${layer}: ${line}")
            endif()
        endforeach()
    endforeach()
endfunction()
