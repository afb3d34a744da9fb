/** Works the widgets of the workbench. The tests, and so all of this, run on the UI thread. */
package org.kilneda.workbench.tests.driver;
