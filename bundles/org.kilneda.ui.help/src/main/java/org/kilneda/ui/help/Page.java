package org.kilneda.ui.help;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.eclipse.swt.graphics.ImageData;

/**
 * A page of the manual, parsed.
 *
 * @param pictures by the destinations that the page gives them
 */
record Page(Node document, Map<String, ImageData> pictures) {
  static Stream<Node> childrenOf(Node node) {
    return Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext);
  }

  /** Returns a node and all below it, in the order of the text. */
  static Stream<Node> treeOf(Node node) {
    return Stream.concat(Stream.of(node), childrenOf(node).flatMap(Page::treeOf));
  }

  /** Returns the text of a block of code, and nothing for other nodes. */
  static Optional<String> codeOf(Node node) {
    if (node instanceof FencedCodeBlock fenced) {
      return Optional.of(fenced.getLiteral());
    }
    return node instanceof IndentedCodeBlock indented
        ? Optional.of(indented.getLiteral())
        : Optional.empty();
  }

  /** Returns a heading's anchor as GitHub makes it, so that the same links work there and here. */
  static String anchorOf(Heading heading) {
    String name = nameOf(heading);
    long namesakes =
        Stream.iterate(heading.getPrevious(), node -> node != null, Node::getPrevious)
            .filter(node -> node instanceof Heading && nameOf(node).equals(name))
            .count();
    return namesakes == 0 ? name : name + "-" + namesakes;
  }

  private static String nameOf(Node heading) {
    return Span.textOf(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
        .replace(' ', '-');
  }
}
