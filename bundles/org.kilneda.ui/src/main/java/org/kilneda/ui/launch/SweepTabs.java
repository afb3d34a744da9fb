package org.kilneda.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.sweep.SweepOptions;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.SweepSettings;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.InputSpecs;
import org.kilneda.ui.fields.LaunchSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/** The launch tabs of a sweep: what it runs and where, and the options that all its runs share. */
public final class SweepTabs extends LaunchTabs {
  private static final String SWEEP = "Sweep";

  @Override
  LaunchDraft newDraft() {
    List<SettingSpec> specs =
        new ArrayList<>(
            List.of(
                LaunchSpecs.design("Design or circuit", ""),
                SettingSpec.ofPath(
                    SweepSettings.MORE_CIRCUITS,
                    "More circuits",
                    FilePicker.several("*.kiln;" + FilePicker.CIRCUITS),
                    "none",
                    "Further designs or circuits, with ; between them."),
                LaunchSpecs.ARCHITECTURE,
                SettingSpec.ofPath(
                    SweepSettings.MORE_ARCHITECTURES,
                    "More architectures",
                    FilePicker.several(FilePicker.XML),
                    "none",
                    "Further files or built-in names, with ; between them."),
                LaunchSpecs.results(".sweep"),
                new SettingSpec(
                    SweepSettings.VARY,
                    SWEEP,
                    "Vary",
                    "The keys of options with their values, and blanks between them: arch.k=4,5,6"
                        + " effort=fast,high",
                    List.of(),
                    "nothing; such as effort=fast,high",
                    Optional.empty(),
                    SweepTabs::problemWithVaried),
                InputSpecs.FILE_LIST,
                InputSpecs.INCLUDE));
    specs.addAll(OptionFields.specsOf(SweepOptions.ALL, SWEEP));
    specs.addAll(OptionFields.ofRun());
    specs.removeIf(spec -> spec.key().equals(CommonOptions.SEED.key()));
    return new LaunchDraft(specs, SweepTabs::commandOf, true);
  }

  private static Optional<String> problemWithVaried(String value) {
    return OptionFields.problemOf(
        () -> SweepOptions.variedBy(value.isEmpty() ? List.of() : List.of(value.split("\\s+"))));
  }

  /** Lists the runs too, which finds what is wrong with the plan as a whole. */
  private static String commandOf(LaunchSettings settings) {
    SweepSettings sweep = new SweepSettings(settings, LaunchSettings.Resolver.WORKSPACE);
    sweep.plan().runs();
    return sweep.commandLine();
  }

  @Override
  List<String> commonKeys() {
    return List.of(
        LaunchSettings.DESIGN,
        SweepSettings.MORE_CIRCUITS,
        LaunchSettings.ARCHITECTURE,
        SweepSettings.MORE_ARCHITECTURES,
        SweepSettings.VARY,
        SweepOptions.SEEDS.key(),
        SweepOptions.JOBS.key(),
        LaunchSettings.OUT);
  }
}
