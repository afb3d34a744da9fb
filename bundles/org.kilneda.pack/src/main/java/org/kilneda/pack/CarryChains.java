package org.kilneda.pack;

import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.pack.internal.block.ChainFinder;

/** Finds the carry chains of a circuit, as the packer would cut them, without packing. */
public final class CarryChains {
  private CarryChains() {}

  /** Returns the chains, in the order of their heads among the atoms. */
  public static List<CarryChain> of(Circuit circuit, Fabric fabric) {
    return new ChainFinder(circuit, fabric).find();
  }
}
