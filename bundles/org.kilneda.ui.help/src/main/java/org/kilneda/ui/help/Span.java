package org.kilneda.ui.help;

import java.util.List;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.swt.SWT;

/**
 * A stretch of text in one style.
 *
 * @param fontStyle {@link SWT#BOLD} and {@link SWT#ITALIC}
 * @param link where it leads, or empty
 */
record Span(String text, int fontStyle, boolean isCode, String link) {
  static final Span PLAIN = new Span("", SWT.NORMAL, false, "");
  static final Span BOLD = PLAIN.with(SWT.BOLD);
  static final Span CODE = new Span("", SWT.NORMAL, true, "");

  Span with(String other) {
    return new Span(other, fontStyle, isCode, link);
  }

  private Span with(int style) {
    return new Span(text, fontStyle | style, isCode, link);
  }

  /** Returns the text in and below a node, with its markup added to this style. */
  List<Span> spansOf(Node node) {
    if (node instanceof org.commonmark.node.Text plain) {
      return List.of(with(plain.getLiteral()));
    } else if (node instanceof HtmlInline tag) {
      return List.of(with(tag.getLiteral()));
    } else if (node instanceof Code code) {
      return List.of(new Span(code.getLiteral(), fontStyle, true, link));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return List.of(with(" "));
    }
    Span inner = inside(node);
    return Page.childrenOf(node).flatMap(child -> inner.spansOf(child).stream()).toList();
  }

  private Span inside(Node node) {
    if (node instanceof Link anchor) {
      return new Span(text, fontStyle, isCode, anchor.getDestination());
    } else if (node instanceof StrongEmphasis) {
      return with(SWT.BOLD);
    }
    return node instanceof Emphasis ? with(SWT.ITALIC) : this;
  }

  /** Returns the text in and below a node, without its markup. */
  static String textOf(Node node) {
    return PLAIN.spansOf(node).stream().map(Span::text).collect(Collectors.joining());
  }
}
