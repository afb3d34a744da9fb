/**
 * Timing under process variation.
 *
 * <p>{@link org.kilneda.timing.statistical.DelayElements} says what each arc's delay is made of,
 * and a {@link org.kilneda.timing.statistical.VariationField} how such elements vary across a
 * device. A {@link org.kilneda.timing.statistical.VariedGraph} joins them for one check.
 * Statistical, Monte Carlo and affine analysis are three algebras that walk it.
 */
package org.kilneda.timing.statistical;
