#include "core/base/strings.hpp"
#include "ui/calls/calls.hpp"
#include "ui/pictures/pictures.hpp"
#include "ui/reference/screens.hpp"
#include "ui/shared/app.hpp"

namespace funkprobe::ui {
namespace {

class ReferenceScreen : public Screen {
 public:
  Next draw(App& app) override {
    drawContent(app);
    return Frame::Tabs;
  }

 private:
  void drawContent(App& app) {
    const procedure::Rulebook& book = app.rulebook();
    const std::string& topic = app.link().get("topic");
    if (const procedure::Procedure* procedure = book.find(app.link().get("procedure")))
      return drawCard(app, *procedure);
    if (topic == "pictures") return drawPictures(book.service);
    if (topic == "sheets") return drawSheets(app);
    if (topic == "spelling" || topic == "phrases") return drawWords(app, topic);
    pageTitle(t("nav.reference"));
    if (!topic.empty()) notice(t("reference.no-topic", {{"topic", topic}}), Tone::Warn);
    note(t(book.title));
    link(t("search.title"), "#/search",
         {.kind = Kind::Card, .icon = Icon::Question, .detail = t("search.detail")});
    drawProcedureMenu(book, Link("#/reference"));
    space(20);
    heading(t("reference.more"));
    for (const char* more : {"phrases", "spelling", "pictures", "sheets"})
      link(t(concat({"topic.", more})), concat({"#/reference?topic=", more}), {.kind = Kind::Card});
    link(t("print.title"), "#/print",
         {.kind = Kind::Card, .icon = Icon::Print, .detail = t("practise.print")});
  }

  void drawCard(App& app, const procedure::Procedure& procedure) {
    pageTitle(t(procedure.title), "#/reference");
    drawProcedure(procedure, *app.library.task(app.rulebook().id, procedure.id, 1, app.ownBoat()),
                  spoken_ ? procedure::Form::Spoken : procedure::Form::Written);
    toggle(t("reference.spoken"), spoken_);
    link(t("cards.title"), concat({"#/cards?topic=", procedure.id}),
         {.kind = Kind::Card, .icon = Icon::Cards});
    const Dock dock;
    link(t("reference.practise"), concat({"#/build?procedure=", procedure.id}), {.kind = Kind::Primary});
  }

  static void drawWords(App& app, const std::string& topic) {
    pageTitle(t(concat({"topic.", topic})), "#/reference");
    const Panel panel;
    Columns columns(topic == "spelling" ? 4 : 1, 120);
    for (const cards::Item& item : app.deck().syllabus) {
      if (item.topic != topic) continue;
      columns.next();
      const cards::Card card = cards::makeCard(app.library, app.rulebook(), item, 0, {});
      const std::string term =
          topic == "spelling" ? item.subject : cards::wordingOf(app.rulebook(), item.subject);
      richText({{concat({term, topic == "spelling" ? "  " : "\n"}), Font::Strong}, {t(card.answer)}});
    }
  }

  static void drawPictures(Service service) {
    using P = Picture;
    pageTitle(t("topic.pictures"), "#/reference");
    const auto atSea = {P::RadioSet, P::Priorities,    P::DistressCase, P::Position, P::Dsc,
                        P::VhfRange, P::SimplexDuplex, P::SeaAreas,     P::Epirb,    P::Sart};
    const auto inland = {P::RadioSet,       P::Priorities, P::DistressCase, P::River,
                         P::TrafficCircles, P::VhfRange,   P::SimplexDuplex};
    Columns columns(2, 320, 24);
    for (const Picture picture : service == Service::Sea ? atSea : inland) {
      columns.next();
      heading(t(concat({"picture.title-", kPictures.of(picture)})));
      drawPicture(picture, service);
    }
  }

  static void drawSheets(const App& app) {
    pageTitle(t("topic.sheets"), "#/reference");
    text(t("reference.sheets-intro"));
    for (const procedure::Rulebook& book : app.library.rulebooks()) {
      const Panel panel;
      heading(t(book.title));
      for (const Localized& paragraph : book.notes) text(t(paragraph));
    }
  }

  bool spoken_ = false;
};

}  // namespace

std::unique_ptr<Screen> makeReference(App& /*app*/) { return std::make_unique<ReferenceScreen>(); }

}  // namespace funkprobe::ui
