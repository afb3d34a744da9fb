package org.kilneda.formats.sdc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;

/** Parses the argument of {@code -filter}, such as {@code IS_SEQUENTIAL && NAME =~ *sync*}. */
final class Filter {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(&&|\\|\\||[=!]~|[=!<>]=|[()!<>]|\"[^\"]*+\"|\\{[^}]*+}|(?:[^\\s()=!<>&|\"]++|\\|(?!\\|))++)");
  private static final List<String> COMPARISONS =
      List.of("==", "!=", "=~", "!~", "<", "<=", ">", ">=");
  private static final int MAX_TOKENS = 500;

  private final SdcCommand command;
  private final String text;
  private final ObjectProperties properties;
  private final Deque<String> tokens = new ArrayDeque<>();
  private boolean isConjunction;
  private Optional<String> namePattern = Optional.empty();

  Filter(SdcCommand command, String text, ObjectProperties properties) {
    this.command = command;
    this.text = text.strip();
    this.properties = properties;
  }

  Predicate<DesignObject> parse() {
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt() || tokens.size() == MAX_TOKENS) {
        throw malformed();
      }
      tokens.add(token.group(1));
    }
    isConjunction = tokens.stream().noneMatch(one -> one.matches("(?i)\\|\\||or|!"));
    Predicate<DesignObject> test = either();
    if (!tokens.isEmpty()) {
      throw malformed();
    }
    return test;
  }

  /** Returns a pattern that every name must match to pass the parsed filter, if there is one. */
  Optional<String> namePattern() {
    return namePattern.filter(any -> isConjunction && !command.has("-regexp"));
  }

  private Predicate<DesignObject> either() {
    Predicate<DesignObject> test = both();
    return take("||") || take("or") ? test.or(either()) : test;
  }

  private Predicate<DesignObject> both() {
    Predicate<DesignObject> test = term();
    return take("&&") || take("and") ? test.and(both()) : test;
  }

  private Predicate<DesignObject> term() {
    if (take("!")) {
      return term().negate();
    }
    if (take("(")) {
      Predicate<DesignObject> test = either();
      if (!take(")")) {
        throw malformed();
      }
      return test;
    }
    String name = next().replaceFirst("^@", "");
    Function<DesignObject, List<String>> property = properties.reader(command, name);
    if (tokens.isEmpty() || !COMPARISONS.contains(tokens.element())) {
      return object -> property.apply(object).contains("true");
    }
    String operator = next();
    String value = next().replaceFirst("(?s)^[\"{](.*).$", "$1");
    Predicate<String> matches = comparison(operator, value);
    if (ObjectProperties.isName(name) && (operator.equals("=~") || operator.equals("=="))) {
      namePattern = Optional.of(value);
    }
    // Every flip-flop has a name with _reg too, which only a value that spells that out may match.
    boolean usesSuffix = value.contains("_reg");
    return object -> {
      List<String> values = property.apply(object);
      boolean hasSuffix = values.get(0).contains("_reg");
      return operator.startsWith("!")
          != values.stream()
              .filter(one -> usesSuffix || hasSuffix || !one.contains("_reg"))
              .anyMatch(matches);
    };
  }

  /** Returns the test of a comparison, or for one that starts with ! of its opposite. */
  private Predicate<String> comparison(String operator, String value) {
    boolean ignoresCase = command.has("-nocase");
    if (operator.endsWith("~")) {
      try {
        return command.has("-regexp")
            ? new NameSearch(false, ignoresCase).expression(value)
            : new NamePattern(value, ignoresCase)::matches;
      } catch (IllegalArgumentException e) {
        throw command.badExpression(value, e);
      }
    }
    if (operator.equals("==") || operator.equals("!=")) {
      Optional<Double> number = TimeScale.plainNumber(value);
      NamePattern exact = new NamePattern(NamePattern.escape(value), ignoresCase);
      return one ->
          exact.matches(one) || number.isPresent() && number.equals(TimeScale.plainNumber(one));
    }
    double bound = command.number(value, "filter's bound");
    return one -> {
      double excess = command.number(one, "filter's property") - bound;
      return operator.contains(excess < 0 ? "<" : excess > 0 ? ">" : "=");
    };
  }

  private boolean take(String token) {
    return token.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
  }

  private String next() {
    if (tokens.isEmpty()) {
      throw malformed();
    }
    return tokens.remove();
  }

  private InputException malformed() {
    return command.badValue(
        text,
        "filter",
        "Compare properties by "
            + String.join(" ", COMPARISONS)
            + ", and join up to 100 of those by && || ! and parentheses.");
  }
}
