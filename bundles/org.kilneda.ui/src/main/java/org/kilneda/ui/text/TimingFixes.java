package org.kilneda.ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.Sdc;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.PathFix;
import org.kilneda.ui.selection.PathFixes;

/** The fixes that add timing exceptions to the design's SDC file, which they make if need be. */
public final class TimingFixes extends PathFixes {
  @Override
  protected List<PathFix> fixes() {
    return List.of(new FalsePath(), new MulticyclePath());
  }

  /** Each path is known by the command that would cut it, since that is what a marker stores. */
  private abstract static class ExceptionFix implements PathFix {
    abstract void declare(DesignState state, List<String> falsePaths);

    @Override
    public ImageDescriptor icon() {
      return Icons.SDC.descriptor();
    }

    @Override
    public void apply(List<PathElement> paths) {
      DesignState state = paths.get(0).state();
      declare(
          state,
          paths.stream()
              .map(path -> Sdc.falsePath(state.circuit(), path.path()))
              .distinct()
              .toList());
    }

    @Override
    public void apply(DesignState state, List<IMarker> markers) {
      declare(
          state,
          markers.stream()
              .map(marker -> marker.getAttribute(TimingMarkers.FALSE_PATH, ""))
              .distinct()
              .toList());
    }

    /** Changes the file in one edit, and opens it at the last line that has a command. */
    void edit(DesignState state, UnaryOperator<String> change, String command) {
      Failures.attempt(
          label(),
          () -> {
            int[] line = {0};
            IFile file =
                DesignEdits.change(
                        state,
                        InputRole.SDC,
                        text -> {
                          String longer = change.apply(text);
                          line[0] = longer.lines().toList().lastIndexOf(command) + 1;
                          return longer;
                        })
                    .file();
            Navigation.openSource(
                Navigation.activePage(), Location.of(WorkspaceFiles.pathOf(file)).atLine(line[0]));
          });
    }

    static String appended(String text, List<String> commands) {
      String end = text.contains("\r\n") ? "\r\n" : "\n";
      boolean isAtLineStart = text.isEmpty() || text.endsWith("\n");
      return commands.isEmpty()
          ? text
          : text + (isAtLineStart ? "" : end) + String.join(end, commands) + end;
    }
  }

  private static final class FalsePath extends ExceptionFix {
    @Override
    public String label() {
      return "Declare a false path";
    }

    @Override
    public String description() {
      return "Adds set_false_path to the timing constraints, so that no path from this start to"
          + " this end is timed.";
    }

    @Override
    public boolean suits(Check check) {
      return true;
    }

    @Override
    void declare(DesignState state, List<String> falsePaths) {
      edit(
          state,
          text -> {
            Set<String> known = text.lines().collect(Collectors.toSet());
            return appended(
                text, falsePaths.stream().filter(line -> !known.contains(line)).toList());
          },
          falsePaths.get(0));
    }
  }

  private static final class MulticyclePath extends ExceptionFix {
    @Override
    public String label() {
      return "Declare a multicycle path...";
    }

    @Override
    public String description() {
      return "Adds set_multicycle_path to the timing constraints, which gives the paths from this"
          + " start to this end more cycles for setup.";
    }

    @Override
    public boolean suits(Check check) {
      return check == Check.SETUP;
    }

    @Override
    void declare(DesignState state, List<String> falsePaths) {
      InputDialog dialog =
          new InputDialog(
              PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
              "Multicycle Path",
              "Cycles for setup:",
              "2",
              text ->
                  text.strip().matches("[2-9]|[1-9]\\d{1,2}")
                      ? null
                      : "Give a whole number from 2 to 999.");
      if (dialog.open() == Window.OK) {
        int cycles = Integer.parseInt(dialog.getValue().strip());
        // By the standard rules the hold edge moves along with the setup edge, and must be put
        // back.
        boolean movesHoldEdge =
            state.request().options().get(FlowOptions.CLOCK_RULES) == ClockRules.STANDARD;
        List<String> commands = new ArrayList<>();
        for (String falsePath : falsePaths) {
          String ends = falsePath.substring(falsePath.indexOf(" -from "));
          commands.add("set_multicycle_path -setup " + cycles + ends);
          if (movesHoldEdge) {
            commands.add("set_multicycle_path -hold " + (cycles - 1) + " -end" + ends);
          }
        }
        edit(state, text -> appended(text, commands), commands.get(0));
      }
    }
  }
}
