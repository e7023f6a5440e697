// Paints ImGui's draw lists into SDL's WebGL window. Unlike ImGui's stock back end, it keeps each layer's
// vertices on the GPU, so that scrolling needs no layout and no upload, and it keeps the fonts at one byte
// a pixel.
#include <GLES2/gl2.h>
#include <SDL.h>
#include <emscripten.h>
#include <imgui.h>

#include <cstddef>

#include "platform/platform.hpp"

namespace funkprobe::platform {
namespace {

constexpr const char* kVertexShader =
    "uniform vec4 view;attribute vec2 position,uv;attribute vec4 color;varying vec2 at;varying vec4 tint;"
    "void main(){at=uv;tint=color;gl_Position=vec4(position*view.xy+view.zw,0,1);}";
constexpr const char* kFragmentShader =
    "precision highp float;uniform sampler2D font;varying vec2 at;varying vec4 tint;"
    "void main(){gl_FragColor=vec4(tint.rgb,1)*tint.a*texture2D(font,at).a;}";

struct Picture {
  GLuint buffers[2];
  int indexCount;
};

SDL_Window* window = nullptr;
bool hasContext = false;
GLint viewUniform = 0;
Picture pictures[2];

void attachShader(GLuint program, GLenum type, const char* source) {
  const GLuint shader = glCreateShader(type);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

void bind(const Picture& picture) {
  glBindBuffer(GL_ARRAY_BUFFER, picture.buffers[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, picture.buffers[1]);
}

void describeAttribute(GLuint index, GLint size, GLenum type, std::size_t offset) {
  glEnableVertexAttribArray(index);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
  const void* start = reinterpret_cast<void*>(offset);
  glVertexAttribPointer(index, size, type, type != GL_FLOAT, sizeof(ImDrawVert), start);
}

bool openWindow() {
  if (SDL_VideoInit(nullptr) != 0) return false;
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  SDL_GL_SetAttribute(SDL_GL_ALPHA_SIZE, 8);
  window = SDL_CreateWindow("Funkprobe", 0, 0, 1, 1, SDL_WINDOW_OPENGL);
  return window != nullptr && SDL_GL_CreateContext(window) != nullptr;
}

}  // namespace

void setPicture(int layer, const ImDrawList& list) {
  if (!hasContext) return;
  bind(pictures[layer]);
  glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data, GL_DYNAMIC_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data, GL_DYNAMIC_DRAW);
  pictures[layer].indexCount = list.IdxBuffer.Size;
}

void setFonts(ImFontAtlas& atlas) {
  if (!hasContext) return;
  glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, atlas.TexWidth, atlas.TexHeight, 0, GL_ALPHA, GL_UNSIGNED_BYTE,
               atlas.TexPixelsAlpha8);
}

/// Sets up WebGL, at the start and again after a lost context. False if the browser has none.
extern "C" EMSCRIPTEN_KEEPALIVE bool funkprobe_start_graphics() {
  hasContext = hasContext || openWindow();
  if (!hasContext) return false;
  const GLuint program = glCreateProgram();
  attachShader(program, GL_VERTEX_SHADER, kVertexShader);
  attachShader(program, GL_FRAGMENT_SHADER, kFragmentShader);
  glBindAttribLocation(program, 0, "position");
  glBindAttribLocation(program, 1, "uv");
  glBindAttribLocation(program, 2, "color");
  glLinkProgram(program);
  glUseProgram(program);
  viewUniform = glGetUniformLocation(program, "view");
  for (Picture& picture : pictures) {
    glGenBuffers(2, picture.buffers);
    picture.indexCount = 0;
  }
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  return true;
}

/// Fills a canvas of `width` by `height` pixels with a layer, from `top` pixels down, on a clear ground.
extern "C" EMSCRIPTEN_KEEPALIVE void funkprobe_paint(int layer, int top, int width, int height, float scale) {
  glViewport(0, 0, width, height);
  glClear(GL_COLOR_BUFFER_BIT);
  glUniform4f(viewUniform, 2 * scale / width, -2 * scale / height, -1, 1 + 2.0F * top / height);
  bind(pictures[layer]);
  describeAttribute(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
  describeAttribute(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
  describeAttribute(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
  glDrawElements(GL_TRIANGLES, pictures[layer].indexCount, GL_UNSIGNED_INT, nullptr);
}

}  // namespace funkprobe::platform
