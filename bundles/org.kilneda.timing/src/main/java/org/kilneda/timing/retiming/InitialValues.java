package org.kilneda.timing.retiming;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.timing.retiming.Registers.Tap;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * What moved registers must hold at power-up for the circuit to behave as before.
 *
 * <p>Each is the value that some net has, or would have had, some cycles from the start. One that
 * has moved forward follows from the old values by simulation. One that has moved back needs a past
 * that leads to them, and there may be none. Both are one problem of satisfiability.
 */
final class InitialValues {
  private final Circuit circuit;
  private final Registers registers;
  private final IntUnaryOperator lagOfAtom;
  private final ISolver solver = SolverFactory.newLight();

  /** Here a tap counts cycles before the start, in the time of the circuit as it was. */
  private final Map<Tap, Integer> variables = new HashMap<>();

  private final List<Tap> taps = new ArrayList<>();
  private final List<Tap> conflict = new ArrayList<>();

  /** Takes the values that are wanted. */
  InitialValues(
      Circuit circuit, Registers registers, IntUnaryOperator lagOfAtom, Collection<Tap> wanted) {
    this.circuit = circuit;
    this.registers = registers;
    this.lagOfAtom = lagOfAtom;
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    IVecInt given = new VecInt();
    registers
        .latches()
        .forEach(
            (tap, latch) ->
                given.push(registers.startsAtOne(latch) ? variableOf(tap) : -variableOf(tap)));
    wanted.forEach(this::variableOf);
    try {
      for (int next = 0; next < taps.size(); next++) {
        define(taps.get(next));
      }
      if (!solver.isSatisfiable(given)) {
        IVecInt core = solver.unsatExplanation();
        IntStream.range(0, core.size())
            .mapToObj(i -> taps.get(Math.abs(core.get(i)) - 1))
            .forEach(conflict::add);
      }
    } catch (ContradictionException | TimeoutException e) {
      throw new IllegalStateException("the definitions of signals cannot conflict", e);
    }
  }

  private int variableOf(Tap tap) {
    return variables.computeIfAbsent(
        tap,
        fresh -> {
          taps.add(fresh);
          solver.registerLiteral(taps.size());
          return taps.size();
        });
  }

  /** Ties a value to the inputs of its LUT, if either circuit computes it rather than stores it. */
  private void define(Tap tap) throws ContradictionException {
    int lut = registers.driverOf(tap.net());
    if (tap.cycles() > Math.max(0, lagOfAtom.applyAsInt(lut))) {
      return;
    }
    int[] inputs =
        IntStream.range(circuit.firstPin(lut), circuit.endPin(lut))
            .filter(pin -> !circuit.isDriver(pin))
            .toArray();
    for (int pattern = 0; pattern < 1 << inputs.length; pattern++) {
      IVecInt clause = new VecInt();
      long bits = 0;
      for (int i = 0; i < inputs.length; i++) {
        Tap source = registers.tapOf(circuit.netOf(inputs[i]));
        int variable = variableOf(new Tap(source.net(), source.cycles() + tap.cycles()));
        boolean isOne = (pattern >> i & 1) == 1;
        clause.push(isOne ? -variable : variable);
        bits |= isOne ? 1L << circuit.bitOf(inputs[i]) : 0;
      }
      solver.addClause(
          clause.push(
              outputOf(circuit.details(lut).cover(), bits) ? variableOf(tap) : -variableOf(tap)));
    }
  }

  private static boolean outputOf(List<String> cover, long bits) {
    boolean isListed =
        cover.stream()
            .anyMatch(
                row ->
                    IntStream.range(0, row.length() - 2)
                        .allMatch(
                            column ->
                                row.charAt(column) == '-'
                                    || row.charAt(column) - '0' == (bits >> column & 1)));
    return isListed != (!cover.isEmpty() && cover.get(0).endsWith("0"));
  }

  /** Returns old registers whose values no past leads to together, or none if all is well. */
  List<Tap> conflict() {
    return conflict;
  }

  boolean isOne(Tap tap) {
    return solver.model(variables.get(tap));
  }
}
