package org.kilneda.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.check.PackingCheck;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;

/** Packings pass the independent check, and use the blocks as their architect meant. */
class PackerTest {
  private static final String DEFAULT = BuiltInArchitectures.xml("default").orElseThrow();
  private static final String CLASSIC = BuiltInArchitectures.xml("classic").orElseThrow();

  private Fabric fabric;
  private Circuit circuit;
  private Options options = Options.DEFAULTS;

  static Stream<String> architectures() {
    return Stream.of("default", "classic", "FULL", "SPARSE", "NO_FEEDBACK", "SHARED");
  }

  @ParameterizedTest
  @MethodSource("architectures")
  void randomCircuitsPackLegallyAndRegistersStayWithTheirLuts(String name) {
    use(BuiltInArchitectures.xml(name).orElseGet(() -> Crossbar.valueOf(name).xml()));
    for (int seed = 0; seed < 8; seed++) {
      read(randomNetlist(seed, 2));
      options =
          Options.DEFAULTS
              .with(CommonOptions.FLOW, CommonOptions.Flow.values()[seed % 2])
              .with(CommonOptions.OBJECTIVE, CommonOptions.Objective.values()[seed / 2 % 2]);
      assertRegistersAreBesideTheirLuts(pack(Packer.Density.values()[seed / 4]));
    }
  }

  @Test
  void theSameProblemGivesTheSameClusters() {
    use(DEFAULT);
    read(randomNetlist(1, 1));
    assertThat(atoms(pack(Packer.Density.ROUTABLE)))
        .isEqualTo(atoms(pack(Packer.Density.ROUTABLE)));
  }

  @Test
  void aClusterThatHasEnoughPinsButDoesNotRouteIsRefilled() {
    String blif =
        ".inputs a b c d e h i j\n.outputs f g k\n"
            + lut("f", "a b c d")
            + lut("g", "a e h i")
            + lut("k", "a b c j");
    use(Crossbar.FULL.xml());
    read(blif);
    assertThat(logicBlocks(pack(Packer.Density.TIGHT))).hasSize(1);
    use(Crossbar.SHARED.xml());
    read(blif);
    Packing packing = pack(ConnectionWeights.NONE, Packer.Density.TIGHT);
    assertThat(packing.blockOf(atom("f")))
        .isEqualTo(packing.blockOf(atom("k")))
        .isNotEqualTo(packing.blockOf(atom("g")));
  }

  @Test
  void aNetThatComesBackDoesNotLeaveByADedicatedPin() {
    use(Crossbar.NO_FEEDBACK.xmlWithDedicatedOutput());
    read(".inputs a b c\n.outputs g\n" + lut("f", "a b") + lut("g", "f c"));
    Cluster cluster = logicBlocks(pack(Packer.Density.TIGHT)).get(0);
    int returning = circuit.netOf(circuit.findPin(atom("f"), 1, 0));
    List<String> ports = new ArrayList<>();
    for (int pin = 0; pin < cluster.type().externalPinCount(); pin++) {
      if (cluster.netAt(pin) == returning) {
        ports.add(cluster.type().portOf(pin).name());
      }
    }
    assertThat(ports).containsExactly("in", "out");
  }

  @Test
  void aLoneRegisterIsFedThroughALutUsedAsAWire() {
    use(CLASSIC);
    read(".inputs d clk\n.outputs q\n.latch d q re clk 0\n");
    Packing packing = pack(Packer.Density.ROUTABLE);
    Cluster cluster = packing.cluster(packing.blockOf(atom("q")));
    List<String> way = new ArrayList<>();
    int pin = packing.primitivePin(circuit.findPin(atom("q"), 0, 0));
    while (cluster.edgeInto(pin) >= 0) {
      pin = cluster.type().edge(cluster.edgeInto(pin)).from();
      way.add(cluster.type().nodeOf(pin).type().name() + "." + cluster.type().portOf(pin).name());
    }
    assertThat(way).containsExactly("lut4.out", "lut4.in", "clb.in");
    assertThat(cluster.atoms()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"c d e, true", "d e h, false"})
  void twoLutsShareAnElementIfTheyHaveFiveInputsBetweenThem(String inputs, boolean shared) {
    use(DEFAULT);
    read(".inputs a b c d e h\n.outputs f g\n" + lut("f", "a b c") + lut("g", inputs));
    Packing packing = pack(Packer.Density.TIGHT);
    assertThat(logicBlocks(packing)).hasSize(1);
    assertThat(ancestor(packing, atom("f"), 1) == ancestor(packing, atom("g"), 1))
        .isEqualTo(shared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abcd", "dcba", "bdac", "cadb"})
  void theMoreCriticalAnInputTheFasterItsPin(String mostCriticalFirst) {
    use(Crossbar.FULL.xml());
    read(".inputs a b c d\n.outputs f\n" + lut("f", "a b c d"));
    ConnectionWeights weights =
        (delayNs, criticality) -> {
          for (int pin = 0; pin < criticality.length; pin++) {
            criticality[pin] =
                0.9f - 0.1f * mostCriticalFirst.indexOf(circuit.netName(circuit.netOf(pin)));
          }
          return 1;
        };
    Packing packing = pack(weights, Packer.Density.ROUTABLE);
    BlockType type = logicBlocks(packing).get(0).type();
    assertThat(
            mostCriticalFirst
                .chars()
                .map(
                    input ->
                        type.bitOf(
                            packing.primitivePin(circuit.findPin(atom("f"), 0, input - 'a'))))
                .boxed()
                .toList())
        .isEqualTo(Crossbar.INPUTS_BY_SPEED);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 12", "0.5, 20"})
  void noBlockUsesMoreThanItsShareOfInputs(double share, long inputs) {
    use(DEFAULT);
    read(randomNetlist(3, 1));
    options = options.with(PackOptions.INPUT_UTILIZATION, share);
    assertThat(
            logicBlocks(pack(Packer.Density.TIGHT)).stream()
                .mapToLong(PackerTest::usedInputs)
                .max())
        .hasValue(inputs);
  }

  @Test
  void aLutThatNoBlockCanFeedIsReportedAtItsLine() {
    use(Crossbar.STARVED.xml());
    read(".inputs a b c\n.outputs f\n" + lut("f", "a b c"));
    assertThatThrownBy(() -> pack(Packer.Density.ROUTABLE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.blif:4:", "\"f\"");
  }

  private void assertRegistersAreBesideTheirLuts(Packing packing) {
    int pairs = 0;
    for (int latch = 0; latch < circuit.atomCount(); latch++) {
      if (circuit.model(latch).kind() != CellModel.Kind.LATCH) {
        continue;
      }
      int net = circuit.netOf(circuit.findPin(latch, 0, 0));
      int lut = circuit.atomOf(circuit.driver(net));
      if (circuit.sinkCount(net) == 1 && circuit.model(lut).kind() == CellModel.Kind.LUT) {
        int depth = primitive(packing, latch).depth() - 1;
        assertThat(packing.blockOf(lut)).isEqualTo(packing.blockOf(latch));
        assertThat(ancestor(packing, lut, depth)).isEqualTo(ancestor(packing, latch, depth));
        pairs++;
      }
    }
    assertThat(pairs).isPositive();
  }

  /** Has a constant, lone and chained registers, feedback, and LUTs with a net on two inputs. */
  private String randomNetlist(int seed, int clocks) {
    Random random = new Random(seed);
    List<String> signals = new ArrayList<>(IntStream.range(0, 16).mapToObj(i -> "i" + i).toList());
    StringBuilder text =
        new StringBuilder(".inputs c0 c1 " + String.join(" ", signals) + "\n.names one\n1\n");
    signals.add("one");
    for (int cell = 0; cell < 150; cell++) {
      boolean registered = cell % 3 == 0;
      if (registered) {
        signals.add("q" + cell);
      }
      String inputs =
          random
              .ints(2 + random.nextInt(fabric.library().lutSize() - 1), 0, signals.size())
              .mapToObj(signals::get)
              .collect(Collectors.joining(" "));
      text.append(lut("n" + cell, inputs));
      if (registered) {
        String data = cell % 15 == 0 ? signals.get(random.nextInt(signals.size())) : "n" + cell;
        text.append(".latch " + data + " q" + cell + " re c" + random.nextInt(clocks) + " 0\n");
      } else {
        signals.add("n" + cell);
      }
    }
    return text
        + ".outputs "
        + String.join(" ", signals.subList(signals.size() - 50, signals.size()))
        + "\n";
  }

  private static String lut(String output, String inputs) {
    return ".names " + inputs + " " + output + "\n" + "1".repeat(inputs.split(" ").length) + " 1\n";
  }

  private void use(String xml) {
    fabric =
        ArchitectureLowering.lower(
            ArchitectureReader.parse("t.xml", xml, DiagnosticSink.IGNORE), DiagnosticSink.IGNORE);
  }

  private void read(String body) {
    circuit =
        NetlistLowering.lower(
            BlifReader.parse("t.blif", ".model t\n" + body + ".end\n", DiagnosticSink.IGNORE),
            fabric.library(),
            DiagnosticSink.IGNORE);
  }

  private Packing pack(Packer.Density density) {
    return pack(
        new StaticTimer(
            DelayModel.beforePacking(TimingGraph.of(circuit, DiagnosticSink.IGNORE), fabric)),
        density);
  }

  /** Packs, and asserts that the result is legal. */
  private Packing pack(ConnectionWeights weights, Packer.Density density) {
    Packing packing =
        Packer.pack(
            new PackingProblem(circuit, fabric, weights, options, Progress.SILENT), density);
    assertThat(PackingCheck.check(packing)).isEmpty();
    return packing;
  }

  private int atom(String name) {
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.atomName(atom).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private PbNode primitive(Packing packing, int atom) {
    return packing
        .cluster(packing.blockOf(atom))
        .type()
        .nodeOf(packing.primitivePin(circuit.firstPin(atom)));
  }

  private int ancestor(Packing packing, int atom, int depth) {
    PbNode node = primitive(packing, atom);
    while (node.depth() > depth) {
      node = packing.cluster(packing.blockOf(atom)).type().node(node.parent());
    }
    return node.id();
  }

  private static List<Cluster> logicBlocks(Packing packing) {
    return packing.clusters().stream().filter(cluster -> !cluster.type().holdsPads()).toList();
  }

  private static List<String> atoms(Packing packing) {
    return packing.clusters().stream()
        .map(cluster -> Arrays.toString(cluster.atoms()) + Arrays.toString(cluster.pinEdges()))
        .toList();
  }

  private static long usedInputs(Cluster cluster) {
    BlockType type = cluster.type();
    return Arrays.stream(cluster.pins())
        .filter(pin -> type.isExternal(pin) && type.portOf(pin).kind() == PortKind.INPUT)
        .count();
  }
}
