package org.kilneda.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The pages and pictures of {@code docs/}, which the build copies into this bundle. */
public final class Manual {
  private static final String FOLDER = "/docs/";
  private static final Bundle BUNDLE = FrameworkUtil.getBundle(Manual.class);
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private Manual() {}

  /** Returns the paths of all pages. */
  public static List<String> pages() {
    return Collections.list(BUNDLE.findEntries(FOLDER, "*.md", true)).stream()
        .map(entry -> entry.getPath().substring(FOLDER.length()))
        .sorted()
        .toList();
  }

  /** Returns whether there is such a page, with such a heading. */
  public static boolean has(Address address) {
    return pages().contains(address.page())
        && (address.anchor().isEmpty()
            || Page.childrenOf(parse(address.page()))
                .anyMatch(
                    node ->
                        node instanceof Heading heading
                            && Page.anchorOf(heading).equals(address.anchor())));
  }

  /** Reads a page with its pictures, or searches. It takes too long for the UI thread. */
  static Page load(Address address) {
    if (address.isSearch()) {
      return new Page(Search.resultsOf(address), Map.of());
    } else if (!pages().contains(address.page())) {
      return new Page(absenceOf(address), Map.of());
    }
    Node document = parse(address.page());
    Map<String, ImageData> pictures = new HashMap<>();
    for (Node node : Page.treeOf(document).toList()) {
      if (node instanceof org.commonmark.node.Image image) {
        Optional.ofNullable(entryOf(address.resolve(image.getDestination()).page()))
            .map(entry -> ImageDescriptor.createFromURL(entry).getImageData(100))
            .ifPresent(picture -> pictures.put(image.getDestination(), picture));
      }
    }
    return new Page(document, pictures);
  }

  static Node parse(String page) {
    try (InputStream in = entryOf(page).openStream()) {
      return PARSER.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URL entryOf(String path) {
    return BUNDLE.getEntry(FOLDER + path);
  }

  /** Some links lead out of {@code docs/}, to other files of the checkout. */
  private static Node absenceOf(Address address) {
    String path = IPath.forPosix(FOLDER).append(address.page()).makeRelative().toString();
    return PARSER.parse("# Not in the manual\n\nSee `" + path + "` in Kiln's source code.");
  }
}
