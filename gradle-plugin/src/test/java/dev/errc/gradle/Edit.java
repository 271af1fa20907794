package dev.errc.gradle;

import static dev.errc.gradle.TwoModules.APP;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A change to the sources of {@link TwoModules}.
 *
 * @param diagnostic the start of what a clean build must then say, or empty if it says nothing
 */
record Edit(String name, String diagnostic, Change change) {
  interface Change {
    void applyTo(UserBuild build) throws IOException;
  }

  private static final String CATALOG = APP + "ShopCatalog.java";
  private static final String CONSTANTS = APP + "Constants.java";
  private static final String CONDITIONS = APP + "FaultConditions.java";
  private static final String STORAGE = APP + "StorageErrors.java";
  private static final String ORDER = APP + "OrderErrors.java";
  private static final String BASE = APP + "ApiException.java";
  private static final String BANK = "lib/src/main/java/pay/BankConditions.java";
  private static final String CARD = "lib/src/main/java/pay/CardConditions.java";
  private static final String PAYMENT = "lib/src/main/java/pay/PaymentErrors.java";

  /** No two touch the same text, so they work in any order. A mistake comes with its repair. */
  private static final List<List<Edit>> ALL =
      List.of(
          edit("a constant that is a code", CONSTANTS, "MISSING = 1;", "MISSING = 7;"),
          edit("a constant that is a message", CONSTANTS, "No order", "Unknown order"),
          edit("a constant that is an attribute's default", CONSTANTS, "core", "platform"),
          edit("a comment", STORAGE, "Nothing is stored there.", "The key is unknown."),
          edit("a companion's comment", APP + "StorageCompanion.java", "who to ask", "who knows"),
          edit("a companion's method", APP + "OrderCompanion.java", "long getCode", "int number"),
          edit("an attribute", STORAGE, "disks", "hardware"),
          edit("a parameter's type", STORAGE, "int size", "long size"),
          edit("a parameter's name", STORAGE, "String volume", "String drive"),
          edit("a type annotation", ORDER, "List<String>", "List<@Nullable String>"),
          edit("a condition's comment", CONDITIONS, "A second try", "Another try"),
          edit(
              "a condition's parent", CONDITIONS, "Overloaded {", "Overloaded extends Transient {"),
          edit("a comment in another subproject", PAYMENT, "The bank said no.", "No money."),
          edit("a listed condition's comment in another subproject", BANK, "Call the", "Phone the"),
          edit("an error's condition's comment in another subproject", CARD, "Ask for", "Try"),
          edit("a code in another subproject", PAYMENT, "code = 201", "code = 211"),
          mistake(
              "a constant that repeats a code",
              "error: [errc:",
              CONSTANTS,
              "FULL = 2;",
              "FULL = 101;"),
          mistake(
              "a repeated code in another subproject",
              "error: [errc:",
              PAYMENT,
              "code = 202",
              "code = 101"),
          mistake(
              "a repeated domain name",
              "error: [errc:duplicate-domain]",
              APP + "LooseErrors.java",
              "@ErrorDomain\n",
              "@ErrorDomain(name = \"order\")\n"),
          mistake(
              "a base's method", "warning: [errc:base-message]", BASE, "summary()", "getMessage()"),
          mistake("no suppression", "warning: [errc:zero]", ORDER, "\"errc:zero\"", "\"unused\""),
          edit("a deleted domain", build -> build.delete(APP + "SpareErrors.java")),
          edit(
              "a deleted domain of the catalog",
              build ->
                  build.delete(APP + "LegacyErrors.java").edit(CATALOG, "LegacyErrors.class,", "")),
          edit(
              "a renamed domain",
              build ->
                  build
                      .write(
                          APP + "TrailErrors.java",
                          build.read(APP + "AuditErrors.java").replace("Audit", "Trail"))
                      .delete(APP + "AuditErrors.java")
                      .edit(CATALOG, "Audit", "Trail")));

  /** Every edit, in an order that the seed decides. */
  static List<Edit> sequence(long seed) {
    List<List<Edit>> shuffled = new ArrayList<>(ALL);
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled.stream().flatMap(List::stream).toList();
  }

  private static List<Edit> edit(String name, Change change) {
    return List.of(new Edit(name, "", change));
  }

  private static List<Edit> edit(String name, String file, String old, String text) {
    return edit(name, build -> build.edit(file, old, text));
  }

  /** Repaired at once, since no incremental build repeats a warning about an untouched file. */
  private static List<Edit> mistake(
      String name, String diagnostic, String file, String old, String text) {
    return List.of(
        new Edit(name, diagnostic, build -> build.edit(file, old, text)),
        new Edit("the repair of " + name, "", build -> build.edit(file, text, old)));
  }
}
