package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.system.PosixCondition;
import dev.errc.tests.Jdk;
import dev.errc.tests.Jdk.Outcome;
import dev.errc.tests.docs.Page;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A folder in which Java is compiled with errc, and its exports with their own compilers. */
record Workspace(Path folder) {
  static final List<String> STRICT_CPP =
      List.of("-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fno-exceptions", "-fno-rtti");

  /** Beyond --strict, the checks that projects commonly turn on. */
  private static final List<String> STRICT_TYPESCRIPT =
      List.of(
          "--strict",
          "--noUnusedLocals",
          "--noUnusedParameters",
          "--noImplicitReturns",
          "--noUncheckedIndexedAccess",
          "--exactOptionalPropertyTypes",
          "--noPropertyAccessFromIndexSignature",
          "--noFallthroughCasesInSwitch",
          "--isolatedModules",
          "--erasableSyntaxOnly",
          "--declaration");

  /** The examples of the manual's page, with their Java compiled. */
  static Workspace ofManual(Path folder) throws IOException {
    Page page = new Page(Path.of("../docs/exports.md"));
    String start =
        "package shop; import dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error;";
    return new Workspace(folder)
        .write(
            "FaultConditions.java",
            start + Files.readString(Path.of("src/test/docs/FaultConditions.java")))
        .write("StorageErrors.java", start + page.blocks("java").get(0))
        .write("ShopCatalog.java", start + page.blocks("java").get(1))
        .write("example.cpp", page.blocks("cpp").get(0))
        .write("example.ts", page.blocks("ts").get(0))
        .javac();
  }

  /** Copies in a folder of {@code src/it/exports}. */
  Workspace with(String fixture) throws IOException {
    return with(Path.of("src/it/exports", fixture));
  }

  Workspace with(Path sources) throws IOException {
    try (Stream<Path> files = Files.list(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(file.getFileName().toString(), Files.readString(file));
      }
    }
    return this;
  }

  Workspace write(String name, CharSequence text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** Compiles every Java file, and has the exports copied to this folder. */
  Workspace javac(String... options) throws IOException {
    String classPath =
        Jdk.locationOf(ErrorCode.class) + File.pathSeparator + Jdk.locationOf(PosixCondition.class);
    List<String> arguments =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-nowarn", "-Xlint:-removal", "-cp", classPath));
    arguments.addAll(
        List.of(
            "-processorpath",
            Jdk.locationOf(ErrcProcessor.class) + File.pathSeparator + classPath));
    arguments.addAll(
        List.of("-Aerrc.exportDir=" + folder, "-d", folder.resolve("classes").toString()));
    arguments.addAll(List.of(options));
    try (Stream<Path> files = Files.list(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(new String[0]));
    assertWithMessage(output.toString(UTF_8)).that(status).isEqualTo(0);
    return this;
  }

  URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {folder.resolve("classes").toUri().toURL()}, getClass().getClassLoader());
  }

  /** Builds a program without a warning, and gives what it prints. */
  String runCpp(String compiler, Object... arguments) throws Exception {
    assertThat(run(compiler, STRICT_CPP, List.of(arguments), "-o", "program"))
        .isEqualTo(new Outcome(0, ""));
    return outputOf(Jdk.execute(folder, folder.resolve("program"), List.of()));
  }

  Outcome tsc(String file) throws Exception {
    return run(
        "tsc",
        STRICT_TYPESCRIPT,
        "--target",
        "es2022",
        "--module",
        "nodenext",
        "--outDir",
        "js",
        file);
  }

  /** Checks a module's types, runs it in Node, and gives what it prints. */
  String runTypeScript(String file, String... arguments) throws Exception {
    write("package.json", "{\"type\": \"module\"}");
    assertThat(tsc(file)).isEqualTo(new Outcome(0, ""));
    return outputOf(run("node", "js/" + file.replace(".ts", ".js"), List.of(arguments)));
  }

  /** Runs a program from the PATH. If it is not there, the test is skipped. */
  Outcome run(String program, Object... arguments) throws Exception {
    Path found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(entry -> Path.of(entry, program))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(null);
    if (found == null) {
      Jdk.skip("Skipped a test that needs " + program + " on the PATH.");
    }
    return Jdk.execute(folder, found, arguments);
  }

  private static String outputOf(Outcome outcome) {
    assertWithMessage(outcome.output()).that(outcome.status()).isEqualTo(0);
    return outcome.output();
  }
}
