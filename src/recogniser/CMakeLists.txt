# The speech recogniser. For the site it is a project of its own, so that it is optimised for speed whatever
# the trainer's flags are, and compiled only once. The speech benchmark adds it to the native build.
cmake_minimum_required(VERSION 3.24)
project(funkprobe_recogniser LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(FetchContent)
function(fetch_sphinx name hash)
  FetchContent_Declare(
    ${name} URL https://downloads.sourceforge.net/project/cmusphinx/${name}/5prealpha/${name}-5prealpha.tar.gz
    URL_HASH SHA256=${hash} SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${name} "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
fetch_sphinx(sphinxbase f72bdb59e50b558bed47cc2105777200d2b246a0f328e913de16a9b22f9a246f)
fetch_sphinx(pocketsphinx ef5bb5547e2712bdf571f256490ef42a47962033892efd9d7df8eed7fe573ed9)

file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/licences.txt" "")
foreach(path "${sphinxbase}/LICENSE" "${pocketsphinx}/LICENSE" "${pocketsphinx}/model/en-us/en-us/README")
  file(READ "${path}" licence)
  file(APPEND "${CMAKE_CURRENT_BINARY_DIR}/licences.txt" "${licence}\n")
endforeach()

# These two headers are all that its configure script would give it.
set(headers "${CMAKE_CURRENT_BINARY_DIR}/include")
file(CONFIGURE OUTPUT "${headers}/sphinx_config.h" CONTENT [[
#define SIZEOF_LONG @CMAKE_SIZEOF_VOID_P@
#define HAVE_LONG_LONG 1
#define SIZEOF_LONG_LONG 8
]])
file(CONFIGURE OUTPUT "${headers}/config.h" CONTENT [[
#include "sphinx_config.h"
#define HAVE_UNISTD_H 1
#define HAVE_STDINT_H 1
#define HAVE_SYS_STAT_H 1
#define HAVE_SNPRINTF 1
]])

file(GLOB sources "${sphinxbase}/src/libsphinxbase/*/*.c" "${pocketsphinx}/src/libpocketsphinx/*.c")
# Threads, linear algebra and pitch tracking are not used.
list(FILTER sources EXCLUDE REGEX "/(sbthread|matrix|slamch|[a-z0-9]+_lite|yin)\\.c$")
add_library(sphinx STATIC ${sources})
target_include_directories(
  sphinx SYSTEM PUBLIC "${headers}" "${sphinxbase}/include" "${sphinxbase}/include/sphinxbase"
                       "${pocketsphinx}/include" "${pocketsphinx}/src/libpocketsphinx")
target_compile_definitions(sphinx PRIVATE HAVE_CONFIG_H NDEBUG)
target_compile_options(sphinx PRIVATE -O2 -w -std=gnu11)

add_library(recogniser STATIC alignment.cpp features.cpp recogniser.cpp voice_profile.cpp)
target_include_directories(recogniser PUBLIC ..)
target_link_libraries(recogniser PUBLIC sphinx)
target_compile_options(recogniser PRIVATE -O2 -Wall -Wextra -fno-exceptions -fno-rtti)
set_target_properties(recogniser PROPERTIES UNITY_BUILD ON)

# SPEECH_MODEL is the path of the native program that is built from src/speech_model.
add_custom_command(
  OUTPUT model/trigrams
  COMMAND "${CMAKE_COMMAND}" -E make_directory model
  COMMAND "${SPEECH_MODEL}" "${pocketsphinx}/model/en-us" model
  DEPENDS "${SPEECH_MODEL}"
  VERBATIM)
add_custom_target(recogniser_model ALL DEPENDS model/trigrams)

if(EMSCRIPTEN)
  add_executable(recogniser_module exports.cpp ../core/speech/loudness.cpp)
  set_target_properties(recogniser_module PROPERTIES OUTPUT_NAME recogniser SUFFIX .cjs)
  target_link_libraries(recogniser_module PRIVATE recogniser)
  target_compile_options(recogniser_module PRIVATE -O2 -fno-exceptions)
  target_link_options(
    recogniser_module PRIVATE -O2 --no-entry -sMODULARIZE -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0
    -sALLOW_MEMORY_GROWTH -sMEMORY_GROWTH_LINEAR_STEP=4MB -sTOTAL_STACK=1MB -sEXPORTED_RUNTIME_METHODS=FS,ccall,HEAPU8
    -sINCOMING_MODULE_JS_API=wasmBinary)
endif()
