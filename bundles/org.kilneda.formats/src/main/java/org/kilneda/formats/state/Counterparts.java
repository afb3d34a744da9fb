package org.kilneda.formats.state;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.BlockType;

/**
 * Which atoms and nets of a circuit those of a state file have become. The file has no netlist, but
 * its clusters say which net is on each pin.
 *
 * @param atoms by earlier atom: today's, or -1
 * @param nets by earlier net: the one that the same pin drives today, or -1
 */
record Counterparts(int[] atoms, int[] nets) {
  private record Pin(int atom, int port, int bit) {}

  static Counterparts of(List<StoredBlock> blocks, int netCount, Circuit circuit) {
    Pin[] drivers = driversIn(blocks, netCount);
    int[] atoms = CellMatcher.match(graphOf(blocks, drivers), graphOf(circuit));
    int[] nets = new int[netCount];
    Arrays.setAll(
        nets,
        net -> {
          Pin old = drivers[net];
          int pin =
              old == null || atoms[old.atom] < 0
                  ? -1
                  : circuit.findPin(atoms[old.atom], old.port, old.bit);
          return pin < 0 ? -1 : circuit.netOf(pin);
        });
    return new Counterparts(atoms, nets);
  }

  private static Pin[] driversIn(List<StoredBlock> blocks, int netCount) {
    Pin[] drivers = new Pin[netCount];
    for (StoredBlock block : blocks) {
      BlockType type = block.cluster().type();
      for (int i = 0; i < block.atoms().size(); i++) {
        for (int pin : block.atoms().get(i).pins()) {
          if (type.isOutput(pin) && block.cluster().netAt(pin) >= 0) {
            drivers[block.cluster().netAt(pin)] =
                new Pin(block.cluster().atoms()[i], type.portOf(pin).modelPort(), type.bitOf(pin));
          }
        }
      }
    }
    return drivers;
  }

  private static CellGraph graphOf(List<StoredBlock> blocks, Pin[] drivers) {
    CellGraph graph = new CellGraph();
    for (StoredBlock block : blocks) {
      for (int i = 0; i < block.atoms().size(); i++) {
        addCell(block.atoms().get(i).name(), block.modelOf(i), graph);
      }
    }
    for (StoredBlock block : blocks) {
      BlockType type = block.cluster().type();
      for (int i = 0; i < block.atoms().size(); i++) {
        int[] pins = block.atoms().get(i).pins();
        for (int at = 0; at < pins.length; at++) {
          int net = block.cluster().netAt(pins[at]);
          if (!type.isOutput(pins[at]) && net >= 0 && drivers[net] != null) {
            addLink(drivers[net], block.cluster().atoms()[i], at, graph);
          }
        }
      }
    }
    return graph;
  }

  private static CellGraph graphOf(Circuit circuit) {
    CellGraph graph = new CellGraph();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      addCell(Fingerprints.of(circuit.atomName(atom)), circuit.model(atom), graph);
    }
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (!circuit.isDriver(pin)) {
        int from = circuit.driver(circuit.netOf(pin));
        addLink(
            new Pin(circuit.atomOf(from), circuit.portOf(from), circuit.bitOf(from)),
            circuit.atomOf(pin),
            pin - circuit.firstPin(circuit.atomOf(pin)),
            graph);
      }
    }
    return graph;
  }

  /** Only the name of a pad is sure, since a tool may have numbered any other. */
  private static void addCell(long name, CellModel model, CellGraph graph) {
    boolean isPad = model.isPad();
    graph.addCell(name, model.index(), isPad);
  }

  private static void addLink(Pin driver, int sink, int position, CellGraph graph) {
    graph.addLink(driver.atom, sink, driver.port, driver.bit, position);
  }
}
