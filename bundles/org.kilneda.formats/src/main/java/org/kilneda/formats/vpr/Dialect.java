package org.kilneda.formats.vpr;

import java.util.List;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/**
 * The version of VPR that a {@code .net} file is written for. The versions differ in the names of
 * the links between a memory's data pins and its slices, and each refuses the other's.
 */
public enum Dialect {
  /** VPR 9, which writes {@code direct130}. */
  VPR9,
  /** VPR's development branch, which writes {@code direct:130}. */
  VPR_DEV;

  public static final Option<Dialect> OPTION =
      Option.of(
              "files.dialect",
              new OptionType.Choice<>(List.of(values())),
              VPR9,
              "The VPR that the .net file is written for: version 9, or the development branch."
                  + " They differ only for designs with RAM, and Kiln reads both.")
          .labelled("VPR dialect");

  private static final String DIRECT = "direct";

  /** Returns the name of the interconnect that an edge belongs to. */
  String interconnectOf(PbEdge edge, BlockType type) {
    String name = edge.interconnect();
    // The links of shared pins, such as an address, end in _SLICE and are alike in both versions.
    boolean isDataLink =
        type.node(edge.owner()).type().role() == PbType.Role.MEMORY && name.indexOf('_') < 0;
    return this == VPR_DEV && isDataLink ? DIRECT + ":" + name.substring(DIRECT.length()) : name;
  }
}
