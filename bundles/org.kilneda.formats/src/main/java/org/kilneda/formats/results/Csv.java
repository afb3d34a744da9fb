package org.kilneda.formats.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** A table of results as CSV (RFC 4180), in which text stays text. */
public final class Csv {
  /** A spreadsheet would take a cell that starts so for a formula. */
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  /** Some spreadsheets part cells at semicolons and tabs too. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
          return cell.contains(";") || cell.contains("\t");
        }
      };

  private final List<List<String>> rows = new ArrayList<>();

  /** The cells of a row that was read, and its place. */
  public record Row(List<String> cells, Location location) {}

  /**
   * Reads back a table that {@link #writeTo} wrote, heading first.
   *
   * @throws InputException with this code, if it is unreadable or its rows differ in length
   */
  public static List<Row> read(Path file, String code) {
    Location whole = Location.of(file);
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
      return reader.stream()
          .map(row -> new Row(row.getFields(), whole.atLine((int) row.getStartingLineNumber())))
          .toList();
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw new InputException(
          code,
          whole,
          "the table cannot be read ("
              + (e.getCause() == null ? e : e.getCause()).getMessage()
              + ")",
          "Restore it as Kiln wrote it, or run the design again.");
    }
  }

  public Csv row(List<?> cells) {
    rows.add(cells.stream().map(cell -> asText(cell.toString())).toList());
    return this;
  }

  private static String asText(String cell) {
    return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  public void writeTo(OutputStream out) throws IOException {
    try {
      CsvWriter writer = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(out);
      rows.forEach(writer::writeRecord);
      writer.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
