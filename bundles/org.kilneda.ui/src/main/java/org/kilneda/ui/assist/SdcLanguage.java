package org.kilneda.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.kilneda.flow.FlowOptions;
import org.kilneda.formats.sdc.SdcLookup;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.assist.TclCommand.Word;

/** Assistance for SDC. What a name matches is what the reader finds when it runs the text. */
record SdcLanguage(DesignContext context) implements Language {
  /**
   * Stands at the caret, so that a word is there. After a bracket, it reads as the bit of a bus.
   */
  private static final char CARET = '0';

  /** A name in a list. */
  private static final Pattern ITEM = Pattern.compile("(?:\\\\.|[^\\s{}\"\\\\])++");

  @Override
  public Optional<Completion> complete(String text, int offset) {
    String before = text.substring(0, offset);
    return TclCommand.at(TclScanner.scan(before + CARET), offset)
        .map(command -> completionOf(command, before));
  }

  private Completion completionOf(TclCommand command, String before) {
    int offset = before.length();
    Word word = command.wordAt(offset).orElseThrow();
    int start = itemAt(word, offset).map(item -> word.start() + item.start()).orElse(offset);
    String typed = before.substring(start).replace("\\", "");
    int index = command.words().indexOf(word);
    if (index == 0) {
      return new Completion(
          start,
          offset,
          typed,
          () ->
              SdcGrammar.COMMANDS.keySet().stream()
                  .filter(name -> SdcLookup.whyIdle(name).isEmpty())
                  .map(
                      name ->
                          new Candidate(
                              name, Icons.SDC, SdcGrammar.describe(name), same -> same + " ")));
    }
    Optional<String> option =
        SdcGrammar.valuedOption(command.name(), command.words().get(index - 1).text());
    List<String> kinds =
        option
            .map(given -> SdcGrammar.kindsOf(command.name(), given))
            .orElse(SdcGrammar.kindsOf(command.name()));
    Set<String> options =
        option.isEmpty() && start == word.start()
            ? SdcGrammar.optionsOf(command.name()).keySet()
            : Set.of();
    return new Completion(
        start,
        offset,
        typed,
        () -> {
          Stream<Candidate> flags = Candidate.of(options, Icons.OPTIONS, "", name -> name + " ");
          Stream<Candidate> names =
              typed.startsWith("-") ? Stream.empty() : namesOf(kinds, command, word, before);
          return isQuery(command) ? Stream.concat(names, flags) : Stream.concat(flags, names);
        });
  }

  private static boolean isQuery(TclCommand command) {
    return command.name().matches("(get|all)_\\w+");
  }

  private static Optional<MatchResult> itemAt(Word word, int offset) {
    int at = offset - word.start();
    return ITEM.matcher(word.text())
        .results()
        .filter(item -> item.start() <= at && at < item.end())
        .findFirst();
  }

  private Stream<Candidate> namesOf(
      List<String> kinds, TclCommand command, Word word, String before) {
    return context.state().stream()
        .flatMap(
            state ->
                lookup(state, before).names(kinds).entrySet().stream()
                    .flatMap(
                        kind -> {
                          String noun = kind.getKey();
                          UnaryOperator<String> quoting =
                              pattern ->
                                  quoted(
                                      pattern,
                                      word,
                                      command.name().startsWith("get_") ? "" : "get_" + noun + "s");
                          UnaryOperator<String> exactly =
                              name -> quoting.apply(SdcLookup.patternOf(name));
                          List<String> buses =
                              noun.matches("port|register") ? busesOf(kind.getValue()) : List.of();
                          List<String> instances =
                              noun.equals("cell")
                                  ? IntStream.range(1, state.scopes().scopeCount())
                                      .mapToObj(state.scopes()::path)
                                      .toList()
                                  : List.of();
                          return Stream.of(
                                  Candidate.of(
                                      instances, Icons.SCOPE, "All cells of an instance", exactly),
                                  Candidate.of(
                                      buses,
                                      iconOf(noun),
                                      "All " + noun + "s of a bus",
                                      name ->
                                          quoting.apply(
                                              SdcLookup.patternOf(
                                                      name.substring(0, name.lastIndexOf('[')))
                                                  + "[*]")),
                                  Candidate.of(kind.getValue(), iconOf(noun), "A " + noun, exactly))
                              .flatMap(some -> some);
                        }));
  }

  private static List<String> busesOf(List<String> names) {
    return names.stream()
        .filter(name -> name.matches(".+\\[\\d+]"))
        .map(name -> name.substring(0, name.lastIndexOf('[')) + "[*]")
        .distinct()
        .toList();
  }

  /**
   * Quotes a pattern for the word that it goes into. As a word of its own, it goes into a query if
   * one is named.
   */
  private static String quoted(String pattern, Word word, String query) {
    if (word.text().startsWith("{")) {
      return pattern;
    }
    if (word.text().startsWith("\"")) {
      return pattern.replaceAll("[\\\\$\\[\\]\"]", "\\\\$0");
    }
    String safe = pattern.matches("[\\w./]+") ? pattern : "{" + pattern + "}";
    return query.isEmpty() ? safe : "[" + query + " " + safe + "]";
  }

  private static Icons iconOf(String noun) {
    return switch (noun) {
      case "clock" -> Icons.TIMING;
      case "port" -> Icons.PAD;
      case "register" -> Icons.LATCH;
      case "pin" -> Icons.PORT;
      case "net" -> Icons.NET;
      default -> Icons.CELL;
    };
  }

  private SdcLookup lookup(DesignState state, String text) {
    String file = context.file().get().map(IFile::getLocation).map(IPath::toOSString).orElse("");
    return new SdcLookup(
        file, text, state.circuit(), state.request().options().get(FlowOptions.CLOCK_RULES));
  }

  @Override
  public Optional<String> explain(String text, int offset) {
    return TclCommand.at(TclScanner.scan(text), offset)
        .flatMap(
            command -> {
              Word word = command.wordAt(offset).orElseThrow();
              if (word.start() > command.start()) {
                return itemAt(word, offset)
                    .flatMap(item -> matchOf(text, command, false, item.group()));
              }
              String words = text.substring(word.end(), command.end());
              Optional<String> found =
                  isQuery(command) && !command.name().matches(".*(name|property|attribute|size)")
                      ? matchOf(text, command, true, words)
                      : Optional.empty();
              return found.or(
                  () ->
                      Optional.of(SdcGrammar.describe(command.name()))
                          .filter(help -> !help.isEmpty()));
            });
  }

  private Optional<String> matchOf(
      String text, TclCommand command, boolean isWholeQuery, String written) {
    int line = (int) (text.substring(0, command.start()) + CARET).lines().count();
    return context
        .state()
        .flatMap(
            state ->
                lookup(state, text).matches(line).stream()
                    .filter(
                        match ->
                            match.command().equals(command.name())
                                && match.isWholeQuery() == isWholeQuery)
                    .filter(match -> unquoted(match.written()).equals(unquoted(written)))
                    .findFirst())
        .map(
            match ->
                match.objects().entrySet().stream()
                    .map(kind -> "Matches " + DesignContext.listing(kind.getKey(), kind.getValue()))
                    .reduce((first, second) -> first + "\n" + second)
                    .orElse("Matches nothing."));
  }

  private static String unquoted(String written) {
    return written.replaceAll("[\\s\\\\{}\"]", "");
  }

  @Override
  public List<Heading> outline(String text) {
    return TclScanner.scan(text).stream()
        .map(
            command ->
                new Heading(
                    text.substring(command.start(), command.end()),
                    iconOf(command),
                    command.start(),
                    command.end(),
                    List.of()))
        .toList();
  }

  private static Icons iconOf(TclCommand command) {
    String name = command.name();
    if (name.contains("clock")) {
      return Icons.TIMING;
    }
    return name.endsWith("put_delay")
        ? Icons.PAD
        : name.matches("set_\\w+_(path|delay)") ? Icons.PATH : Icons.SOURCE;
  }
}
