/**
 * Pictures of results that need no display, and the rules of shape and colour that they share with
 * the floorplan editor.
 */
package org.kilneda.flow.picture;
