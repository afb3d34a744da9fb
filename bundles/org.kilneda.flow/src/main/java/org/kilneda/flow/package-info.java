/**
 * Kiln's Java API: describe a run with a {@link org.kilneda.flow.RunRequest}, carry it out or open
 * it again with a {@link org.kilneda.flow.Runner}, and store it with {@link
 * org.kilneda.flow.ResultFolder}.
 */
package org.kilneda.flow;
