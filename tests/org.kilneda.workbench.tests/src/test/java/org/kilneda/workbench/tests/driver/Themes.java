package org.kilneda.workbench.tests.driver;

/** Switches the workbench's theme, as the preference page does. */
public final class Themes {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private Themes() {}

  @SuppressWarnings("restriction")
  public static void set(boolean isDark) {
    org.eclipse.e4.ui.css.swt.theme.IThemeEngine engine =
        Ui.window().getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class);
    String id = isDark ? DARK : LIGHT;
    if (!engine.getActiveTheme().getId().equals(id)) {
      engine.setTheme(id, false);
      Ui.flush();
    }
  }
}
