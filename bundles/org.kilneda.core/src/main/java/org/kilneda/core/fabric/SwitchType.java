package org.kilneda.core.fabric;

/**
 * A programmable switch of the routing.
 *
 * @param internalCapacitance load that the switch adds to its input only when it is on
 * @param bufferSize in minimum-width transistors, or 0 if it is to be derived
 */
public record SwitchType(
    String name,
    Kind kind,
    float resistance,
    float inputCapacitance,
    float outputCapacitance,
    float internalCapacitance,
    float delayNs,
    float muxTransistorSize,
    float bufferSize) {

  /** The circuit that makes the switch. */
  public enum Kind {
    MUX,
    TRISTATE,
    PASS_GATE
  }

  /** Returns whether the switch hides its load from its input. */
  public boolean isBuffered() {
    return kind != Kind.PASS_GATE;
  }
}
