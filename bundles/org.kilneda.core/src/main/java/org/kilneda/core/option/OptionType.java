package org.kilneda.core.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The values that an {@link Option} can take, and how they are written.
 *
 * @param <T> the type of the values
 */
public interface OptionType<T> {

  /** Returns the value that a text stands for, or nothing if it is malformed or out of bounds. */
  Optional<T> parse(String text);

  /** Returns the text that {@link #parse} turns into this value. */
  default String format(T value) {
    return value.toString();
  }

  /** Returns a placeholder for usage lines, such as {@code N} or {@code fast|default|high}. */
  String label();

  /** Returns a phrase such as "a whole number from 1 to 64". */
  String describe();

  /** Whole numbers between two bounds, both included. */
  record WholeNumber(int min, int max) implements OptionType<Integer> {
    @Override
    public Optional<Integer> parse(String text) {
      try {
        int value = Integer.parseInt(text);
        return value >= min && value <= max ? Optional.of(value) : Optional.empty();
      } catch (NumberFormatException e) {
        return Optional.empty();
      }
    }

    @Override
    public String label() {
      return "N";
    }

    @Override
    public String describe() {
      return "a whole number from " + min + " to " + max;
    }
  }

  /** Real numbers between two bounds, both included. */
  record Real(double min, double max) implements OptionType<Double> {
    @Override
    public Optional<Double> parse(String text) {
      try {
        double value = new java.math.BigDecimal(text).doubleValue();
        return value >= min && value <= max ? Optional.of(value) : Optional.empty();
      } catch (NumberFormatException e) {
        return Optional.empty();
      }
    }

    @Override
    public String label() {
      return "X";
    }

    @Override
    public String describe() {
      return "a number from " + min + " to " + max;
    }
  }

  /**
   * The constants of an enum, written in lower case with hyphens.
   *
   * @param <E> the enum
   */
  record Choice<E extends Enum<E>>(List<E> values) implements OptionType<E> {
    @Override
    public Optional<E> parse(String text) {
      for (E value : values) {
        if (format(value).equals(text)) {
          return Optional.of(value);
        }
      }
      return Optional.empty();
    }

    @Override
    public String format(E value) {
      return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String label() {
      return String.join("|", words());
    }

    /** Returns the values as a user writes them. */
    public List<String> words() {
      return values.stream().map(this::format).toList();
    }

    @Override
    public String describe() {
      return "one of " + label().replace("|", ", ");
    }
  }

  /** On or off. As a flag of the command line it takes no value. */
  record Toggle() implements OptionType<Boolean> {
    @Override
    public Optional<Boolean> parse(String text) {
      return text.equals("on") || text.equals("off")
          ? Optional.of(text.equals("on"))
          : Optional.empty();
    }

    @Override
    public String format(Boolean value) {
      return value ? "on" : "off";
    }

    @Override
    public String label() {
      return "on|off";
    }

    @Override
    public String describe() {
      return "on or off";
    }
  }

  /** One or more real numbers with commas between them, kept in rising order. */
  record Reals(Real each) implements OptionType<List<Double>> {
    @Override
    public Optional<List<Double>> parse(String text) {
      return listOf(each, text);
    }

    @Override
    public String format(List<Double> values) {
      return values.stream().map(each::format).collect(Collectors.joining(","));
    }

    @Override
    public String label() {
      return "X,X";
    }

    @Override
    public String describe() {
      return "a list with commas, each item " + each.describe();
    }
  }

  /** Some of an enum's constants, with commas between them. */
  record Choices<E extends Enum<E>>(Choice<E> each) implements OptionType<List<E>> {
    @Override
    public Optional<List<E>> parse(String text) {
      return listOf(each, text);
    }

    @Override
    public String format(List<E> values) {
      return values.stream().map(each::format).collect(Collectors.joining(","));
    }

    @Override
    public String label() {
      return String.join(",", each.words());
    }

    @Override
    public String describe() {
      return "a list with commas, each item " + each.describe();
    }
  }

  private static <T extends Comparable<T>> Optional<List<T>> listOf(
      OptionType<T> each, String text) {
    List<Optional<T>> parts =
        Arrays.stream(text.split(",", -1)).map(part -> each.parse(part.strip())).toList();
    return parts.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(parts.stream().map(Optional::orElseThrow).distinct().sorted().toList());
  }

  /** Any text that is not empty. */
  record Name() implements OptionType<String> {
    @Override
    public Optional<String> parse(String text) {
      return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    @Override
    public String label() {
      return "NAME";
    }

    @Override
    public String describe() {
      return "a name";
    }
  }
}
