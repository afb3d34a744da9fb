package org.kilneda.flow.internal.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kilneda.core.circuit.CellModel;

/**
 * A black box that is a RAM or a ROM.
 *
 * @param shapes the ways to use a block, the shallowest first
 * @param isSliced whether a cell is one bit of a word, so that the packer fills a block with
 *     several, as in VTR's class {@code memory}
 */
public record RamModel(BlockRoles roles, List<Shape> shapes, boolean isSliced) {
  // The roles of one port, which end in its number from 1 up.
  static final String ADDRESS = "address";
  static final String WRITE_DATA = "write-data";
  static final String WRITE_ENABLE = "write-enable";
  static final String READ_DATA = "read-data";
  static final String READ_ENABLE = "read-enable";

  /** The setting that gives the {@link Reads}. */
  static final String READS = "reads";

  /** One way to use a block. */
  public record Shape(int addressBits, int width) {}

  /** What is read of a word on the clock edge that writes it. */
  public enum Reads {
    /** Every port on that clock reads the word as it was. */
    OLD,
    /** The port that writes reads what it writes; what another reads is undefined. */
    NEW,
    UNDEFINED
  }

  /**
   * An address, with the pins that write or read the word there.
   *
   * @param clock the clock's port, or -1 if this reads at once
   */
  public record Port(
      int clock,
      int address,
      Optional<BlockRoles.Pin> writeEnable,
      Optional<BlockRoles.Pin> writeData,
      Optional<BlockRoles.Pin> readEnable,
      Optional<BlockRoles.Pin> readData) {
    public boolean writes() {
      return writeData.isPresent();
    }

    public boolean reads() {
      return readData.isPresent();
    }

    /** Returns a port that is as wide as a word. */
    int data() {
      return readData.or(() -> writeData).orElseThrow().port();
    }
  }

  /** Finds the shapes that the primitives of a fabric give a model. */
  static RamModel of(BlockRoles roles, List<PrimitiveSite> sites) {
    List<Port> ports = portsOf(roles);
    List<Shape> shapes =
        sites.stream()
            .map(
                site ->
                    new Shape(
                        ports.stream()
                            .mapToInt(port -> site.width(port.address()))
                            .min()
                            .orElseThrow(),
                        ports.stream()
                            .mapToInt(port -> site.width(port.data()))
                            .min()
                            .orElseThrow()))
            .distinct()
            .sorted(Comparator.comparingInt(Shape::addressBits))
            .toList();
    return new RamModel(roles, shapes, sites.stream().anyMatch(PrimitiveSite::isSliced));
  }

  private static List<Port> portsOf(BlockRoles roles) {
    List<Port> ports = new ArrayList<>();
    for (int number = 1; roles.pin(ADDRESS + number).isPresent(); number++) {
      int address = roles.port(ADDRESS + number);
      ports.add(
          new Port(
              roles.model().port(address).clockPort(),
              address,
              roles.pin(WRITE_ENABLE + number),
              roles.pin(WRITE_DATA + number),
              roles.pin(READ_ENABLE + number),
              roles.pin(READ_DATA + number)));
    }
    return ports;
  }

  public CellModel model() {
    return roles.model();
  }

  public List<Port> ports() {
    return portsOf(roles);
  }

  public Reads reads() {
    return Reads.valueOf(
        roles.settings().getOrDefault(READS, "undefined").toUpperCase(Locale.ROOT));
  }

  public int mostAddressBits() {
    return shapes.get(shapes.size() - 1).addressBits();
  }

  /** Returns the width of the cells with so many address bits. */
  public int cellWidth(int addressBits) {
    return isSliced
        ? 1
        : shapes.stream()
            .filter(shape -> shape.addressBits() >= addressBits)
            .mapToInt(Shape::width)
            .max()
            .orElse(1);
  }
}
