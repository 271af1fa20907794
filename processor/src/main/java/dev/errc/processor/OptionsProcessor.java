package dev.errc.processor;

import com.google.auto.service.AutoService;
import dev.errc.processor.model.OptionNames;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Keeps javac from warning of unrecognized {@code -Aerrc} options in a compile without errc's
 * annotations, such as that of the tests. Only the options of a processor that ran count.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class OptionsProcessor extends AbstractProcessor {
  /** For the compiler. */
  public OptionsProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return new HashSet<>(OptionNames.ALL);
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
