// A screen draws itself, and returns what it wants of the frame around it.
#pragma once

#include <memory>
#include <utility>

#include "core/link/link.hpp"

namespace funkprobe::ui {

class App;

enum class Frame {
  Tabs,     ///< With the navigation.
  Focused,  ///< A task needs the room, so a phone shows no navigation.
  Welcome,  ///< The shell shows the first visit's questions in place of the screen.
};

struct Next {
  enum class Move {
    Stay,
    Reopen,    ///< The same link is opened anew.
    Redirect,  ///< `link` is opened, and takes this one's place in the history.
    Go,        ///< `link` is opened, and Back returns here.
  };

  Next(Frame frame = Frame::Tabs) : frame(frame) {}
  [[nodiscard]] static Next reopen() { return {Move::Reopen, Link()}; }
  [[nodiscard]] static Next redirect(Link link) { return {Move::Redirect, std::move(link)}; }
  [[nodiscard]] static Next go(Link link) { return {Move::Go, std::move(link)}; }

  Frame frame = Frame::Focused;
  Move move = Move::Stay;
  Link link;

 private:
  Next(Move move, Link link) : move(move), link(std::move(link)) {}
};

/// One for each link. It lives as long as its link is on show, and draws itself anew in every pass.
class Screen {
 public:
  virtual ~Screen() = default;
  [[nodiscard]] virtual Next draw(App& app) = 0;
};

/// Says that a part is on its way, or that it could not be downloaded.
void drawDownload(App& app);
/// The same, in place of a whole screen.
[[nodiscard]] Next drawWaiting(App& app);

/// In a step of the daily session: the button in the dock that leads back to it. True when it is tapped, and
/// the screen should return backToSession().
[[nodiscard]] bool drawContinue();
[[nodiscard]] inline Next backToSession() { return Next::redirect(Link("#/session")); }

/// A thin line along the top edge, which takes no room from the task.
void drawSessionProgress(int number, int total);

}  // namespace funkprobe::ui
