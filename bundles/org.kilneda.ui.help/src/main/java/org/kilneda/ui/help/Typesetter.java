package org.kilneda.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.swt.graphics.ImageData;

/** Turns the blocks of a page into lines of styled text, for some width. */
final class Typesetter {
  /** The text that stands for a picture. */
  private static final String PICTURE = "\ufffc";

  private static final int PADDING = 6;
  private static final int BLOCK_SPACE = 9;
  private static final int ITEM_SPACE = 3;
  private static final int HEADING_SPACE = 18;

  private final Page page;
  private final Fonts fonts;
  private final int width;
  private final List<Line> lines = new ArrayList<>();

  /** A line of a page, which the text widget wraps if it is too long. Lengths are in pixels. */
  static final class Line {
    final List<Span> spans;
    final int indent;

    /** The indent of its wrapped parts. */
    int wrapIndent;

    /** The space above it. */
    int above;

    /** The level and the anchor of a heading. */
    int level = Fonts.BODY;

    String anchor = "";
    boolean isShaded;
    boolean isContinuation;

    /** In a table, where the columns after the first start, and where it ends. */
    int[] tabStops;

    ImageData picture;

    private Line(List<Span> spans, int indent, int above) {
      this.spans = spans;
      this.indent = indent;
      this.above = above;
      wrapIndent = indent;
    }

    /** Returns whether it is there at any width, which the later lines of a table's row are not. */
    boolean isStart() {
      return !isContinuation;
    }

    boolean isSetLike(Line other) {
      return indent == other.indent
          && wrapIndent == other.wrapIndent
          && Arrays.equals(tabStops, other.tabStops);
    }
  }

  private Typesetter(Page page, Fonts fonts, int width) {
    this.page = page;
    this.fonts = fonts;
    this.width = width;
  }

  static List<Line> linesOf(Page page, Fonts fonts, int width) {
    Typesetter typesetter = new Typesetter(page, fonts, width);
    typesetter.block(page.document(), 0);
    return typesetter.lines;
  }

  private void block(Node node, int indent) {
    if (node instanceof Heading heading) {
      Line line = add(Span.BOLD.spansOf(heading), indent, HEADING_SPACE);
      line.level = heading.getLevel();
      line.anchor = Page.anchorOf(heading);
    } else if (node instanceof Paragraph) {
      paragraph(node, indent);
    } else if (node instanceof ListBlock) {
      list(node, indent);
    } else if (node instanceof TableBlock table) {
      table(table);
    } else {
      Page.codeOf(node).ifPresent(code -> code(code, indent));
      Page.childrenOf(node).forEach(child -> block(child, indent));
    }
  }

  private void paragraph(Node paragraph, int indent) {
    if (paragraph.getFirstChild() instanceof org.commonmark.node.Image image
        && image.getNext() == null
        && page.pictures().containsKey(image.getDestination())) {
      add(List.of(Span.PLAIN.with(PICTURE)), 0, BLOCK_SPACE).picture =
          page.pictures().get(image.getDestination());
    } else {
      int above = paragraph.getPrevious() instanceof Heading ? ITEM_SPACE : BLOCK_SPACE;
      add(Span.PLAIN.spansOf(paragraph), indent, above);
    }
  }

  private void list(Node list, int indent) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : Page.childrenOf(list).toList()) {
      Span marker = Span.PLAIN.with(list instanceof OrderedList ? number++ + ".  " : "•  ");
      List<Span> spans = new ArrayList<>(List.of(marker));
      List<Node> blocks = new ArrayList<>(Page.childrenOf(item).toList());
      if (item.getFirstChild() instanceof Paragraph) {
        spans.addAll(Span.PLAIN.spansOf(blocks.remove(0)));
      }
      Line line =
          add(spans, indent + PADDING, item.getPrevious() == null ? BLOCK_SPACE : ITEM_SPACE);
      line.wrapIndent += fonts.widthOf(marker);
      blocks.forEach(child -> block(child, line.wrapIndent));
    }
  }

  private void code(String code, int indent) {
    space();
    for (String text : code.lines().toList()) {
      Line line = add(List.of(Span.CODE.with(text)), indent + PADDING, 0);
      line.wrapIndent += 2 * PADDING;
      line.isShaded = true;
    }
  }

  private void table(TableBlock table) {
    TableLayout layout = new TableLayout(table, fonts, width);
    space();
    for (int row = 0; row < layout.rowCount(); row++) {
      int first = lines.size();
      for (List<Span> spans : layout.linesOf(row)) {
        Line line = add(spans, 0, 0);
        line.isContinuation = lines.size() > first + 1;
        line.tabStops = layout.tabStops();
        line.isShaded = row % 2 == 0;
      }
    }
  }

  /** Adds an empty line, since the space above a shaded one would be shaded too. */
  private void space() {
    add(List.of(), 0, 0);
  }

  private Line add(List<Span> spans, int indent, int above) {
    Line line = new Line(spans, indent, lines.isEmpty() ? 0 : above);
    lines.add(line);
    return line;
  }
}
