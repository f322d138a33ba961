# Debian's RDKit has no CMake package.
find_path(RDKIT_INCLUDE_DIR GraphMol/GraphMol.h PATH_SUFFIXES rdkit REQUIRED)
add_library(RDKit INTERFACE)
target_include_directories(RDKit SYSTEM INTERFACE ${RDKIT_INCLUDE_DIR})
target_link_libraries(RDKit INTERFACE Boost::headers)
foreach(part Depictor FileParsers SubstructMatch SmilesParse GraphMol RDGeometryLib RDGeneral)
  find_library(RDKIT_${part} RDKit${part} REQUIRED)
  target_link_libraries(RDKit INTERFACE ${RDKIT_${part}})
endforeach()
