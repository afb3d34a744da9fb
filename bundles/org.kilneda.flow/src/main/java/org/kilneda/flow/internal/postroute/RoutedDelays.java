package org.kilneda.flow.internal.postroute;

import org.kilneda.core.constraint.Check;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PrimitiveTiming;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.timing.BlockWiring;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.signoff.BlockDelays;

/**
 * The delays of a routed design, by pins. It also has those of arcs that the timing graph lacks,
 * which a simulation still passes through.
 */
public final class RoutedDelays {
  private final BlockDelays blocks;
  private final float[] terminalNs;
  private final BlockNetlist netlist;

  /** The fastest and the slowest that something can be. */
  record Range(float minNs, float maxNs) {
    static final Range NONE = new Range(0, 0);

    Range less(Range part) {
      return new Range(minNs - part.minNs, maxNs - part.maxNs);
    }
  }

  /** Takes the delays within the blocks, and that of each connection between blocks. */
  public RoutedDelays(BlockDelays blocks, float[] terminalNs) {
    this.blocks = blocks;
    this.terminalNs = terminalNs;
    netlist = blocks.netlist();
  }

  /** Returns the delay of the whole connection from a net's driver to a sink. */
  Range into(int sinkPin) {
    return new Range(connectionNs(sinkPin, Check.HOLD), connectionNs(sinkPin, Check.SETUP));
  }

  /**
   * Returns the part of the delay into a pin that lies in the driver's block, if that is another.
   */
  Range outOfBlock(int sinkPin) {
    return new Range(
        BlockWiring.into(netlist, sinkPin, Check.HOLD).driverSideNs(),
        BlockWiring.into(netlist, sinkPin, Check.SETUP).driverSideNs());
  }

  private float connectionNs(int sinkPin, Check check) {
    DelayModel model = blocks.of(check);
    TimingGraph graph = model.graph();
    int node = graph.nodeOf(sinkPin);
    if (graph.firstArcInto(node) < graph.endArcInto(node)) {
      return model.arcNs(graph.firstArcInto(node), terminalNs);
    }
    if (graph.circuit().isConstant(graph.circuit().netOf(sinkPin))) {
      return 0;
    }
    BlockWiring wiring = BlockWiring.into(netlist, sinkPin, check);
    float betweenNs = wiring.terminal() < 0 ? 0 : terminalNs[wiring.terminal()];
    return wiring.driverSideNs() + betweenNs + wiring.sinkSideNs();
  }

  /** Returns the delay through a cell's logic, or none if its primitive has no such arc. */
  Range through(int inputPin, int outputPin) {
    PrimitiveTiming timing = timingAt(outputPin);
    float minNs = timing.minDelayNs()[placeOf(inputPin)][placeOf(outputPin)];
    float maxNs = timing.maxDelayNs()[placeOf(inputPin)][placeOf(outputPin)];
    return Float.isNaN(maxNs) ? Range.NONE : new Range(minNs, maxNs);
  }

  Range clockTo(int pin) {
    PrimitiveTiming timing = timingAt(pin);
    return new Range(
        timing.minClockToOutputNs()[placeOf(pin)], timing.maxClockToOutputNs()[placeOf(pin)]);
  }

  /** Returns the setup or hold time of the register on a pin. */
  float guardNs(Check check, int pin) {
    return (check == Check.SETUP ? timingAt(pin).setupNs() : timingAt(pin).holdNs())[placeOf(pin)];
  }

  private PrimitiveTiming timingAt(int pin) {
    return primitiveOf(pin).type().timing();
  }

  /** Returns the position, among its primitive's pins, that packing has given a pin. */
  private int placeOf(int pin) {
    return netlist.packing().primitivePin(pin) - primitiveOf(pin).firstPin();
  }

  private PbNode primitiveOf(int pin) {
    Packing packing = netlist.packing();
    int block = packing.blockOf(packing.circuit().atomOf(pin));
    return netlist.typeOf(block).nodeOf(packing.primitivePin(pin));
  }
}
