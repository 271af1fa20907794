package dev.errc.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Source;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Parses sources, and finds those of other types under the folder where the packages start. */
final class SourceRoot {
  private static final Pattern LEXICAL = Pattern.compile("Lexical error at line (\\d+)");

  private final Source catalogue;
  private final @Nullable Charset codePage;
  private final Report report;

  SourceRoot(Source catalogue, @Nullable Charset codePage, Report report) {
    this.catalogue = catalogue;
    this.codePage = codePage;
    this.report = report;
  }

  /** The source of a top-level type, by its qualified name. */
  Optional<Source> find(String type) {
    Path file = fileOf(type);
    if (file == null || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parse(file, codePage));
    } catch (Refusal unreadable) {
      report.remark(
          new Report.Place(file, 1), "Its constants were not read. " + unreadable.getMessage());
      return Optional.empty();
    }
  }

  /** A file that is not in its package's folder has only its neighbours. */
  private @Nullable Path fileOf(String type) {
    if (!SourceVersion.isName(type) || !type.chars().allMatch(letter -> letter < 128)) {
      return null;
    }
    String own = catalogue.packageName();
    int dot = type.lastIndexOf('.');
    if (type.substring(0, Math.max(dot, 0)).equals(own)) {
      return catalogue.file().resolveSibling(type.substring(dot + 1) + ".java");
    }
    Path root = catalogue.file().toAbsolutePath().normalize().getParent();
    String[] folders = own.isEmpty() ? new String[0] : own.split("\\.", -1);
    for (int i = folders.length - 1; i >= 0 && root != null; i--) {
      root = String.valueOf(root.getFileName()).equals(folders[i]) ? root.getParent() : null;
    }
    return root == null ? null : root.resolve(type.replace('.', '/') + ".java");
  }

  static Source parse(Path file, @Nullable Charset codePage) {
    TextFile.Decoded decoded =
        TextFile.read(file, codePage).orElseThrow(() -> TextFile.unreadable(file));
    return parse(
        file,
        decoded.text(),
        decoded.charset().name().startsWith("UTF-") ? UTF_8 : decoded.charset(),
        decoded.lineEnd());
  }

  static Source parse(Path file, String text, Charset charset, String lineEnd) {
    // Unicode escapes stay as they are, so that each position is one of the text.
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_21)
            .setAttributeComments(false);
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text);
    if (result.isSuccessful()) {
      return new Source(file, text, charset, lineEnd, result.getResult().orElseThrow());
    }
    var problem = result.getProblem(0);
    Matcher lexical = LEXICAL.matcher(problem.getMessage());
    int line =
        lexical.find()
            ? Integer.parseInt(lexical.group(1))
            : problem.getCause().orElse(null) instanceof ParseException failure
                    && failure.currentToken != null
                    && failure.currentToken.next != null
                ? failure.currentToken.next.beginLine
                : problem
                    .getLocation()
                    .flatMap(tokens -> tokens.getBegin().getRange())
                    .map(range -> range.begin.line)
                    .orElse(1);
    String cause =
        problem.getMessage().lines().findFirst().orElse("").replaceFirst(", expected one of.*", "");
    throw new Refusal(
        file + ":" + line + " is not valid Java: " + cause + ". Give a source that compiles.");
  }
}
