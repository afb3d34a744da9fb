package org.kilneda.core.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.diagnostic.SourceFile;

/** The hierarchy that is recovered from the names of atoms. */
class ScopeTreeTest {
  private static final CellLibrary CELLS = new CellLibrary(4, List.of());

  /** Returns the tree of an input pad, a row of LUTs with these names, and an output pad. */
  private static ScopeTree ofRow(String... luts) {
    CircuitBuilder builder = new CircuitBuilder("row", new SourceFile("row.blif", ""), CELLS);
    int net = builder.addNet("pads/in");
    builder.addAtom("pads/in", CELLS.inputPad(), AtomDetails.atLine(1));
    builder.addPin(0, 0, net);
    for (String name : luts) {
      builder.addAtom(name, CELLS.lut(), AtomDetails.atLine(1));
      builder.addPin(0, 0, net);
      net = builder.addNet(name);
      builder.addPin(1, 0, net);
    }
    builder.addAtom("out:pads/out", CELLS.outputPad(), AtomDetails.atLine(1));
    builder.addPin(0, 0, net);
    return new ScopeTree(builder.build());
  }

  private static List<String> prefixesOfLuts(ScopeTree tree) {
    return IntStream.range(1, tree.circuit().atomCount() - 1)
        .mapToObj(atom -> tree.prefix(tree.scopeOf(atom)))
        .toList();
  }

  @Test
  void slashesAndDotsNestScopesButNotInPads() {
    ScopeTree tree = ofRow("cpu/alu.sum", "cpu/pc", "plain");

    assertThat(prefixesOfLuts(tree)).containsExactly("cpu/alu.", "cpu/", "");
    assertThat(IntStream.range(0, tree.scopeCount()).mapToObj(tree::name))
        .containsExactly("row", "cpu", "alu");
    assertThat(tree.parent(tree.scopeOf(1))).isEqualTo(tree.scopeOf(2));
  }

  @Test
  void aSeparatorAtAnEndOrInAMadeUpPartIsNoScope() {
    assertThat(prefixesOfLuts(ofRow(".first", "last/", "cpu.$add$alu.v:3")))
        .containsExactly("", "", "cpu.");
  }

  @Test
  void anonymousLogicJoinsItsNearestNamedNeighbour() {
    assertThat(prefixesOfLuts(ofRow("a/x", "$abc$1.2", "n17", "new_n4_", "_12_", "b/y")))
        .containsExactly("a/", "a/", "a/", "b/", "b/", "b/");
  }

  @Test
  void aScopeHoldsExactlyTheAtomsWithItsPrefix() {
    Random random = new Random(1);
    String[] names = new String[200];
    Arrays.setAll(
        names,
        lut ->
            random
                    .ints(random.nextInt(4), 0, 3)
                    .mapToObj(part -> "m" + part + "/")
                    .collect(Collectors.joining())
                + "x"
                + lut);
    ScopeTree tree = ofRow(names);

    assertThat(tree.size(ScopeTree.TOP)).isEqualTo(names.length + 2);
    assertThat(tree.scopeCount()).isGreaterThan(20);
    for (int scope = 1; scope < tree.scopeCount(); scope++) {
      String prefix = tree.prefix(scope);
      int[] expected =
          IntStream.rangeClosed(1, names.length)
              .filter(atom -> names[atom - 1].startsWith(prefix))
              .toArray();
      assertThat(tree.atomsIn(scope).stream().toArray()).isEqualTo(expected);
      assertThat(tree.size(scope)).isEqualTo(expected.length);
      assertThat(tree.children().row(tree.parent(scope))).contains(scope);
    }
  }
}
