package org.kilneda.flow.internal.reuse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.synthesis.SynthesizedNetlist;
import org.kilneda.formats.blif.BlifReader;

/**
 * Rebuilds a synthesised netlist from the LUTs of an earlier one. Mapping starts afresh each time,
 * so that a small edit changes LUTs everywhere; here only those stay new whose function is.
 *
 * <p>The ports, registers and hard blocks are the later netlist's. Each of their inputs is proved
 * to be the same function of their outputs as it is there, so the earlier netlist need not be
 * trusted.
 */
public final class LogicReuse {
  private final Logic earlier;
  private final Logic later;
  private final Equivalences proved;
  private final Splice splice;

  /** The later nets that keep their own LUTs. */
  private final BitSet fresh = new BitSet();

  /** By earlier net whose LUT is kept: a later net that it serves. Otherwise none. */
  private final int[] serves;

  /** By earlier net whose LUT is kept: its name. */
  private final String[] names;

  private LogicReuse(Circuit old, Circuit now, SynthesizedNetlist made, Progress progress) {
    earlier = new Logic(old);
    later = new Logic(now);
    proved = new Equivalences(earlier, later, progress);
    splice = new Splice(made);
    serves = new int[old.netCount()];
    Arrays.fill(serves, Equivalences.NONE);
    names = new String[old.netCount()];
  }

  /**
   * Returns a netlist that does what a new one does, with as much of the one in a file as serves.
   * That is the new one itself if the two are the same, or with a warning if the file is unusable.
   */
  public static SynthesizedNetlist of(
      Path file,
      SynthesizedNetlist made,
      CellLibrary library,
      Progress progress,
      DiagnosticSink diagnostics) {
    DiagnosticSink quiet = DiagnosticSink.IGNORE;
    Circuit old;
    try {
      old = NetlistLowering.lower(BlifReader.read(file, quiet), library, quiet);
    } catch (InputException unusable) {
      diagnostics.report(
          Diagnostic.warning(
              "incremental.unusable-netlist",
              Location.of(file),
              "none of the earlier logic is kept, because this file is damaged or for another"
                  + " architecture",
              "Name the folder of another run, or expect more to be placed and routed again."));
      return made;
    }
    Circuit now =
        NetlistLowering.lower(
            BlifReader.parse("", made.blif(), quiet), made.origins(), library, quiet);
    if (now.source().sha256().equals(old.source().sha256())) {
      return made;
    }
    LogicReuse reuse = new LogicReuse(old, now, made, progress);
    reuse.choose();
    reuse.name();
    return reuse.spliced();
  }

  /**
   * Takes an earlier cone wherever that keeps the logic within the later netlist's depth, and
   * changed logic within one LUT of its own.
   */
  private void choose() {
    int deepest =
        later.covers().stream().mapToInt(lut -> later.depth(lut.output())).max().orElse(0);
    int[] allowed = new int[later.circuit().netCount()];
    Arrays.fill(allowed, Integer.MAX_VALUE);
    BitSet ends = new BitSet();
    Arrays.stream(later.endPins()).map(later.circuit()::netOf).forEach(ends::set);
    ends.stream().forEach(net -> allowed[net] = deepest);
    for (int i = later.covers().size() - 1; i >= 0; i--) {
      int net = later.covers().get(i).output();
      int twin = proved.twinOf(net);
      if (allowed[net] == Integer.MAX_VALUE) {
        continue;
      }
      if (twin != Equivalences.NONE
          && proved.depthOf(twin) <= allowed[net]
          && !(proved.isInverse(net) && ends.get(net))) {
        for (int patch : keep(twin, net)) {
          ends.set(patch);
          allowed[patch] = Math.min(allowed[patch], later.depth(patch));
        }
      } else {
        fresh.set(net);
        int below = Math.min(allowed[net], later.depth(net) + 1) - 1;
        for (int input : later.inputsOf(later.driverOf(net))) {
          allowed[input] = Math.min(allowed[input], below);
        }
      }
    }
    later.covers().stream()
        .mapToInt(lut -> lut.output())
        .filter(this::isReplaced)
        .forEach(net -> serves[proved.twinOf(net)] = net);
  }

  /** Keeps an earlier cone for a later net, and returns the later nets that it reads. */
  private List<Integer> keep(int root, int served) {
    List<Integer> read = new ArrayList<>();
    IntList waiting = new IntList();
    for (waiting.add(root); !waiting.isEmpty(); ) {
      int old = waiting.removeLast();
      if (proved.inputNow(old) != Equivalences.NONE) {
        read.add(proved.inputNow(old));
      } else if (serves[old] == Equivalences.NONE) {
        serves[old] = served;
        Arrays.stream(earlier.inputsOf(earlier.driverOf(old))).forEach(waiting::add);
      }
    }
    return read;
  }

  /** Returns whether a kept LUT computes a later net, or its inverse, in place of its own. */
  private boolean isReplaced(int net) {
    int twin = proved.twinOf(net);
    return !fresh.get(net) && twin != Equivalences.NONE && serves[twin] != Equivalences.NONE;
  }

  private boolean isSameAsServed(int old) {
    int net = serves[old];
    return isReplaced(net) && proved.twinOf(net) == old && !proved.isInverse(net);
  }

  /**
   * Numbered names stay with their cells while their signal exists. A name of the RTL is kept only
   * where the later netlist has it, since it may mean something else now.
   */
  private void name() {
    for (int old = 0; old < names.length; old++) {
      String name = earlier.nameOf(old);
      if (proved.inputNow(old) != Equivalences.NONE) {
        splice.rename(later.nameOf(proved.inputNow(old)), name);
      } else if (serves[old] != Equivalences.NONE && isSameAsServed(old)) {
        splice.rename(later.nameOf(serves[old]), name);
      } else if (serves[old] != Equivalences.NONE && splice.claim(name)) {
        names[old] = name;
      }
    }
    for (int old = 0; old < names.length; old++) {
      if (serves[old] != Equivalences.NONE && names[old] == null) {
        String served = later.nameOf(serves[old]);
        names[old] = isSameAsServed(old) ? splice.nameOf(served) : splice.newNameNear(served);
      }
    }
  }

  private SynthesizedNetlist spliced() {
    for (int old = 0; old < names.length; old++) {
      if (serves[old] != Equivalences.NONE) {
        addEarlier(old);
      }
    }
    fresh.stream().forEach(this::addLater);
    return splice.result();
  }

  private void addEarlier(int old) {
    int lut = earlier.driverOf(old);
    Location served = later.circuit().location(later.driverOf(serves[old]));
    splice.add(
        Arrays.stream(earlier.inputsOf(lut))
            .mapToObj(net -> names[net] != null ? names[net] : nameOfLater(proved.inputNow(net)))
            .toList(),
        names[old],
        earlier.circuit().details(lut).cover(),
        proved.twinOf(serves[old]) == old ? served : splice.originNear(names[old]).orElse(served));
  }

  /** Where a kept LUT computes the inverse of an input, the cover makes up for that. */
  private void addLater(int net) {
    int lut = later.driverOf(net);
    int[] inputs = later.inputsOf(lut);
    List<String> rows = new ArrayList<>(later.circuit().details(lut).cover());
    List<String> read = new ArrayList<>();
    for (int input : inputs) {
      int column = read.size();
      read.add(isReplaced(input) ? names[proved.twinOf(input)] : nameOfLater(input));
      if (isReplaced(input) && proved.isInverse(input)) {
        rows.replaceAll(row -> inverted(row, column));
      }
    }
    splice.add(read, nameOfLater(net), rows, later.circuit().location(lut));
  }

  private static String inverted(String row, int column) {
    char[] letters = row.toCharArray();
    letters[column] = letters[column] == '-' ? '-' : (char) ('0' + '1' - letters[column]);
    return new String(letters);
  }

  private String nameOfLater(int net) {
    return splice.nameOf(later.nameOf(net));
  }
}
