/** Stands in for a class that this package once had. */
package org.eclipse.jface.util;
