package org.kilneda.ui.schematic.diagram;

import java.util.Optional;
import java.util.function.Supplier;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/**
 * What a box, a pin or a wire stands for.
 *
 * @param note the line below a box's title
 * @param isOnPath whether the timing path on show passes through it
 * @param element what selecting it selects; without one, it cannot be selected
 */
public record Item(
    String title,
    String note,
    Tone tone,
    boolean isOnPath,
    Optional<Element> element,
    Supplier<String> tooltip) {
  private static final int MAX_TITLE = 26;

  /** Returns the title, without its start if it is long: that is what names have in common. */
  public String shortTitle() {
    return title.length() <= MAX_TITLE
        ? title
        : "\u2026" + title.substring(title.length() - MAX_TITLE + 1);
  }

  /** Returns the item of the wires of a net. */
  public static Item of(NetElement net, boolean isOnPath) {
    return new Item(net.name(), "", Tone.PLAIN, isOnPath, Optional.of(net), new NetTooltip(net));
  }

  /** A record, so that the items of one net are equal. */
  private record NetTooltip(NetElement net) implements Supplier<String> {
    @Override
    public String get() {
      return net.name() + "\n" + net.note();
    }
  }
}
