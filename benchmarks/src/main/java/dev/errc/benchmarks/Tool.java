package dev.errc.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.stream.Stream;

/** A way to generate code from a catalogue. Each sees only its own jars. */
enum Tool {
  ERRC("errc-annotations", "errc-"),
  ERRC_WITHOUT_SUBTYPES("errc-annotations", "errc-"),
  ERRC_WITHOUT_EXCEPTIONS("errc-annotations", "errc-"),
  JBOSS("jboss-logging-(annotations-)?\\d", "jboss-|jdeparser"),
  BY_HAND("none", "none");

  private final String libraries;
  private final String processors;

  Tool(String libraries, String processors) {
    this.libraries = libraries;
    this.processors = processors;
  }

  String source(Catalogue catalogue) {
    return switch (this) {
      case ERRC -> catalogue.forErrc("");
      case ERRC_WITHOUT_SUBTYPES -> catalogue.forErrc("subtypes = false");
      case ERRC_WITHOUT_EXCEPTIONS -> catalogue.forErrc("exceptions = false");
      case BY_HAND -> catalogue.byHand();
      case JBOSS -> catalogue.forJboss();
    };
  }

  String classPath() {
    return jars(libraries);
  }

  String processorPath() {
    return jars(processors);
  }

  private static String jars(String nameStart) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> new File(entry).getName().matches("(" + nameStart + ").*\\.jar"))
        .collect(joining(File.pathSeparator));
  }
}
