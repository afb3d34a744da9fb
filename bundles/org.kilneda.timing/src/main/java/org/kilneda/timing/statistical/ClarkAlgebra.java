package org.kilneda.timing.statistical;

/**
 * The {@link DelayAlgebra} of {@link CanonicalForm}s, with Clark's maximum. It records each input's
 * tightness probability, and each endpoint's slack.
 */
final class ClarkAlgebra implements DelayAlgebra<CanonicalForm> {

  private final VariedGraph graph;
  private final Schedule schedule;
  private final Stretches stretches;
  private final SharedVariables components;
  private final CanonicalForm candidate;
  private final float[] wins;
  private final Gaussian[] slacks;
  private final WorstChecks checks;

  /** By stretch: its local variable. They are numbered from 1 as they are first needed. */
  private final int[] variables;

  /** By step: the variable for the residual of the steps whose first input it is. */
  private final int[] residuals;

  private int variableCount;
  private int stretch;

  ClarkAlgebra(VariedGraph graph) {
    this.graph = graph;
    schedule = graph.walk().schedule();
    stretches = graph.stretches();
    components = graph.field().components();
    candidate = components.zero();
    wins = new float[schedule.inputCount()];
    slacks = new Gaussian[graph.graph().endpoints().size()];
    variables = new int[stretches.count()];
    residuals = new int[schedule.stepCount()];
    checks = new WorstChecks(graph, () -> ++variableCount);
  }

  /** Returns the worst checks. The walk's own last steps serve for tightness alone. */
  WorstChecks checks() {
    return checks;
  }

  /** Returns, by input, the chance that it is later than the step's inputs before it. */
  float[] wins() {
    return wins;
  }

  /** Returns the slack by endpoint, or {@code null} where there is no requirement. */
  Gaussian[] slacks() {
    return slacks;
  }

  @Override
  public CanonicalForm zero() {
    return components.zero();
  }

  @Override
  public void begin(int next) {
    stretch = next;
  }

  @Override
  public void assign(CanonicalForm time, CanonicalForm source, int input) {
    extend(time, source, input);
    wins[input] = 1;
  }

  @Override
  public void raise(CanonicalForm time, CanonicalForm source, int input) {
    float sigmaNs = Math.abs(schedule.weight(input)) * sigmaBound();
    if (!time.surelyExceeds(source, schedule.fixedNs(input), sigmaNs)) {
      extend(candidate, source, input);
      wins[input] = time.max(candidate);
    }
  }

  private float sigmaBound() {
    if (stretch == Stretches.NONE) {
      return 0;
    }
    float sigmaNs = stretches.localSigmaNs(stretch);
    for (int term = stretches.firstTerm(stretch); term < stretches.endTerm(stretch); term++) {
      sigmaNs += Math.abs(stretches.termNs(term)) * components.sigmaAt(stretches.site(term));
    }
    return sigmaNs;
  }

  private void extend(CanonicalForm time, CanonicalForm source, int input) {
    time.set(source, schedule.fixedNs(input));
    if (stretch == Stretches.NONE) {
      return;
    }
    float weight = schedule.weight(input);
    for (int term = stretches.firstTerm(stretch); term < stretches.endTerm(stretch); term++) {
      int site = stretches.site(term);
      time.addShared(
          components.at(site), components.spatialSigmaAt(site), weight * stretches.termNs(term));
    }
    if (stretches.localSigmaNs(stretch) > 0) {
      if (variables[stretch] == 0) {
        variables[stretch] = ++variableCount;
      }
      time.addLocal(variables[stretch], weight * stretches.localSigmaNs(stretch));
    }
  }

  @Override
  public void capture(CanonicalForm time, CanonicalForm clock, Schedule.Capture capture) {
    time.capture(clock, capture);
    checks.add(capture, time);
  }

  @Override
  public void end(int step, CanonicalForm time) {
    if (time.hasResidual()) {
      // The outputs of a hard block choose among the same inputs, and so share the residual.
      int latest = schedule.source(schedule.firstInput(step));
      if (residuals[latest] == 0) {
        residuals[latest] = ++variableCount;
      }
      time.nameResidual(residuals[latest]);
    }
    if (schedule.endpoint(step) != Schedule.NO_ENDPOINT) {
      slacks[schedule.endpoint(step)] = new Gaussian(graph.slackNs(time.meanNs()), time.sigmaNs());
    }
  }
}
