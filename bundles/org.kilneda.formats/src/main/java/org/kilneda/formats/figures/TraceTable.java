package org.kilneda.formats.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.table.internal.Row;
import org.kilneda.formats.table.internal.Table;

/** Reads a HotSpot power trace: a heading of blocks, and a row of watts for each interval. */
final class TraceTable {
  private static final OptionType<Double> WATTS = new OptionType.Real(0, 1e5);
  private static final String CODE = "ptrace.syntax";
  private static final String FORM =
      "Write a line of the blocks' names, then a line of watts for each interval.";

  private final List<String> names;
  private final Set<String> known;

  /** By column. It is empty until the heading has been read. */
  private int[] blockOf = {};

  private boolean isPartedByCommas;

  private TraceTable(List<String> names) {
    this.names = names;
    known = Set.copyOf(names);
  }

  static List<double[]> read(InputFile file, List<String> names) {
    TraceTable table = new TraceTable(names);
    List<Row> titles = new ArrayList<>();
    List<double[]> trace = new ArrayList<>();
    for (Row row : new Table(file).rows(table::hasShape)) {
      if (table.blockOf.length > 0) {
        trace.add(table.wattsOf(row));
      } else if (table.hasShape(row)) {
        table.readHeading(row);
      } else if (row.hasFigures(0, row.count())) {
        // Figures have come before any heading, so the line above them was meant as one.
        table.readHeading(titles.isEmpty() ? row : titles.get(titles.size() - 1));
      } else {
        titles.add(row);
      }
    }
    if (trace.isEmpty()) {
      throw new InputException(CODE, file.at(0), "the trace has no interval", FORM);
    }
    return trace;
  }

  private boolean hasShape(Row row) {
    if (blockOf.length == 0) {
      return row.count() == names.size() && known.containsAll(row.cells().subList(0, row.count()));
    }
    return row.hasFigures(0, blockOf.length)
        && (isPartedByCommas || row.separator() != Table.Separator.COMMA);
  }

  private void readHeading(Row row) {
    isPartedByCommas = row.separator() == Table.Separator.COMMA;
    Map<String, Integer> seen = new HashMap<>();
    blockOf = new int[row.count()];
    for (int column = 0; column < blockOf.length; column++) {
      String name = row.cell(column);
      row.requireNew(seen, name, "ptrace.duplicate");
      blockOf[column] = names.indexOf(name);
      if (blockOf[column] < 0) {
        throw row.error(
            "ptrace.unknown-block",
            "the floorplan has no block \"" + name + "\"",
            Spelling.hint(name, names) + "The line above the figures must name its blocks.");
      }
    }
    for (String name : names) {
      if (!seen.containsKey(name)) {
        throw row.error(
            "ptrace.missing-block",
            "block \"" + name + "\" has no column",
            "Give it one, of zeros if it is idle.");
      }
    }
  }

  private double[] wattsOf(Row row) {
    if (row.count() != blockOf.length) {
      throw row.wrongCount(CODE, blockOf.length, "Give a figure for each block.");
    }
    double[] watts = new double[blockOf.length];
    for (int column = 0; column < watts.length; column++) {
      watts[blockOf[column]] = row.figure(column, WATTS, "ptrace.range", "a power in watts");
    }
    return watts;
  }
}
