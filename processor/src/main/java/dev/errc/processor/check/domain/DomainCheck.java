package dev.errc.processor.check.domain;

import dev.errc.internal.text.DocsUrl;
import dev.errc.internal.text.MessageLayout;
import dev.errc.internal.text.Template;
import dev.errc.processor.check.common.FileNameCheck;
import dev.errc.processor.check.common.MessageCheck;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Translation;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks a domain's settings, codes, names and messages. */
public final class DomainCheck {
  private DomainCheck() {}

  /** Adds every mistake, and gives the part of the domain that code can still be written from. */
  public static Domain check(Compilation compilation, Domain domain, Findings findings) {
    Site site = domain.origin().site();
    if (!domain.hasValidName()) {
      findings.add(Mistake.BAD_DOMAIN_NAME, site.at("name"), domain.name());
    } else {
      FileNameCheck.check(domain.name() + ".json", site.at("name"), findings);
    }
    if (!domain.docs().isEmpty()) {
      docsFault(domain.docs())
          .ifPresent(fault -> findings.add(Mistake.DOCS_URL, site.at("docs"), fault));
    }
    if (!domain.language().isEmpty() && Translation.localeOf(domain.language()) == null) {
      findings.add(Mistake.BAD_LOCALE, site.at("language"), domain.language());
    }
    checkMessageFormat(domain.messageFormat(), site.at("messageFormat"), findings);
    CodeCheck.check(domain, compilation.trees()::textAt, findings);
    domain.errors().forEach(error -> checkError(error, findings));
    if (domain.subtypes()) {
      domain.errors().forEach(error -> error.parameters().forEach(p -> checkAccessor(p, findings)));
    }
    return SizeCheck.check(
        ErrorNameCheck.check(
            domain, MethodCheck.helperNames(compilation, domain.origin().element()), findings),
        compilation.limits(),
        findings);
  }

  private static void checkMessageFormat(String format, Site site, Findings findings) {
    try {
      List<String> placeholders = Template.parse(format).placeholders();
      String unknown =
          placeholders.stream()
              .filter(name -> !MessageLayout.PLACEHOLDERS.contains(name))
              .findFirst()
              .orElse(null);
      if (unknown != null || format.isBlank()) {
        String fault = unknown == null ? "is blank" : "has {" + unknown + "}";
        findings.add(
            Mistake.MESSAGE_FORMAT,
            site,
            fault + ". Use {message}, and any of {id}, {code} and {name}");
      } else if (!placeholders.contains(MessageLayout.MESSAGE)) {
        findings.add(Mistake.FORMAT_WITHOUT_MESSAGE, site);
      }
    } catch (IllegalArgumentException malformed) {
      findings.add(Mistake.MESSAGE_FORMAT, site, String.valueOf(malformed.getMessage()));
    }
  }

  private static void checkError(DeclaredError error, Findings findings) {
    MessageCheck.check(
        error.message(),
        error.parameterNames(),
        error.label(),
        error.site().at("message"),
        findings);
    if (error.httpStatus() != 0 && (error.httpStatus() < 400 || error.httpStatus() > 599)) {
      findings.add(
          Mistake.HTTP_STATUS, error.site().at("httpStatus"), error.method(), error.httpStatus());
    }
    if (error.declaresCause()) {
      Parameter cause = error.parameters().get(error.parameters().size() - 1);
      if (cause.sensitive()) {
        findings.add(Mistake.SENSITIVE_CAUSE, cause.site(), cause.name());
      }
    }
  }

  /** Jackson 2 takes any name with these starts for a getter, even one such as {@code island}. */
  private static void checkAccessor(Parameter parameter, Findings findings) {
    if (!parameter.sensitive()) {
      return;
    }
    String name = parameter.name();
    boolean isBoolean = Set.of("boolean", "java.lang.Boolean").contains(parameter.typeName());
    String start = isBoolean && name.startsWith("is") ? "is" : "get";
    if (name.startsWith(start) && name.length() > start.length()) {
      findings.add(Mistake.SENSITIVE_GETTER, parameter.site(), name, name, start);
    }
  }

  private static Optional<String> docsFault(String docs) {
    try {
      for (String placeholder : Template.parse(docs).placeholders()) {
        if (!DocsUrl.PLACEHOLDERS.contains(placeholder)) {
          return Optional.of("has {" + placeholder + "}. Use {id}, {code} or {name}");
        }
      }
    } catch (IllegalArgumentException malformed) {
      return Optional.ofNullable(malformed.getMessage());
    }
    try {
      // Values with characters that only a path, a query or a fragment can hold.
      URI url = DocsUrl.of(docs, "a b:c", -1, "_");
      return url.isAbsolute()
          ? Optional.empty()
          : Optional.of("is relative. Start it with https://");
    } catch (IllegalArgumentException malformed) {
      return Optional.of("is not a valid URL. Percent-encode spaces and other special characters");
    }
  }
}
