# An object library, so that the data reaches each program without a call to initialise it.
add_library(lackmus_data OBJECT)
target_link_libraries(lackmus_data PRIVATE Qt6::Core)
file(GLOB data RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
    devices/*.yaml devices/profibus/*.yaml buffers/*.yaml wiring/*.yaml icons/*.svg)
qt_add_resources(lackmus_data data PREFIX / FILES ${data})
