/** Turns the EMF model of variation into the engine's records. */
package org.kilneda.core.lowering.variation;
