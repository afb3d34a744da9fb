/** The fields that the design editor, the launch tabs and the wizards share. */
package org.kilneda.ui.fields;
