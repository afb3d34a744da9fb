package org.kilneda.formats.sdc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * Answers an editor's questions about SDC by running the reader itself on a text, which may have
 * errors.
 */
public final class SdcLookup {
  /**
   * What a name, a pattern or a whole query stood for when its line was run.
   *
   * @param written the name or the pattern; of a whole query, its words with blanks between them
   * @param objects their names by their kinds, such as "port"
   */
  public record Match(
      String command, String written, boolean isWholeQuery, Map<String, List<String>> objects) {}

  private final String file;
  private final String text;
  private final Circuit circuit;
  private final ClockRules rules;

  /** Takes a text as if it were the named file, beside which those that it sources are sought. */
  public SdcLookup(String file, String text, Circuit circuit, ClockRules rules) {
    this.file = file;
    this.text = text;
    this.circuit = circuit;
    this.rules = rules;
  }

  /**
   * Returns SDC's commands and then Tcl's, each of SDC's with its options and whether those take a
   * value.
   */
  public static Map<String, Map<String, Boolean>> commands() {
    Circuit empty =
        new CircuitBuilder("", new SourceFile("", ""), new CellLibrary(2, List.of())).build();
    return new SdcScript(empty, ClockRules.STANDARD, DiagnosticSink.IGNORE).grammar();
  }

  /** Says why a command that Kiln accepts has no effect, if it has none. */
  public static Optional<String> whyIdle(String command) {
    return ForeignCommands.remarkOn(command);
  }

  /** Returns the pattern that matches just this name. In a script, it goes between braces. */
  public static String patternOf(String name) {
    return NamePattern.escape(name);
  }

  /**
   * Returns the names of all objects of some kinds, by kind. The clocks are those that the text
   * creates.
   *
   * @param kinds of clock, port, register, cell, pin and net
   */
  public Map<String, List<String>> names(List<String> kinds) {
    SdcScript script = new SdcScript(circuit, rules, DiagnosticSink.IGNORE);
    if (kinds.contains(Kind.CLOCK.noun())) {
      script.runDespiteErrors(InputFile.ofText(file, text));
    }
    ObjectNames names = script.design().names();
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (String noun : kinds) {
      boolean isRegister = noun.equals("register");
      Kind kind = isRegister ? Kind.CELL : Kind.valueOf(noun.toUpperCase(Locale.ROOT));
      found.put(
          noun,
          kind.objects(names.all(kind)).stream()
              .filter(object -> !isRegister || RegisterQuery.isRegister(circuit, object.id()))
              .map(names::of)
              .distinct()
              .toList());
    }
    return found;
  }

  /**
   * Returns what the commands that start on a line have matched. In a loop, the first time counts.
   */
  public List<Match> matches(int line) {
    SdcScript script = new SdcScript(circuit, rules, DiagnosticSink.IGNORE);
    ObjectNames names = script.design().names();
    Predicate<Location> isAsked = place -> place.file().equals(file) && place.line() == line;
    Map<List<Object>, Match> found = new LinkedHashMap<>();
    script
        .design()
        .setObserver(
            (command, written, objects) -> {
              if (isAsked.test(command.location())) {
                found.computeIfAbsent(
                    List.of(command.name(), written, false),
                    key -> new Match(command.name(), written, false, byKind(objects, names)));
              }
            });
    script.onResult(
        (command, result) -> {
          if (isAsked.test(command.location())) {
            String written =
                command.words().stream().map(TclValue::text).collect(Collectors.joining(" "));
            found.computeIfAbsent(
                List.of(command.name(), written, true),
                key ->
                    new Match(
                        command.name(),
                        written,
                        true,
                        byKind(Design.objectsIn(List.of(result)), names)));
          }
        });
    script.runDespiteErrors(InputFile.ofText(file, text));
    return List.copyOf(found.values());
  }

  private static Map<String, List<String>> byKind(List<DesignObject> objects, ObjectNames names) {
    return objects.stream()
        .collect(
            Collectors.groupingBy(
                object -> object.kind().noun(),
                LinkedHashMap::new,
                Collectors.mapping(names::of, Collectors.toList())));
  }
}
