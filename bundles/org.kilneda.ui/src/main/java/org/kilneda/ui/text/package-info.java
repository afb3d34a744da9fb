/** The text editor for netlists, constraints, architectures and designs. */
package org.kilneda.ui.text;
