package org.kilneda.flow.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;

/** Checks that the ports of a model can have the roles that they are given. */
final class RoleCheck {
  private final BlockRoles roles;
  private final List<String> faults = new ArrayList<>();

  /** The roles and other keys that a block of this kind can have. */
  private final List<String> known = new ArrayList<>();

  /** What a role needs of its port. */
  private enum Need {
    OUTPUT,
    ONE_BIT,
    REGISTERED,
    COMBINATIONAL,
    MAY_BE_LOW,
    OPTIONAL
  }

  private RoleCheck(BlockRoles roles) {
    this.roles = roles;
  }

  /** Returns the first fault, as a clause. */
  static Optional<String> faultOf(BlockRoles roles) {
    RoleCheck check = new RoleCheck(roles);
    switch (roles.kind()) {
      case FLIP_FLOP -> check.flipFlop();
      case RAM -> check.ram();
      case ADDER -> check.adder();
      case MULTIPLIER -> check.multiplier();
      case PAD_BUFFER -> check.padBuffer();
      case NONE -> {}
    }
    return roles.settings().keySet().stream()
        .filter(key -> !check.known.contains(key))
        .findFirst()
        .map(key -> "\"" + key + "\" is none of " + String.join(", ", check.known))
        .or(() -> check.faults.stream().findFirst());
  }

  private void flipFlop() {
    known.add(BlockRoles.INITIAL);
    role(FlipFlopModel.DATA, Need.ONE_BIT, Need.REGISTERED);
    role(FlipFlopModel.OUT, Need.OUTPUT, Need.ONE_BIT, Need.REGISTERED);
    for (FlipFlopModel.Control control : FlipFlopModel.Control.values()) {
      role(control.role(), Need.ONE_BIT, Need.MAY_BE_LOW, Need.OPTIONAL);
    }
    requireOneClock(known);
  }

  private void ram() {
    known.addAll(List.of(BlockRoles.INITIAL, RamModel.READS));
    require(
        roles.settings().getOrDefault(RamModel.READS, "old").matches("old|new|undefined"),
        "reads must be old, new or undefined");
    int number = 1;
    do {
      ramPort(number++);
    } while (has(RamModel.ADDRESS + number));
    require(
        IntStream.range(1, number).anyMatch(port -> has(RamModel.READ_DATA + port)),
        "no port has " + RamModel.READ_DATA);
  }

  /** A port whose address has no clock reads at once, and does nothing else. */
  private void ramPort(int number) {
    int first = known.size();
    boolean writes = has(RamModel.WRITE_DATA + number) || has(RamModel.WRITE_ENABLE + number);
    boolean isClocked =
        writes
            || has(RamModel.READ_ENABLE + number)
            || portOf(RamModel.ADDRESS + number).filter(CellModel.Port::isRegistered).isPresent();
    Need timing = isClocked ? Need.REGISTERED : Need.COMBINATIONAL;
    Need unlessItWrites = writes ? Need.OPTIONAL : timing;
    Need ifItWrites = writes ? timing : Need.OPTIONAL;
    role(RamModel.ADDRESS + number, timing);
    role(RamModel.WRITE_DATA + number, ifItWrites);
    role(RamModel.WRITE_ENABLE + number, Need.ONE_BIT, Need.MAY_BE_LOW, ifItWrites);
    role(RamModel.READ_DATA + number, Need.OUTPUT, timing, unlessItWrites);
    role(RamModel.READ_ENABLE + number, Need.ONE_BIT, Need.MAY_BE_LOW, Need.OPTIONAL);
    requireOneClock(known.subList(first, known.size()));
  }

  private void requireOneClock(List<String> together) {
    List<CellModel.Port> clocked =
        together.stream()
            .filter(role -> !role.equals(BlockRoles.INITIAL))
            .flatMap(role -> portOf(role).stream())
            .filter(CellModel.Port::isRegistered)
            .toList();
    for (CellModel.Port port : clocked) {
      require(
          port.clockPort() == clocked.get(0).clockPort(),
          "ports \""
              + clocked.get(0).name()
              + "\" and \""
              + port.name()
              + "\" must have the same clock");
    }
  }

  private void adder() {
    for (String input : List.of("a", "b", "carry-in")) {
      role(input, Need.ONE_BIT, Need.COMBINATIONAL);
    }
    for (String output : List.of("sum", "carry-out")) {
      role(output, Need.OUTPUT, Need.ONE_BIT, Need.COMBINATIONAL);
    }
  }

  private void multiplier() {
    role("a", Need.COMBINATIONAL);
    role("b", Need.COMBINATIONAL);
    role("out", Need.OUTPUT, Need.COMBINATIONAL);
  }

  private void padBuffer() {
    role(PadBuffer.DATA, Need.ONE_BIT, Need.COMBINATIONAL);
    role(PadBuffer.ENABLE, Need.ONE_BIT, Need.COMBINATIONAL, Need.MAY_BE_LOW);
    role(PadBuffer.FROM_PAD, Need.ONE_BIT, Need.COMBINATIONAL);
    role(PadBuffer.TO_PAD, Need.OUTPUT, Need.ONE_BIT, Need.COMBINATIONAL);
    role(PadBuffer.OUT, Need.OUTPUT, Need.ONE_BIT, Need.COMBINATIONAL);
  }

  private void role(String role, Need... needs) {
    known.add(role);
    List<Need> all = List.of(needs);
    if (!has(role)) {
      require(all.contains(Need.OPTIONAL), "no port is given for " + role);
      return;
    }
    Optional<CellModel.Port> found = portOf(role);
    require(found.isPresent(), "the model has no port \"" + roles.settings().get(role) + "\"");
    found.ifPresent(
        port -> {
          String must = "as " + role + ", port \"" + port.name() + "\" must ";
          boolean isOutput = all.contains(Need.OUTPUT);
          require(
              port.kind() == (isOutput ? PortKind.OUTPUT : PortKind.INPUT),
              must + (isOutput ? "be an output" : "be an input"));
          require(port.width() == 1 || !all.contains(Need.ONE_BIT), must + "have one bit");
          require(port.isRegistered() || !all.contains(Need.REGISTERED), must + "have a clock");
          require(
              !port.isRegistered() || !all.contains(Need.COMBINATIONAL), must + "have no clock");
          require(
              !roles.pin(role).orElseThrow().isActiveLow() || all.contains(Need.MAY_BE_LOW),
              must + "not be inverted");
          require(
              known.stream().filter(other -> portOf(other).equals(found)).count() == 1,
              must + "have no other role");
        });
  }

  private boolean has(String role) {
    return roles.settings().containsKey(role);
  }

  private Optional<CellModel.Port> portOf(String role) {
    return roles
        .pin(role)
        .filter(pin -> pin.port() >= 0)
        .map(pin -> roles.model().port(pin.port()));
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
