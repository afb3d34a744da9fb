package org.kilneda.flow;

import java.util.Locale;
import java.util.Optional;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.option.OptionType;

/** The size of a device in tiles, rim included. */
public record GridSize(int width, int height) {

  /** Sizes written as {@code 20x16}. */
  public static final OptionType<GridSize> TYPE =
      new OptionType<>() {
        private final OptionType<Integer> side = new OptionType.WholeNumber(3, Layout.MAX_SIDE);

        @Override
        public Optional<GridSize> parse(String text) {
          int cross = text.toLowerCase(Locale.ROOT).indexOf('x');
          if (cross < 0) {
            return Optional.empty();
          }
          Optional<Integer> width = side.parse(text.substring(0, cross).strip());
          Optional<Integer> height = side.parse(text.substring(cross + 1).strip());
          return width.flatMap(w -> height.map(h -> new GridSize(w, h)));
        }

        @Override
        public String label() {
          return "WxH";
        }

        @Override
        public String describe() {
          return "a size such as 20x16, each side " + side.describe();
        }
      };

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
