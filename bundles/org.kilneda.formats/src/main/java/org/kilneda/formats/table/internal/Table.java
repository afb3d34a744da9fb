package org.kilneda.formats.table.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/**
 * Steps through the rows of a user's table, without its empty rows and comments.
 *
 * <p>A separator cannot be told from the characters alone: {@code 1,5;2,5} has more commas than
 * semicolons. So the format says what its rows look like, and the table's separator is the one that
 * gives such a row.
 */
public final class Table {
  /** What may part the cells of a row. */
  public enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    COMMA(','),
    /** Any run of spaces and tabs, as tools write them. Quotes mean nothing there. */
    BLANKS(' ');

    private final char mark;

    Separator(char mark) {
      this.mark = mark;
    }
  }

  private static final char NO_BREAK_SPACE = 0xa0;

  private final LineTokenizer words;
  private final List<String> lines;

  /** The separator of the last row that had the format's shape. */
  private Optional<Separator> separator = Optional.empty();

  public Table(InputFile file) {
    words = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    lines = file.text().replace(NO_BREAK_SPACE, ' ').lines().toList();
  }

  /**
   * Returns the rows, which can be walked once. Each is read only when it is reached.
   *
   * @param shape holds for the rows of the format. Any other line is a title or a mistake, and is
   *     returned too.
   */
  public Iterable<Row> rows(Predicate<Row> shape) {
    return Stream.iterate(next(shape), Optional::isPresent, row -> next(shape))
            .map(Optional::orElseThrow)
        ::iterator;
  }

  private Optional<Row> next(Predicate<Row> shape) {
    while (words.nextLine()) {
      Optional<Row> row =
          separator
              .flatMap(this::partedBy)
              .filter(shape)
              .or(() -> readings().filter(shape).findFirst());
      if (row.isPresent()) {
        separator = Optional.of(row.get().separator());
        return row;
      }
      if (readings().noneMatch(Row::isEmptyOrComment)) {
        return separator
            .flatMap(this::partedBy)
            .or(() -> readings().max(Comparator.comparingInt(Row::filledCells)));
      }
    }
    return Optional.empty();
  }

  private Stream<Row> readings() {
    return Stream.of(Separator.values()).flatMap(each -> partedBy(each).stream());
  }

  /** Returns the current line as a row, unless its quotes rule that separator out. */
  private Optional<Row> partedBy(Separator by) {
    try {
      List<String> cells =
          by == Separator.BLANKS
              ? IntStream.range(0, words.count()).mapToObj(words::token).toList()
              : CsvReader.builder()
                  .fieldSeparator(by.mark)
                  .trimWhitespacesAroundQuotes(true)
                  .ofSingleCsvRecord(lines.get(words.line() - 1))
                  .getFields();
      return Optional.of(new Row(cells.stream().map(String::strip).toList(), by, words.location()));
    } catch (CsvParseException misplacedQuote) {
      return Optional.empty();
    }
  }
}
