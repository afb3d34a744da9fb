/** The design file, {@code NAME.kiln}: the inputs and options of a run, as editable text. */
package org.kilneda.formats.design;
