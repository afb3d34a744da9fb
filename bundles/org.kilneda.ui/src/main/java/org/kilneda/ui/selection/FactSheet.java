package org.kilneda.ui.selection;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The read-only property source that shows an element's facts in the Properties view. */
public record FactSheet(Map<String, String> facts) implements IPropertySource {
  @Override
  public Object getEditableValue() {
    return "";
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return facts.keySet().stream()
        .map(label -> new PropertyDescriptor(label, label))
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object label) {
    return facts.get(label);
  }

  @Override
  public boolean isPropertySet(Object label) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object label) {
    throw new UnsupportedOperationException("No fact has an editor.");
  }

  @Override
  public void setPropertyValue(Object label, Object value) {
    resetPropertyValue(label);
  }

  /** Returns a Properties page that keeps the order of the facts. */
  public static IPropertySheetPage page() {
    return new PropertySheetPage() {
      @Override
      public void createControl(Composite parent) {
        setSorter(
            new PropertySheetSorter() {
              @Override
              public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
                return 0;
              }
            });
        super.createControl(parent);
      }
    };
  }
}
