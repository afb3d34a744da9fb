package org.kilneda.place;

import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;

/**
 * The output of a placer.
 *
 * @param moves how many moves it evaluated
 */
public record PlacementResult(Placement placement, long moves, Notes notes) {
  /**
   * What else a placer has to tell.
   *
   * @param figures of its own, by keys such as {@code estimated_width}
   * @param macros the library that it was given, with the layouts that it has added
   */
  public record Notes(Map<String, Double> figures, List<Diagnostic> warnings, MacroLibrary macros) {
    public static final Notes NONE = new Notes(Map.of(), List.of(), MacroLibrary.EMPTY);
  }

  public PlacementResult(Placement placement, long moves) {
    this(placement, moves, Notes.NONE);
  }
}
