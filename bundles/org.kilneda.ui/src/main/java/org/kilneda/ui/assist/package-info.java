/** Content assist, hovers and outlines for design files, SDC and placement directives. */
package org.kilneda.ui.assist;
