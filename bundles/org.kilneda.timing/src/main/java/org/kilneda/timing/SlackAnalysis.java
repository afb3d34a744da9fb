package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Location;

/** The static analysis of a finished design: slack by endpoint and by clocks, and worst paths. */
public final class SlackAnalysis {
  private final TimingGraph graph;
  private final CheckPlan plan;
  private final PathTracer tracer;
  private final int pathLimit;
  private final EndpointSlack[] byEndpoint;
  private final Map<List<Object>, TimingPath> byClockPair = new LinkedHashMap<>();
  private final Map<List<Object>, TimingPath> byClockAndEndpoint = new LinkedHashMap<>();

  /** An endpoint that the launch in hand reaches. */
  private record Arrival(CheckPlan.Capture capture, int member, double marginNs)
      implements Comparable<Arrival> {
    int end() {
      return capture.ends().terminals()[member];
    }

    @Override
    public int compareTo(Arrival other) {
      return Double.compare(marginNs, other.marginNs);
    }
  }

  private SlackAnalysis(DelayModel delays, CheckPlan plan, float[] delayNs, int pathLimit) {
    this.plan = plan;
    this.pathLimit = pathLimit;
    graph = delays.graph();
    Arrivals arrivals = new Arrivals(delays, plan);
    arrivals.annotate(delayNs);
    tracer = new PathTracer(delays, plan, arrivals);
    byEndpoint = new EndpointSlack[graph.endpoints().size()];
  }

  /**
   * Makes the checks of a plan.
   *
   * @param delays those for the plan's check
   * @param delayNs the delay of each connection
   * @param pathLimit how many of the worst paths to return
   */
  public static CheckResult run(DelayModel delays, CheckPlan plan, float[] delayNs, int pathLimit) {
    SlackAnalysis analysis = new SlackAnalysis(delays, plan, delayNs, pathLimit);
    for (CheckPlan.Launch launch : plan.launches()) {
      analysis.add(launch);
    }
    return analysis.result();
  }

  private void add(CheckPlan.Launch launch) {
    tracer.launch(launch);
    int clock = launch.starts().clock();
    List<Arrival> reached = new ArrayList<>();
    for (CheckPlan.Capture capture : launch.captures()) {
      List<Arrival> arrivals = arrivalsAt(capture);
      boolean isBinding = capture.requirement().isBinding();
      List<Object> pair = List.of(clock, capture.ends().clock(), isBinding);
      keepWorst(byClockPair, pair, Collections.min(arrivals));
      for (int i = 0; isBinding && i < arrivals.size(); i++) {
        addSlack(arrivals.get(i));
      }
      reached.addAll(arrivals);
    }
    Collections.sort(reached);
    Set<Integer> listed = new HashSet<>();
    for (int i = 0; i < reached.size() && listed.size() < pathLimit; i++) {
      listed.add(reached.get(i).end());
      keepWorst(byClockAndEndpoint, List.of(clock, reached.get(i).end()), reached.get(i));
    }
  }

  private List<Arrival> arrivalsAt(CheckPlan.Capture capture) {
    List<Arrival> arrivals = new ArrayList<>();
    for (int member = 0; member < capture.ends().terminals().length; member++) {
      float delayNs = tracer.delayNs(capture, member);
      if (Float.isFinite(delayNs)) {
        double marginNs = TimingPath.marginNs(plan.check(), capture.requirement(), delayNs);
        arrivals.add(new Arrival(capture, member, marginNs));
      }
    }
    return arrivals;
  }

  private void keepWorst(Map<List<Object>, TimingPath> paths, List<Object> key, Arrival arrival) {
    TimingPath known = paths.get(key);
    if (known == null || arrival.marginNs() < known.marginNs()) {
      paths.put(key, tracer.trace(arrival.capture(), arrival.member()));
    }
  }

  private void addSlack(Arrival arrival) {
    EndpointSlack known = byEndpoint[arrival.end()];
    if (known == null || arrival.marginNs() < known.slackNs()) {
      TimingPath path = tracer.trace(arrival.capture(), arrival.member());
      byEndpoint[arrival.end()] =
          new EndpointSlack(
              point(path.startPin(), path.launch()), point(path.endPin(), path.capture()), path);
    }
  }

  private EndpointSlack.Point point(int pin, TimingPath.Edge edge) {
    Circuit circuit = graph.circuit();
    Location location = circuit.location(circuit.atomOf(pin));
    return new EndpointSlack.Point(pin, circuit.pinName(pin), edge.clock(), location);
  }

  private CheckResult result() {
    List<EndpointSlack> endpoints = new ArrayList<>();
    for (EndpointSlack slack : byEndpoint) {
      if (slack != null) {
        endpoints.add(slack);
      }
    }
    endpoints.sort((a, b) -> Double.compare(a.slackNs(), b.slackNs()));
    return new CheckResult(
        plan.check(),
        worstFirst(byClockAndEndpoint.values(), pathLimit),
        worstFirst(byClockPair.values(), Integer.MAX_VALUE),
        List.copyOf(endpoints));
  }

  private static List<TimingPath> worstFirst(Collection<TimingPath> paths, int limit) {
    List<TimingPath> sorted = new ArrayList<>(paths);
    sorted.sort((a, b) -> Double.compare(a.marginNs(), b.marginNs()));
    return List.copyOf(sorted.subList(0, Math.min(limit, sorted.size())));
  }
}
