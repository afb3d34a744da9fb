/** A fabric at a definite size. */
package org.kilneda.core.device;
