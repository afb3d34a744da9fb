package org.kilneda.ui.assist;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Layout;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignFiles;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.InputSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/**
 * Assistance for design files, from the declarations of the options and the files of the project.
 */
record DesignLanguage(DesignContext context) implements Language {
  private static final String OPTIONS = "[options]";

  /** A line that is no comment: its key or heading, and its value if it has an equals sign. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?m)^\\h*+(?!#)([^\\s=#]*+)(?:\\h*+=\\h*+(\".*\"|.*?(?=\\h*+(?:(?<=\\s)#|$))))?");

  private static final Pattern HEADING = Pattern.compile("(?m)^[ \\t]*+\\[options]");
  private static final Pattern MODULE = Pattern.compile("(?m)^\\s*+module\\s++(\\w++)");

  private static Optional<MatchResult> lineAt(String text, int offset) {
    return LINE.matcher(text)
        .results()
        .filter(line -> line.start() <= offset && offset <= line.end())
        .findFirst();
  }

  /** Returns the settings that may stand on a line. */
  private static List<SettingSpec> specsAt(String text, int offset) {
    if (HEADING.matcher(text).region(0, offset).find()) {
      return OptionFields.ofRun();
    }
    return Stream.concat(
            InputSpecs.ofDesign().stream(),
            OptionFields.ofRun().stream()
                .filter(
                    spec ->
                        DesignReader.ASSIGNMENT_KEYS.contains(spec.key())
                            || spec.key().equals(FlowOptions.GRID.key())))
        .toList();
  }

  private static Optional<SettingSpec> specOf(String text, MatchResult line) {
    return specsAt(text, line.start()).stream()
        .filter(spec -> spec.key().equals(line.group(1)))
        .findFirst();
  }

  @Override
  public Optional<Completion> complete(String text, int offset) {
    // A last line that is empty would not be found.
    return lineAt(text + "\n", offset)
        .filter(line -> offset >= line.start(1))
        .flatMap(
            line -> {
              if (offset <= line.end(1)) {
                String end = line.group(2) == null ? " = " : "";
                return Optional.of(
                    new Completion(
                        line.start(1),
                        line.end(1),
                        text.substring(line.start(1), offset),
                        () -> keysAt(text, line.start(), end)));
              }
              int start = Math.min(offset, line.start(2));
              return specOf(text, line)
                  .filter(spec -> text.lastIndexOf('=', offset - 1) >= line.end(1))
                  .map(
                      spec ->
                          new Completion(
                              start,
                              line.end(2),
                              text.substring(start, offset).replace("\"", ""),
                              () -> valuesOf(spec)));
            });
  }

  private static Stream<Candidate> keysAt(String text, int offset, String end) {
    return Stream.concat(
        specsAt(text, offset).stream()
            .map(
                spec ->
                    new Candidate(
                        spec.key(),
                        iconOf(spec.picker().isPresent()),
                        describe(spec),
                        key -> key + end)),
        Candidate.of(
            HEADING.matcher(text).find() ? List.of() : List.of(OPTIONS),
            Icons.SCOPE,
            "The options stand below this line.",
            same -> same));
  }

  private static Icons iconOf(boolean isFile) {
    return isFile ? Icons.SOURCE : Icons.OPTIONS;
  }

  private static String describe(SettingSpec spec) {
    return spec.title()
        + "\n"
        + spec.help()
        + (spec.choices().isEmpty() ? "" : "\nValues: " + String.join(", ", spec.choices()))
        + (spec.picker().isPresent() ? "" : "\nDefault: " + spec.unset());
  }

  private Stream<Candidate> valuesOf(SettingSpec spec) {
    Map<String, String> placers =
        spec.key().equals(OptionFields.PLACER) ? Flow.placers() : Map.of();
    return Stream.of(
            spec.choices().stream()
                .map(
                    name ->
                        new Candidate(
                            name,
                            Icons.OPTIONS,
                            placers.getOrDefault(name, ""),
                            DesignLanguage::quoted)),
            Candidate.of(namesFor(spec.key()), Icons.SCOPE, "", DesignLanguage::quoted),
            Candidate.of(
                context
                    .file()
                    .get()
                    .filter(design -> spec.picker().isPresent())
                    .map(design -> pathsFor(spec, design))
                    .orElse(List.of()),
                Icons.SOURCE,
                "",
                DesignLanguage::quoted))
        .flatMap(some -> some);
  }

  /** Has the writer of design files quote a value. */
  private static String quoted(String value) {
    return new DesignText("").setInput("key", List.of(value)).toString().split("=", 2)[1].strip();
  }

  /**
   * Returns the design's Verilog modules or its architecture's layouts, for the options that name
   * one.
   */
  private List<String> namesFor(String key) {
    if (key.equals(FlowOptions.LAYOUT.key())) {
      return context.state().stream()
          .flatMap(state -> state.fabric().layouts().stream())
          .filter(layout -> !layout.isAutomatic())
          .map(Layout::name)
          .toList();
    }
    return context
        .file()
        .get()
        .filter(design -> key.equals(Synthesis.TOP.key()))
        .map(DesignLanguage::modulesOf)
        .orElse(List.of());
  }

  private static List<String> modulesOf(IFile design) {
    List<String> modules = new ArrayList<>();
    try {
      for (Path source :
          RunRequest.of(WorkspaceFiles.pathOf(design), DiagnosticSink.IGNORE)
              .verilog()
              .map(verilog -> verilog.files().sources())
              .orElse(List.of())) {
        MODULE
            .matcher(Files.readString(source, StandardCharsets.ISO_8859_1))
            .results()
            .forEach(found -> modules.add(found.group(1)));
      }
      return modules;
    } catch (InputException | IOException markedInTheDesign) {
      return modules;
    }
  }

  /**
   * Returns the files of a design's project that suit a setting, or the folders that hold Verilog
   * or memory files.
   */
  private static List<String> pathsFor(SettingSpec spec, IFile design) {
    FilePicker picker = spec.picker().orElseThrow();
    String root = spec == InputSpecs.ARCHITECTURE ? "architecture" : DirectiveGrammar.ROOT;
    return WorkspaceFiles.find(
            design.getProject(),
            name ->
                picker.isForFolders() ? name.matches(".*\\.(s?vh?|hex|mem)") : picker.offers(name))
        .stream()
        .map(file -> WorkspaceFiles.pathOf(picker.isForFolders() ? file.getParent() : file))
        .filter(
            path ->
                !picker.patterns().equals(FilePicker.XML)
                    || DesignFiles.rootElementOf(path).equals(root))
        .map(path -> DesignEdits.relative(design, path))
        .distinct()
        .toList();
  }

  @Override
  public Optional<String> explain(String text, int offset) {
    return lineAt(text, offset)
        .flatMap(
            line ->
                specOf(text, line)
                    .map(
                        spec -> {
                          if (line.group(2) == null || offset < line.start(2)) {
                            return describe(spec);
                          }
                          String value =
                              line.group(2).replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\"");
                          boolean isPath =
                              spec.picker().isPresent()
                                  && !spec.choices().contains(value)
                                  && !(spec.key().equals(InputRole.VARIATION.key())
                                      && YieldOptions.isModel(value));
                          return (isPath ? placeOf(value) : spec.check().apply(value))
                              .orElse(describe(spec));
                        }));
  }

  private Optional<String> placeOf(String value) {
    return context
        .file()
        .get()
        .map(IFile::getLocation)
        .map(
            design -> {
              IPath path = IPath.fromOSString(value.replace('\\', '/'));
              IPath whole = path.isAbsolute() ? path : design.removeLastSegments(1).append(path);
              return whole.toOSString() + (whole.toFile().exists() ? "" : " does not exist.");
            });
  }

  @Override
  public List<Heading> outline(String text) {
    Matcher heading = HEADING.matcher(text);
    int split = heading.find() ? heading.start() : text.length();
    Map<Boolean, List<Heading>> isInput =
        LINE.matcher(text)
            .results()
            .filter(line -> line.group(2) != null)
            .map(
                line ->
                    new Heading(
                        line.group(),
                        iconOf(line.start() < split),
                        line.start(),
                        line.end(),
                        List.of()))
            .collect(Collectors.partitioningBy(line -> line.start() < split));
    List<Heading> headings = new ArrayList<>(isInput.get(true));
    if (split < text.length()) {
      headings.add(new Heading(OPTIONS, Icons.SCOPE, split, text.length(), isInput.get(false)));
    }
    return headings;
  }
}
