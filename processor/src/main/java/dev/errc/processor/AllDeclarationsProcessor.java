package dev.errc.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Makes Gradle hand every declaration to every incremental compile, so that {@link ErrcProcessor}
 * checks and writes what a clean build would.
 *
 * <p>Gradle does that for the annotations of an aggregating processor. It also recompiles all that
 * such a processor generates after every edit, with each class that uses it. So this one generates
 * nothing, and {@code ErrcProcessor} is isolating. This one must run first, before the annotations
 * are claimed, and it does because processors are listed in the order of their names.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes({
  "dev.errc.annotation.ErrorDomain",
  "dev.errc.annotation.ErrorConditions",
  "dev.errc.annotation.ErrorCatalog"
})
public final class AllDeclarationsProcessor extends AbstractProcessor {
  /** For the compiler. */
  public AllDeclarationsProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
