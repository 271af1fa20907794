package dev.errc.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A compiler, run in this JVM with its warnings on. */
enum Tool {
  JAVAC {
    @Override
    boolean run(List<String> options, List<Path> sources, List<Message> messages)
        throws IOException {
      JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
      DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
      // As in builds with Error Prone, method bodies are checked even after a processor's error.
      List<String> all = new ArrayList<>(List.of("-Xlint:all", "--should-stop=ifError=FLOW"));
      if (options.contains("--release")) {
        all.add("-Xlint:-options"); // Newer JDKs call Java 8 obsolete.
      }
      all.addAll(options);
      try (StandardJavaFileManager files =
          javac.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
        boolean success =
            javac
                .getTask(
                    null, files, diagnostics, all, null, files.getJavaFileObjectsFromPaths(sources))
                .call();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
          String file = found.getSource() == null ? "" : found.getSource().getName();
          messages.add(
              Message.of(
                  file,
                  found.getLineNumber(),
                  found.getKind() == Diagnostic.Kind.ERROR,
                  found.getMessage(Locale.ROOT)));
        }
        return success;
      }
    }
  },

  ECJ {
    @Override
    boolean run(List<String> options, List<Path> sources, List<Message> messages) {
      // It does not know javac's tokens for @SuppressWarnings, or ours.
      List<String> all =
          new ArrayList<>(List.of("-Xemacs", "-encoding", "UTF-8", "-warn:-warningToken"));
      if (!options.contains("--release")) {
        all.add("-17");
      }
      all.addAll(options);
      sources.forEach(source -> all.add(source.toString()));
      StringWriter text = new StringWriter();
      PrintWriter out = new PrintWriter(text);
      boolean success = BatchCompiler.compile(all.toArray(new String[0]), out, out, null);
      Matcher line =
          Pattern.compile("(?m)^(?:(.+):(\\d+): )?(error|warning): (.*)").matcher(text.toString());
      while (line.find()) {
        boolean placed = line.group(1) != null;
        messages.add(
            Message.of(
                placed ? line.group(1) : "",
                placed ? Long.parseLong(line.group(2)) : -1,
                line.group(3).equals("error"),
                line.group(4)));
      }
      if (!success && messages.isEmpty()) {
        messages.add(Message.of("", -1, true, text.toString()));
      }
      return success;
    }
  };

  abstract boolean run(List<String> options, List<Path> sources, List<Message> messages)
      throws IOException;
}
