# Compiler settings, and the one way to declare a folder of sources as a library.

option(THERMOBANK_UNITY "Compile each folder's sources as one file" ON)

if(MSVC)
  add_compile_options(/W4 /utf-8)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()
add_compile_definitions(THERMOBANK_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})

# One precompiled header for the code that needs only QtCore, and one for the code with widgets.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
foreach(module Core Widgets)
  add_library(precompiled${module} OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_link_libraries(precompiled${module} PRIVATE Qt6::${module})
  target_precompile_headers(precompiled${module} PRIVATE <Qt${module}/Qt${module}>)
endforeach()

# thermobank_library(NAME FOLDER [WIDGETS] [SHARED] [USES library...] [SEES folder...] [LINKS target...])
# The sources may include only their own folder, those that they SEE, and the folders of what they USE, directly or
# through those.
function(thermobank_library name folder)
  cmake_parse_arguments(ARG "WIDGETS;SHARED" "" "USES;SEES;LINKS" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE allowed)
  list(APPEND allowed ${ARG_SEES})
  foreach(used IN LISTS ARG_USES)
    get_target_property(inherited ${used} ALLOWED_FOLDERS)
    list(APPEND allowed ${inherited})
  endforeach()
  list(REMOVE_DUPLICATES allowed)

  set(checked ${CMAKE_CURRENT_BINARY_DIR}/${name}.checked)
  add_custom_command(
    OUTPUT ${checked}
    COMMAND ${CMAKE_COMMAND} "-DSOURCES=${sources}" "-DALLOWED=${allowed}" -DSTAMP=${checked} -P
            ${PROJECT_SOURCE_DIR}/packaging/cmake/check_includes.cmake
    DEPENDS ${sources}
    COMMENT "Checking the includes of ${name}"
    VERBATIM)

  set(kind STATIC)
  if(ARG_SHARED)
    set(kind SHARED)
  endif()
  add_library(${name} ${kind} ${sources} ${checked})
  set_target_properties(${name} PROPERTIES ALLOWED_FOLDERS "${allowed}" AUTOMOC ${ARG_WIDGETS})
  # Most of the time goes into Qt's templates, so a folder's sources are compiled as one file.
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH group)
    cmake_path(GET group FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${name} PROPERTIES UNITY_BUILD ${THERMOBANK_UNITY} UNITY_BUILD_MODE GROUP)
  target_link_libraries(${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_LINKS})
  thermobank_use_qt(${name} ${ARG_WIDGETS})
endfunction()

function(thermobank_use_qt target widgets)
  set(module Core)
  if(widgets)
    set(module Widgets)
  endif()
  target_link_libraries(${target} PUBLIC Qt6::${module})
  target_precompile_headers(${target} REUSE_FROM precompiled${module})
endfunction()
