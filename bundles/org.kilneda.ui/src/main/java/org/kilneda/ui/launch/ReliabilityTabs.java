package org.kilneda.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.flow.reliability.ReliabilityRequest;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.ReliabilitySettings;
import org.kilneda.ui.fields.FilePicker;
import org.kilneda.ui.fields.LaunchSpecs;
import org.kilneda.ui.fields.OptionFields;
import org.kilneda.ui.fields.SettingSpec;

/** The launch tabs of a reliability assessment. */
public final class ReliabilityTabs extends LaunchTabs {
  @Override
  LaunchDraft newDraft() {
    List<SettingSpec> specs =
        new ArrayList<>(
            List.of(
                LaunchSpecs.design("Design or circuit", "*.bench;"),
                SettingSpec.ofPath(
                    ReliabilityRequest.PROBABILITIES,
                    "Input probabilities",
                    FilePicker.one("*"),
                    "all alike",
                    "A file that gives some inputs their own probability of being 1."),
                SettingSpec.ofPath(
                    ReliabilityRequest.FAULT_RATES,
                    "Fault rates",
                    FilePicker.one("*"),
                    "all alike",
                    "A file that gives some gates their own fault rate."),
                LaunchSpecs.results(".reliability")));
    specs.addAll(OptionFields.specsOf(ReliabilityRequest.known(), "Reliability"));
    return new LaunchDraft(
        specs,
        settings ->
            new ReliabilitySettings(settings, LaunchSettings.Resolver.WORKSPACE).commandLine(),
        false);
  }

  @Override
  List<String> commonKeys() {
    return List.of(
        LaunchSettings.DESIGN,
        "fault-rate",
        "input-probability",
        "estimator",
        "harden",
        LaunchSettings.OUT);
  }
}
