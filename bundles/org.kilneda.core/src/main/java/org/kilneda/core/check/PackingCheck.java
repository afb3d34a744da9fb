package org.kilneda.core.check;

import static org.kilneda.core.check.CheckErrors.quote;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * Checks that a packing implements its circuit on its fabric. A packing that passes has a {@link
 * org.kilneda.core.packing.BlockNetlist} in which each net has one driver.
 */
public final class PackingCheck {
  private final Packing packing;
  private final Circuit circuit;
  private final CheckErrors findings = new CheckErrors("packing");

  /** For each net, a block that it enters, or -1. */
  private final int[] entered;

  /** For each net, the number of output pins of blocks that carry it. */
  private final int[] exits;

  private PackingCheck(Packing packing) {
    this.packing = packing;
    circuit = packing.circuit();
    entered = new int[circuit.netCount()];
    exits = new int[circuit.netCount()];
    Arrays.fill(entered, -1);
  }

  /** Returns the errors of a packing; none if it is legal. */
  public static List<Diagnostic> check(Packing packing) {
    PackingCheck check = new PackingCheck(packing);
    check.checkNames();
    check.checkEachAtomIsPackedOnce();
    check.checkClusters();
    check.checkNetsBetweenBlocks();
    return check.findings.toList();
  }

  private void checkNames() {
    Set<String> names = new HashSet<>();
    for (Cluster cluster : packing.clusters()) {
      if (!names.add(cluster.name())) {
        findings.add(
            "duplicate-name", cluster.name(), "two blocks are named " + quote(cluster.name()));
      }
    }
  }

  private void checkEachAtomIsPackedOnce() {
    Cluster[] holder = new Cluster[circuit.atomCount()];
    for (Cluster cluster : packing.clusters()) {
      for (int atom : cluster.atoms()) {
        if (holder[atom] != null) {
          String name = circuit.atomName(atom);
          String places = quote(holder[atom].name()) + " and again in " + quote(cluster.name());
          findings.add("atom-twice", name, "atom " + quote(name) + " is in block " + places);
        }
        holder[atom] = cluster;
      }
    }
    for (int atom = 0; atom < holder.length; atom++) {
      if (holder[atom] == null) {
        String name = circuit.atomName(atom);
        findings.add("atom-missing", name, "atom " + quote(name) + " is in no block");
      }
    }
  }

  private void checkClusters() {
    ClusterCheck inside = new ClusterCheck(packing, findings);
    for (int block = 0; block < packing.blockCount(); block++) {
      Cluster cluster = packing.cluster(block);
      if (ClusterIndexCheck.isSound(cluster, packing)) {
        inside.check(cluster);
        noteExternalPins(block, cluster);
      } else {
        findings.add(
            "malformed",
            cluster.name(),
            "block " + quote(cluster.name()) + " refers to parts that do not exist");
      }
    }
  }

  private void noteExternalPins(int block, Cluster cluster) {
    int[] pins = cluster.pins();
    for (int i = 0; i < pins.length && cluster.type().isExternal(pins[i]); i++) {
      if (cluster.type().isOutput(pins[i])) {
        exits[cluster.pinNets()[i]]++;
      } else {
        entered[cluster.pinNets()[i]] = block;
      }
    }
  }

  private void checkNetsBetweenBlocks() {
    for (int net = 0; net < exits.length; net++) {
      String name = circuit.netName(net);
      if (exits[net] > 1) {
        findings.add(
            "net-leaves-twice",
            name,
            "net " + quote(name) + " is on " + exits[net] + " output pins of blocks, not on one");
      } else if (exits[net] == 0 && entered[net] >= 0) {
        String block = quote(packing.cluster(entered[net]).name());
        findings.add(
            "net-undriven",
            name,
            "net " + quote(name) + " enters block " + block + " but leaves no block");
      }
    }
  }
}
