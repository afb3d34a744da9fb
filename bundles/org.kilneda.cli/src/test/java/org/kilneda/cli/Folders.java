package org.kilneda.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads what runs have written. */
final class Folders {
  private Folders() {}

  /** Returns the text of each file in a folder, hidden ones too but for the manifest, by name. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Folders::isResult).toList()) {
        contents.put(
            file.getFileName().toString(),
            file.toString().endsWith(".state")
                ? HexFormat.of().formatHex(Files.readAllBytes(file))
                : Files.readString(file));
      }
    }
    return contents;
  }

  private static boolean isResult(Path file) {
    return Files.isRegularFile(file) && !file.endsWith(".kiln-manifest");
  }

  /** Returns the files that hold no run times. */
  static Map<String, String> repeatable(Path folder) throws IOException {
    Map<String, String> contents = contents(folder);
    contents.keySet().removeAll(List.of("summary.json", "report.html"));
    return contents;
  }

  /** Returns the numbers of the summary, by keys such as {@code seconds/pack}. */
  static Map<String, Double> summary(Path folder) throws IOException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    try (JsonParser json =
        new JsonFactory().createParser(folder.resolve("summary.json").toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isNumeric()) {
          numbers.put(
              json.getParsingContext().pathAsPointer().toString().substring(1),
              json.getDoubleValue());
        }
      }
    }
    return numbers;
  }
}
