package org.kilneda.launch.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.kilneda.launch.LaunchPlugin;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The latest runs of one design, kept in the workspace's preferences. */
public final class RunHistory {
  private static final int MAX_RUNS = 100;

  private final String path;
  private volatile List<RunRecord> runs = List.of();

  public RunHistory(IFile design) {
    path = "runs" + design.getFullPath();
    try {
      if (root().nodeExists(path)) {
        runs = read(root().node(path));
      }
    } catch (BackingStoreException e) {
      LaunchPlugin.log("Cannot read the earlier runs of " + design.getFullPath(), e);
    }
  }

  private static Preferences root() {
    return InstanceScope.INSTANCE.getNode(LaunchPlugin.ID);
  }

  private static List<RunRecord> read(Preferences design) throws BackingStoreException {
    List<RunRecord> found = new ArrayList<>();
    for (String child : design.childrenNames()) {
      Preferences run = design.node(child);
      SortedMap<String, String> settings = new TreeMap<>();
      for (String key : run.node("settings").keys()) {
        settings.put(key, run.node("settings").get(key, ""));
      }
      Map<String, Double> figures = new TreeMap<>();
      for (String key : run.node("figures").keys()) {
        figures.put(key, run.node("figures").getDouble(key, Double.NaN));
      }
      found.add(
          new RunRecord(
              run.get("name", ""), run.getLong("start", 0), new LaunchSettings(settings), figures));
    }
    found.sort(Comparator.comparingLong(RunRecord::startMillis).reversed());
    return List.copyOf(found);
  }

  /** Returns the runs, the latest first. */
  public List<RunRecord> runs() {
    return runs;
  }

  public synchronized void add(RunRecord run) {
    Preferences node = nodeOf(run);
    node.put("name", run.name());
    node.putLong("start", run.startMillis());
    run.settings().values().forEach(node.node("settings")::put);
    run.figures().forEach(node.node("figures")::putDouble);
    runs = Stream.concat(Stream.of(run), runs.stream()).toList();
    remove(runs.subList(Math.min(MAX_RUNS, runs.size()), runs.size()));
  }

  public synchronized void remove(Collection<RunRecord> unwanted) {
    runs = runs.stream().filter(run -> !unwanted.contains(run)).toList();
    try {
      for (RunRecord run : unwanted) {
        nodeOf(run).removeNode();
      }
      root().flush();
    } catch (BackingStoreException e) {
      LaunchPlugin.log("Cannot save the list of runs", e);
    }
  }

  private Preferences nodeOf(RunRecord run) {
    return root().node(path + "/" + run.startMillis());
  }
}
