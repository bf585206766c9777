# An object library, so that the data reaches each program without a call to initialise it.
add_library(lackmus_data OBJECT)
target_link_libraries(lackmus_data PRIVATE Qt6::Core)
file(GLOB data RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
    devices/*.yaml devices/profibus/*.yaml buffers/*.yaml rules/*.yaml wiring/*.yaml icons/*.svg)
qt_add_resources(lackmus_data data PREFIX / FILES ${data})

# The window's help. The command line does without.
add_library(lackmus_manual OBJECT)
target_link_libraries(lackmus_manual PRIVATE Qt6::Core)
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
qt_add_resources(lackmus_manual manual PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
