/**
 * Kiln's Java API: describe a run with a {@link org.kilneda.flow.RunRequest}, carry it out with
 * {@link org.kilneda.flow.Flow}, and store it with {@link org.kilneda.flow.ResultFolder}.
 */
package org.kilneda.flow;
