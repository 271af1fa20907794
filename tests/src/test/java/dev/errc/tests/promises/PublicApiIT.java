package dev.errc.tests.promises;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.ErrorCode;
import dev.errc.grpc.GrpcErrors;
import dev.errc.processor.ErrcProcessor;
import dev.errc.spring.ProblemStatusHandler;
import dev.errc.system.SystemErrors;
import dev.errc.tests.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the packaged jars with the listings in {@code api}. */
class PublicApiIT {
  private static final Path LISTINGS = Path.of("../api");

  /** Types with a member for each error. Their lock files guard those. */
  private static final Pattern LOCKED =
      Pattern.compile("dev\\.errc\\.system\\.(Linux|MacOs|Win32|Jdk)(Errc|Errors|Exception)");

  /** Public only so that errc's own packages can reach each other. */
  private static final Pattern INTERNAL = Pattern.compile("dev\\.errc\\.internal\\..*");

  @ParameterizedTest
  @ValueSource(
      classes = {ErrorCode.class, SystemErrors.class, ProblemStatusHandler.class, GrpcErrors.class})
  void aJarHasTheListedApi(Class<?> sample) throws Exception {
    File jar = new File(Jdk.locationOf(sample));
    SortedSet<String> api = new TreeSet<>();
    try (JarFile entries = new JarFile(jar)) {
      for (String file : entries.stream().map(JarEntry::getName).toList()) {
        String name = file.replaceFirst("\\.class$", "").replace('/', '.');
        if (file.endsWith(".class")
            && !name.endsWith("-info")
            && !INTERNAL.matcher(name).matches()) {
          Class<?> type = Class.forName(name, false, sample.getClassLoader());
          if (ApiListing.isVisible(type)
              && !(type.getEnclosingClass() != null && isLocked(type.getEnclosingClass()))) {
            api.addAll(ApiListing.head(type));
            api.addAll(isLocked(type) ? List.of() : ApiListing.members(type));
          }
        }
      }
    }

    compare(jar.getName().replaceFirst("-\\d.*", ""), api);
  }

  @Test
  void theProcessorHasTheListedOptions() throws IOException {
    SortedSet<String> api = new TreeSet<>();
    new ErrcProcessor()
        .getSupportedOptions()
        .forEach(option -> api.add(ErrcProcessor.class.getName() + ": option " + option));

    compare("errc-processor", api);
  }

  @Test
  void theRuntimeJarIsUnder120Kb() {
    assertThat(new File(Jdk.locationOf(ErrorCode.class)).length()).isLessThan(120_000L);
  }

  @Test
  void aRemovalOrANewAbstractMethodIsABreakAndOtherAdditionsAreNot() {
    SortedSet<String> before = new TreeSet<>(List.of("A: is interface", "A: int old()"));
    SortedSet<String> after =
        new TreeSet<>(
            List.of(
                "A: is interface",
                "A: int extra()",
                "A: abstract int needed()",
                "B: abstract int any()"));

    assertThat(ApiListing.breaks(before, after))
        .containsExactly(
            "removed or changed: A: int old()", "new and required: A: abstract int needed()");
  }

  private static boolean isLocked(Class<?> type) {
    return LOCKED.matcher(type.getName()).matches();
  }

  private static void compare(String artifact, SortedSet<String> api) throws IOException {
    Path listing = LISTINGS.resolve(artifact + ".txt");
    assertWithMessage("Released code must keep working, so undo these changes to %s", artifact)
        .that(ApiListing.breaks(new TreeSet<>(Files.readAllLines(listing)), api))
        .isEmpty();
    if (Boolean.getBoolean("api.update")) {
      Files.writeString(listing, String.join("\n", api) + "\n");
    }
    assertWithMessage("If %s is to offer these for good, run mvn verify -Dapi.update", artifact)
        .that(api)
        .containsExactlyElementsIn(Files.readAllLines(listing));
  }
}
