package org.kilneda.core.fabric;

/**
 * A switch of the routing.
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
    PASS_GATE,
    /** Metal, which always joins its two ends. */
    SHORT,
    /** A buffer that is always on. */
    BUFFER
  }

  /** Returns whether the switch hides its load from its input. */
  public boolean isBuffered() {
    return kind != Kind.PASS_GATE && kind != Kind.SHORT;
  }

  /** Returns whether the switch can be turned off. */
  public boolean isConfigurable() {
    return kind != Kind.SHORT && kind != Kind.BUFFER;
  }

  /** Returns this switch with another intrinsic delay. */
  public SwitchType withDelay(float ns) {
    return new SwitchType(
        name,
        kind,
        resistance,
        inputCapacitance,
        outputCapacitance,
        internalCapacitance,
        ns,
        muxTransistorSize,
        bufferSize);
  }
}
