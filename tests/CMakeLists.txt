thermobank_library(test_support support USES model_bank model_exchange model_estimation)
target_link_libraries(test_support PUBLIC Qt6::Test z)
target_compile_definitions(test_support PRIVATE THERMOBANK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Each NAME_test.cpp is a program. It stands beside the real ones, and so finds the standard bank as they do.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  string(REGEX MATCH "/tests/views/" widgets ${source})
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES AUTOMOC ON)
  target_link_libraries(${name} PRIVATE test_support model_report $<$<BOOL:${widgets}>:views>)
  thermobank_use_qt(${name} "${widgets}")
  # The time goes into the libraries, and a test compiles much faster like this.
  target_compile_options(${name} PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-Og>)
  add_dependencies(${name} thermobank thermobank-cli)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT $<IF:$<CONFIG:Release>,600,3600> ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;QTEST_DISABLE_STACK_DUMP=1")
  if(source MATCHES "/tests/(views|bank)/" AND NOT name MATCHES "standard_bank|safety")
    set_tests_properties(${name} PROPERTIES LABELS threads)
  endif()
endforeach()

target_link_libraries(cape_open_test PRIVATE thermobank_cape_open)
target_link_libraries(pool_test PRIVATE thermobank_cape_open)

add_test(NAME pool_test_on_server COMMAND pool_test)
get_test_property(pool_test ENVIRONMENT environment)
get_test_property(pool_test TIMEOUT timeout)
set_tests_properties(pool_test_on_server PROPERTIES ENVIRONMENT "${environment};THERMOBANK_TEST_POOL=server" TIMEOUT ${timeout} LABELS threads)

add_executable(flash_benchmark EXCLUDE_FROM_ALL benchmarks/flash.cpp)
target_link_libraries(flash_benchmark PRIVATE model_bank model_mixture)
thermobank_use_qt(flash_benchmark OFF)

add_executable(take_pictures EXCLUDE_FROM_ALL views/take_pictures.cpp)
target_link_libraries(take_pictures PRIVATE test_support views)
thermobank_use_qt(take_pictures ON)
add_dependencies(take_pictures thermobank)

add_executable(window_benchmark EXCLUDE_FROM_ALL benchmarks/window.cpp)
target_link_libraries(window_benchmark PRIVATE views)
thermobank_use_qt(window_benchmark ON)
add_executable(pool_benchmark EXCLUDE_FROM_ALL benchmarks/pool.cpp)
target_link_libraries(pool_benchmark PRIVATE test_support views)
thermobank_use_qt(pool_benchmark ON)
add_executable(empty_window EXCLUDE_FROM_ALL benchmarks/empty_window.cpp)
target_link_libraries(empty_window PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::Widgets Qt6::PrintSupport)

add_test(NAME installed_program
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCXX=${CMAKE_CXX_COMPILER} "-DFLAGS=${CMAKE_CXX_FLAGS}"
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/app/installed_test.cmake)

add_subdirectory(fuzz)
