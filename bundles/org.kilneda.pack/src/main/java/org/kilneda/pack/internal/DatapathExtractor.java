package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;

/**
 * Finds the stages of datapaths, after Chen (master's thesis, National Taiwan University, 2014). A
 * black box is a stage. The molecules at the far ends of those of a stage's nets that look alike
 * are the next one. Two nets look alike if they meet the same kinds of pin, and the first stage to
 * claim a molecule keeps it.
 */
final class DatapathExtractor {

  static final int NONE = -1;

  private static final int MIN_WIDTH = 4;
  private static final int MAX_SINKS = 8;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final int[] stageOf;
  private final List<int[]> stages = new ArrayList<>();

  private DatapathExtractor(Circuit circuit, MoleculePool pool) {
    this.circuit = circuit;
    this.pool = pool;
    stageOf = new int[pool.size()];
    Arrays.fill(stageOf, NONE);
  }

  /** Returns each molecule's stage, or {@link #NONE}. */
  static int[] stages(Circuit circuit, MoleculePool pool) {
    DatapathExtractor datapath = new DatapathExtractor(circuit, pool);
    for (int id = 0; id < pool.size(); id++) {
      if (circuit.model(pool.get(id).root()).isHardBlock()) {
        datapath.claim(new int[] {id});
      }
    }
    for (int stage = 0; stage < datapath.stages.size(); stage++) {
      datapath.extend(datapath.stages.get(stage));
    }
    return datapath.stageOf;
  }

  private void claim(int[] molecules) {
    Arrays.stream(molecules).forEach(id -> stageOf[id] = stages.size());
    stages.add(molecules);
  }

  private void extend(int[] stage) {
    Map<Long, IntList> alike = new LinkedHashMap<>();
    for (int id : stage) {
      for (int atom : pool.get(id).atoms()) {
        IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
            .forEach(pin -> collect(pin, alike));
      }
    }
    for (IntList molecules : alike.values()) {
      int[] free =
          Arrays.stream(molecules.toArray()).filter(id -> stageOf[id] == NONE).distinct().toArray();
      if (free.length >= MIN_WIDTH) {
        claim(free);
      }
    }
  }

  private void collect(int pin, Map<Long, IntList> alike) {
    int net = circuit.netOf(pin);
    if (circuit.sinkCount(net) > MAX_SINKS) {
      return;
    }
    long signature = kindOf(circuit.driver(net));
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      signature += kindOf(circuit.sink(net, i));
    }
    for (int i = 0; i < (circuit.isDriver(pin) ? circuit.sinkCount(net) : 1); i++) {
      int far = circuit.isDriver(pin) ? circuit.sink(net, i) : circuit.driver(net);
      alike
          .computeIfAbsent((31 * signature + kindOf(pin)) * 31 + kindOf(far), key -> new IntList())
          .add(pool.moleculeAt(far));
    }
  }

  /** Returns a hash of a pin's model and port, such that a sum of them tells a set of kinds. */
  private long kindOf(int pin) {
    long kind =
        (circuit.model(circuit.atomOf(pin)).index() * 64L + circuit.portOf(pin) + 1)
            * 0x9E3779B97F4A7C15L;
    return kind ^ kind >>> 29;
  }
}
