# Each dependency once, at its upstream release. On Debian, scripts/lib/setup.sh fetches the same releases
# as source packages and points FETCHCONTENT_SOURCE_DIR_<NAME> at them.
include(FetchContent)

# SOURCE_SUBDIR names no folder, so that only the sources are taken and not the dependency's own build.
function(funkprobe_fetch name repository tag)
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag}
                       GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

funkprobe_fetch(json nlohmann/json v3.11.2)
add_library(json INTERFACE)
target_include_directories(json SYSTEM INTERFACE "${json_SOURCE_DIR}/include")
target_compile_definitions(json INTERFACE JSON_NO_IO)

if(FUNKPROBE_TESTS)
  funkprobe_fetch(catch2 catchorg/Catch2 v3.7.1)
  # The single-file edition builds in a fraction of the time, and needs no configure step.
  set(shim "${CMAKE_BINARY_DIR}/catch2-include")
  foreach(header catch_session catch_test_macros catch_approx)
    file(CONFIGURE OUTPUT "${shim}/catch2/${header}.hpp" CONTENT "#include <catch_amalgamated.hpp>\n")
  endforeach()
  add_library(catch2 STATIC EXCLUDE_FROM_ALL "${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp")
  target_include_directories(catch2 SYSTEM PUBLIC "${catch2_SOURCE_DIR}/extras" "${shim}")
  target_compile_definitions(catch2 PUBLIC CATCH_AMALGAMATED_CUSTOM_MAIN CATCH_CONFIG_NO_POSIX_SIGNALS)
  target_compile_options(catch2 PRIVATE -O0)
endif()
