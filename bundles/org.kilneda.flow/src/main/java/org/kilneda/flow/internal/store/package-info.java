/** The folder of results, and each of its files, which one class both writes and reads. */
package org.kilneda.flow.internal.store;
