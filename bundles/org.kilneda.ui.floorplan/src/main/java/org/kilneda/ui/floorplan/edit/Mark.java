package org.kilneda.ui.floorplan.edit;

import java.util.Optional;
import org.kilneda.core.device.Region;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.RelativeGroup;

/**
 * One figure that is drawn on the floorplan for a directive or a carry chain.
 *
 * @param model an {@link Area}, a {@link FloatingBox}, a {@link RelativeGroup} or a {@link
 *     CarryChain}
 * @param directive empty for a free chain
 * @param tiles where it is drawn
 */
public record Mark(
    Object model, Kind kind, Optional<Directive> directive, Region.Rectangle tiles, String label) {
  public boolean isResizable() {
    return kind.isRegion();
  }
}
