package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/** An atom as a selectable element: a pad, LUT, flip-flop or hard cell. */
public record AtomElement(DesignState state, int atom) implements Element {
  @Override
  public String name() {
    return state.circuit().atomName(atom);
  }

  @Override
  public String note() {
    Circuit circuit = state.circuit();
    return kindOf(circuit.model(atom))
        + (circuit.isSynthesized() ? ", " + circuit.location(atom).brief() : "");
  }

  /** Returns what users call a kind of atom. */
  public static String kindOf(CellModel model) {
    return switch (model.kind()) {
      case INPUT_PAD -> "input";
      case OUTPUT_PAD -> "output";
      case LUT -> "LUT";
      case LATCH -> "flip-flop";
      case BLACK_BOX -> model.isFlipFlop() ? "flip-flop" : model.name();
    };
  }

  @Override
  public Icons icon() {
    return switch (state.circuit().model(atom).kind()) {
      case INPUT_PAD, OUTPUT_PAD -> Icons.PAD;
      case LUT -> Icons.LUT;
      case LATCH -> Icons.LATCH;
      case BLACK_BOX -> state.circuit().model(atom).isFlipFlop() ? Icons.LATCH : Icons.CELL;
    };
  }

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    atoms.set(atom);
    return atoms;
  }

  public Optional<BlockElement> block() {
    return state.result().map(result -> new BlockElement(state, result.packing().blockOf(atom)));
  }

  /** Returns the nets on its pins. */
  public List<NetElement> nets() {
    Circuit circuit = state.circuit();
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .map(circuit::netOf)
        .distinct()
        .mapToObj(net -> new NetElement(state, net))
        .toList();
  }

  @Override
  public Map<String, String> facts() {
    Circuit circuit = state.circuit();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name());
    facts.put("Kind", kindOf(circuit.model(atom)));
    block().ifPresent(block -> facts.put("Block", block.name()));
    block().flatMap(BlockElement::site).ifPresent(site -> facts.put("Site", site));
    facts.put("Source", circuit.location(atom).brief());
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      facts.put(
          circuit.modelPort(pin).name() + "[" + circuit.bitOf(pin) + "]",
          circuit.netName(circuit.netOf(pin)));
    }
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return Optional.of(state.circuit().location(atom));
  }
}
