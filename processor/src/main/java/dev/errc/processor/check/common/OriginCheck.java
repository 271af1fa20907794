package dev.errc.processor.check.common;

import static java.util.Objects.requireNonNull;

import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Unresolved;
import javax.lang.model.element.ElementKind;

/** Checks what every kind of annotated interface has in common. */
public final class OriginCheck {
  private OriginCheck() {}

  public static void check(Origin origin, Findings findings) {
    Site site = origin.site();
    for (Unresolved unresolved : origin.unresolved()) {
      findings.add(Mistake.UNRESOLVED, unresolved.site(), unresolved.user());
    }
    checkAnnotated(site, findings);
    String prefix = site.text("prefix");
    if (!prefix.isEmpty() && !Names.isIdentifier(prefix) && !origin.isIncomplete()) {
      findings.add(Mistake.BAD_NAME, site.at("prefix"), prefix);
    }
  }

  /** Checks that one of errc's annotations is on an interface, and that its texts fit. */
  public static void checkAnnotated(Site site, Findings findings) {
    if (site.element().getKind() != ElementKind.INTERFACE) {
      findings.add(
          Mistake.NOT_AN_INTERFACE,
          site,
          requireNonNull(site.annotation()).getAnnotationType().asElement().getSimpleName(),
          site.element().getSimpleName());
    }
    checkTexts(site, findings);
  }

  /** Checks that each text in an annotation fits in a class file. */
  public static void checkTexts(Site annotation, Findings findings) {
    for (String attribute : annotation.written().keySet()) {
      for (Site item : annotation.items(attribute)) {
        if (requireNonNull(item.value()).getValue() instanceof String text) {
          checkText(text, item, findings);
        }
      }
    }
  }

  public static void checkText(String text, Site site, Findings findings) {
    int bytes = Limits.bytesOf(text);
    if (bytes > Limits.TEXT_BYTES) {
      findings.add(Mistake.TEXT_TOO_LONG, site, bytes);
    }
  }
}
