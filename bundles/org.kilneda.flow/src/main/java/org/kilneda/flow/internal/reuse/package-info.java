/**
 * Keeps the logic of an earlier synthesis wherever an edit has provably left its function alone.
 */
package org.kilneda.flow.internal.reuse;
