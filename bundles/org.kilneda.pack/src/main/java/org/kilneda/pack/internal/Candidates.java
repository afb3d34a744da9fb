package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.pack.internal.block.BlockModel;
import org.kilneda.pack.internal.block.Molecule;

/**
 * The queue of candidate molecules for the cluster that is being filled. It offers each at most
 * once, the best first.
 *
 * <p>First come those on the cluster's small nets, by {@link Attraction}. When they run out, it
 * turns to molecules two nets away, and then to those on its large nets, which are too costly to
 * score.
 */
final class Candidates {
  static final int NONE = -1;

  private static final int MAX_SCORED_SINKS = 64;
  private static final int MAX_INDIRECT_SINKS = 10;
  private static final int MAX_FROM_LARGE_NET = 16;
  private static final float INDIRECT_WEIGHT = 1e-3f;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final Attraction attraction;
  private final float[] criticality;
  private final Jitter jitter;

  // By molecule. The two parts of its attraction are valid if it is stamped for this cluster.
  private final int[] listedFor;
  private final float[] netPart;
  private final float[] timingPart;
  private final float[] score;
  private final IntList waiting = new IntList();

  /** By net: its pins in the cluster. */
  private final int[] inside;

  /** By large net: how many of its first sinks are packed for good. */
  private final int[] exhausted;

  private final IntList nets = new IntList();
  private int stamp;
  private BlockModel block;
  private IntPredicate admitted;
  private IntToDoubleFunction preference = id -> 1;
  private int indirectNetsDone;
  private boolean largeNetsDone;

  Candidates(
      Circuit circuit,
      MoleculePool pool,
      Attraction attraction,
      float[] criticality,
      Jitter jitter) {
    this.jitter = jitter;
    this.circuit = circuit;
    this.pool = pool;
    this.attraction = attraction;
    this.criticality = criticality;
    listedFor = new int[pool.size()];
    netPart = new float[pool.size()];
    timingPart = new float[pool.size()];
    score = new float[pool.size()];
    inside = new int[circuit.netCount()];
    exhausted = new int[circuit.netCount()];
  }

  /** Takes note that molecules which were packed are free again. */
  void forgetPacked() {
    Arrays.fill(exhausted, 0);
  }

  /** Has every attraction multiplied by a factor for the molecule, from the next cluster on. */
  void prefer(IntToDoubleFunction factor) {
    preference = factor;
  }

  /** Starts a cluster that only some molecules may join, or any for {@code null}. */
  void startCluster(BlockModel model, IntPredicate allowed) {
    block = model;
    admitted = allowed;
    stamp++;
    waiting.clear();
    while (!nets.isEmpty()) {
      inside[nets.removeLast()] = 0;
    }
    indirectNetsDone = 0;
  }

  /** Takes note that a molecule has joined the cluster. */
  void joined(Molecule molecule) {
    largeNetsDone = false;
    for (int atom : molecule.atoms()) {
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        int net = circuit.netOf(pin);
        if (circuit.kindOf(pin) == PortKind.CLOCK || circuit.isConstant(net)) {
          continue;
        }
        if (inside[net]++ == 0) {
          nets.add(net);
        }
        if (circuit.sinkCount(net) <= MAX_SCORED_SINKS && inside[net] <= circuit.sinkCount(net)) {
          rescore(net, pin);
        }
      }
    }
  }

  private void rescore(int net, int joinedPin) {
    int pins = circuit.sinkCount(net) + 1;
    float gain = attraction.ofNet(pins, inside[net]);
    gain -= inside[net] > 1 ? attraction.ofNet(pins, inside[net] - 1) : 0;
    gain *= circuit.netWeight(net);
    boolean drivesIt = circuit.isDriver(joinedPin);
    raise(pool.moleculeAt(circuit.driver(net)), gain, criticality[joinedPin]);
    for (int i = 0; i < pins - 1; i++) {
      int sink = circuit.sink(net, i);
      raise(pool.moleculeAt(sink), gain, drivesIt ? criticality[sink] : 0);
    }
  }

  private void raise(int id, float netGain, float connectionCriticality) {
    if (!isEligible(id)) {
      return;
    }
    if (listedFor[id] != stamp) {
      listedFor[id] = stamp;
      netPart[id] = 0;
      timingPart[id] = 0;
      waiting.add(id);
    }
    netPart[id] += netGain;
    if (connectionCriticality > 0) {
      timingPart[id] = attraction.withConnection(timingPart[id], connectionCriticality);
    }
    score[id] =
        attraction.total(netPart[id], timingPart[id], pool.pinCount(id))
            * (float) preference.applyAsDouble(id)
            * jitter.ofAttraction(id);
  }

  /** Returns whether the block could take a molecule. A piece of a long chain only ever seeds. */
  boolean isEligible(int id) {
    return !pool.isPacked(id)
        && (admitted == null || admitted.test(id))
        && !pool.get(id).spansBlocks()
        && block.canHold(circuit.model(pool.get(id).root()));
  }

  /** Returns the next molecule to try, or {@link #NONE}. */
  int next() {
    if (waiting.isEmpty()) {
      while (indirectNetsDone < nets.size()) {
        listIndirect(nets.get(indirectNetsDone++));
      }
    }
    if (waiting.isEmpty() && !largeNetsDone) {
      largeNetsDone = true;
      listFromSmallestLargeNet();
    }
    if (waiting.isEmpty()) {
      return NONE;
    }
    int best = 0;
    for (int i = 1; i < waiting.size(); i++) {
      if (score[waiting.get(i)] > score[waiting.get(best)]) {
        best = i;
      }
    }
    int id = waiting.get(best);
    waiting.set(best, waiting.get(waiting.size() - 1));
    waiting.removeLast();
    return id;
  }

  /** Lists the neighbours of the atoms that are on one of the cluster's nets. */
  private void listIndirect(int net) {
    for (int i = -1; isSmall(net) && i < circuit.sinkCount(net); i++) {
      int atom = circuit.atomOf(pinOf(net, i));
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        int beyond = circuit.netOf(pin);
        if (inside[beyond] == 0 && isSmall(beyond)) {
          listAll(beyond);
        }
      }
    }
  }

  private void listAll(int net) {
    for (int i = -1; i < circuit.sinkCount(net); i++) {
      raise(pool.moleculeAt(pinOf(net, i)), INDIRECT_WEIGHT / circuit.sinkCount(net), 0);
    }
  }

  private boolean isSmall(int net) {
    return circuit.sinkCount(net) <= MAX_INDIRECT_SINKS;
  }

  /** Returns a net's driver for index -1, and otherwise that sink. */
  private int pinOf(int net, int index) {
    return index < 0 ? circuit.driver(net) : circuit.sink(net, index);
  }

  private void listFromSmallestLargeNet() {
    int smallest = -1;
    for (int i = 0; i < nets.size(); i++) {
      int sinks = circuit.sinkCount(nets.get(i));
      if (sinks > MAX_SCORED_SINKS && (smallest < 0 || sinks < circuit.sinkCount(smallest))) {
        smallest = nets.get(i);
      }
    }
    if (smallest < 0) {
      return;
    }
    int sinks = circuit.sinkCount(smallest);
    while (exhausted[smallest] < sinks
        && pool.isPacked(pool.moleculeAt(circuit.sink(smallest, exhausted[smallest])))) {
      exhausted[smallest]++;
    }
    for (int i = exhausted[smallest]; i < sinks && waiting.size() < MAX_FROM_LARGE_NET; i++) {
      raise(pool.moleculeAt(circuit.sink(smallest, i)), INDIRECT_WEIGHT, 0);
    }
  }
}
