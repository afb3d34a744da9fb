package org.kilneda.formats.fasm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbMetadata;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * Finds the features of one block: its parts in use, their modes, multiplexers, LUT contents and
 * parameters.
 */
final class BlockFeatures {
  private static final int UNUSED = -1;
  private static final int MAX_LUT_BITS = 1 << 16;
  private static final Pattern BITS = Pattern.compile(".*\\[(\\d{1,9}):(\\d{1,9})]");

  private final Packing packing;
  private final Circuit circuit;
  private final Cluster cluster;
  private final BlockType type;

  private final Consumer<String> features;

  /** By node: its mode, or {@link #UNUSED}. */
  private final int[] modes;

  private final Map<Integer, String> dropped = new TreeMap<>();

  BlockFeatures(Packing packing, int block, Consumer<String> features) {
    this.packing = packing;

    this.features = features;
    circuit = packing.circuit();
    cluster = packing.cluster(block);
    type = cluster.type();
    modes = new int[type.nodeCount()];
    Arrays.fill(modes, UNUSED);
    Arrays.stream(cluster.atomNodes()).forEach(node -> use(node, 0));
    Arrays.stream(cluster.pinEdges())
        .filter(edge -> edge >= 0)
        .mapToObj(type::edge)
        .forEach(edge -> use(edge.owner(), edge.mode()));
  }

  private void use(int node, int mode) {
    modes[node] = mode;
    if (node > 0) {
      use(type.node(node).parent(), type.node(node).parentMode());
    }
  }

  /** Returns, by atom, a parameter that has ones in it and that no feature has taken. */
  Map<Integer, String> droppedParameters() {
    return dropped;
  }

  void assemble() {
    for (int id = 0; id < modes.length; id++) {
      PbNode node = type.node(id);
      for (Map<String, String> entries :
          modes[id] == UNUSED ? List.<Map<String, String>>of() : entriesOf(node)) {
        Fasm.words(entries.getOrDefault(Fasm.FEATURES, "")).forEach(feature -> emit(node, feature));
      }
    }
    Arrays.stream(cluster.pinEdges())
        .filter(edge -> edge >= 0)
        .mapToObj(type::edge)
        .forEach(this::close);
    for (int i = 0; i < cluster.atoms().length; i++) {
      int atom = cluster.atoms()[i];
      PbNode node = type.node(cluster.atomNodes()[i]);
      if (circuit.model(atom).kind() == CellModel.Kind.LUT) {
        fillLut(node, address -> valueOf(atom, node, address));
      }
      passParameters(atom, declared(node));
    }
  }

  /** Returns the metadata of a node and of its mode. */
  private List<Map<String, String>> entriesOf(PbNode node) {
    PbMetadata metadata = node.type().metadata();
    return List.of(metadata.own(), metadata.mode(modes[node.id()]).own());
  }

  /** Returns a node or, for a part of a LUT or a memory, the whole that the file declares. */
  private PbNode declared(PbNode node) {
    PbNode parent = type.node(node.parent());
    return parent.type().role() == PbType.Role.GROUP ? node : parent;
  }

  private void emit(PbNode node, String feature) {
    features.accept(prefixOf(node) + feature);
  }

  /** As in VPR, the prefix of a whole block is not passed on to its parts. */
  private String prefixOf(PbNode node) {
    StringBuilder prefix =
        new StringBuilder(node.depth() > 1 ? prefixOf(type.node(node.parent())) : "");
    int instances = node.type().metadata().instances();
    for (Map<String, String> entries : entriesOf(node)) {
      List<String> names = Fasm.words(entries.getOrDefault("fasm_prefix", ""));
      if (!names.isEmpty() && names.size() != instances) {
        throw malformed(
            node,
            "has " + names.size() + " names in a fasm_prefix",
            "Give one for each of its " + instances + " instances.");
      }
      prefix.append(names.isEmpty() ? "" : names.get(node.index()) + ".");
    }
    return prefix.toString();
  }

  /**
   * Emits what turns an edge on: a choice of a multiplexer, or the contents of a LUT that serves as
   * a wire.
   */
  private void close(PbEdge edge) {
    PbNode owner = type.node(edge.owner());
    if (owner.type().role() == PbType.Role.LUT && edge.mode() == 0) {
      fillLut(owner, address -> (address >> type.bitOf(edge.from()) & 1) == 1);
      return;
    }
    String choices =
        owner
            .type()
            .metadata()
            .mode(edge.mode())
            .interconnects()
            .getOrDefault(edge.interconnect(), Map.of())
            .get("fasm_mux");
    if (choices == null) {
      return;
    }
    String chosen =
        Fasm.pairs(choices).stream()
            .filter(pair -> pair.length == 2 && isPin(pair[0], edge.from(), owner))
            .map(pair -> pair[1])
            .reduce((one, another) -> one + "," + another)
            .orElseThrow(
                () ->
                    malformed(
                        owner,
                        "has no line for "
                            + type.pinName(edge.from())
                            + " in the fasm_mux of \""
                            + edge.interconnect()
                            + "\"",
                        "Add one, with NULL if it needs no feature."));
    Fasm.words(chosen.replace(',', ' ')).stream()
        .filter(feature -> !feature.equals("NULL"))
        .forEach(feature -> emit(owner, feature));
  }

  /** An index that is left out is 0. That of the multiplexer's own node does not matter. */
  private boolean isPin(String name, int pin, PbNode owner) {
    PbNode node = type.nodeOf(pin);
    String[] parts = name.split("\\.", 2);
    return parts.length == 2
        && indexed(parts[1]).equals(type.portOf(pin).name() + "[" + type.bitOf(pin) + "]")
        && (node == owner
            ? indexed(parts[0]).startsWith(node.type().name() + "[")
            : indexed(parts[0]).equals(node.instanceName()));
  }

  private static String indexed(String name) {
    return name.endsWith("]") ? name : name + "[0]";
  }

  /** Returns a LUT's output when its physical inputs spell an address. */
  private boolean valueOf(int atom, PbNode lut, int address) {
    List<String> rows = circuit.details(atom).cover();
    char[] levels = new char[rows.isEmpty() ? 0 : rows.get(0).length()];
    Arrays.fill(levels, '0');
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (!circuit.isDriver(pin) && !rows.isEmpty()) {
        levels[circuit.bitOf(pin)] +=
            (char) (address >> packing.primitivePin(pin) - lut.firstPin() & 1);
      }
    }
    return !rows.isEmpty()
        && rows.stream().anyMatch(row -> matches(row, levels)) == rows.get(0).endsWith("1");
  }

  private static boolean matches(String row, char[] levels) {
    for (int column = 0; column < row.length() - 2; column++) {
      if (row.charAt(column) != '-' && row.charAt(column) != levels[column]) {
        return false;
      }
    }
    return true;
  }

  private void fillLut(PbNode lut, IntPredicate function) {
    String feature = lutFeatureOf(lut);
    int bits = widthOf(feature);
    if (Integer.bitCount(bits) != 1
        || bits > MAX_LUT_BITS
        || Integer.numberOfTrailingZeros(bits) < lut.type().ports().get(0).width()) {
      throw malformed(
          declared(lut),
          "cannot keep its table in " + feature,
          "Give a range of bits that is a power of two, with one for each row of the LUT.");
    }
    StringBuilder table = new StringBuilder();
    for (int address = bits - 1; address >= 0; address--) {
      table.append(function.test(address) ? '1' : '0');
    }
    emit(lut, feature + "=" + bits + "'b" + table);
  }

  /**
   * The nearest {@code fasm_lut} counts: that of a node, or of the mode or the only mode that it is
   * in.
   */
  private String lutFeatureOf(PbNode lut) {
    for (PbNode node = lut; node.parent() >= 0; node = type.node(node.parent())) {
      PbType parent = type.node(node.parent()).type();
      List<Map<String, String>> places =
          List.of(
              parent.metadata().mode(node.parentMode()).own(),
              parent.modes().size() == 1 ? parent.metadata().own() : Map.of(),
              node.type().metadata().own());
      for (Map<String, String> entries : places) {
        String kind = entries.getOrDefault("fasm_type", "");
        for (String[] pair : Fasm.pairs(entries.getOrDefault("fasm_lut", ""))) {
          if (kind.equals("LUT")
              || kind.equals("SPLIT_LUT")
                  && pair.length == 2
                  && indexed(pair[1]).equals(node.instanceName())) {
            return pair[0];
          }
        }
      }
    }
    throw malformed(
        declared(lut),
        "is a LUT whose table no fasm_lut names",
        "Give it fasm_type LUT and its bits, or its parent fasm_type SPLIT_LUT and a line for each"
            + " instance.");
  }

  private void passParameters(int atom, PbNode node) {
    Map<String, String> left = new TreeMap<>(circuit.details(atom).parameters());
    for (String[] pair : Fasm.pairs(node.type().metadata().own().getOrDefault("fasm_params", ""))) {
      if (pair.length != 2 || pair[1].contains("=")) {
        throw malformed(
            node,
            "has \"" + String.join("=", pair) + "\" in its fasm_params",
            "Write FEATURE = PARAMETER, one to a line.");
      }
      String value = circuit.details(atom).parameters().get(pair[1]);
      left.remove(pair[1]);
      if (value == null) {
        continue;
      }
      int bits = widthOf(pair[0]);
      if (value.length() != bits || !value.matches("[01]*")) {
        throw new InputException(
            "fasm.bad-parameter",
            circuit.location(atom),
            "parameter "
                + pair[1]
                + " of \""
                + circuit.atomName(atom)
                + "\" does not fit "
                + pair[0],
            "Give it exactly " + bits + " ones and zeros.");
      }
      emit(node, pair[0] + "=" + bits + "'b" + value);
    }
    left.forEach(
        (name, value) -> {
          if (value.matches("0*+1[01]*+")) {
            dropped.putIfAbsent(atom, name);
          }
        });
  }

  private static int widthOf(String feature) {
    Matcher range = BITS.matcher(feature);
    return range.matches()
        ? Integer.parseInt(range.group(1)) - Integer.parseInt(range.group(2)) + 1
        : 1;
  }

  private InputException malformed(PbNode node, String fault, String remedy) {
    return new InputException(
        "fasm.bad-metadata",
        packing.fabric().source().at(node.type().metadata().line()),
        "pb_type \"" + node.type().name() + "\" " + fault,
        remedy);
  }
}
