/**
 * The directives being edited, with no widget in sight. Each gesture or menu entry becomes a {@link
 * org.kilneda.ui.floorplan.edit.Proposal}, which is shown, and then refused or executed.
 */
package org.kilneda.ui.floorplan.edit;
