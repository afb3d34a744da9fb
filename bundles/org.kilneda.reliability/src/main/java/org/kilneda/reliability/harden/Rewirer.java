package org.kilneda.reliability.harden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.progress.Progress;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;
import org.kilneda.reliability.Observability;

/**
 * Lowers a netlist's risk by moving wires, the weakest gates first, and keeps its delay.
 *
 * <p>A wire can go if another, added at one of its dominators, blocks every test of it; {@link
 * Implications} finds those. A gate can also give way to a node that equals it wherever it is seen.
 * Simulation weeds out most wrong changes and prices the rest, and each that is made has been
 * proved. The thesis chooses by weights that it does not publish, and this by the risk itself.
 */
public final class Rewirer {
  private static final int RANDOM_WORDS = 24;

  /** The further words collect counterexamples, so that the solver is not asked the like again. */
  private static final int WORDS = 32;

  private static final int PASSES = 3;
  private static final int WIDEST_GATE = 4;
  private static final int TRIES_PER_KIND = 2;

  /** Of one gate's mean fault rate. Less may be an accident of the patterns. */
  private static final double LEAST_GAIN = 0.02;

  private final Map<Integer, long[]> patterns;
  private final double leastGain;
  private final double mostDelay;
  private Observability now;
  private Implications implications;
  private int counterexamples;
  private int triesLeft;

  private Rewirer(GateNetlist netlist, int tries, long seed) {
    patterns = Observability.randomPatterns(netlist, WORDS, seed);
    leastGain =
        LEAST_GAIN
            * netlist
                .gates()
                .mapToDouble(gate -> netlist.node(gate).faultRate())
                .average()
                .orElse(0);
    triesLeft = tries;
    mostDelay = GateCosts.delayOf(netlist, netlist.nodes()) + 1e-9;
    adopt(simulate(netlist));
  }

  /** Returns an equivalent netlist, after pricing at most some changes. */
  public static GateNetlist rewire(GateNetlist netlist, int tries, long seed, Progress progress) {
    Rewirer rewirer = new Rewirer(netlist, tries, seed);
    boolean gains = true;
    for (int pass = 0; gains && pass < PASSES; pass++) {
      GateNetlist before = rewirer.now.netlist();
      gains = false;
      for (int gate : rewirer.now.weakestFirst()) {
        progress.checkpoint(1 - (double) rewirer.triesLeft / tries, "rewiring");
        gains |= rewirer.triesLeft > 0 && rewirer.improve(before.node(gate).net());
      }
    }
    return rewirer.now.netlist();
  }

  private Observability simulate(GateNetlist netlist) {
    return new Observability(netlist, patterns::get, WORDS, RANDOM_WORDS);
  }

  private void adopt(Observability next) {
    now = next;
    implications = new Implications(next.netlist());
  }

  private boolean improve(int net) {
    GateNetlist netlist = now.netlist();
    OptionalInt found = netlist.gates().filter(gate -> netlist.node(gate).net() == net).findFirst();
    if (found.isEmpty()) {
      return false;
    }
    int gate = found.getAsInt();
    BitSet cone = netlist.fanOutOf(gate);
    return substitutes(gate, cone).limit(TRIES_PER_KIND).anyMatch(this::attempt)
        || isPlainAnd(gate)
            && Arrays.stream(netlist.node(gate).literals())
                .anyMatch(
                    wire ->
                        alternatives(gate, wire, cone)
                            .limit(TRIES_PER_KIND)
                            .anyMatch(this::attempt));
  }

  private boolean isPlainAnd(int number) {
    Node node = now.netlist().node(number);
    return node.isGate()
        && node.kind() == Node.Kind.AND
        && node.literals().length > 0
        && Arrays.stream(node.literals())
            .noneMatch(literal -> now.netlist().node(literal >> 1).net() == Node.INNER);
  }

  /** Lists the changes that make a gate a constant, another node, or the inverse of one. */
  private Stream<Map<Integer, Node>> substitutes(int gate, BitSet cone) {
    Node node = now.netlist().node(gate);
    if (node.literals().length == 0) {
      return Stream.empty();
    }
    Stream<Node> constants =
        Stream.of(node.as(false), node.as(true)).filter(constant -> now.allows(gate, constant));
    Stream<Node> others =
        IntStream.range(0, 2 * now.netlist().size())
            .filter(
                literal ->
                    !cone.get(literal >> 1)
                        && now.netlist().node(literal >> 1).net() != Node.INNER
                        && now.allows(gate, literal))
            .filter(
                literal ->
                    node.literals().length > 1
                        || literal % 2 == 0
                        || node.literals()[0] >> 1 != literal >> 1)
            .boxed()
            .sorted(Comparator.comparingInt(literal -> literal & 1))
            .map(literal -> node.as(false, literal));
    return Stream.concat(constants, others).map(other -> Map.of(gate, other));
  }

  /** Lists the changes that remove a wire: by itself, or with another added. */
  private Stream<Map<Integer, Node>> alternatives(int gate, int wire, BitSet cone) {
    GateNetlist netlist = now.netlist();
    Node old = netlist.node(gate);
    Node without =
        old.as(
            old.isInverted(),
            Arrays.stream(old.literals()).filter(literal -> literal != wire).toArray());
    List<Map<Integer, Node>> changes = new ArrayList<>();
    if (now.allows(gate, without)) {
      changes.add(Map.of(gate, without));
    }
    int[] forced =
        Arrays.stream(implications.ofWire(gate, wire, cone))
            .filter(
                literal ->
                    literal >> 1 != wire >> 1
                        && !cone.get(literal >> 1)
                        && netlist.node(literal >> 1).net() != Node.INNER)
            .sorted()
            .toArray();
    for (int sink :
        Arrays.stream(implications.dominatorsOf(gate)).filter(this::isPlainAnd).toArray()) {
      Node target = netlist.node(sink);
      // The new wire must be false in every test, and have the gate's own polarity to need no
      // inverter.
      for (int literal :
          sink == gate || target.literals().length < WIDEST_GATE ? forced : new int[0]) {
        if ((literal ^ target.literals()[0]) % 2 == 1
            && now.allows(sink, with(target, literal ^ 1))) {
          changes.add(
              sink == gate
                  ? Map.of(gate, with(without, literal ^ 1))
                  : Map.of(gate, without, sink, with(target, literal ^ 1)));
        }
      }
    }
    return changes.stream();
  }

  private static Node with(Node gate, int literal) {
    return gate.as(
        gate.isInverted(),
        IntStream.concat(Arrays.stream(gate.literals()), IntStream.of(literal)).toArray());
  }

  private boolean attempt(Map<Integer, Node> changes) {
    GateNetlist changed = Cleaner.clean(now.netlist(), changes);
    if (GateCosts.delayOf(changed, changed.nodes()) > mostDelay) {
      return false;
    }
    triesLeft--;
    Observability next = simulate(changed);
    if (next.risk() >= now.risk() - leastGain) {
      return false;
    }
    EquivalenceProver.ProofResult proof = EquivalenceProver.of(now.netlist(), changes);
    if (proof.isProved()) {
      adopt(next);
    } else if (!proof.counterexample().isEmpty()) {
      int bit = Long.SIZE * RANDOM_WORDS + counterexamples++ % (Long.SIZE * (WORDS - RANDOM_WORDS));
      proof
          .counterexample()
          .forEach(
              (net, value) ->
                  patterns.get(net)[bit >> 6] =
                      patterns.get(net)[bit >> 6] & ~(1L << bit) | (value ? 1L << bit : 0));
      now = simulate(now.netlist());
    }
    return proof.isProved();
  }
}
