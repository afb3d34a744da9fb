package org.kilneda.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Node;

/**
 * Fits a table to a width as a web browser does (CSS 2.1, section 17.5.2.2): each column gets its
 * longest word, and what is left is shared by how much more the columns could use. Unlike a
 * browser, it breaks words rather than scroll sideways.
 */
final class TableLayout {
  private static final int GAP = 14;

  /**
   * A line may break after a space, and after the separators in a path, a key or a list of choices.
   */
  private static final Pattern BREAK = Pattern.compile("(?<=[ /|]|[a-z][.-])");

  private static final Span TAB = Span.PLAIN.with("\t");

  private final Fonts fonts;

  /** The words of each cell of each row. */
  private final List<List<List<Span>>> rows;

  /** Where each column starts, and where one more would. */
  private final int[] starts;

  TableLayout(TableBlock table, Fonts fonts, int width) {
    this.fonts = fonts;
    rows =
        Page.childrenOf(table)
            .flatMap(Page::childrenOf)
            .map(row -> Page.childrenOf(row).map(TableLayout::wordsOf).toList())
            .toList();
    int columns = rows.get(0).size();
    int[] least = new int[columns];
    int[] most = new int[columns];
    double[] total = new double[columns];
    for (List<List<Span>> row : rows) {
      for (int i = 0; i < columns; i++) {
        int[] widths = row.get(i).stream().mapToInt(fonts::widthOf).toArray();
        least[i] = Math.max(least[i], IntStream.of(widths).max().orElse(0));
        most[i] = Math.max(most[i], IntStream.of(widths).sum());
        total[i] += IntStream.of(widths).sum();
      }
    }
    int room = Math.max(0, width - GAP * columns);
    if (IntStream.of(least).sum() > room) {
      // Half of the room is shared equally, and half by the square roots of the columns' amounts
      // of text, which gives the fewest lines.
      double unit = room / Arrays.stream(total).map(Math::sqrt).sum();
      Arrays.setAll(
          least,
          i -> Math.min(least[i], (room / columns + (int) (unit * Math.sqrt(total[i]))) / 2));
    }
    int needed = IntStream.of(least).sum();
    double wanted = Math.max(1, IntStream.of(most).sum() - needed);
    double share = Math.min(1, (room - needed) / wanted);
    starts = new int[columns + 1];
    for (int i = 0; i < columns; i++) {
      starts[i + 1] = starts[i] + least[i] + (int) (share * (most[i] - least[i])) + GAP;
    }
  }

  private static List<Span> wordsOf(Node cell) {
    return (((TableCell) cell).isHeader() ? Span.BOLD : Span.PLAIN)
        .spansOf(cell).stream()
            .flatMap(span -> BREAK.splitAsStream(span.text()).map(span::with))
            .toList();
  }

  int rowCount() {
    return rows.size();
  }

  /** Returns where the columns after the first start, and where the table ends. */
  int[] tabStops() {
    return Arrays.copyOfRange(starts, 1, starts.length);
  }

  /** Returns the lines of a row, with a tab between cells. */
  List<List<Span>> linesOf(int row) {
    List<List<List<Span>>> cells =
        IntStream.range(0, starts.length - 1)
            .mapToObj(i -> wrap(rows.get(row).get(i), starts[i + 1] - starts[i] - GAP))
            .toList();
    List<List<Span>> lines = new ArrayList<>();
    for (int i = 0; i < cells.stream().mapToInt(List::size).max().orElseThrow(); i++) {
      List<Span> line = new ArrayList<>();
      for (List<List<Span>> cell : cells) {
        line.addAll(i < cell.size() ? cell.get(i) : List.of());
        line.add(TAB);
      }
      lines.add(line.subList(0, line.size() - 1));
    }
    return lines;
  }

  private List<List<Span>> wrap(List<Span> cell, int width) {
    List<Span> words = cell.stream().flatMap(word -> piecesOf(word, width)).toList();
    List<List<Span>> lines = new ArrayList<>();
    int start = 0;
    int used = 0;
    for (int i = 0; i < words.size(); i++) {
      int needed = fonts.widthOf(words.get(i));
      if (used + needed > width && i > start) {
        lines.add(words.subList(start, i));
        start = i;
        used = 0;
      }
      used += needed;
    }
    lines.add(words.subList(start, words.size()));
    return lines;
  }

  /** Returns a word, or its letters if it is too wide. */
  private Stream<Span> piecesOf(Span word, int width) {
    return fonts.widthOf(word) <= width
        ? Stream.of(word)
        : word.text().codePoints().mapToObj(Character::toString).map(word::with);
  }
}
