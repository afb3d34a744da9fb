/** The {@code .bench} format of the ISCAS circuits. */
package org.kilneda.formats.bench;
