# Turns the committed tables into the learned model and the standard bank. The build tree gets the layout of an installation.
add_executable(make_standard_bank make_bank/main.cpp make_bank/gaps.cpp)
target_link_libraries(make_standard_bank PRIVATE model_bank model_estimation)
thermobank_use_qt(make_standard_bank OFF)
set_target_properties(make_standard_bank PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(make_learned_model make_model/main.cpp)
target_link_libraries(make_learned_model PRIVATE model_estimation)
thermobank_use_qt(make_learned_model OFF)
set_target_properties(make_learned_model PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(make_learned_model model_rdkit)

set(data ${PROJECT_BINARY_DIR}/share/thermobank)
file(GLOB learned CONFIGURE_DEPENDS learned/*.tsv)
file(MAKE_DIRECTORY ${data}/names)
add_custom_command(
  OUTPUT ${data}/learned.model
  COMMAND make_learned_model ${CMAKE_CURRENT_SOURCE_DIR}/learned ${CMAKE_CURRENT_SOURCE_DIR}/standard/sources.tsv ${data}/learned.model
  DEPENDS make_learned_model ${learned} standard/sources.tsv
  COMMENT "Building the learned model")
add_custom_command(
  OUTPUT ${data}/names/compounds.tsv ${data}/names/names.tsv
  COMMAND ${CMAKE_COMMAND} -E tar xf ${CMAKE_CURRENT_SOURCE_DIR}/learned/names.tar.xz --touch
  WORKING_DIRECTORY ${data}/names
  DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/learned/names.tar.xz
  COMMENT "Unpacking the index of names")

file(GLOB tables CONFIGURE_DEPENDS standard/*.tsv)
file(GLOB examples CONFIGURE_DEPENDS examples/*)
add_custom_command(
  OUTPUT ${data}/standard.tbank
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/examples ${data}/examples
  COMMAND make_standard_bank ${CMAKE_CURRENT_SOURCE_DIR}/standard ${data}/standard.tbank
  DEPENDS make_standard_bank ${data}/learned.model ${tables} ${examples}
  COMMENT "Building the standard bank")
add_custom_target(standard_bank ALL DEPENDS ${data}/standard.tbank ${data}/names/names.tsv)

install(FILES ${data}/standard.tbank ${data}/learned.model DESTINATION share/thermobank)
install(DIRECTORY examples ${data}/names DESTINATION share/thermobank)
