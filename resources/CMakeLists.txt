# Turns the committed tables into the standard bank. The build tree gets the layout of an installation.
add_executable(make_standard_bank make_bank/main.cpp)
target_link_libraries(make_standard_bank PRIVATE model_bank model_estimation)
thermobank_use_qt(make_standard_bank OFF)
set_target_properties(make_standard_bank PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(make_learned_model make_model/main.cpp)
target_link_libraries(make_learned_model PRIVATE model_estimation)
thermobank_use_qt(make_learned_model OFF)
set_target_properties(make_learned_model PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(make_learned_model model_rdkit)

set(data ${PROJECT_BINARY_DIR}/share/thermobank)
file(GLOB tables CONFIGURE_DEPENDS standard/*.tsv)
file(GLOB examples CONFIGURE_DEPENDS examples/*)
add_custom_command(
  OUTPUT ${data}/standard.tbank
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/examples ${data}/examples
  COMMAND make_standard_bank ${CMAKE_CURRENT_SOURCE_DIR}/standard ${data}/standard.tbank
  DEPENDS make_standard_bank ${tables} ${examples}
  COMMENT "Building the standard bank")
add_custom_target(standard_bank ALL DEPENDS ${data}/standard.tbank)

install(FILES ${data}/standard.tbank DESTINATION share/thermobank)
install(DIRECTORY examples DESTINATION share/thermobank)
