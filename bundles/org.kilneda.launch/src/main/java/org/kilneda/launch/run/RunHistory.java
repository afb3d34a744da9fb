package org.kilneda.launch.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.kilneda.launch.KeptRun;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.Moves;
import org.kilneda.launch.RunStore;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * The latest runs of one design and which of them are on show, kept in the workspace's preferences.
 */
public final class RunHistory {
  private static final int MAX_RUNS = 100;
  private static final String SETTINGS = "settings";
  private static final String FIGURES = "figures";

  private String path;
  private volatile List<RunRecord> runs = List.of();
  private volatile Choice choice = Choice.LATEST;

  /** The run on show and the one that it is compared with, each by its start, or 0 for none. */
  public record Choice(long shownMillis, long baseMillis) {
    public static final Choice LATEST = new Choice(0, 0);
  }

  public RunHistory(IFile design) {
    path = pathOf(design);
    try {
      if (LaunchPlugin.preferences().nodeExists(path)) {
        Preferences node = LaunchPlugin.preferences().node(path);
        List<RunRecord> found = new ArrayList<>();
        for (String child : node.childrenNames()) {
          found.add(read(node.node(child)));
        }
        found.sort(Comparator.comparingLong(RunRecord::startMillis).reversed());
        runs = List.copyOf(found);
        choice = new Choice(node.getLong("shown", 0), node.getLong("base", 0));
      }
    } catch (BackingStoreException e) {
      LaunchPlugin.log("Cannot read the earlier runs of " + design.getFullPath(), e);
    }
  }

  private static String pathOf(IFile design) {
    return "runs" + design.getFullPath();
  }

  private static RunRecord read(Preferences run) throws BackingStoreException {
    SortedMap<String, String> settings = new TreeMap<>();
    for (String key : run.node(SETTINGS).keys()) {
      settings.put(key, run.node(SETTINGS).get(key, ""));
    }
    Map<String, Double> figures = new TreeMap<>();
    for (String key : run.node(FIGURES).keys()) {
      figures.put(key, run.node(FIGURES).getDouble(key, Double.NaN));
    }
    Optional<KeptRun> kept =
        Optional.ofNullable(run.get("store", null))
            .map(RunStore.folder()::resolve)
            .map(
                store ->
                    new KeptRun(
                        store,
                        store.resolve(run.get("design", "")),
                        store.resolve(run.get("results", ""))));
    return new RunRecord(
        run.get("name", ""),
        run.getLong("start", 0),
        run.getLong("end", 0),
        new LaunchSettings(settings),
        figures,
        kept);
  }

  private void write(RunRecord run) {
    Preferences node = LaunchPlugin.preferences().node(path + "/" + run.startMillis());
    node.put("name", run.name());
    node.putLong("start", run.startMillis());
    node.putLong("end", run.endMillis());
    run.settings().values().forEach(node.node(SETTINGS)::put);
    run.figures().forEach(node.node(FIGURES)::putDouble);
    run.kept()
        .ifPresent(
            kept -> {
              node.put("store", kept.store().getFileName().toString());
              node.put("design", kept.store().relativize(kept.design()).toString());
              node.put("results", kept.store().relativize(kept.results()).toString());
            });
  }

  /** Returns the runs, the latest first. */
  public List<RunRecord> runs() {
    return runs;
  }

  public Optional<RunRecord> startedAt(long millis) {
    return runs.stream().filter(run -> run.startMillis() == millis).findFirst();
  }

  /** Returns the run that wrote a {@code summary.json} of some date. */
  public Optional<RunRecord> endedAt(long millis) {
    return runs.stream().filter(run -> millis != 0 && run.endMillis() == millis).findFirst();
  }

  public Choice choice() {
    return choice;
  }

  public synchronized void choose(Choice next) {
    choice = next;
    LaunchPlugin.preferences().node(path).putLong("shown", next.shownMillis());
    LaunchPlugin.preferences().node(path).putLong("base", next.baseMillis());
    LaunchPlugin.savePreferences();
  }

  /** Adds a run, which is then the one on show. */
  public synchronized void add(RunRecord run) {
    write(run);
    runs = Stream.concat(Stream.of(run), runs.stream()).toList();
    choice = Choice.LATEST;
    remove(runs.subList(Math.min(MAX_RUNS, runs.size()), runs.size()));
  }

  /** Removes runs, and their copies. */
  public synchronized void remove(Collection<RunRecord> unwanted) {
    for (RunRecord run : unwanted) {
      runs = runs.stream().filter(other -> other.startMillis() != run.startMillis()).toList();
      removeNode(path + "/" + run.startMillis());
      run.kept().map(KeptRun::store).ifPresent(RunStore::dropLater);
    }
    long baseMillis = startedAt(choice.baseMillis()).isPresent() ? choice.baseMillis() : 0;
    choose(
        startedAt(choice.shownMillis())
            .map(shown -> new Choice(shown.startMillis(), baseMillis))
            .orElse(Choice.LATEST));
  }

  /** Follows the files that the runs name, and the design, which is now in a given file. */
  public synchronized void follow(Moves moves, IFile design) {
    List<RunRecord> moved =
        runs.stream().map(run -> run.with(run.settings().after(moves))).toList();
    String next = pathOf(design);
    if (!runs.equals(moved) || !next.equals(path)) {
      removeNode(path);
      removeNode(next);
      path = next;
      runs = moved;
      runs.forEach(this::write);
      choose(choice);
    }
  }

  private static void removeNode(String node) {
    try {
      LaunchPlugin.preferences().node(node).removeNode();
    } catch (BackingStoreException e) {
      LaunchPlugin.log("Cannot update the list of runs", e);
    }
  }
}
