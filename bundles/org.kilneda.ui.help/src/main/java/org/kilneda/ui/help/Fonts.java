package org.kilneda.ui.help;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The fonts of the manual, after the workbench's own, and the widths of text in them. */
final class Fonts {
  /** The level of text that is no heading. */
  static final int BODY = 0;

  /** How many points larger than the body the headings of each level are. */
  private static final int[] GROWTH = {0, 8, 4, 2, 0, 0, 0};

  private final Control control;
  private final ResourceManager resources;
  private final Map<Face, Font> fonts = new HashMap<>();
  private final Map<Font, Map<Integer, Integer>> advances = new HashMap<>();

  private record Face(int fontStyle, boolean isCode, int level) {}

  Fonts(Control control) {
    this.control = control;
    resources = new LocalResourceManager(JFaceResources.getResources(), control);
  }

  Font of(Span span, int level) {
    return fonts.computeIfAbsent(new Face(span.fontStyle(), span.isCode(), level), this::create);
  }

  private Font create(Face face) {
    Font body = JFaceResources.getDialogFont();
    return resources.create(
        FontDescriptor.createFrom(face.isCode() ? JFaceResources.getTextFont() : body)
            .setHeight(body.getFontData()[0].getHeight() + GROWTH[face.level()])
            .setStyle(face.fontStyle()));
  }

  /** Adds up the widths of characters, since to measure each word of a long table is slow. */
  int widthOf(Span span) {
    Font font = of(span, BODY);
    Map<Integer, Integer> known = advances.computeIfAbsent(font, same -> new HashMap<>());
    return span.text()
        .codePoints()
        .map(letter -> known.computeIfAbsent(letter, same -> measure(font, letter)))
        .sum();
  }

  private int measure(Font font, int letter) {
    GC gc = new GC(control);
    try {
      gc.setFont(font);
      return gc.stringExtent(Character.toString(letter)).x;
    } finally {
      gc.dispose();
    }
  }
}
