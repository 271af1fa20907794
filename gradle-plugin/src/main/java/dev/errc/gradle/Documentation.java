package dev.errc.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.gradle.api.Project;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileTree;
import org.gradle.api.file.FileTreeElement;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.jvm.tasks.Jar;

/**
 * Puts the types that errc generates into the Javadoc and the sources jar. Gradle leaves generated
 * sources out, but these are what a library's callers catch, and a module's Javadoc needs them.
 */
final class Documentation {
  private Documentation() {}

  static void includeGeneratedTypes(Project project, SourceSet sourceSet, Processing processing) {
    FileTree generated =
        project
            .files(processing.generatedSources())
            .builtBy(processing.task())
            .getAsFileTree()
            .matching(files -> files.include(file -> file.isDirectory() || isErrcs(file)));
    project
        .getTasks()
        .withType(Javadoc.class)
        .named(sourceSet.getJavadocTaskName()::equals)
        .configureEach(javadoc -> javadoc.source(generated));
    project
        .getTasks()
        .withType(Jar.class)
        .named(sourceSet.getSourcesJarTaskName()::equals)
        // The build's own script may add the generated sources too.
        .configureEach(
            jar -> jar.from(generated).setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE));
  }

  /** What other processors generate may not be meant for readers, or pass doclint. */
  private static boolean isErrcs(FileTreeElement file) {
    try {
      return file.getName().endsWith(".java")
          && Files.readString(file.getFile().toPath(), ISO_8859_1)
              .contains("dev.errc.spi.Generated");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
