// Dear ImGui's build options: leave out what a page without files or tool windows cannot use.
#pragma once

#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_FILE_FUNCTIONS
// A whole page is one draw list, and a long one has more than 65,536 vertices.
#define ImDrawIdx unsigned int
