package org.eclipse.jface.util;

import org.eclipse.core.runtime.AssertionFailedException;

/** JFace's former assertions, as far as GEF 3.2 calls them. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(Object value) {
    isNotNull(value, "a value is null");
  }

  public static void isNotNull(Object value, String complaint) {
    isTrue(value != null, complaint);
  }

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "a condition does not hold");
  }

  public static boolean isTrue(boolean condition, String complaint) {
    if (!condition) {
      throw new AssertionFailedException(complaint);
    }
    return true;
  }
}
