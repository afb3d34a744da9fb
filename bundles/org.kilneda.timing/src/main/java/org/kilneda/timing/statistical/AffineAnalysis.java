package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.variation.VariationSource;

/**
 * The range of the critical delay by affine arithmetic, after Lee (National University of
 * Singapore, 2007). It assumes bounds, not distributions: each source has a symbol for the chip and
 * one for each cell, and every variable stays within three sigma.
 */
public final class AffineAnalysis {
  static final int BOUND_SIGMAS = 3;

  /** The thesis leaves the maximum of two forms open. */
  public enum Max {
    /** Keeps the form with the larger centre. The range is then that of one path, and no bound. */
    CENTRE,
    /**
     * Encloses both operands of each maximum, so that no chip within the bounds is outside the
     * range.
     */
    SAFE
  }

  private AffineAnalysis() {}

  /** Returns the range for a setup check. */
  public static DelayRange range(VariedGraph graph, Max max) {
    DelayAlgebra<AffineForm> algebra = new AffineAlgebra(graph, max);
    List<AffineForm> values = graph.walk().newValues(algebra);
    graph.walk().run(algebra, values);
    DelayRange range = graph.walk().worst(values).range();
    return new DelayRange(
        graph.delayNs((float) range.lowNs()), graph.delayNs((float) range.highNs()));
  }

  private static final class AffineAlgebra implements DelayAlgebra<AffineForm> {
    private final Schedule schedule;
    private final Stretches stretches;
    private final Max max;
    private final int symbols;
    private final AffineForm[] bySite;
    private final AffineForm origin;
    private final AffineForm scratch;
    private int stretch;

    AffineAlgebra(VariedGraph graph, Max max) {
      this.max = max;
      schedule = graph.walk().schedule();
      stretches = graph.stretches();
      VariationField field = graph.field();
      symbols = field.model().sources().size() * (1 + field.cellCount());
      bySite = new AffineForm[field.siteCount()];
      Arrays.setAll(bySite, site -> deviationAt(site, field));
      origin = zero();
      scratch = zero();
    }

    private AffineForm deviationAt(int site, VariationField field) {
      float[] coefficients = new float[symbols];
      int first = 0;
      for (VariationSource source : field.model().sources()) {
        double reach = BOUND_SIGMAS * field.sensitivity(source, site);
        coefficients[first] = (float) (reach * source.global());
        coefficients[first + 1 + field.cellOfSite(site)] = (float) (reach * source.spatial());
        first += 1 + field.cellCount();
      }
      return new AffineForm(0, coefficients);
    }

    @Override
    public AffineForm zero() {
      return new AffineForm(0, new float[symbols]);
    }

    @Override
    public void begin(int next) {
      stretch = next;
    }

    @Override
    public void assign(AffineForm time, AffineForm source, int input) {
      time.set(source, schedule.fixedNs(input));
      if (stretch != Stretches.NONE) {
        float weight = schedule.weight(input);
        for (int term = stretches.firstTerm(stretch); term < stretches.endTerm(stretch); term++) {
          time.add(bySite[stretches.site(term)], weight * stretches.termNs(term));
        }
        time.widen(BOUND_SIGMAS * Math.abs(weight) * stretches.localSpanNs(stretch));
      }
    }

    @Override
    public void raise(AffineForm time, AffineForm source, int input) {
      if (max == Max.SAFE) {
        assign(scratch, source, input);
        time.encloseMax(scratch);
      } else if (source.centreNs() + schedule.fixedNs(input) > time.centreNs()) {
        assign(time, source, input);
      }
    }

    @Override
    public void capture(AffineForm time, AffineForm clock, Schedule.Capture capture) {
      scratch.set(time, capture.tailNs());
      scratch.add(clock, -1);
      time.set(origin, capture.offsetNs());
      time.add(scratch, 1 / capture.periods());
    }
  }
}
