package org.kilneda.launch.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.run.LaunchSettings;

/**
 * A launch configuration in a file, run from a checkout that is in no workspace.
 *
 * <p>A project in its paths is a folder above the file or beside one of those: the one whose {@code
 * .project} has that name, or else the one that is called so.
 */
final class SavedLaunch implements LaunchSettings.Resolver {
  private static final String EXTENSION =
      "." + ILaunchConfiguration.LAUNCH_CONFIGURATION_FILE_EXTENSION;

  private final Path file;

  private SavedLaunch(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  /** Returns the named files, and Kiln's configurations in and below the named folders. */
  static List<SavedLaunch> find(List<Path> places) throws IOException {
    List<SavedLaunch> found = new ArrayList<>();
    for (Path place : places) {
      if (!Files.isDirectory(place)) {
        found.add(new SavedLaunch(place));
        continue;
      }
      try (Stream<Path> files = Files.walk(place)) {
        for (Path file :
            files.filter(one -> one.toString().endsWith(EXTENSION)).sorted().toList()) {
          if (Files.isRegularFile(file)
              && !file.toString().contains(".metadata")
              && Files.readString(file, StandardCharsets.ISO_8859_1)
                  .contains(LaunchSettings.TYPE)) {
            found.add(new SavedLaunch(file));
          }
        }
      }
    }
    return found;
  }

  String name() {
    return file.getFileName().toString().replaceFirst(Pattern.quote(EXTENSION) + "$", "");
  }

  /** Reads the file. Eclipse's own reader takes only the files of a workspace. */
  LaunchSettings settings() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    Map<String, Object> attributes = new HashMap<>();
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      xml.nextTag();
      if (!LaunchSettings.TYPE.equals(xml.getAttributeValue(null, "type"))) {
        throw problem(
            xml.getLocation().getLineNumber(), "this is not a launch configuration of Kiln");
      }
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().endsWith("Attribute")
            && xml.getAttributeValue(null, "key") != null) {
          attributes.put(xml.getAttributeValue(null, "key"), xml.getAttributeValue(null, "value"));
        }
      }
    } catch (IOException e) {
      throw problem(0, "the file cannot be read");
    } catch (XMLStreamException e) {
      throw problem(
          e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
          "this is not well-formed XML");
    }
    return LaunchSettings.of(attributes);
  }

  private InputException problem(int line, String cause) {
    return new InputException(
        "batch.launch",
        Location.of(file).atLine(line),
        cause,
        "Give a .launch file that Run As > Kiln Design, or Run Configurations, has saved.");
  }

  @Override
  public Path resolve(IPath workspacePath) {
    return project(workspacePath.segment(0))
        .resolve(workspacePath.removeFirstSegments(1).toString());
  }

  private Path project(String name) {
    List<Path> above = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent).toList();
    return Stream.of(
            above.stream().filter(folder -> isProject(folder, name)),
            above.stream().filter(folder -> folder.endsWith(name)),
            above.stream().map(folder -> folder.resolve(name)).filter(Files::isDirectory))
        .flatMap(Function.identity())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "batch.project",
                    Location.of(file),
                    "there is no project \"" + name + "\" around this file",
                    "Keep the file in its project, with the .project file."));
  }

  private static boolean isProject(Path folder, String name) {
    try (InputStream in =
        Files.newInputStream(folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
      return name.equals(ResourcesPlugin.getWorkspace().loadProjectDescription(in).getName());
    } catch (IOException | CoreException none) {
      return false;
    }
  }
}
