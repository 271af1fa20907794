package dev.errc.processor;

import static java.util.stream.Collectors.toList;

import com.google.auto.service.AutoService;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.processor.compiler.Annotations;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims the user's own attribute annotations, so that {@code -Xlint:processing} does not call them
 * unprocessed.
 *
 * <p>Their names are not known in advance, so it is offered every annotation that is still
 * unclaimed, and can take only all or none. It takes them if they are all attributes or the JDK's.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
public final class UsedAttributesProcessor extends AbstractProcessor {
  /** For the compiler. */
  public UsedAttributesProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // That is all it is for.
  public boolean process(Set<? extends TypeElement> unclaimed, RoundEnvironment round) {
    List<? extends TypeElement> foreign =
        unclaimed.stream()
            .filter(type -> !type.getQualifiedName().toString().startsWith("java."))
            .collect(toList());
    return RunningJdk.isNewEnough()
        && !foreign.isEmpty()
        && foreign.stream().allMatch(type -> Annotations.has(type, ErrorAttribute.class));
  }
}
