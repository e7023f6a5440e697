# The trainer for the browser: funkprobe_app.mjs and funkprobe_app.wasm.
funkprobe_fetch(imgui ocornut/imgui v1.90.1)
add_library(imgui STATIC "${imgui_SOURCE_DIR}/imgui.cpp" "${imgui_SOURCE_DIR}/imgui_draw.cpp"
                         "${imgui_SOURCE_DIR}/imgui_tables.cpp" "${imgui_SOURCE_DIR}/imgui_widgets.cpp")
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}")
target_include_directories(imgui PRIVATE src)
target_compile_options(imgui PRIVATE -w)
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="platform/imgui_config.h")

# SDL's own CMake takes many minutes under Emscripten, and its shipped configuration needs none of that.
funkprobe_fetch(sdl2 libsdl-org/SDL release-2.32.4)
set(sdl_sources "")
# The joystick's folders are for the bare page, whose stock back end calls into them.
foreach(folder . atomic cpuinfo events file joystick joystick/dummy joystick/emscripten stdlib thread thread/generic
               timer timer/unix video video/emscripten video/yuv2rgb loadso/dlopen libm render render/software)
  file(GLOB found "${sdl2_SOURCE_DIR}/src/${folder}/*.c")
  list(APPEND sdl_sources ${found})
endforeach()
add_library(sdl2 STATIC ${sdl_sources})
target_include_directories(sdl2 SYSTEM PUBLIC "${sdl2_SOURCE_DIR}/include")
target_compile_definitions(sdl2 PRIVATE SDL_AUDIO_DISABLED=1 SDL_RENDER_DISABLED=1 SDL_JOYSTICK_DISABLED=1
                                        SDL_HAPTIC_DISABLED=1 SDL_SENSOR_DISABLED=1 SDL_LEAN_AND_MEAN=1)
target_compile_options(sdl2 PRIVATE -w)
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.23)
  target_compile_options(sdl2 PRIVATE "-DEM_JS_DEPS(a,b)=")
endif()

set(web_link_options -sENVIRONMENT=web -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0)

add_executable(funkprobe_app)
funkprobe_sources(funkprobe_app src/platform src/ui)
set_target_properties(funkprobe_app PROPERTIES SUFFIX .mjs)

# The trainer's end of the bridge is made from the declarations that the shell is checked against.
find_program(NODE node REQUIRED)
file(GLOB bridge_inputs CONFIGURE_DEPENDS web/js/bridge/*.d.ts web/parts.json scripts/site/bridge*.mjs)
add_custom_command(
  OUTPUT bridge/made
  BYPRODUCTS bridge/bridge.hpp bridge/bridge.json
  COMMAND "${NODE}" "${PROJECT_SOURCE_DIR}/scripts/site/bridge.mjs" bridge
  COMMAND "${CMAKE_COMMAND}" -E touch bridge/made
  DEPENDS ${bridge_inputs}
  VERBATIM)
target_sources(funkprobe_app PRIVATE "${CMAKE_BINARY_DIR}/bridge/made")
target_include_directories(funkprobe_app PRIVATE "${CMAKE_BINARY_DIR}/bridge")
target_link_libraries(funkprobe_app PRIVATE funkprobe_core imgui sdl2)
target_compile_options(funkprobe_app PRIVATE -fno-exceptions -fno-rtti)
target_link_options(
  funkprobe_app PRIVATE ${web_link_options} --no-entry -sMODULARIZE -sEXPORT_ES6
  -sEXPORTED_FUNCTIONS=_malloc -sINITIAL_MEMORY=16MB -sMEMORY_GROWTH_LINEAR_STEP=2MB
  -sINCOMING_MODULE_JS_API=canvas,instantiateWasm -sTEXTDECODER=2 -sMALLOC=emmalloc)

file(STRINGS src/platform/left_out.cpp stand_ins REGEX "__wrap_")
string(REGEX MATCHALL "__wrap_[A-Za-z_]+" stand_ins "${stand_ins}")
list(TRANSFORM stand_ins REPLACE "__wrap_" "LINKER:--wrap=")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/platform/left_out.cpp)
target_link_options(funkprobe_app PRIVATE ${stand_ins})
# scripts/site/reach.mjs links again from this archive, and each cut adds to the table.
# A debug build stays in one piece.
if(CMAKE_CXX_FLAGS MATCHES NDEBUG)
  target_link_options(funkprobe_app PRIVATE LINKER:--reproduce=funkprobe_app.tar -sALLOW_TABLE_GROWTH)
endif()

# What the benchmark compares the start with: ImGui's stock back ends and one line of text.
add_executable(bare_page EXCLUDE_FROM_ALL tests/bare_page/main.cpp "${imgui_SOURCE_DIR}/backends/imgui_impl_sdl2.cpp"
                         "${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp")
target_include_directories(bare_page PRIVATE src)
target_link_libraries(bare_page PRIVATE imgui sdl2)
target_link_options(bare_page PRIVATE ${web_link_options})
