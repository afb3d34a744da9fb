package org.kilneda.pack;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.pack.internal.block.ChainFinder;

/**
 * Cuts the carry chains that are longer than any column of a device. At each cut one more adder
 * takes the carry onto the general routing, and another takes it back; see {@link CarryAdapters}.
 */
public final class ChainCutter {
  /** The adders of a piece in the middle of a chain that only pass the carry on. */
  private static final int ADAPTERS = 2;

  private ChainCutter() {}

  /**
   * Returns a circuit with the same function whose chains each fit a device: the same circuit, if
   * they do already.
   *
   * @throws InfeasibleException if a chain that is too long is not one of full adders
   */
  public static Circuit cut(Circuit circuit, Device device, DiagnosticSink diagnostics) {
    ChainFinder finder = new ChainFinder(circuit, device.fabric());
    List<AdderPorts> adders = AdderPorts.findAll(circuit, device.fabric());
    Map<Integer, Integer> runByModel = new HashMap<>();
    Map<AdderPorts, BitSet> cuts = new HashMap<>();
    for (CarryChain chain : finder.find()) {
      int model = circuit.model(chain.atoms()[0]).index();
      boolean hasStep = chain.dx() != 0 || chain.dy() != 0;
      int run =
          hasStep
              ? runByModel.computeIfAbsent(model, any -> finder.longestRun(chain, device))
              : chain.blockCount();
      int room = run * chain.atomsPerBlock();
      if (chain.blockCount() > run) {
        AdderPorts adder =
            adders.stream()
                .filter(ports -> ports.model().index() == model && room > ADAPTERS)
                .findFirst()
                .orElseThrow(() -> tooLong(circuit, chain, run));
        BitSet nets = cuts.computeIfAbsent(adder, any -> new BitSet());
        for (int next = room - 1; next < chain.atoms().length - 1; next += room - ADAPTERS) {
          nets.set(circuit.netOf(circuit.findPin(chain.atoms()[next], adder.carryIn(), 0)));
        }
      }
    }
    Circuit cut = circuit;
    for (AdderPorts adder : adders) {
      cut =
          CarryAdapters.around(
              cuts.getOrDefault(adder, new BitSet())::get,
              cut,
              adder,
              "to cut carry chains that are longer than the device; give its size again to read"
                  + " these results",
              diagnostics);
    }
    return cut;
  }

  private static InfeasibleException tooLong(Circuit circuit, CarryChain chain, int run) {
    return new InfeasibleException(
        "device.chain-too-long",
        "the chain from \""
            + circuit.atomName(chain.atoms()[0])
            + "\" needs "
            + chain.blockCount()
            + " blocks in a row, and the device has "
            + run,
        "Give a larger device, or shorten the chain in the design. Kiln cuts only chains of one-bit"
            + " full adders.");
  }
}
