package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.kilneda.core.variation.Correlation;

/**
 * The principal components of the correlation between the cells of a grid: independent standard
 * variables, the strongest first, of which each cell's variable is a weighted sum.
 *
 * @param variances the variance that each component explains, summed over the cells
 * @param loadings by cell and component
 * @param wasRepaired whether the matrix was not positive semidefinite. Its negative eigenvalues
 *     were then dropped, and each cell scaled back to a variance of 1.
 */
record CorrelationFactor(double[] variances, float[][] loadings, boolean wasRepaired) {
  /** An eigenvalue nearer to 0 than this is rounding. */
  private static final double NOISE = 1e-7;

  static CorrelationFactor of(Correlation correlation, int columns, int rows, int cellTiles) {
    int cells = columns * rows;
    DMatrixRMaj matrix = new DMatrixRMaj(cells, cells);
    for (int a = 0; a < cells; a++) {
      for (int b = 0; b < cells; b++) {
        int dx = a / rows - b / rows;
        int dy = a % rows - b % rows;
        matrix.set(a, b, correlation.at(cellTiles * Math.sqrt(dx * dx + dy * dy)));
      }
    }
    SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("The eigenvalues of " + correlation + " did not converge");
    }
    double[] values = new double[cells];
    Arrays.setAll(values, index -> eigen.getEigenvalue(index).real);
    int[] order =
        IntStream.range(0, cells)
            .filter(index -> values[index] > NOISE)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -values[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    float[][] loadings = new float[cells][order.length];
    for (int cell = 0; cell < cells; cell++) {
      for (int rank = 0; rank < order.length; rank++) {
        loadings[cell][rank] =
            (float) (Math.sqrt(values[order[rank]]) * eigen.getEigenVector(order[rank]).get(cell));
      }
      Vectors.scale(
          loadings[cell], (float) (1 / Math.sqrt(Vectors.dot(loadings[cell], loadings[cell]))));
    }
    return new CorrelationFactor(
        Arrays.stream(order).mapToDouble(index -> values[index]).toArray(),
        loadings,
        Arrays.stream(values).anyMatch(value -> value < -NOISE));
  }
}
