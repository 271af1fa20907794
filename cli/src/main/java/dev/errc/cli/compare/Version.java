package dev.errc.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of the enum, in a class loader that sees only its own class path. */
final class Version {
  /** What a call or a read gave: a value, or else what it threw. */
  record Outcome(@Nullable Object value, @Nullable Throwable thrown) {}

  /** A text in a class file's constant pool that is one type, as an annotation's is. */
  private static final Pattern DESCRIPTOR = Pattern.compile("(?s)\\x01\\x00.L([\\w/$]+);");

  final Class<?> type;

  /** By name, in their order. A class of constants has none. */
  final Map<String, Object> constants = new LinkedHashMap<>();

  /** What callers can use, its own and inherited, by name or by name and parameter types. */
  final SortedMap<String, Field> fields = new TreeMap<>();

  final SortedMap<String, Method> methods = new TreeMap<>();

  private final String label;
  private final Progress progress;

  private Version(String label, Class<?> type, Progress progress) {
    this.label = label;
    this.type = type;
    this.progress = progress;
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    Stream.concat(Stream.of(type.getDeclaredFields()), Stream.of(type.getFields()))
        .filter(Version::isForCallers)
        .forEach(field -> fields.putIfAbsent(field.getName(), field));
    Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
        .filter(Version::isForCallers)
        .filter(
            method ->
                method.getName().equals("toString")
                    || (method.getDeclaringClass() != Object.class
                        && method.getDeclaringClass() != Enum.class))
        .forEach(method -> methods.putIfAbsent(signature(method), method));
  }

  /** Loads and initializes the class. The label is "old" or "new". */
  static Version load(String label, String name, String classPath, Progress progress) {
    progress.start("Initializing the " + label + " " + name);
    ClassLoader loader =
        new URLClassLoader(urls(label, classPath), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    // A nested class may be named as in source, with dots.
    for (String binary = name; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
      try {
        return new Version(label, Class.forName(binary, true, loader), progress);
      } catch (ClassNotFoundException absent) {
        if (!binary.contains(".")) {
          throw new CannotCompare(
              name
                  + " is not on the "
                  + label
                  + " class path. Give its qualified name, and a jar or the folder that its package starts in.");
        }
      }
    }
  }

  private static URL[] urls(String label, String classPath) {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      boolean isAllJars =
          entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
      Path path =
          Path.of(isAllJars ? entry.substring(0, entry.length() - 1) : entry).toAbsolutePath();
      if (!Files.exists(path)) {
        throw new CannotCompare(
            "The "
                + label
                + " class path has "
                + entry
                + ", which does not exist. Correct it, or remove it.");
      }
      try {
        for (Path each : isAllJars ? jarsIn(path) : List.of(path)) {
          urls.add(each.toUri().toURL());
        }
      } catch (IOException unreadable) {
        throw CannotCompare.of("Reading " + entry, unreadable);
      }
    }
    return urls.toArray(new URL[0]);
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{jar,JAR}")) {
      files.forEach(jars::add);
    }
    jars.sort(null);
    return jars;
  }

  /** A library such as Jackson uses a private member too, if that has its annotation. */
  private static <M extends AccessibleObject & Member> boolean isForCallers(M member) {
    return !member.isSynthetic()
        && (!Modifier.isPrivate(member.getModifiers())
            || Stream.of(member.getAnnotations())
                .anyMatch(
                    mark ->
                        !mark.annotationType()
                            .getName()
                            .matches("(?i)java\\.lang\\..*|.*null[^.]*")));
  }

  /** The class file. */
  byte[] bytes() throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    }
  }

  /**
   * The types that the class file names but the class path lacks. Reflection skips such an
   * annotation in silence.
   */
  SortedSet<String> missingTypes() throws IOException {
    return DESCRIPTOR
        .matcher(new String(bytes(), ISO_8859_1))
        .results()
        .map(found -> found.group(1))
        .filter(
            name ->
                type.getResource("/" + name + ".class") == null
                    && ClassLoader.getSystemResource(name + ".class") == null)
        .map(name -> name.replace('/', '.'))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Such as {@code fromCode(int)}. */
  static String signature(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getTypeName)
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  /**
   * Calls a method or reads a field.
   *
   * @param step the call as a person would write it
   * @param constant the name of the constant to ask, or null for a static member
   */
  Outcome ask(
      String step,
      AccessibleObject member,
      @Nullable String constant,
      @Nullable Object[] arguments) {
    progress.start("The " + label + " " + step);
    Thread.currentThread().setContextClassLoader(type.getClassLoader());
    member.trySetAccessible();
    Object receiver = constant == null ? null : constants.get(constant);
    try {
      return new Outcome(
          member instanceof Method method
              ? method.invoke(receiver, arguments)
              : ((Field) member).get(receiver),
          null);
    } catch (InvocationTargetException failed) {
      Throwable thrown = failed.getCause();
      // With a library missing, both versions would fail alike, and that proves nothing.
      if (thrown instanceof NoClassDefFoundError || thrown instanceof ExceptionInInitializerError) {
        throw CannotCompare.of(progress.step(), thrown);
      }
      return new Outcome(null, thrown);
    } catch (IllegalAccessException refused) {
      throw CannotCompare.of(progress.step(), refused);
    }
  }
}
