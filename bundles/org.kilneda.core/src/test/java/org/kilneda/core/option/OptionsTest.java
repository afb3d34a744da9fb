package org.kilneda.core.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Values are parsed, bounded and layered. */
class OptionsTest {
  private static final Option<Integer> COUNT =
      Option.of("count", new OptionType.WholeNumber(1, 8), 2, "A count.");
  private static final Option<Double> SHARE =
      Option.optional("share", new OptionType.Real(0, 1), "A share.");
  private static final Location WHERE = new Location("a.kiln", 7);

  @Test
  void bothBoundsAreValues() {
    assertThat(COUNT.parse("1", WHERE)).isEqualTo(1);
    assertThat(COUNT.parse(" 8 ", WHERE)).isEqualTo(8);
    assertThat(SHARE.parse("0", WHERE)).isZero();
    assertThat(SHARE.parse("10e-1", WHERE)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "9", "", "2.0", "two", "4294967298"})
  void aBadWholeNumberIsReportedWithItsPlaceAndTheBounds(String text) {
    assertThatThrownBy(() -> COUNT.parse(text, WHERE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.kiln:7", '"' + text + '"', "count", "from 1 to 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "1.0001", "NaN", "Infinity", "0,5", "0.5f", "0x1p-1", "1e999"})
  void aBadRealNumberIsRefused(String text) {
    assertThatThrownBy(() -> SHARE.parse(text, WHERE)).isInstanceOf(InputException.class);
  }

  @Test
  void aBadChoiceListsTheGoodOnes() {
    assertThat(CommonOptions.EFFORT.parse("high", WHERE)).isEqualTo(CommonOptions.Effort.HIGH);
    assertThatThrownBy(() -> CommonOptions.EFFORT.parse("most", WHERE))
        .hasMessageContaining("fast, default, high");
  }

  @Test
  void aValueFromCodeIsBoundedToo() {
    assertThatThrownBy(() -> Options.DEFAULTS.with(COUNT, 9)).isInstanceOf(InputException.class);
  }

  @Test
  void overridesReplaceOnlyWhatTheySet() {
    Options base = Options.DEFAULTS.with(COUNT, 5).with(SHARE, 0.5);
    Options merged = base.overriddenBy(Options.DEFAULTS.with(SHARE, 0.25));
    assertThat(merged.get(COUNT)).isEqualTo(5);
    assertThat(merged.find(SHARE)).contains(0.25);
    assertThat(base.find(SHARE)).contains(0.5);
    assertThat(Options.DEFAULTS.get(COUNT)).isEqualTo(2);
    assertThat(Options.DEFAULTS.find(SHARE)).isEmpty();
  }
}
