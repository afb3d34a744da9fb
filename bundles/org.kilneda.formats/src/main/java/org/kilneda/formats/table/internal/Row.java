package org.kilneda.formats.table.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.OptionType;

/** A row of a {@link Table}. A comma inside a figure is decimal. */
public record Row(List<String> cells, Table.Separator separator, Location location) {
  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern FIGURE =
      Pattern.compile("[-+]?(\\d+(\\.\\d*|,\\d+)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern FIGURE_START = Pattern.compile("[-+]?[.,]?\\d");
  private static final Pattern EMPTY_FRACTION = Pattern.compile("(?<=\\d)\\.0*$");

  /** Returns a cell, which is empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells, without the empty ones at the end. */
  public int count() {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  int filledCells() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  boolean isEmptyOrComment() {
    return count() == 0 || cell(0).startsWith("#");
  }

  /** Returns whether a cell could name something: it is one word, and starts no comment. */
  public boolean isName(int column) {
    String cell = cell(column);
    return !cell.isEmpty()
        && cell.charAt(0) != '#'
        && cell.indexOf(' ') < 0
        && cell.indexOf('\t') < 0;
  }

  public boolean isFigure(int column) {
    return FIGURE.matcher(signed(column)).matches();
  }

  /** Returns whether there are so many cells, and those from a column on are figures. */
  public boolean hasFigures(int from, int count) {
    return count() == count && IntStream.range(from, count).allMatch(this::isFigure);
  }

  /** Returns whether a cell is meant as a figure, though it may be a mistyped one. */
  public boolean startsAsFigure(int column) {
    return FIGURE_START.matcher(signed(column)).lookingAt();
  }

  /**
   * Returns the value of a cell.
   *
   * @param meaning what it stands for, such as "a power in watts"
   * @throws InputException with this code, if it is empty or not of the type
   */
  public <T> T figure(int column, OptionType<T> type, String code, String meaning) {
    String cell = cell(column);
    return type.parse(EMPTY_FRACTION.matcher(signed(column).replace(',', '.')).replaceFirst(""))
        .orElseThrow(
            () ->
                error(
                    code,
                    cell.isEmpty()
                        ? "cell " + (column + 1) + " is empty, so " + meaning + " is missing"
                        : "\"" + cell + "\" is not " + meaning,
                    "Give " + type.describe() + "."));
  }

  /** Notes the line of a name, and throws unless the name is new. */
  public void requireNew(Map<String, Integer> lines, String name, String code) {
    Integer earlier = lines.putIfAbsent(name, location.line());
    if (earlier != null) {
      throw error(code, "\"" + name + "\" is already on line " + earlier, "Keep one of the two.");
    }
  }

  /** Returns the error for a row that should have so many cells, but has not. */
  public InputException wrongCount(String code, int needed, String form) {
    String cause = "this line needs " + needed + " cells, but has " + count();
    return count() > needed && separator == Table.Separator.COMMA
        ? ambiguous(code, cause)
        : error(code, cause, form);
  }

  /** Returns the error for a row in which a comma may be decimal or may part two cells. */
  public InputException ambiguous(String code, String cause) {
    return error(
        code,
        cause + ", so a comma is ambiguous",
        "If a comma is decimal, write a point instead, or part the cells by semicolons.");
  }

  public InputException error(String code, String cause, String remedy) {
    return new InputException(code, location, cause, remedy);
  }

  private String signed(int column) {
    return cell(column).replace(MINUS_SIGN, '-');
  }
}
