package dev.errc.processor;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Claims the user's own attribute annotations, so that {@code -Xlint:processing} does not call them
 * unprocessed. A processor must name its annotations before it first runs. This one can, because
 * the compiler asks each processor in turn, and by then {@link ErrcProcessor} has seen the first
 * round.
 */
@AutoService(Processor.class)
public final class UsedAttributesProcessor extends AbstractProcessor {
  /** The annotations' names for each compile that is under way in this JVM. */
  private static final Map<Elements, Set<String>> USED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** For the compiler. */
  public UsedAttributesProcessor() {}

  /** Notes the qualified names of the attributes that a compile uses. */
  static void note(Elements compile, Set<String> names) {
    USED.put(compile, names);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return USED.getOrDefault(processingEnv.getElementUtils(), Set.of());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // That is all it is for.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
