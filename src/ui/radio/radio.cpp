// The radio screen: free play, or one task and its debrief.
#include "core/radio/stored/draft.hpp"
#include "ui/calls/calls.hpp"
#include "ui/radio/debrief.hpp"
#include "ui/radio/radio_view.hpp"
#include "ui/radio/screens.hpp"
#include "ui/radio/task_list.hpp"

namespace funkprobe::ui {
namespace {

constexpr std::string_view kRadioDraftKey = "draft-radio";
/// A beginner's first call is made by tapping, and says nothing of what they know.
constexpr std::string_view kFirstRadioTask = "radio-check";

class RadioScreen : public Screen {
 public:
  explicit RadioScreen(App& app)
      : id_(app.link().get("task").empty() ? "free" : app.link().get("task")),
        task_(app.library.data().get<radio::Tasks>().find(app.rulebook().service, id_)) {}

  Next draw(App& app) override {
    if (task_ == nullptr) {
      drawTaskList(app, id_);
      return Frame::Tabs;
    }
    // A fresh task shows while the marker is on its way. A stored one has calls to mark, and so has the
    // debrief.
    const bool needsMarker = view_ ? hasEnded_ : platform::storage().get(kRadioDraftKey).has_value();
    if (!app.shell.load(Part::Marker) && needsMarker) return drawWaiting(app);
    if (!view_) start(app, app.link().seed());
    const Id id(round_);
    if (hasEnded_) return drawEnd(app);
    const std::string& set = app.link().get("set");
    if (!set.empty() && !kRadioSets.find(set)) notice(t("radio.no-set", {{"id", set}}), Tone::Warn);
    if (view_->draw(app) && !task_->isFree()) keep(app);
    return Frame::Focused;
  }

 private:
  void start(App& app, std::optional<std::uint32_t> seed) {
    const App::Draw drawn = app.drawTask(seed);
    if (drawn.link && !task_->isFree()) app.replaceLink(*drawn.link);
    const auto& models = app.library.data().get<radio::Models>();
    const RadioSet set = task_->suits(models.of(chosenSet(app))) ? chosenSet(app) : RadioSet::Softkey;
    address_ = Link(app.link()).set("set", kRadioSets.of(set)).set("rulebook", app.rulebook().id).text();
    radio::Draft draft =
        radio::readDraft(platform::storage().get(kRadioDraftKey).value_or("")).value_or(radio::Draft());
    if (draft.link != address_) draft = {};
    const radio::Help usual = task_->isFree() ? radio::Help::OnRequest : radio::helpAfter(passesOf(app, id_));
    view_.emplace(
        app,
        radio::Exchange(app.library, *task_,
                        radio::drawCast(app.library, app.rulebook(), *task_, drawn.seed, drawn.boat),
                        models.of(set), draft.actions),
        RadioView::Terms{.title = t("radio.title"),
                         .backLink = app.backLink(radioLink(app, "list")),
                         .help = radio::kHelps.find(app.link().get("help")).value_or(usual)});
    view_->typed() = draft.typed;
    view_->wasLit = draft.lit;
    view_->wasHinted = draft.hinted;
    recorded_ = view_->exchange().calls().size();
    model_.reset();
    hasEnded_ = false;
    ++round_;
    if (view_->exchange().isFinished()) keep(app);
  }

  /// Records what has been answered, and stores the rest for a reload.
  void keep(App& app) {
    const radio::Exchange& exchange = view_->exchange();
    for (; recorded_ < exchange.calls().size(); ++recorded_) {
      const radio::MarkedCall& call = exchange.calls()[recorded_];
      if (id_ != kFirstRadioTask && !view_->gaveAway(call.step))
        app.record(exchange.attemptFor(call, exchange.hasFailed()));
    }
    if (!exchange.isFinished() && !view_->hasGivenUp()) {
      platform::storage().set(kRadioDraftKey, radio::storedText({address_, exchange.actions(), view_->typed(),
                                                                 view_->wasLit, view_->wasHinted}));
      return;
    }
    platform::storage().remove(kRadioDraftKey);
    using progress::Level;
    const auto& calls = exchange.calls();
    app.record({.rating = exchange.hasPassed() ? progress::Rating::Good : progress::Rating::Again,
                .level = view_->wasLit      ? Level::Order
                         : view_->wasHinted ? Level::Blanks
                                            : Level::Free,
                .item = radio::taskItem(app.rulebook().service, id_),
                .selfChecked = std::any_of(calls.begin(), calls.end(), [](const radio::MarkedCall& call) {
                  return call.given.check == speech::Check::SelfChecked;
                })});
    hasEnded_ = true;
    scrollToTop();
  }

  Next drawEnd(App& app) {
    const radio::Exchange& exchange = view_->exchange();
    if (!model_)
      model_.emplace(radio::modelRun(app.library, *task_, exchange.scene().cast(), exchange.set().model()));
    const bool passed = exchange.hasPassed();
    pageTitle(t(exchange.task().title), app.backLink(radioLink(app, "list")));
    drawVerdict(t(passed ? "exchange.passed" : "exchange.failed"), passed, Role::Status);
    view_->keepSounding(app);
    drawLastWord(exchange);
    view_->drawDelivery(app);
    drawDebrief(exchange, *model_);
    if (app.inSession()) return drawContinue() ? backToSession() : Next(Frame::Focused);
    const Dock dock;
    const ButtonRow row(0.5F);
    const bool again = button(t(passed ? "build.new" : "build.retry"));
    row.next();
    link(t("app.done"), radioLink(app, "list"), {.kind = Kind::Primary});
    if (again) {
      start(app, passed ? std::nullopt : std::optional(exchange.scene().cast().seed));
      scrollToTop();
    }
    return Frame::Focused;
  }

  std::string id_;
  const radio::Task* task_;
  std::string address_;  ///< Which task, facts and set a draft belongs to.
  std::optional<RadioView> view_;
  std::optional<radio::Exchange> model_;  ///< For the debrief.
  bool hasEnded_ = false;
  std::size_t recorded_ = 0;
  int round_ = 0;
};

}  // namespace

std::unique_ptr<Screen> makeRadio(App& app) { return std::make_unique<RadioScreen>(app); }

}  // namespace funkprobe::ui
