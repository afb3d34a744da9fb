/** The views of the design at hand. */
package org.kilneda.ui.views;
