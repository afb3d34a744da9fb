package org.kilneda.core.fabric;

import java.util.List;
import java.util.Map;

/**
 * The {@code <metadata>} of a {@code pb_type}, by name. Only writers of results read it.
 *
 * @param line of the {@code pb_type}
 * @param instances its {@code num_pb}
 * @param modes for the modes that the file declares
 */
public record PbMetadata(int line, int instances, Map<String, String> own, List<Mode> modes) {
  public static final PbMetadata NONE = new PbMetadata(0, 1, Map.of(), List.of());

  /** The metadata of a mode, and that of its interconnects by their names. */
  public record Mode(Map<String, String> own, Map<String, Map<String, String>> interconnects) {}

  /** Returns that of a mode, which is empty for the modes of a LUT or a memory. */
  public Mode mode(int mode) {
    return mode >= 0 && mode < modes.size() ? modes.get(mode) : new Mode(Map.of(), Map.of());
  }
}
