package org.kilneda.core.option;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Weights of some named parts, written as {@code a:1+b:3}. A name alone weighs 1.
 *
 * @param weights in the order given; none is negative, and not all are zero
 */
public record Shares(Map<String, Double> weights) {
  private static final int MOST_PARTS = 16;
  private static final OptionType<Double> WEIGHT = new OptionType.Real(0, 1e6);

  /** Returns a part's fraction of the whole. */
  public double of(String name) {
    return weights.getOrDefault(name, 0.0)
        / weights.values().stream().mapToDouble(weight -> weight).sum();
  }

  @Override
  public String toString() {
    return weights.entrySet().stream()
        .map(
            part ->
                part.getKey()
                    + (weights.size() == 1
                        ? ""
                        : ":"
                            + BigDecimal.valueOf(part.getValue())
                                .stripTrailingZeros()
                                .toPlainString()))
        .collect(Collectors.joining("+"));
  }

  /**
   * Shares as the value of an option.
   *
   * @param names a pattern that each name must match
   */
  public record Type(String names, String describe) implements OptionType<Shares> {
    @Override
    public Optional<Shares> parse(String text) {
      Map<String, Double> weights = new LinkedHashMap<>();
      for (String part : text.split("\\+", MOST_PARTS)) {
        String[] pair = part.split(":", 2);
        Optional<Double> weight =
            pair.length == 1 ? Optional.of(1.0) : WEIGHT.parse(pair[1].strip());
        if (weight.isEmpty()
            || !pair[0].strip().matches(names)
            || weights.put(pair[0].strip(), weight.get()) != null) {
          return Optional.empty();
        }
      }
      return Collections.max(weights.values()) > 0
          ? Optional.of(new Shares(Collections.unmodifiableMap(weights)))
          : Optional.empty();
    }

    @Override
    public String label() {
      return "NAME:WEIGHT+...";
    }
  }
}
