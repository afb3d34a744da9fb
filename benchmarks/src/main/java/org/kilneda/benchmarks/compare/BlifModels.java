package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;

/**
 * Splits a BLIF file into models and statements. It shares no code with Kiln's reader, whose
 * mistakes would otherwise appear on both sides of a proof.
 */
final class BlifModels {
  /**
   * A line that starts with a dot.
   *
   * @param rows the cover of a {@code .names}, or the {@code .param} lines of a cell
   * @param labels what {@code .cname} or a {@code # cell} comment calls it
   */
  record Statement(String keyword, List<String> words, List<String> rows, List<String> labels) {}

  /** A {@code .model}. */
  record Model(String name, List<Statement> statements) {
    List<String> wordsOf(String keyword) {
      return statements.stream()
          .filter(statement -> statement.keyword().equals(keyword))
          .flatMap(statement -> statement.words().stream())
          .toList();
    }

    boolean isBlackBox() {
      return statements.stream().anyMatch(statement -> statement.keyword().equals(".blackbox"));
    }
  }

  private static final String LABEL = "# cell ";

  private final Map<String, Model> models = new LinkedHashMap<>();
  private List<Statement> statements = new ArrayList<>();
  private Statement last = new Statement("", List.of(), new ArrayList<>(), new ArrayList<>());
  private List<String> labels = new ArrayList<>();

  private BlifModels() {}

  /** Returns the models by name, in the order of the file, which may be compressed. */
  static Map<String, Model> read(Path file) throws IOException {
    String text;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    BlifModels reader = new BlifModels();
    text.replaceAll("\\\\[ \t]*\r?\n", " ").lines().forEach(reader::accept);
    return reader.models;
  }

  private void accept(String line) {
    if (line.startsWith(LABEL)) {
      labels.add(line.substring(LABEL.length()).strip());
    }
    List<String> all = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
      String word = tokens.nextToken();
      if (word.startsWith("#")) {
        break;
      }
      all.add(word);
    }
    if (!all.isEmpty()) {
      accept(all.get(0), all);
    }
  }

  private void accept(String keyword, List<String> all) {
    List<String> words = all.subList(1, all.size());
    if (keyword.equals(".model")) {
      statements = new ArrayList<>();
      String name = String.join(" ", words);
      models.put(name, new Model(name, statements));
    } else if (keyword.equals(".cname")) {
      last.labels().addAll(words);
    } else if (!keyword.startsWith(".")
        || keyword.equals(".param") && last.keyword().equals(".subckt")) {
      last.rows().add(String.join(" ", all));
    } else if (!keyword.equals(".attr") && !keyword.equals(".param")) {
      last = new Statement(keyword, words, new ArrayList<>(), labels);
      labels = new ArrayList<>();
      statements.add(last);
    }
  }
}
