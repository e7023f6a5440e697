#include "core/base/strings.hpp"
#include "core/pack/pack.hpp"
#include "core/pack/shelf.hpp"
#include "platform/platform.hpp"
#include "ui/later/later.hpp"
#include "ui/views/calls.hpp"

namespace funkprobe::ui::later {
namespace {

constexpr std::size_t kSampleEntries = 2;
constexpr std::size_t kMostScenariosListed = 100;

void drawSummary(const Json& pack) {
  heading(t(pack["title"].localized()));
  std::vector<std::string> parts;
  for (const Localized& part : pack::summary(pack)) parts.push_back(t(part));
  text(join(parts, " • "));
  space(kGap);
}

/// Shows what a pack holds before anything is stored.
class Preview {
 public:
  Preview(const App& app, Json pack) : pack_(std::move(pack)), id_(pack_["id"].string()) {
    // A link's pack replaces what came from the same address, whatever it is called now.
    for (const Json& other : app.library.packs().items()) {
      if (pack_.has("source") && other["source"] == pack_["source"]) id_ = other["id"].string();
    }
  }

  [[nodiscard]] bool isStored(const App& app) const {
    return app.library.packs()[id_] == Json(pack_).set("id", id_);
  }

  enum class Choice { None, Added, Declined };
  Choice draw(App& app, const std::string& decline) {
    app.hideNavigation = true;
    {
      const Panel panel({.gap = 4});
      drawSummary(pack_);
    }
    drawTarget(app);
    drawSample();
    note(t("pack.unvetted"));
    const Dock dock;
    if (!refusal_.empty()) notice(t(refusal_), Tone::Bad);
    const ButtonRow row(0.45F);
    if (button(decline)) return Choice::Declined;
    row.next();
    if (!button(t(app.library.packs().has(id_) ? "pack.update" : "pack.add"), {.kind = Kind::Primary}))
      return Choice::None;
    const auto error = app.examIsRunning() ? Error{tr("pack.exam-first")}
                                           : pack::shelve(platform::storage(), Json(pack_).set("id", id_));
    if (error) {
      refusal_ = error->message;
      return Choice::None;
    }
    app.loadPacks();
    return Choice::Added;
  }

  [[nodiscard]] Localized title() const { return pack_["title"].localized(); }

 private:
  void drawTarget(const App& app) {
    const Json& packs = app.library.packs();
    if (packs.size() == 0) return;
    std::string fresh = pack_["id"].string();
    while (packs.has(fresh)) fresh += "-2";
    Json options = Json().set(fresh, t("pack.as-new"));
    for (const Json& other : packs.items())
      options.set(other["id"].string(), t("pack.as-update", {{"title", other["title"].localized()}}));
    dropDown(t("pack.as"), options, id_);
  }

  void drawSample() const {
    for (const char* list : {"questions", "cards", "dictations"}) {
      for (std::size_t i = 0; i < std::min(kSampleEntries, pack_[list].size()); ++i) {
        const Json& entry = pack_[list].at(i);
        const Panel panel({.gap = 4});
        if (!entry.has("question")) {
          text(entry["de"].string(), {.language = Language::German});
          text(entry["en"].string(), {.tone = Tone::Muted, .language = Language::English});
          continue;
        }
        text(t(entry["question"].localized()), {.font = Font::Strong});
        text(t(entry["correct"].localized()), {.tone = Tone::Good, .icon = Icon::Check});
        for (const Json& wrong : entry["wrong"].items())
          text(t(wrong.localized()), {.tone = Tone::Muted, .icon = Icon::Cross});
      }
    }
  }

  Json pack_;
  std::string id_;
  Localized refusal_;
};

class PacksScreen : public Screen {
 public:
  void draw(App& app) override {
    if (preview_) return drawPreview(app);
    pageTitle(t("pack.title"), "#/settings");
    if (!message_.empty()) {
      const Panel status({.bare = true, .role = tone_ == Tone::Good ? "status" : "panel"});
      notice(t(message_), tone_);
    }
    text(t("pack.intro"));
    if (const auto file = fileButton(t("pack.choose"), ".csv,.tsv,.txt,.json", pack::kMaxFileBytes,
                                     {.kind = Kind::Primary, .icon = Icon::Upload})) {
      auto read = file->tooLarge ? pack::tooLarge() : pack::read(app.library, file->name, file->bytes);
      tell(read ? Localized() : tr("import.refused", {{"cause", read.error().message}}), Tone::Bad);
      if (read) preview_.emplace(app, std::move(*read));
    }
    std::string removed;
    for (const Json& pack : app.library.packs().items()) {
      if (drawPack(app, pack)) removed = pack["id"].string();
    }
    if (removed.empty()) return;
    confirming_.clear();
    if (app.examIsRunning()) return tell(tr("pack.exam-first"), Tone::Bad);
    const Json& overlay = app.library.packs()[removed]["overlay"];
    if (!overlay.isNull() && app.settings.rulebook == overlay["id"].string()) {
      app.settings.rulebook = overlay["base"].string();
      app.storeSettings();
    }
    pack::unshelve(platform::storage(), removed);
    app.loadPacks();
    tell({}, Tone::Good);
  }

 private:
  void tell(Localized message, Tone tone) {
    message_ = std::move(message);
    tone_ = tone;
    scrollToTop();
  }

  void drawPreview(App& app) {
    pageTitle(t("pack.preview"));
    const Preview::Choice choice = preview_->draw(app, t("app.cancel"));
    if (choice == Preview::Choice::None) return;
    tell(choice == Preview::Choice::Added ? tr("pack.added", {{"title", preview_->title()}}) : Localized(),
         Tone::Good);
    preview_.reset();
  }

  /// True if it is to be removed.
  bool drawPack(App& app, const Json& pack) {
    const std::string& id = pack["id"].string();
    const Id scope(id);
    const Panel panel({.gap = 6});
    drawSummary(pack);
    const auto& syllabus = app.plan().syllabus;
    const std::string topic = concat({"pack/", id});
    if (std::any_of(syllabus.begin(), syllabus.end(),
                    [&topic](const cards::Item& item) { return item.topic == topic; }))
      link(t("pack.study"), concat({"#/cards?topic=", topic}), {.kind = Kind::Card});
    for (std::size_t i = 0; i < std::min(pack["scenarios"].size(), kMostScenariosListed); ++i) {
      const Json& entry = pack["scenarios"].at(i);
      const procedure::Rulebook* book = app.library.rulebook(entry["scenario"]["rulebook"].string());
      if (book == nullptr) continue;
      Link target("#/build");
      target.set("scenario", concat({id, "/", std::to_string(i + 1)}))
          .set("rulebook", book->family == app.rulebook().family ? "" : book->id);
      link(entry.has("title")
               ? t(entry["title"].localized())
               : t("exam.number-calls", {{"number", static_cast<int>(i) + 1},
                                         {"total", static_cast<int>(pack["scenarios"].size())}}),
           target.text(), {.kind = Kind::Card});
    }
    if (pack.has("overlay") && app.settings.rulebook != pack["overlay"]["id"].string() &&
        button(t("pack.use-wording"))) {
      app.settings.rulebook = pack["overlay"]["id"].string();
      app.storeSettings();
    }
    if (confirming_ != id) {
      if (button(t("pack.remove"), {.kind = Kind::Quiet, .tone = Tone::Bad, .icon = Icon::Trash}))
        confirming_ = id;
      return false;
    }
    text(t("pack.remove-confirm", {{"title", pack["title"].localized()}}));
    const ButtonRow row(0.5F);
    if (button(t("app.cancel"))) confirming_.clear();
    row.next();
    return button(t("pack.remove-do"), {.kind = Kind::Primary, .tone = Tone::Bad});
  }

  std::optional<Preview> preview_;
  Localized message_;
  Tone tone_ = Tone::Good;
  std::string confirming_;
};

/// Stands before any screen whose link has a `pack`, unless that very pack is already stored.
class PackOffer : public Screen {
 public:
  explicit PackOffer(App& app) : source_(app.link.get("pack")) {
    app.shell.take("pack");
    platform::send("fetch-pack", concat({std::to_string(pack::kMaxFileBytes), " ", source_}));
  }

  void draw(App& app) override {
    pageTitle(t("pack.title"));
    // A running exam goes on undisturbed.
    bool settled = app.examIsRunning();
    if (const auto reply = app.shell.take("pack")) settled = receive(app, *reply) || settled;
    if (preview_) {
      text(t("pack.offered"));
      settled = preview_->draw(app, t("pack.skip")) != Preview::Choice::None || settled;
    } else if (refusal_.empty()) {
      note(t("app.loading"));
    } else {
      notice(t(refusal_), Tone::Bad);
      settled = button(t("pack.skip")) || settled;
    }
    if (!settled) return;
    app.settledPack = source_;
    app.reopen = true;
  }

 private:
  /// True if there is nothing to ask.
  bool receive(const App& app, const Reply& reply) {
    if (reply.error == "failed" || reply.error == "foreign") {
      refusal_ = tr(concat({"pack.fetch-", reply.error}), {{"source", source_}});
      const auto& packs = app.library.packs().items();
      return std::any_of(packs.begin(), packs.end(),
                         [this](const Json& pack) { return pack["source"].string() == source_; });
    }
    auto read = reply.error.empty()
                    ? pack::read(app.library, source_.substr(0, source_.find('?')), reply.bytes)
                    : pack::tooLarge();
    refusal_ = tr("import.refused", {{"cause", read.error().message}});
    if (read) preview_.emplace(app, std::move(read->set("source", source_)));
    return preview_ && preview_->isStored(app);
  }

  std::string source_;
  std::optional<Preview> preview_;
  Localized refusal_;
};

}  // namespace

std::unique_ptr<Screen> makePacks(App& /*app*/) { return std::make_unique<PacksScreen>(); }
std::unique_ptr<Screen> makePackOffer(App& app) { return std::make_unique<PackOffer>(app); }

}  // namespace funkprobe::ui::later
