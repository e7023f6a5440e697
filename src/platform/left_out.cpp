// Empty stand-ins for the parts of SDL that the trainer never uses and that SDL has no build switch for, so
// that the linker can drop them: input, which the real controls take; software surfaces; and looking up GL
// functions by name. scripts/cmake/web.cmake reads the names from here and has the linker wrap them.
extern "C" {

int __wrap_SDL_SendWindowEvent(void* /*window*/, unsigned char /*event*/, int /*first*/, int /*second*/) {
  return 0;
}
int __wrap_SDL_SendDisplayEvent(void* /*display*/, unsigned char /*event*/, int /*data*/) { return 0; }
int __wrap_SDL_KeyboardInit() { return 0; }
void __wrap_SDL_KeyboardQuit() {}
int __wrap_SDL_MousePreInit() { return 0; }
void __wrap_SDL_MousePostInit() {}
int __wrap_SDL_UpdateMouseCapture(int /*release*/) { return 0; }
int __wrap_SDL_SetRelativeMouseMode(int /*enabled*/) { return 0; }
void __wrap_SDL_WarpMouseInWindow(void* /*window*/, int /*x*/, int /*y*/) {}
void __wrap_SDL_PerformWarpMouseInWindow(void* /*window*/, int /*x*/, int /*y*/, int /*absolute*/) {}
void __wrap_SDL_ResetKeyboard() {}
void __wrap_SDL_MouseQuit() {}
int __wrap_SDL_TouchInit() { return 0; }
void __wrap_SDL_TouchQuit() {}
void __wrap_SDL_SetMouseFocus(void* /*window*/) {}
void __wrap_SDL_SetKeyboardFocus(void* /*window*/) {}
int __wrap_SDL_PushEvent(void* /*event*/) { return 0; }
unsigned char __wrap_SDL_EventState(unsigned /*type*/, int /*state*/) { return 0; }
void __wrap_Emscripten_InitMouse() {}
void __wrap_Emscripten_FiniMouse() {}
void __wrap_Emscripten_RegisterEventHandlers(void* /*window*/) {}
void __wrap_Emscripten_UnregisterEventHandlers(void* /*window*/) {}
int __wrap_Emscripten_CreateWindowFramebuffer(void* /*device*/, void* /*window*/, void* /*format*/,
                                              void* /*pixels*/, void* /*pitch*/) {
  return -1;
}
int __wrap_Emscripten_UpdateWindowFramebuffer(void* /*device*/, void* /*window*/, void* /*rects*/,
                                              int /*count*/) {
  return -1;
}
void __wrap_Emscripten_DestroyWindowFramebuffer(void* /*device*/, void* /*window*/) {}
void* __wrap_SDL_GetRenderer(void* /*window*/) { return nullptr; }
void __wrap_SDL_DestroyRendererWithoutFreeing(void* /*renderer*/) {}
void __wrap_SDL_FreeSurface(void* /*surface*/) {}
void* __wrap_eglGetProcAddress(const char* /*name*/) { return nullptr; }
}
