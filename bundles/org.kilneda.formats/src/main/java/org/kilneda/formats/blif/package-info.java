/** Netlists in the Berkeley Logic Interchange Format, with the extensions of Yosys and VTR. */
package org.kilneda.formats.blif;
