# Writes the JSON files below DATA_DIR into one C++ file, OUTPUT, that defines embeddedData().
file(GLOB_RECURSE paths RELATIVE "${DATA_DIR}" "${DATA_DIR}/*.json")
set(entries "")
foreach(path IN LISTS paths)
  file(READ "${DATA_DIR}/${path}" content)
  string(APPEND entries "    add(\"${path}\", R\"json(${content})json\");\n")
endforeach()
file(WRITE "${OUTPUT}" "#include <cstdio>
#include <cstdlib>

#include \"core/base/data_files.hpp\"

const funkprobe::DataFiles& funkprobe::embeddedData() {
  static const DataFiles files = [] {
    DataFiles all;
    const auto add = [&all](const char* path, const char* text) {
      auto json = Json::parse(text);
      if (!json) {
        std::fprintf(stderr, \"data/%s is not valid JSON\\n\", path);
        std::exit(2);
      }
      all.add(path, std::move(*json));
    };
${entries}    return all;
  }();
  return files;
}
")
