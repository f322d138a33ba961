# With the fuzz preset each parser gets a libFuzzer program. In other builds the targets are only compiled.
if(NOT THERMOBANK_FUZZ)
  add_library(fuzz_targets OBJECT targets.cpp)
  thermobank_use_qt(fuzz_targets OFF)
  return()
endif()

foreach(parser ikc cmp units formulas tables thermopack equations assays chemsep thermoml workbooks dwsim cantera chemkin thermobank)
  add_executable(fuzz_${parser} targets.cpp)
  target_compile_definitions(fuzz_${parser} PRIVATE FUZZ_TARGET="${parser}")
  target_link_libraries(fuzz_${parser} PRIVATE model_exchange model_petroleum z)
  target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
