/** The form editor of {@code NAME.kiln}. */
package org.kilneda.ui.design;
