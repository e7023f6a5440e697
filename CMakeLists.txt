cmake_minimum_required(VERSION 3.24)
project(funkprobe VERSION 1.0.0 LANGUAGES C CXX)

option(FUNKPROBE_TESTS "Define the test and benchmark targets" ON)
option(FUNKPROBE_SPEECH_BENCH "Define the speech benchmark, which needs the sources of PocketSphinx" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(scripts/cmake/dependencies.cmake)

# The default differs between Emscripten's versions, and so does the setting's name.
if(EMSCRIPTEN AND EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  add_link_options(-sTOTAL_STACK=512KB)
elseif(EMSCRIPTEN)
  add_link_options(-sSTACK_SIZE=512KB)
endif()

# Adds every source below the given folders to a target. Whole folders are joined into units of some 24 sources,
# because the standard headers and their templates would otherwise take most of the build's time.
function(funkprobe_sources target)
  set(unit 0)
  set(count 0)
  foreach(root IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${root}/*.cpp")
    foreach(source IN LISTS sources)
      get_filename_component(folder "${source}" DIRECTORY)
      if(folder MATCHES "^src/core/(marking|text)$")
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP marker)
        continue()
      endif()
      if(count GREATER_EQUAL 24 AND NOT folder STREQUAL previous)
        math(EXPR unit "${unit} + 1")
        set(count 0)
      endif()
      math(EXPR count "${count} + 1")
      set(previous "${folder}")
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${unit}")
    endforeach()
    target_sources(${target} PRIVATE ${sources})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage -Wno-restrict>)
  # Under -Oz, Emscripten forbids all inlining, even of the standard library's one-line functions.
  target_compile_options(${target} PRIVATE $<$<BOOL:${EMSCRIPTEN}>:-sINLINING_LIMIT=0>)
endfunction()

add_library(funkprobe_core STATIC)
funkprobe_sources(funkprobe_core src/core)
target_include_directories(funkprobe_core PUBLIC src)
target_link_libraries(funkprobe_core PUBLIC json PRIVATE pugixml zlib)
target_compile_options(funkprobe_core PRIVATE -fno-exceptions $<$<BOOL:${EMSCRIPTEN}>:-fno-rtti>)

# The marker is optimised for speed. The option goes on its unit, because a source with options of its own
# would leave the unit.
if(EMSCRIPTEN AND CMAKE_CXX_FLAGS MATCHES "-Oz")
  set_source_files_properties("${PROJECT_BINARY_DIR}/CMakeFiles/funkprobe_core.dir/Unity/unity_marker_cxx.cxx"
                              PROPERTIES COMPILE_OPTIONS -O2)
endif()

file(GLOB_RECURSE data_files CONFIGURE_DEPENDS data/*.json)
add_custom_command(
  OUTPUT embedded_data.cpp
  COMMAND "${CMAKE_COMMAND}" "-DDATA_DIR=${PROJECT_SOURCE_DIR}/data" -DOUTPUT=embedded_data.cpp
          -P "${PROJECT_SOURCE_DIR}/scripts/cmake/embed_data.cmake"
  DEPENDS ${data_files} scripts/cmake/embed_data.cmake
  VERBATIM)
add_library(funkprobe_data STATIC EXCLUDE_FROM_ALL embedded_data.cpp)
target_link_libraries(funkprobe_data PUBLIC funkprobe_core)

# A program for the terminal. Under Emscripten it runs in Node, so that both builds meet the same tests.
function(funkprobe_program target)
  add_executable(${target})
  funkprobe_sources(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE funkprobe_data)
  if(EMSCRIPTEN)
    set_target_properties(${target} PROPERTIES SUFFIX .cjs)
    target_link_options(${target} PRIVATE -O1 -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME
                        -sALLOW_MEMORY_GROWTH -sWASM_ASYNC_COMPILATION=0)
  endif()
endfunction()

funkprobe_program(funkprobe src/cli)
target_compile_definitions(funkprobe PRIVATE FUNKPROBE_VERSION="${PROJECT_VERSION}")
install(TARGETS funkprobe)

funkprobe_program(speech_model src/speech_model)
set_target_properties(speech_model PROPERTIES EXCLUDE_FROM_ALL ON)

if(FUNKPROBE_TESTS)
  enable_testing()
  funkprobe_program(core_tests tests/core)
  target_include_directories(core_tests PRIVATE tests/core)
  target_link_libraries(core_tests PRIVATE catch2)
  target_compile_options(core_tests PRIVATE -O0 $<$<BOOL:${EMSCRIPTEN}>:-fno-lto>)
  add_test(NAME core COMMAND core_tests WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")

  # Each folder of tests/programs is one program: a benchmark, a fuzzer or an oracle's counterpart.
  file(GLOB programs CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/tests/programs" tests/programs/*)
  foreach(program IN LISTS programs)
    funkprobe_program(${program} tests/programs/${program})
    target_include_directories(${program} PRIVATE tests/core)
    set_target_properties(${program} PROPERTIES EXCLUDE_FROM_ALL ON)
  endforeach()
  target_link_libraries(fuzz PRIVATE zlib)
endif()

if(FUNKPROBE_SPEECH_BENCH)
  set(SPEECH_MODEL $<TARGET_FILE:speech_model>)
  add_subdirectory(src/recogniser recogniser EXCLUDE_FROM_ALL)
  target_link_libraries(recogniser PUBLIC funkprobe_core)
  funkprobe_program(speech_bench tests/speech_bench)
  target_link_libraries(speech_bench PRIVATE recogniser)
  add_dependencies(speech_bench recogniser_model)
endif()

if(EMSCRIPTEN)
  include(scripts/cmake/web.cmake)
  include(scripts/cmake/audio.cmake)
endif()
