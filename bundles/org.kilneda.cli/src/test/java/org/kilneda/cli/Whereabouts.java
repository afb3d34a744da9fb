package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Where each atom is, by a run's .net and .place files, read with none of Kiln's code. */
final class Whereabouts {
  /** A sub-tile. */
  record Site(int x, int y, int slot) {}

  /** A placed cluster. */
  record Block(String name, String type, Site site, List<String> atoms) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> byAtom = new TreeMap<>();

  Whereabouts(Path folder, String design) throws IOException {
    Map<String, Site> sites = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve(design + ".place"))) {
      String[] words = line.split("\\s+");
      if (words.length > 3 && words[1].matches("[0-9]+")) {
        sites.put(
            words[0],
            new Site(
                Integer.parseInt(words[1]),
                Integer.parseInt(words[2]),
                Integer.parseInt(words[3])));
      }
    }
    assertThat(sites.values()).doesNotHaveDuplicates();
    for (Element cluster : children(root(folder.resolve(design + ".net")))) {
      String name = cluster.getAttribute("name");
      String type = cluster.getAttribute("instance").replaceAll("\\[.*", "");
      Block block = new Block(name, type, sites.get(name), leaves(cluster).toList());
      blocks.add(block);
      block.atoms.forEach(atom -> byAtom.put(atom, block));
    }
  }

  private static Element root(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  private static List<Element> children(Element parent) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child
          && child.getTagName().equals("block")
          && !child.getAttribute("name").equals("open")) {
        found.add(child);
      }
    }
    return found;
  }

  private static Stream<String> leaves(Element block) {
    List<Element> children = children(block);
    return children.isEmpty()
        ? Stream.of(block.getAttribute("name"))
        : children.stream().flatMap(Whereabouts::leaves);
  }

  List<Block> blocks() {
    return blocks;
  }

  List<String> atoms() {
    return List.copyOf(byAtom.keySet());
  }

  Block blockOf(String atom) {
    assertThat(byAtom).containsKey(atom);
    return byAtom.get(atom);
  }

  Site siteOf(String atom) {
    return blockOf(atom).site;
  }

  List<Site> sitesOf(String regex) {
    return atoms().stream()
        .filter(atom -> atom.matches(regex))
        .map(this::siteOf)
        .distinct()
        .toList();
  }
}
