package org.kilneda.ui.text;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Control;

/** Colours the text of an editor by a {@link Syntax}. */
final class Highlighter implements IPresentationDamager, IPresentationRepairer {
  /** Opening a file colours all of it, so of a huge one only the start is coloured. */
  private static final int MAX_CHARACTERS = 1 << 20;

  private final Syntax syntax;
  private final Control control;
  private IDocument document;

  Highlighter(Syntax syntax, Control control) {
    this.syntax = syntax;
    this.control = control;
  }

  @Override
  public void setDocument(IDocument value) {
    document = value;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
    if (syntax.spansLines()) {
      return partition;
    }
    try {
      int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
      int inserted = event.getText() == null ? 0 : event.getText().length();
      IRegion last = document.getLineInformationOfOffset(event.getOffset() + inserted);
      return new org.eclipse.jface.text.Region(start, last.getOffset() + last.getLength() - start);
    } catch (BadLocationException e) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    Matcher token = syntax.tokens().matcher(textOf(damage));
    Map<Syntax.Role, TextAttribute> styles = new EnumMap<>(Syntax.Role.class);
    Arrays.stream(Syntax.Role.values())
        .forEach(role -> styles.put(role, role.attributeOn(control)));
    while (token.find()) {
      styles.forEach(
          (role, style) -> {
            if (token.start(role.name()) >= 0) {
              presentation.addStyleRange(
                  new StyleRange(
                      damage.getOffset() + token.start(),
                      token.end() - token.start(),
                      style.getForeground(),
                      null,
                      style.getStyle()));
            }
          });
    }
  }

  private String textOf(IRegion region) {
    try {
      return document.get(region.getOffset(), Math.min(MAX_CHARACTERS, region.getLength()));
    } catch (BadLocationException e) {
      return "";
    }
  }
}
