package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.kilneda.cli.Constraints.atoms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.cli.Whereabouts.Block;
import org.kilneda.cli.Whereabouts.Site;

/**
 * Random directives of every kind, each with its own test. They are read off an existing placement,
 * which proves that they can be obeyed together. They overlap freely.
 */
final class DrawnDirectives {
  private record Box(int lowX, int lowY, int highX, int highY) {
    boolean contains(Site site) {
      return site.x() >= lowX && site.x() <= highX && site.y() >= lowY && site.y() <= highY;
    }

    String xml() {
      return Constraints.box(lowX, lowY, highX, highY);
    }
  }

  private final Whereabouts witness;
  private final Random random;
  private final Map<String, Consumer<Whereabouts>> tests = new LinkedHashMap<>();

  // Two floating regions cannot share a block, nor can the groups of two macros.
  private final Map<Block, Box> floating = new HashMap<>();
  private final Set<Block> grouped = new HashSet<>();

  DrawnDirectives(Whereabouts witness, int seed) {
    this.witness = witness;
    random = new Random(seed);
    List<Runnable> kinds =
        List.of(
            this::exact, this::fixed, this::floating, this::relative, this::reserved, this::chain);
    for (Runnable kind : kinds) {
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        kind.run();
      }
    }
  }

  String[] xml() {
    return tests.keySet().toArray(String[]::new);
  }

  void assertObeyedBy(Whereabouts result) {
    tests.forEach(
        (xml, test) ->
            assertThatCode(() -> test.accept(result)).as(xml).doesNotThrowAnyException());
  }

  private void exact() {
    Block block = anyBlock();
    List<String> atoms = some(block.atoms());
    Site site = block.site();
    tests.put(
        Constraints.partition(
            name(), atoms(atoms), Constraints.site(site.x(), site.y(), site.slot())),
        result -> assertThat(atoms).allMatch(atom -> result.siteOf(atom).equals(site)));
  }

  private void fixed() {
    List<Box> boxes = Stream.generate(this::anyBox).limit(1 + random.nextInt(3)).toList();
    Predicate<Site> inside = site -> boxes.stream().anyMatch(box -> box.contains(site));
    List<String> atoms = some(atomsIn(witness, inside));
    tests.put(
        Constraints.partition(
            name(), atoms(atoms), boxes.stream().map(Box::xml).collect(Collectors.joining())),
        result -> assertThat(atomsIn(result, inside)).containsAll(atoms));
  }

  private void floating() {
    Box box = anyBox();
    List<String> atoms =
        some(atomsIn(witness, box::contains)).stream()
            .filter(atom -> floating.computeIfAbsent(witness.blockOf(atom), block -> box) == box)
            .toList();
    int width = box.highX - box.lowX + 1;
    int height = box.highY - box.lowY + 1;
    if (!atoms.isEmpty()) {
      tests.put(
          Constraints.floating(name(), width, height, atoms(atoms)),
          result -> {
            Box around = around(result, atoms);
            assertThat(around.highX - around.lowX).isLessThan(width);
            assertThat(around.highY - around.lowY).isLessThan(height);
          });
    }
  }

  private void relative() {
    List<Block> blocks =
        Stream.generate(this::anyBlock).filter(grouped::add).limit(2 + random.nextInt(3)).toList();
    List<List<String>> groups = blocks.stream().map(block -> some(block.atoms())).toList();
    String reference = groups.get(0).get(0);
    StringBuilder others = new StringBuilder();
    for (List<String> group : groups.subList(1, groups.size())) {
      Site offset = offset(witness, reference, group.get(0));
      others.append(Constraints.group(offset.x(), offset.y(), offset.slot(), atoms(group)));
    }
    tests.put(
        Constraints.relative(name(), atoms(groups.get(0)), others.toString()),
        result ->
            groups.forEach(
                group ->
                    assertThat(group)
                        .allMatch(
                            atom ->
                                offset(result, reference, atom)
                                    .equals(offset(witness, reference, atom)))));
  }

  private void reserved() {
    Box box = anyBox();
    List<String> atoms = atomsIn(witness, box::contains);
    tests.put(
        Constraints.reserved(name(), atoms(atoms), box.xml()),
        result -> assertThat(atomsIn(result, box::contains)).isEqualTo(atoms));
  }

  private void chain() {
    String chain = random.nextBoolean() ? "a" : "b";
    boolean pinned = random.nextBoolean();
    List<String> adders =
        witness.atoms().stream()
            .filter(atom -> atom.matches(chain + (pinned ? "0" : "[0-9]+")))
            .toList();
    Box box = around(witness, adders);
    tests.put(
        Constraints.partition(name(), Constraints.chain(chain + 3, pinned), box.xml()),
        result -> assertThat(atomsIn(result, box::contains)).containsAll(adders));
  }

  private String name() {
    return "d" + tests.size();
  }

  /** Goes by atom, since most blocks are pads. */
  private Block anyBlock() {
    return witness.blockOf(witness.atoms().get(random.nextInt(witness.atoms().size())));
  }

  private Box anyBox() {
    Site site = anyBlock().site();
    return new Box(
        Math.max(0, site.x() - random.nextInt(3)),
        Math.max(0, site.y() - random.nextInt(3)),
        site.x() + random.nextInt(3),
        site.y() + random.nextInt(3));
  }

  private List<String> some(List<String> atoms) {
    List<String> shuffled = new ArrayList<>(atoms);
    Collections.shuffle(shuffled, random);
    return random.nextInt(4) == 0
        ? shuffled
        : shuffled.subList(0, 1 + random.nextInt(atoms.size()));
  }

  private static List<String> atomsIn(Whereabouts placement, Predicate<Site> area) {
    return placement.atoms().stream().filter(atom -> area.test(placement.siteOf(atom))).toList();
  }

  private static Box around(Whereabouts placement, List<String> atoms) {
    IntSummaryStatistics xs =
        atoms.stream().map(placement::siteOf).mapToInt(Site::x).summaryStatistics();
    IntSummaryStatistics ys =
        atoms.stream().map(placement::siteOf).mapToInt(Site::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  private static Site offset(Whereabouts placement, String from, String to) {
    Site start = placement.siteOf(from);
    Site end = placement.siteOf(to);
    return new Site(end.x() - start.x(), end.y() - start.y(), end.slot() - start.slot());
  }
}
