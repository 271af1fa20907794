package dev.errc.tests.recipes;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.tests.docs.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.springframework.boot.Banner;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.ReflectionUtils;

/** Java blocks of the manual's recipes, compiled. */
record Recipe(ClassLoader loader) {
  static final Page PAGE = new Page(Path.of("../docs/recipes.md"));

  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public )?(?:class|interface|record) (\\w+)");

  /** The imports that the manual leaves out. */
  private static final String IMPORTS =
      "import dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error;"
          + " import java.util.*;";

  /** The page's block that declares this type. */
  static String block(String type) {
    return PAGE.blocks("java").stream()
        .filter(block -> typeOf(block).equals(type))
        .findFirst()
        .orElseThrow();
  }

  /** Compiles sources into a folder, which may already have their resources. */
  static Recipe compile(Path folder, String... sources) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-parameters", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-processor", "dev.errc.processor.ErrcProcessor"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-d", folder.toString()));
    for (String source : sources) {
      Path file = folder.resolve(typeOf(source) + ".java");
      arguments.add(Files.writeString(file, IMPORTS + source).toString());
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(new String[0]));
    assertThat(output.toString(UTF_8)).isEmpty();
    return new Recipe(
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Recipe.class.getClassLoader()));
  }

  private static String typeOf(String source) {
    return TYPE.matcher(source).results().findFirst().orElseThrow().group(1);
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass(name);
  }

  /** Calls a type's only constructor. */
  Object create(String type, Object... arguments) throws ReflectiveOperationException {
    Constructor<?> constructor = type(type).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }

  /** Calls a static method, and throws what it throws. */
  void call(String type, String name, Object... arguments) throws ClassNotFoundException {
    var method = ReflectionUtils.findMethod(type(type), name, (Class<?>[]) null);
    method.setAccessible(true);
    ReflectionUtils.invokeMethod(method, null, arguments);
  }

  /** A quiet Spring Boot application with these beans. A web server gets a free loopback port. */
  SpringApplicationBuilder application(Class<?>... beans) {
    return new SpringApplicationBuilder(new DefaultResourceLoader(loader), beans)
        .sources(Application.class)
        .bannerMode(Banner.Mode.OFF)
        .registerShutdownHook(false)
        .properties(
            Map.of(
                "server.address", "127.0.0.1",
                "server.port", "0",
                "server.shutdown", "immediate",
                "springdoc.api-docs.enabled", "false",
                "logging.level.root", "warn"));
  }

  @EnableAutoConfiguration
  static class Application {}
}
