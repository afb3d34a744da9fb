/** Containers of primitives for code that must not box. */
package org.kilneda.core.collect;
