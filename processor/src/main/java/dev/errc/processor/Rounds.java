package dev.errc.processor;

import dev.errc.processor.compiler.Round;
import dev.errc.processor.read.DeclarationReader;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds the annotated interfaces, and holds back those that must wait a round. */
final class Rounds {
  /** A declaration by name, because elements do not outlive their round. */
  private record Waiting(
      @Nullable String module, String name, Class<? extends Annotation> annotation) {}

  private final List<Waiting> waiting = new ArrayList<>();
  private final Elements elements;
  private final Pipeline pipeline;

  Rounds(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    pipeline = new Pipeline(environment);
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Round current = new Round(annotations, round);
    pipeline.start(current);
    List<Waiting> found = declarationsIn(current);
    List<TypeElement> types = found.stream().map(this::typeOf).filter(Objects::nonNull).toList();
    if (!types.isEmpty() && !pipeline.canSkip(types, round)) {
      types.forEach(pipeline::expect);
      waiting.addAll(found);
    }
    for (Iterator<Waiting> all = waiting.iterator(); all.hasNext(); ) {
      Waiting declaration = all.next();
      TypeElement type = typeOf(declaration);
      if (type == null || pipeline.process(type, declaration.annotation(), round)) {
        all.remove();
      }
    }

    if (round.processingOver()) {
      pipeline.finish(round);
    }
  }

  private List<Waiting> declarationsIn(Round round) {
    List<Waiting> found = new ArrayList<>();
    for (Class<? extends Annotation> annotation : DeclarationReader.ANNOTATIONS) {
      List<TypeElement> types =
          new ArrayList<>(ElementFilter.typesIn(round.annotatedWith(annotation)));
      // Compilers and file systems list sources in different orders.
      types.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
      for (TypeElement type : types) {
        ModuleElement module = elements.getModuleOf(type);
        String moduleName =
            module == null || module.isUnnamed() ? null : module.getQualifiedName().toString();
        found.add(new Waiting(moduleName, type.getQualifiedName().toString(), annotation));
      }
    }
    return found;
  }

  private @Nullable TypeElement typeOf(Waiting declaration) {
    return declaration.module() == null
        ? elements.getTypeElement(declaration.name())
        : elements.getTypeElement(
            elements.getModuleElement(declaration.module()), declaration.name());
  }
}
