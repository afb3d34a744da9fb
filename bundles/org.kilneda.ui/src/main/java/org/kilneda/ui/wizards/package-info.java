/** Wizards that make a project: from a circuit, from an example, or from VPR's files. */
package org.kilneda.ui.wizards;
