package org.kilneda.flow.internal.blocks;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.diagnostic.Location;

/**
 * What a black box of the architecture is, and what each of its ports does, as a mapping file says
 * or as the ports' names show.
 *
 * @param settings by role, the name of a port, after a {@code !} if it is active when low; and by
 *     key, what a block does
 * @param isGuessed whether the names allow other readings too
 */
public record BlockRoles(
    CellModel model,
    Kind kind,
    Map<String, String> settings,
    Location location,
    boolean isGuessed) {
  /** The setting that names the parameter with a block's initial state. */
  static final String INITIAL = "initial";

  static final String ACTIVE_LOW = "!";

  /** What synthesis can use a block for. */
  public enum Kind {
    FLIP_FLOP,
    RAM,
    ADDER,
    MULTIPLIER,
    PAD_BUFFER,
    NONE;

    /** Returns its name in a mapping file. */
    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A port of the model, by its position, and the level at which it acts. */
  public record Pin(int port, boolean isActiveLow) {}

  /** Returns the port that has a role, if any has. */
  public Optional<Pin> pin(String role) {
    return Optional.ofNullable(settings.get(role))
        .map(
            name ->
                name.startsWith(ACTIVE_LOW)
                    ? new Pin(model.portIndex(name.substring(1)), true)
                    : new Pin(model.portIndex(name), false));
  }

  /** Returns the position of the port with a role that every block of this kind has. */
  public int port(String role) {
    return pin(role).orElseThrow().port();
  }

  /** Returns the parameter that takes the initial state, unless the block cannot have one. */
  public Optional<String> initialParameter() {
    return Optional.of(settings.getOrDefault(INITIAL, "INIT")).filter(name -> !name.equals("none"));
  }
}
