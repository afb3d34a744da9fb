package org.kilneda.launch;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.kilneda.launch.run.MovedFiles;
import org.osgi.framework.BundleContext;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Starts and stops the bundle, and holds its log. */
public final class LaunchPlugin extends Plugin {
  public static final String ID = "org.kilneda.launch";

  /** The family of all jobs that load or run a design. */
  public static final Object JOBS = new Object();

  private final IResourceChangeListener watcher =
      event -> {
        Designs.changed(event.getDelta());
        MovedFiles.follow(event.getDelta());
      };

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    Job.getJobManager().cancel(JOBS);
    Job.getJobManager().join(JOBS, null);
    super.stop(context);
  }

  /** Records a failure that is not the user's to mend. */
  public static void log(String what, Throwable cause) {
    ILog.of(LaunchPlugin.class).error(what, cause);
  }

  /** Returns the bundle's preferences for this workspace. */
  public static Preferences preferences() {
    return InstanceScope.INSTANCE.getNode(ID);
  }

  public static void savePreferences() {
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      log("Cannot save the preferences", e);
    }
  }
}
