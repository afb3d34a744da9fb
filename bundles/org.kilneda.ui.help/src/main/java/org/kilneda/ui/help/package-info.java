/** The manual, in the workbench. */
package org.kilneda.ui.help;
