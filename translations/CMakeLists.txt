set(compiled ${CMAKE_CURRENT_BINARY_DIR}/thermobank_de.qm)
add_custom_command(
  OUTPUT ${compiled}
  COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/thermobank_de.ts -qm ${compiled}
  DEPENDS thermobank_de.ts
  VERBATIM)
add_library(translations STATIC ${PROJECT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(translations PRIVATE Qt6::Core)
qt_add_resources(translations texts PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# The command line is in English, so its own strings are not collected.
set(collect $<TARGET_FILE:Qt6::lupdate> -silent -no-obsolete -locations none -I ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/model
            ${PROJECT_SOURCE_DIR}/plots ${PROJECT_SOURCE_DIR}/views ${PROJECT_SOURCE_DIR}/app/window)
add_custom_target(update_translations COMMAND ${collect} -ts ${CMAKE_CURRENT_SOURCE_DIR}/thermobank_de.ts VERBATIM)
if(BUILD_TESTING)
  add_test(NAME translations_complete COMMAND ${CMAKE_COMMAND} "-DCOLLECT=${collect}" -DFILE=${CMAKE_CURRENT_SOURCE_DIR}/thermobank_de.ts
                                              -P ${PROJECT_SOURCE_DIR}/tests/app/translations_test.cmake)
endif()
