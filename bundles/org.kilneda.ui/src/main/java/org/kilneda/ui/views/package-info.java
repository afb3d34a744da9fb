/** The views of the active design. */
package org.kilneda.ui.views;
