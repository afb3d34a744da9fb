package org.kilneda.flow.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some results by their time and their cost, with a line through those that no other beats in both.
 */
public final class ParetoPlot {
  private static final int LEAST_LEGEND_WIDTH = 300;
  private static final int LINE_PIXELS = 17;
  private static final int MOST_LISTED = 60;
  private static final int LETTER_PIXELS = 7;
  private static final Colours COLOURS = Colours.LIGHT;

  /** A result, with both figures above zero. */
  public record Point(String label, double seconds, double cost) {}

  private ParetoPlot() {}

  /** Returns the points that no other beats in both figures, quickest first. */
  public static List<Point> frontOf(List<Point> points) {
    List<Point> front = new ArrayList<>();
    for (Point point :
        points.stream()
            .sorted(Comparator.comparingDouble(Point::seconds).thenComparingDouble(Point::cost))
            .toList()) {
      if (front.isEmpty() || point.cost < front.get(front.size() - 1).cost) {
        front.add(point);
      }
    }
    return front;
  }

  /** Takes at least one point. They are numbered, and the numbers are listed beside the plot. */
  public static Drawing of(String heading, String across, List<Point> points) {
    DoubleSummaryStatistics times = points.stream().mapToDouble(Point::seconds).summaryStatistics();
    DoubleSummaryStatistics costs = points.stream().mapToDouble(Point::cost).summaryStatistics();
    double margin = 0.08 * Math.max(0.05 * costs.getMax(), costs.getMax() - costs.getMin());
    Axes axes =
        Axes.logarithmicAcross(
            new Box(
                times.getMin() / 1.6,
                costs.getMin() - margin,
                times.getMax() * 1.6,
                costs.getMax() + margin));
    List<Point> front = frontOf(points);
    int height = Math.max(Axes.HEIGHT, LINE_PIXELS * (Math.min(MOST_LISTED, points.size()) + 2));
    int letters = points.stream().mapToInt(point -> point.label.length()).max().orElseThrow();
    return new Drawing(
        heading + ", against " + across,
        Axes.WIDTH + Math.max(LEAST_LEGEND_WIDTH, LETTER_PIXELS * (letters + 6)),
        height,
        canvas -> {
          axes.draw(heading, across, canvas);
          canvas.stroke(
              COLOURS.accent(),
              1,
              IntStream.range(1, front.size())
                  .mapToObj(i -> lineOf(axes, front.get(i - 1), front.get(i)))
                  .toList());
          for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            int colour = front.contains(point) ? COLOURS.accent() : COLOURS.text();
            canvas.stroke(colour, 7, List.of(lineOf(axes, point, point)));
            if (i < MOST_LISTED) {
              canvas.write(
                  colour,
                  axes.x(point.seconds),
                  axes.y(point.cost) + 6,
                  Canvas.Anchor.MIDDLE,
                  Integer.toString(i + 1));
              double y = height - LINE_PIXELS * (i + 1.5);
              canvas.write(colour, Axes.WIDTH + 14, y, Canvas.Anchor.END, Integer.toString(i + 1));
              canvas.write(colour, Axes.WIDTH + 22, y, Canvas.Anchor.START, point.label);
            }
          }
        });
  }

  private static Canvas.Line lineOf(Axes axes, Point from, Point to) {
    return new Canvas.Line(
        axes.x(from.seconds), axes.y(from.cost), axes.x(to.seconds), axes.y(to.cost));
  }
}
