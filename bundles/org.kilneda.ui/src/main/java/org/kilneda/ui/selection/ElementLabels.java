package org.kilneda.ui.selection;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** Shows an element's picture, its name and, fainter, its note. */
public final class ElementLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  @Override
  public StyledString getStyledText(Object item) {
    Element element = (Element) item;
    return new StyledString(element.name())
        .append("  " + element.note(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getText(Object item) {
    return item == null ? "" : getStyledText(item).getString();
  }

  @Override
  public Image getImage(Object item) {
    return item == null ? null : ((Element) item).icon().image();
  }
}
