package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.model.architecture.Spec;

/** The blocks that pin ranges can name at one place in the file, and the numbers of their pins. */
final class PinScope {
  /** Instances of one block, whose pins start {@code stride} apart. */
  private record Member(List<PbPort> ports, int count, int firstPin, int stride) {}

  /** One pin that a range names. */
  record Pin(int number, PbPort port) {}

  private final ArchitectureDiagnostics problems;
  private final NameTable<Member> members;

  PinScope(ArchitectureDiagnostics problems) {
    this.problems = problems;
    members = new NameTable<>("block in scope named", problems);
  }

  /** Returns a scope of one block, whose pins count from 0. */
  static PinScope of(
      Spec block, String name, List<PbPort> ports, ArchitectureDiagnostics problems) {
    PinScope scope = new PinScope(problems);
    scope.add(block, name, ports, 1, 0, 0);
    return scope;
  }

  void add(Spec block, String name, List<PbPort> ports, int count, int firstPin, int stride) {
    members.define(block, name, new Member(ports, count, firstPin, stride));
  }

  /** Returns the pins of each range, or group of ranges in braces, that a text lists. */
  List<List<Pin>> groups(String text, Spec user) {
    List<List<Pin>> groups = new ArrayList<>();
    for (List<PinRange> group : PinRange.parseGroups(text, user, problems)) {
      List<Pin> pins = new ArrayList<>();
      for (PinRange range : group) {
        collect(range, user, pins);
      }
      groups.add(pins);
    }
    return groups;
  }

  /** Returns all the pins that a text lists, instance by instance. */
  List<Pin> pins(String text, Spec user) {
    return flatten(groups(text, user));
  }

  /** Returns the numbers of the pins that a text lists, ascending as in the ranges of tiles. */
  int[] sortedNumbers(String text, Spec user) {
    List<Pin> pins = pins(text, user);
    int[] numbers = new int[pins.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = pins.get(i).number();
    }
    Arrays.sort(numbers);
    return numbers;
  }

  static List<Pin> flatten(List<List<Pin>> groups) {
    List<Pin> pins = new ArrayList<>();
    for (List<Pin> group : groups) {
      pins.addAll(group);
    }
    return pins;
  }

  private void collect(PinRange range, Spec user, List<Pin> pins) {
    Member member = members.resolve(user, range.block());
    PbPort port = PortLowering.find(member.ports(), range.port(), range.block(), user, problems);
    PinRange.Indices instances = within(range.instances(), member.count(), "instance", range, user);
    PinRange.Indices bits = within(range.bits(), port.width(), "pin", range, user);
    for (int i = 0; i < instances.size(); i++) {
      int first = member.firstPin() + instances.get(i) * member.stride() + port.offset();
      for (int j = 0; j < bits.size(); j++) {
        pins.add(new Pin(first + bits.get(j), port));
      }
    }
  }

  private PinRange.Indices within(
      PinRange.Indices indices, int count, String unit, PinRange range, Spec user) {
    if (indices == null) {
      return PinRange.Indices.all(count);
    }
    if (indices.highest() >= count) {
      throw problems.error(
          user,
          "bad-pin-range",
          "\"" + range.text() + "\" names " + unit + " " + indices.highest() + " of only " + count,
          "Keep the " + unit + "s within [" + (count - 1) + ":0].");
    }
    return indices;
  }
}
