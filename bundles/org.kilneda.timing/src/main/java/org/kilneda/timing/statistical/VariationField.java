package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;

/**
 * A {@link VariationModel} laid over a device.
 *
 * <p>Kinds of element with the same sensitivities form a <em>class</em>. The elements of one class
 * in one cell of the grid differ in their local variation alone, and form a <em>site</em>.
 */
public final class VariationField {
  /** The time to find principal components grows with the cube of this. */
  private static final int MAX_CELLS = 900;

  private final VariationModel model;
  private final int height;
  private final int cellTiles;
  private final int columns;
  private final int rows;
  private final double[] slowdowns;
  private final List<ElementKind> classes = new ArrayList<>();
  private final int[] classOfKind = new int[ElementKind.values().length];
  private final Map<Correlation, CorrelationFactor> factors = new HashMap<>();
  private final SharedVariables components;

  private VariationField(
      VariationModel model, int width, int height, double[] slowdowns, DiagnosticSink diagnostics) {
    this.model = model;
    this.height = height;
    this.slowdowns = slowdowns;
    cellTiles = affordableCell(width, diagnostics);
    columns = cellsAcross(width, cellTiles);
    rows = cellsAcross(height, cellTiles);
    List<List<Double>> responses = new ArrayList<>();
    for (ElementKind kind : ElementKind.values()) {
      List<Double> response =
          model.sources().stream().map(source -> source.sensitivity(kind)).toList();
      if (!responses.contains(response)) {
        responses.add(response);
        classes.add(kind);
      }
      classOfKind[kind.ordinal()] = responses.indexOf(response);
    }
    for (VariationSource source : model.sources()) {
      if (source.spatial() > 0 && !factors.containsKey(source.correlation())) {
        factors.put(source.correlation(), factorise(source, diagnostics));
      }
    }
    components = new SharedVariables(this);
  }

  /**
   * Lays a model over a device of some size in tiles.
   *
   * @throws InputException if its speed map has another size
   */
  public static VariationField over(
      VariationModel model, int width, int height, DiagnosticSink diagnostics) {
    return new VariationField(
        model, width, height, model.speedMap().slowdowns(width, height), diagnostics);
  }

  /** Returns the field of one nominal tile, on which spatial variation is as bad as global. */
  public static VariationField beforePlacement(VariationModel model) {
    return new VariationField(model, 1, 1, new double[1], DiagnosticSink.IGNORE);
  }

  private int affordableCell(int width, DiagnosticSink diagnostics) {
    int side = model.cellTiles();
    while (cellsAcross(width, side) * cellsAcross(height, side) > MAX_CELLS) {
      side++;
    }
    if (side > model.cellTiles()
        && model.sources().stream().anyMatch(source -> source.spatial() > 0)) {
      diagnostics.report(
          Diagnostic.warning(
              "variation.coarsened",
              new Location(model.name(), 0),
              "the correlation grid may have "
                  + MAX_CELLS
                  + " cells, so they are "
                  + side
                  + " tiles wide, not "
                  + model.cellTiles(),
              "Write \"cell = " + side + "\" in a variation file to accept that."));
    }
    return side;
  }

  private static int cellsAcross(int tiles, int side) {
    return (tiles + side - 1) / side;
  }

  private CorrelationFactor factorise(VariationSource source, DiagnosticSink diagnostics) {
    CorrelationFactor factor = CorrelationFactor.of(source.correlation(), columns, rows, cellTiles);
    if (factor.wasRepaired()) {
      diagnostics.report(
          Diagnostic.warning(
              "variation.repaired",
              source.location(),
              "the correlation matrix of source \""
                  + source.name()
                  + "\" is not positive semidefinite on this device, and has been repaired",
              "An exponential or Gaussian correlation needs no repair."));
    }
    return factor;
  }

  public VariationModel model() {
    return model;
  }

  public int cellCount() {
    return columns * rows;
  }

  /** Returns the cell of the tile {@code x * height + y}. */
  public int cellOf(int tile) {
    return tile / height / cellTiles * rows + tile % height / cellTiles;
  }

  /** Returns the systematic relative extra delay of a tile. */
  public double slowdown(int tile) {
    return slowdowns[tile];
  }

  /**
   * Returns the weights that make a source's standard variable in a cell out of independent ones.
   * Nothing is cut off. The caller must not change them.
   */
  public float[] loadings(VariationSource source, int cell) {
    return source.spatial() > 0 ? factors.get(source.correlation()).loadings()[cell] : new float[0];
  }

  double[] componentVariances(VariationSource source) {
    return source.spatial() > 0 ? factors.get(source.correlation()).variances() : new double[0];
  }

  SharedVariables components() {
    return components;
  }

  int siteCount() {
    return cellCount() * classes.size();
  }

  int siteOf(ElementKind kind, int tile) {
    return cellOf(tile) * classes.size() + classOfKind[kind.ordinal()];
  }

  int cellOfSite(int site) {
    return site / classes.size();
  }

  double sensitivity(VariationSource source, int site) {
    return source.sensitivity(classes.get(site % classes.size()));
  }
}
