package org.kilneda.formats.sdc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** Warns of what a script says in vain, and keeps those lines of it on which the timing depends. */
final class Omissions {
  private final ObjectNames names;

  /** Where names have matched nothing since the last constraint. */
  private final Set<Location> misses = new LinkedHashSet<>();

  private final Set<Location> unheeded = new LinkedHashSet<>();

  Omissions(ObjectNames names) {
    this.names = names;
  }

  /** Returns the lines without which the timing cannot be signed off, and that had no effect. */
  List<Location> unheeded() {
    return List.copyOf(unheeded);
  }

  void markUnheeded(SdcCommand command) {
    unheeded.add(command.location());
  }

  /** Warns that a command has no effect, in the form given or, if that is empty, in any. */
  void warnOfNoModel(SdcCommand command, String form, String remedy) {
    markUnheeded(command);
    command.warn(
        "sdc.not-modelled",
        (form + " would change the timing, but is ignored, as Kiln cannot model it").strip(),
        remedy + " While this line stays, --fail-on-timing fails.");
  }

  /**
   * Marks as unheeded the lines of a clock's command on which a name matched nothing, and returns
   * whether there are any. Such a miss leaves registers without their clock.
   */
  boolean blameMissesOnClock(SdcCommand command) {
    Location start = command.location();
    misses.removeIf(miss -> !miss.file().equals(start.file()) || miss.line() < start.line());
    unheeded.addAll(misses);
    return !misses.isEmpty();
  }

  /** Forgets the misses of a command that is over. */
  void forgetMisses() {
    misses.clear();
  }

  /** Warns that a name matches nothing, or only a port that was swept away. */
  void warnOfNoMatch(SdcCommand command, String written, String noun) {
    if (command.isQuiet()) {
      return;
    }
    Optional<String> port = names.sweptPort(written);
    if (port.isPresent()) {
      command.warnAbout(
          port.get(),
          "sdc.swept-port",
          "port \"" + port.get() + "\" was removed, as no logic is connected to it",
          "The constraint has no effect on it. Connect the port, or drop the constraint.");
      return;
    }
    String name = new NamePattern(written).text();
    command.warnAbout(
        name,
        "sdc.no-match",
        "\"" + name + "\" matches no " + noun,
        noun.startsWith(Kind.CLOCK.noun())
            ? "Check the spelling, and create each clock before it is used. A clock that is"
                + " given a -name goes by that alone."
            : "Check the spelling; unused logic and buffers have been removed.");
    (noun.equals(Kind.CLOCK.noun()) ? unheeded : misses).add(command.location());
  }
}
