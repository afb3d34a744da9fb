package org.kilneda.core.fabric;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Shares;

/**
 * One edit that makes a fabric differ from its architecture file. It holds at any size and channel
 * width, and a later edit overrides an earlier one key by key.
 *
 * @param settings among its kind's {@link Kind#keys}
 */
public record FabricEdit(Kind kind, Options settings, Location location) {
  public static final Option<Where> WHERE =
      Option.of(
          "where",
          Where.TYPE,
          Where.ALL,
          "One position, all, or those with an even or odd x + y. Channels count by their row or"
              + " column.");
  public static final Option<String> TILE =
      Option.optional("tile", new OptionType.Name(), "The type of tile. Unless set, any.");
  public static final Option<Integer> TURN =
      Option.optional(
          "turn",
          new OptionType.WholeNumber(0, 3),
          "Quarter turns, clockwise, by which the pins move around the block.");
  public static final Option<Integer> INPUTS =
      Option.optional(
          "inputs",
          new OptionType.WholeNumber(1, 10_000),
          "How many of its input pins meet wires.");
  public static final Option<String> PINS =
      Option.optional(
          "pins",
          new OptionType.Name(),
          "A port such as I, a pin such as I[3], or I[even] or I[odd]. Unless set, all.");
  public static final Option<Taps> TRACKS =
      Option.optional(
          "tracks",
          new OptionType.Choice<>(List.of(Taps.values())),
          "The tracks that a pin meets.");
  public static final Option<Side> SIDE =
      Option.optional(
          "side", new OptionType.Choice<>(List.of(Side.values())), "The side that a pin is on.");
  public static final Option<Axis> AXIS =
      Option.of(
          "axis",
          new OptionType.Choice<>(List.of(Axis.values())),
          Axis.BOTH,
          "The channel above the row, the one right of the column, or both.");
  public static final Option<Shares> MIX =
      Option.optional(
          "mix",
          new Shares.Type(".+", "names of segments with weights, such as L1:1+L4:3"),
          "The kinds of wire in it.");
  public static final Option<Double> WIDTH =
      Option.optional("width", new OptionType.Real(0.05, 1), "Its share of the channel width.");
  public static final Option<BoxPattern> PATTERN =
      Option.optional(
          "pattern",
          new OptionType.Choice<>(List.of(BoxPattern.values())),
          "Which tracks it joins.");

  /** What is edited. */
  public enum Kind {
    BLOCK,
    PIN,
    CHANNEL,
    SWITCH_BOX;

    /** Returns the keys that select what the edit applies to. */
    public List<Option<?>> selectors() {
      return switch (this) {
        case BLOCK -> List.of(WHERE, TILE);
        case PIN -> List.of(WHERE, TILE, PINS);
        case CHANNEL -> List.of(WHERE, AXIS);
        case SWITCH_BOX -> List.of(WHERE);
      };
    }

    /** Returns the keys that say what changes. */
    public List<Option<?>> changes() {
      return switch (this) {
        case BLOCK -> List.of(TURN, INPUTS);
        case PIN -> List.of(TRACKS, SIDE);
        case CHANNEL -> List.of(MIX, WIDTH);
        case SWITCH_BOX -> List.of(PATTERN);
      };
    }

    public List<Option<?>> keys() {
      return Stream.concat(selectors().stream(), changes().stream()).toList();
    }
  }

  /** The tracks beside a pin that it meets. A pair of opposite tracks counts as one. */
  public enum Taps {
    ALL,
    EVEN,
    ODD,
    RANDOM_HALF,
    NONE
  }

  /** The way that a channel runs. */
  public enum Axis {
    HORIZONTAL,
    VERTICAL,
    BOTH
  }

  /**
   * A switch-box pattern: one of {@link Fabric.SwitchBox}, or one that joins a track to all tracks
   * or to every other track.
   */
  public enum BoxPattern {
    SUBSET,
    WILTON,
    UNIVERSAL,
    FULL,
    ALTERNATE
  }

  /** The positions that an edit applies to. The coordinates count only for {@link Scope#ONE}. */
  public record Where(Scope scope, int x, int y) {
    public static final Where ALL = new Where(Scope.ALL, 0, 0);

    private static final OptionType<Where> TYPE =
        new OptionType<>() {
          @Override
          public Optional<Where> parse(String text) {
            if (text.matches("[0-9]{1,4} *, *[0-9]{1,4}")) {
              String[] pair = text.split(" *, *");
              return Optional.of(
                  new Where(Scope.ONE, Integer.parseInt(pair[0]), Integer.parseInt(pair[1])));
            }
            return new OptionType.Choice<>(List.of(Scope.ALL, Scope.EVEN, Scope.ODD))
                .parse(text)
                .map(scope -> new Where(scope, 0, 0));
          }

          @Override
          public String label() {
            return "X,Y|all|even|odd";
          }

          @Override
          public String describe() {
            return "a position such as 3,4, or all, even or odd";
          }
        };

    /** How the positions of an edit are chosen. */
    public enum Scope {
      ONE,
      ALL,
      EVEN,
      ODD
    }

    /**
     * Returns the scope of every other position, given the number of one of them: x + y, or a
     * channel's row or column.
     */
    public static Where alternate(int number) {
      return new Where(number % 2 == 0 ? Scope.EVEN : Scope.ODD, 0, 0);
    }

    boolean has(int number, boolean isTheOne) {
      return scope == Scope.ONE ? isTheOne : scope == Scope.ALL || scope == alternate(number).scope;
    }

    @Override
    public String toString() {
      return scope == Scope.ONE ? x + "," + y : scope.name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Returns whether this edit applies to a position: a tile's root, or the tile left below a switch
   * box.
   */
  public boolean isAt(int x, int y) {
    Where where = settings.get(WHERE);
    return where.has(x + y, where.x == x && where.y == y);
  }

  /** Returns whether this edit applies to the channel above a row or right of a column. */
  public boolean isAlong(Axis axis, int index) {
    Where where = settings.get(WHERE);
    return (settings.get(AXIS) == axis || settings.get(AXIS) == Axis.BOTH)
        && where.has(index, index == (axis == Axis.HORIZONTAL ? where.y : where.x));
  }

  public boolean isFor(TileType tile) {
    return settings.find(TILE).map(tile.name()::equals).orElse(!tile.isEmpty());
  }

  public boolean isFor(TileType.Pin pin) {
    String name = nameOf(pin);
    String port = name.substring(0, name.indexOf('['));
    String parity = name.charAt(name.length() - 2) % 2 == 0 ? "[even]" : "[odd]";
    return !pin.global()
        && settings.find(PINS).map(List.of(name, port, port + parity)::contains).orElse(true);
  }

  /** Returns what {@link #PINS} calls a pin. */
  public static String nameOf(TileType.Pin pin) {
    return pin.name().substring(pin.name().lastIndexOf('.') + 1);
  }

  /** Throws an {@link InputException} if this names what a fabric lacks. */
  void requireSuits(Fabric fabric) {
    List<TileType> tiles = fabric.tileTypes().stream().filter(tile -> !tile.isEmpty()).toList();
    settings
        .find(TILE)
        .ifPresent(name -> requireAmong("tile", name, tiles.stream().map(TileType::name).toList()));
    settings
        .find(MIX)
        .ifPresent(
            mix ->
                mix.weights()
                    .keySet()
                    .forEach(
                        name ->
                            requireAmong(
                                "segment",
                                name,
                                fabric.segments().stream().map(SegmentType::name).toList())));
    List<TileType.Pin> pins =
        tiles.stream()
            .filter(this::isFor)
            .flatMap(tile -> tile.pins().stream())
            .filter(pin -> !pin.global())
            .toList();
    if (settings.isSet(PINS) && pins.stream().noneMatch(this::isFor)) {
      requireAmong(
          "routed pin",
          settings.get(PINS),
          pins.stream().map(pin -> nameOf(pin).replaceFirst("\\[.*", "")).distinct().toList());
    }
  }

  private void requireAmong(String noun, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new InputException(
          "edits.unknown-name",
          location,
          "the architecture has no " + noun + " \"" + name + "\"",
          Spelling.hint(name, known) + "It has: " + String.join(", ", known) + ".");
    }
  }
}
