package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.TimingAnswers;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.Unconstrained;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Element;

/** A pin at which the constraints leave a check out, as a selectable element. */
record UncheckedPin(DesignState state, Unconstrained.Gap gap) implements Element {
  static List<UncheckedPin> allOf(DesignState state) {
    return state.result().flatMap(RunResult::unconstrained).stream()
        .flatMap(left -> left.gaps().stream())
        .map(gap -> new UncheckedPin(state, gap))
        .toList();
  }

  /** Makes a table for such pins. */
  static TableViewer table(Composite parent) {
    return new Columns<>(parent, UncheckedPin.class, SWT.MULTI | SWT.VIRTUAL)
        .text("Pin", 1, UncheckedPin::name, pin -> pin.icon().image())
        .text("Check", 0, pin -> TimingAnswers.missingAt(pin.gap))
        .tip("The check that is missing")
        .text("Cause", 1, UncheckedPin::note)
        .viewer();
  }

  private AtomElement atom() {
    return new AtomElement(state, state.circuit().atomOf(gap.pin()));
  }

  @Override
  public String name() {
    return state.circuit().pinName(gap.pin());
  }

  @Override
  public String note() {
    return TimingAnswers.causeOf(gap);
  }

  @Override
  public Icons icon() {
    return atom().icon();
  }

  @Override
  public BitSet atoms() {
    return atom().atoms();
  }

  @Override
  public Map<String, String> facts() {
    return atom().facts();
  }

  @Override
  public Optional<Location> source() {
    return atom().source();
  }

  @Override
  public Object identity() {
    return List.of(gap.extent(), name());
  }
}
