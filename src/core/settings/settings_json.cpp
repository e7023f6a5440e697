#include "core/json/writer.hpp"
#include "core/settings/settings.hpp"
#include "core/storage/set_aside.hpp"

namespace funkprobe {
namespace {

// An empty id stands for "not chosen".
constexpr auto kLanguageIds = idsOf<Language>("de", "en");
constexpr auto kThemeIds = idsOf<Theme>("", "light", "dark");
constexpr auto kMotionIds = idsOf<Motion>("", "reduced", "full");

/// Of a number, beside its default.
struct Range {
  int least;
  int most;
};

/// The one list of the stored fields, for the reader and the writer.
template <typename SomeSettings, typename Field>
void forEachField(SomeSettings& settings, Field field) {
  field("rulebook", settings.rulebook);
  field("course", settings.course, kCourseIds);
  field("exam_date", settings.examDate);
  field("language", settings.language, kLanguageIds);
  field("theme", settings.theme, kThemeIds);
  field("motion", settings.motion, kMotionIds);
  field("text_percent", settings.textPercent, Range{100, 200});
  field("speech_percent", settings.speechPercent, Range{50, 150});
  field("muted", settings.muted);
  field("microphone", settings.microphone);
  field("speaks_calls", settings.speaksCalls);
  field("device_recogniser", settings.deviceRecogniser);
  field("radio_sound", settings.radioSound);
  field("radio_set", settings.radioSet, kRadioSets);
  field("boat", settings.boat);
}

void readField(const json::Node& node, std::string& text) { text = node.text(); }
void readField(const json::Node& node, bool& flag) { flag = node.flag(); }

void readField(const json::Node& node, std::optional<bool>& flag) {
  const bool read = node.flag();
  if (!node.hasFailed()) flag = read;
}

void readField(const json::Node& node, int& number, Range range) {
  if (node.integer() == number) return;
  const auto read = static_cast<int>(node.within(range.least, range.most));
  if (!node.hasFailed()) number = read;
}

template <typename Enum, std::size_t Count>
void readField(const json::Node& node, Enum& choice, const Ids<Enum, Count>& ids) {
  const Enum read = node.oneOf(ids);
  if (!node.hasFailed()) choice = read;
}

template <typename Enum, std::size_t Count>
void readField(const json::Node& node, std::optional<Enum>& choice, const Ids<Enum, Count>& ids) {
  if (node.text().empty()) return;
  const Enum read = node.oneOf(ids);
  if (!node.hasFailed()) choice = read;
}

void readField(const json::Node& node, scenario::BoatForm& boat) {
  boat = {node["type"].text(""), node["name"].text(""), node["call_sign"].text(""), node["mmsi"].text("")};
}

json::Value fieldValue(const std::string& text) { return text; }
json::Value fieldValue(bool flag) { return flag; }
json::Value fieldValue(std::optional<bool> flag) { return flag ? json::Value(*flag) : json::Value(); }
json::Value fieldValue(int number, Range /*range*/) { return number; }

template <typename Enum, std::size_t Count>
json::Value fieldValue(Enum choice, const Ids<Enum, Count>& ids) {
  return std::string(ids.of(choice));
}

template <typename Enum, std::size_t Count>
json::Value fieldValue(std::optional<Enum> choice, const Ids<Enum, Count>& ids) {
  return choice ? std::string(ids.of(*choice)) : std::string();
}

json::Value fieldValue(const scenario::BoatForm& boat) {
  json::Value value;
  value["type"] = boat.type;
  value["name"] = boat.name;
  value["call_sign"] = boat.callSign;
  value["mmsi"] = boat.mmsi;
  return value;
}

struct SettingsRead {
  Settings settings;
  std::optional<storage::Fault> fault;
};

SettingsRead readAllFields(const json::Node& root) {
  SettingsRead read;
  if (!root.isObject()) return {{}, storage::Fault::Damaged};
  forEachField(read.settings, [&](const char* name, auto& value, const auto&... form) {
    if (root[name].exists()) readField(root[name], value, form...);
    if (root.takeError()) read.fault = storage::Fault::Damaged;
  });
  // Version 1 does not name itself.
  if (root["version"].isNumber() && root["version"].number() > 1) read.fault = storage::Fault::Newer;
  return read;
}

SettingsRead readWithFault(std::string_view text) {
  const auto read = json::read(text, readAllFields, json::UnknownFields::Ignore);
  return read ? *read : SettingsRead{{}, storage::Fault::Damaged};
}

std::string writeOver(json::Value fields, const Settings& settings) {
  forEachField(settings, [&fields](const char* name, const auto& value, const auto&... form) {
    fields[name] = fieldValue(value, form...);
  });
  return json::write(fields);
}

}  // namespace

Settings readSettings(std::string_view text) { return readWithFault(text).settings; }

std::string writeSettings(const Settings& settings) { return writeOver({}, settings); }

Settings loadSettings(KeyValueStore& store) {
  SettingsRead read = readWithFault(store.get(kSettingsKey).value_or("{}"));
  if (read.fault) storage::setAside(store, kSettingsKey, storage::Content::Settings, *read.fault);
  return std::move(read.settings);
}

void saveSettings(KeyValueStore& store, const Settings& settings) {
  const std::string stored = store.get(kSettingsKey).value_or("{}");
  const std::optional<storage::Fault> fault = readWithFault(stored).fault;
  if (fault) storage::setAside(store, kSettingsKey, storage::Content::Settings, *fault);
  store.set(kSettingsKey, writeOver(fault ? json::Value() : std::move(*json::parse(stored)), settings));
}

}  // namespace funkprobe
