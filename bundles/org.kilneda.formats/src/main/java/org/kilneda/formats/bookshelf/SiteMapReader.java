package org.kilneda.formats.bookshelf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.core.bookshelf.SiteMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads a {@code .scl} file: the kinds of site, the cell types of each resource, and the map. */
final class SiteMapReader {
  private static final int MAX_SIDE = 2000;
  private static final int MAX_NAMES = 256;
  private static final int MAX_CAPACITY = 1024;
  private static final int MAX_SLOTS = 20_000_000;

  private final LineTokenizer line;
  private final Map<String, Integer> resources = new LinkedHashMap<>();
  private final Map<String, Integer> kinds = new LinkedHashMap<>();
  private final List<int[]> capacities = new ArrayList<>();
  private final Map<String, Integer> resourcesByCell = new HashMap<>();
  private int width;
  private int height;
  private int[] kindAt;

  SiteMapReader(InputFile file) {
    line = BookshelfLines.of(file);
    while (line.nextLine()) {
      switch (line.token(0)) {
        case "SITE" -> readSite();
        case "RESOURCES" -> readResources();
        case "SITEMAP" -> readMap();
        // The contest of 2017 adds these, and limits the clocks in each.
        case "CLOCKREGIONS" ->
            throw line.error(
                "bookshelf.clock-regions",
                "clock regions are not supported",
                "Remove this section to place without their limits.");
        default ->
            throw BookshelfLines.unexpected(
                line, "SITE NAME\", \"RESOURCES\" or \"SITEMAP WIDTH HEIGHT");
      }
    }
    if (kindAt == null) {
      throw new InputException(
          BookshelfLines.CODE,
          file.at(0),
          "the file has no SITEMAP",
          "Check that it is of the form of ISPD 2016.");
    }
  }

  SiteMap map() {
    return new SiteMap(width, height, List.copyOf(resources.keySet()), capacities, kindAt);
  }

  Map<String, Integer> resourcesByCell() {
    return resourcesByCell;
  }

  private int numberOf(String name, Map<String, Integer> known) {
    known.putIfAbsent(name, known.size());
    if (known.size() > MAX_NAMES) {
      throw line.error(
          "bookshelf.range",
          "there are more than " + MAX_NAMES + " kinds of site or of resource",
          "Check that it is the right file.");
    }
    return known.get(name);
  }

  private void readSite() {
    BookshelfLines.require(line, 2, 2, "SITE NAME");
    if (numberOf(line.token(1), kinds) < capacities.size()) {
      throw line.error(
          "bookshelf.duplicate",
          "site \"" + line.token(1) + "\" is defined twice",
          "Keep one of the two.");
    }
    Location start = line.location();
    int[] capacity = new int[MAX_NAMES];
    while (BookshelfLines.nextWithin(line, start, "END", "SITE")) {
      BookshelfLines.require(line, 2, 2, "RESOURCE COUNT\", or \"END SITE");
      capacity[numberOf(line.token(0), resources)] =
          BookshelfLines.number(line, 1, "the number of slots", 0, MAX_CAPACITY);
    }
    List<Integer> logic =
        Stream.of(SiteMap.LUT, SiteMap.FF)
            .map(name -> resources.containsKey(name) ? capacity[resources.get(name)] : 0)
            .distinct()
            .toList();
    if (!logic.equals(List.of(0)) && !logic.equals(List.of(SiteMap.SLICE_SLOTS))) {
      throw new InputException(
          "bookshelf.slice",
          start,
          "the rules of a slice are known only for 16 LUTs and 16 flip-flops",
          "Give this site \"LUT 16\" and \"FF 16\", or neither.");
    }
    capacities.add(capacity);
  }

  private void readResources() {
    Location start = line.location();
    while (BookshelfLines.nextWithin(line, start, "END", "RESOURCES")) {
      for (int i = 1; i < line.count(); i++) {
        if (resourcesByCell.put(line.token(i), numberOf(line.token(0), resources)) != null) {
          throw line.error(
              "bookshelf.duplicate",
              "cell type \"" + line.token(i) + "\" is listed twice",
              "Give it one resource.");
        }
      }
    }
  }

  private void readMap() {
    BookshelfLines.require(line, 3, 3, "SITEMAP WIDTH HEIGHT");
    if (kindAt != null) {
      throw line.error("bookshelf.duplicate", "this is the second SITEMAP", "Keep one of the two.");
    }
    Location start = line.location();
    width = BookshelfLines.number(line, 1, "the width", 2, MAX_SIDE);
    height = BookshelfLines.number(line, 2, "the height", 2, MAX_SIDE);
    kindAt = new int[width * height];
    Arrays.fill(kindAt, -1);
    int[] sizes = capacities.stream().mapToInt(capacity -> Arrays.stream(capacity).sum()).toArray();
    for (int slots = 0; BookshelfLines.nextWithin(line, start, "END", "SITEMAP"); ) {
      BookshelfLines.require(line, 3, 3, "X Y SITE\", or \"END SITEMAP");
      int at =
          BookshelfLines.number(line, 0, "x", 0, width - 1) * height
              + BookshelfLines.number(line, 1, "y", 0, height - 1);
      if (!kinds.containsKey(line.token(2))) {
        throw line.error(
            "bookshelf.unknown-site",
            "there is no site \"" + line.token(2) + "\"",
            Spelling.hint(line.token(2), kinds.keySet()) + "Define it before the map.");
      }
      if (kindAt[at] >= 0) {
        throw line.error(
            "bookshelf.duplicate", "this position has a site already", "Keep one of the two.");
      }
      kindAt[at] = kinds.get(line.token(2));
      slots += sizes[kindAt[at]];
      if (slots > MAX_SLOTS) {
        throw line.error(
            "bookshelf.range",
            "the map has more than " + MAX_SLOTS + " slots",
            "Check that it is the right file.");
      }
    }
  }
}
