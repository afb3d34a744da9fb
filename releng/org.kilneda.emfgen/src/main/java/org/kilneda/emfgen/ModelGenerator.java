package org.kilneda.emfgen;

import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator on a bundle's genmodels, with another folder standing in for the bundle. */
final class ModelGenerator {
  ModelGenerator(Path bundle, Path output) {
    String project = bundle.getFileName().toString();
    EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(output + "/"));
  }

  /** Returns the name of the jar that holds EMF's templates, which includes their version. */
  static String version() {
    String jar = Generator.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return jar.substring(jar.lastIndexOf('/') + 1);
  }

  void generate(Path file) {
    GenModel model = load(file);
    for (GenPackage genPackage : model.getGenPackages()) {
      check(file, Diagnostician.INSTANCE.validate(genPackage.getEcorePackage()));
    }
    model.reconcile();
    model.setCanGenerate(true);

    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    check(
        file,
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static GenModel load(Path file) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    URI uri = URI.createFileURI(file.toString());
    return (GenModel) resources.getResource(uri, true).getContents().get(0);
  }

  private static void check(Path file, Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      StringBuilder message = new StringBuilder().append(file).append(" cannot be generated:");
      appendErrors(result, message);
      throw new IllegalArgumentException(message.toString());
    }
  }

  private static void appendErrors(Diagnostic diagnostic, StringBuilder message) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      message.append("\n  ").append(diagnostic.getMessage());
      diagnostic.getChildren().forEach(child -> appendErrors(child, message));
    }
  }
}
