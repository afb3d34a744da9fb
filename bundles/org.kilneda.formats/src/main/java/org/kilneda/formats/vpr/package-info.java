/**
 * The result files of VPR 9: packed netlist, placement, routing and routing graph.
 *
 * <p>A reader throws {@link org.kilneda.core.diagnostic.InputException} for what the flat data
 * cannot represent, and leaves what is merely illegal to {@code org.kilneda.core.check}. A writer
 * expects a legal result, and does not close its stream.
 */
package org.kilneda.formats.vpr;
