/** Run As, the tabs of a launch configuration, and links in its console. */
package org.kilneda.ui.launch;
