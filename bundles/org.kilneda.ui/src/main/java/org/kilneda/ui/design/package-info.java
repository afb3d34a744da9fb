/** The form editors of design files and variation files. */
package org.kilneda.ui.design;
