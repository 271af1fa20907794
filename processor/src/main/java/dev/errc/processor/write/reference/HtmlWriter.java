package dev.errc.processor.write.reference;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.errc.internal.text.DocsUrl;
import dev.errc.internal.text.IdFormat;
import dev.errc.internal.text.Template;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Resource;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a catalog's page of the reference. All its content is in the HTML, and its script only
 * hides what does not match. It shows nothing that a class file lacks, so it is the same whether a
 * domain comes from source or from a jar.
 */
final class HtmlWriter {
  private final Catalog catalog;
  private final StringBuilder body = new StringBuilder();
  private final SortedSet<String> conditions = new TreeSet<>();
  private final SortedSet<String> kinds = new TreeSet<>();

  private HtmlWriter(Catalog catalog) {
    this.catalog = catalog;
  }

  static String write(Catalog catalog) {
    return new HtmlWriter(catalog).write();
  }

  private String write() {
    List<Domain> domains = catalog.members().stream().map(Catalog.Member::domain).toList();
    domains.forEach(this::section);
    Map<String, String> parts =
        Map.of(
            "title", escape(catalog.origin().prefix()),
            "style", Resource.beside(HtmlWriter.class, "reference.css"),
            "script", Resource.beside(HtmlWriter.class, "reference.js"),
            "domains", options(domains.stream().map(Domain::name).toList()),
            "conditions", options(conditions),
            "kinds", options(kinds),
            "sections", body.toString());
    return Pattern.compile("\\$\\{(\\w+)}")
        .matcher(Resource.beside(HtmlWriter.class, "reference.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))));
  }

  private void section(Domain domain) {
    body.append("<section data-domain=\"%1$s\">\n<h2>%1$s</h2>\n".formatted(escape(domain.name())));
    domain.errorsByCode().forEach(error -> article(domain, error));
    for (int code : domain.retired()) {
      String id = IdFormat.apply(domain.idFormat(), code);
      open(id, code, List.of(), List.of(), "retired");
      body.append(
          "<p>This code is no longer in use, so it comes from an older release.</p>\n</article>\n");
    }
    body.append("</section>\n");
  }

  private void article(Domain domain, DeclaredError error) {
    List<String> names =
        Stream.concat(Stream.of(error.constant()), error.aliases().stream().map(Text::value))
            .toList();
    List<String> meets = new ArrayList<>(catalog.conditionsOf(domain, error));
    conditions.addAll(meets);
    kinds.add(error.kind().name());
    meets.add(0, error.kind().name());
    open(domain.idOf(error), error.code(), names, meets, error.constant());
    body.append("<p class=\"message\">")
        .append(message(Template.parse(error.message())))
        .append("</p>\n");
    if (!error.help().isBlank()) {
      body.append("<p class=\"help\">").append(escape(error.help())).append("</p>\n");
    }
    List<String> facts =
        new ArrayList<>(List.of("Code " + error.code(), "HTTP " + error.effectiveHttpStatus()));
    facts.addAll(meets);
    names.subList(1, names.size()).forEach(alias -> facts.add("Also " + alias));
    if (error.doc().deprecation() != null) {
      facts.add(error.doc().deprecation().summary());
    }
    body.append("<ul>");
    facts.forEach(fact -> body.append("<li>").append(escape(fact)).append("</li>"));
    for (Attribute attribute : domain.enumShape().attributes()) {
      String value = escape(attribute.valueOf(error).map(Attribute.Value::text).orElse(""));
      if (!value.isBlank()) {
        body.append(
            "<li data-value=\"%2$s\">%1$s: %2$s</li>".formatted(escape(attribute.name()), value));
      }
    }
    body.append("</ul>\n</article>\n");
  }

  /** The anchor is the id, so that a domain's {@code docs} can end in <code>#{id}</code>. */
  private void open(String id, int code, List<String> names, List<String> meets, String title) {
    body.append("<article id=\"")
        .append(escape(id))
        .append("\" data-code=\"")
        .append(code)
        .append("\" data-names=\"")
        .append(escape(String.join(" ", names)))
        .append("\" data-conditions=\"")
        .append(escape(String.join(" ", meets)))
        .append("\">\n<h3><a href=\"")
        .append(DocsUrl.of("#{id}", id, code, ""))
        .append("\">")
        .append(escape(id))
        .append("</a> ")
        .append(escape(title))
        .append("</h3>\n");
  }

  private static String message(Template template) {
    List<String> literals = template.literals();
    List<String> placeholders = template.placeholders();
    StringBuilder html = new StringBuilder(escape(literals.get(0)));
    for (int i = 0; i < placeholders.size(); i++) {
      html.append("<var>{")
          .append(escape(placeholders.get(i)))
          .append("}</var>")
          .append(escape(literals.get(i + 1)));
    }
    return html.toString();
  }

  private static String options(Collection<String> values) {
    return values.stream()
        .map(value -> "<option>" + escape(value) + "</option>")
        .collect(joining());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace('\0', '\ufffd');
  }
}
