package org.kilneda.flow;

import java.util.Optional;
import org.kilneda.core.option.OptionType;
import org.kilneda.route.WidthSearch;

/**
 * The channel width that a run is asked for.
 *
 * @param tracks the width, or 0 for the smallest that routes
 */
public record ChannelWidth(int tracks) {
  public static final ChannelWidth MINIMUM = new ChannelWidth(0);

  /** Widths written as a number or as {@code min}. */
  public static final OptionType<ChannelWidth> TYPE =
      new OptionType<>() {
        private final OptionType<Integer> number =
            new OptionType.WholeNumber(1, WidthSearch.MAX_WIDTH);

        @Override
        public Optional<ChannelWidth> parse(String text) {
          return text.equals("min")
              ? Optional.of(MINIMUM)
              : number.parse(text).map(ChannelWidth::new);
        }

        @Override
        public String label() {
          return "N|min";
        }

        @Override
        public String describe() {
          return number.describe() + ", or min";
        }
      };

  public boolean isMinimum() {
    return tracks == 0;
  }

  @Override
  public String toString() {
    return isMinimum() ? "min" : Integer.toString(tracks);
  }
}
