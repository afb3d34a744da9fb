package org.kilneda.ui;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours that depend on whether the workbench's theme is light or dark. */
public final class Theme {
  private Theme() {}

  public static boolean isDark(Control control) {
    Color background = control.getBackground();
    return 299 * background.getRed() + 587 * background.getGreen() + 114 * background.getBlue()
        < 128_000;
  }

  /** Returns one of two colours, each as {@code 0xRRGGBB}, for use on a control's background. */
  public static Color pick(Control control, int onLight, int onDark) {
    return colour(isDark(control) ? onDark : onLight);
  }

  /** Returns the colour {@code 0xRRGGBB}. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Blue, which with {@link #bad} suits every kind of colour blindness. */
  public static Color good(Control control) {
    return pick(control, 0x0072b2, 0x56b4e9);
  }

  public static Color bad(Control control) {
    return pick(control, 0xc44e00, 0xffa24d);
  }

  /** Tells whether a control is dark, before it is first painted and after each change of theme. */
  public static void follow(Control control, Consumer<Boolean> isDark) {
    Boolean[] known = {null};
    control.addListener(
        SWT.Paint,
        event -> {
          Boolean now = isDark(control);
          if (!now.equals(known[0])) {
            known[0] = now;
            isDark.accept(now);
          }
        });
  }
}
