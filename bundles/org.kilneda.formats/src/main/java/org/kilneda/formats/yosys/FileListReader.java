package org.kilneda.formats.yosys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.internal.InputFile;

/** Reads a list of Verilog files and flags, as simulators take it with {@code -f}. */
public final class FileListReader {
  private static final int MOST_LISTS = 256;

  /** A line's end, a comment, or a word with any quoted parts. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\n"
              + "|(?:#|//)[^\\n"
              + "]*+|/\\*(?s:.*?)(?:\\*/|\\z)|((?:\"[^\"\\n"
              + "]*+\"|(?!(?<=\\.s?vh?)//)\\S)++)");

  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{(\\w+)}|\\((\\w+)\\)|(\\w+))");

  /** Simulators' flags whose next word is no file. */
  private static final Set<String> WITH_VALUE =
      Set.of(
          "-top",
          "--top",
          "--top-module",
          "-s",
          "-o",
          "-l",
          "-L",
          "-work",
          "-timescale",
          "--timescale");

  private final Path base;
  private final Map<String, String> environment;
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> includeFolders = new ArrayList<>();
  private final Map<String, String> macros = new LinkedHashMap<>();
  private final List<Path> libraries = new ArrayList<>();
  private final List<String> extensions = new ArrayList<>();
  private final List<Path> lists = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private record Word(String text, Location where, boolean isRelativeToList) {
    Word with(String other) {
      return new Word(other, where, isRelativeToList);
    }
  }

  private FileListReader(Path base, Map<String, String> environment) {
    this.base = base;
    this.environment = environment;
  }

  /**
   * Reads a list, and once each list that it names.
   *
   * @param base the folder in which a relative path is sought before that of its list
   * @throws InputException if a list is wrong, or names what does not exist
   */
  public static VerilogFiles read(Path list, Path base, Map<String, String> environment) {
    FileListReader all = new FileListReader(base, environment);
    all.readList(list, false);
    return new VerilogFiles(
        all.sources,
        all.includeFolders,
        all.macros,
        all.libraries,
        all.extensions,
        all.lists,
        all.warnings);
  }

  private void readList(Path list, boolean isRelativeToList) {
    if (!seen.add(list.toAbsolutePath().normalize())) {
      return;
    }
    if (lists.size() == MOST_LISTS) {
      throw new InputException(
          "file-list.too-many",
          Location.of(list),
          "more than " + MOST_LISTS + " file lists name one another",
          "Join some of them.");
    }
    lists.add(list);
    InputFile file = InputFile.open(list);
    Deque<Word> words = new ArrayDeque<>();
    int line = 1;
    for (Matcher token = TOKEN.matcher(file.text().replaceAll("\r\n?", "\n")); token.find(); ) {
      if (token.group(1) != null && !token.group().equals("\\")) {
        words.add(new Word(token.group(), file.at(line), isRelativeToList));
      }
      line += (int) token.group().chars().filter(letter -> letter == '\n').count();
    }
    while (!words.isEmpty()) {
      obey(words.pop(), words);
    }
  }

  private void obey(Word word, Deque<Word> rest) {
    String text = word.text;
    if (text.startsWith("+incdir+")) {
      itemsOf(word).forEach(item -> includeFolders.add(pathOf(item)));
    } else if (text.startsWith("+define+")) {
      itemsOf(word).forEach(this::define);
    } else if (text.startsWith("+libext+")) {
      itemsOf(word).forEach(item -> extensions.add(item.text));
    } else if (text.startsWith("-I") || text.equals("-incdir")) {
      includeFolders.add(pathOf(valueOf(word, rest)));
    } else if (text.startsWith("-D") || text.equals("-define")) {
      define(valueOf(word, rest));
    } else if (text.equals("-f") || text.equals("-F")) {
      readList(pathOf(valueOf(word, rest)), text.equals("-F"));
    } else if (text.equals("-v") || text.equals("-y")) {
      libraries.add(pathOf(valueOf(word, rest)));
    } else if (text.startsWith("-") || text.startsWith("+")) {
      String flag = WITH_VALUE.contains(text) ? text + " " + valueOf(word, rest).text : text;
      warnings.add(
          Diagnostic.warning(
              "file-list.ignored",
              word.where,
              "\"" + flag + "\" is ignored",
              "Set the top module and its parameters with --top and --parameter. Other flags of a"
                  + " simulator need nothing."));
    } else {
      Path source = pathOf(word);
      if (!VerilogText.isVerilog(source)) {
        throw new InputException(
            "file-list.not-verilog",
            word.where,
            "\"" + text + "\" is not a Verilog file",
            "List only files that end in .v, .sv, .vh or .svh. Put -f before another list.");
      }
      sources.add(source);
    }
  }

  /** Splits a word such as {@code +incdir+a+b} at each plus that is not in quotes. */
  private static Stream<Word> itemsOf(Word word) {
    return Pattern.compile("(?:\"[^\"]*+\"|[^+])++")
        .matcher(word.text)
        .results()
        .skip(1)
        .map(MatchResult::group)
        .map(word::with);
  }

  private static Word valueOf(Word flag, Deque<Word> rest) {
    if (flag.text.matches("(?s)-[ID].+")) {
      return flag.with(flag.text.substring(2));
    }
    if (rest.isEmpty()) {
      throw new InputException(
          "file-list.no-value", flag.where, "nothing follows " + flag.text, "Add its value.");
    }
    return rest.pop();
  }

  private void define(Word word) {
    String[] parts = word.text.split("=", 2);
    if (!VerilogText.isIdentifier(parts[0])) {
      throw new InputException(
          "file-list.macro",
          word.where,
          "\"" + parts[0] + "\" cannot be the name of a macro",
          "Write NAME or NAME=VALUE, with letters, digits and _ in the name.");
    }
    // A $ that is no variable may be a system function, as in $clog2(8).
    macros.put(parts[0], parts.length == 1 ? "1" : expanded(parts[1]).replace("\\\"", "\""));
  }

  private String expanded(String text) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            variable ->
                Matcher.quoteReplacement(
                    environment.getOrDefault(
                        variable.group().replaceAll("\\W", ""), variable.group())));
  }

  private Path pathOf(Word word) {
    String text = expanded(word.text.replace("\"", ""));
    Path beside = DesignPaths.resolve(word.where, text);
    Path fromBase = base.resolve(text.replace('\\', '/'));
    Matcher unset = VARIABLE.matcher(text);
    return (word.isRelativeToList ? Stream.of(beside) : Stream.of(fromBase, beside))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                unset.find()
                    ? new InputException(
                        "file-list.variable",
                        word.where,
                        "the environment has no variable " + unset.group(),
                        "Set it, or write the path out.")
                    : new InputException(
                        "file-list.missing",
                        word.where,
                        "\"" + text + "\" does not exist",
                        "Correct the path, which is relative to the folder of the list"
                            + (word.isRelativeToList
                                ? "."
                                : " or to " + base.toAbsolutePath() + ".")));
  }
}
