/** Tests of the parts of statistical timing against closed forms and published examples. */
package org.kilneda.timing.statistical;
