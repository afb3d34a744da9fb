package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.GatingMargin;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that take margins off checks: clock uncertainty, and that of clock gating. */
final class MarginCommands {
  private final Design design;
  private final List<Uncertainty> uncertainties = new ArrayList<>();
  private final List<GatingMargin> gatingMargins = new ArrayList<>();

  MarginCommands(Design design) {
    this.design = design;
  }

  List<Uncertainty> uncertainties(ClockNumbering numbering) {
    return uncertainties.stream()
        .flatMap(
            given ->
                numbering.between(
                    given.from(),
                    given.to(),
                    (from, to) ->
                        new Uncertainty(
                            given.check(), from, to, given.marginNs(), given.location())))
        .toList();
  }

  List<GatingMargin> gatingMargins(ClockNumbering numbering) {
    return gatingMargins.stream()
        .flatMap(
            given ->
                numbering.apply(given.gates()).stream()
                    .map(gates -> new GatingMargin(given.check(), gates, given.marginNs())))
        .toList();
  }

  /**
   * Sets an uncertainty. Quartus's {@code -add} changes nothing: it adds to a derived uncertainty,
   * and Kiln derives none.
   */
  void setUncertainty(SdcCommand command) {
    command.parse("-setup -hold -rise -fall -add", PathOptions.ENDS);
    double marginNs = command.takeTimeNs("uncertainty");
    Optional<PathEnd> from = PathOptions.end(design, command, "from", Kind.CLOCK);
    Optional<PathEnd> to = PathOptions.end(design, command, "to", Kind.CLOCK);
    if (!command.operands().isEmpty() && to.equals(Optional.of(PathEnd.ANYWHERE))) {
      to =
          Optional.of(PathEnd.onClocks(design.clocksAt(command, command.operands())))
              .filter(end -> !end.isAnywhere());
    } else {
      command.requireNoOperands();
    }
    if (from.isPresent() && to.isPresent()) {
      PathEnd capture =
          to.get().transition() == Transition.ANY
              ? new PathEnd(to.get().clocks(), List.of(), command.transition())
              : to.get();
      for (Check check : command.checks("-setup", "-hold")) {
        uncertainties.add(
            new Uncertainty(check, from.get(), capture, marginNs, command.location()));
      }
    }
  }

  void setGatingCheck(SdcCommand command) {
    command.parse("-rise -fall -high -low", "-setup -hold");
    command.refuse("Leave it out; the gate's function tells which edges count.", "-high", "-low");
    if (command.transition() != Transition.ANY) {
      command.refuse("Give one margin for both edges.", "-rise", "-fall");
    }
    if (command.uses("-setup", "-hold").isEmpty()) {
      throw command.error("sdc.missing-argument", "needs -setup or -hold", "Give a margin.");
    }
    PathEnd gates =
        design.endOf(
            design.reviewed(
                command,
                design.resolve(command, command.operands(), Kind.CLOCK, Kind.CELL, Kind.PIN)),
            Transition.ANY);
    for (SdcCommand.Option use : command.uses("-setup", "-hold")) {
      double marginNs = command.timeNs(use.value().text(), "margin");
      if (gates.isAnywhere() == command.operands().isEmpty()) {
        Check check = use.name().equals("-setup") ? Check.SETUP : Check.HOLD;
        gatingMargins.add(new GatingMargin(check, gates, marginNs));
      }
    }
  }
}
