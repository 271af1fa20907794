package dev.errc.gradle;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * Tells the processor where the resources are, and Gradle that the translations among them are an
 * input.
 *
 * <p>The input is their digests, and not a tree of files. Gradle refuses a tree that another task
 * writes into, such as a web client's build, unless the compile waits for that task. But that task
 * may itself wait for the compile, to get the TypeScript module.
 */
public abstract class TranslationArguments implements CommandLineArgumentProvider {
  /** An interface's name and a language tag, as in {@code StorageErrors_pt_BR.properties}. */
  private static final Pattern TRANSLATION =
      Pattern.compile("\\p{javaJavaIdentifierPart}+_[a-z]{2,3}(_\\w+)?\\.properties");

  @Internal
  public abstract ListProperty<File> getFolders();

  /** By path within the resources. Of two with one path, the processor reads the first. */
  @Input
  public Map<String, String> getDigests() throws IOException, NoSuchAlgorithmException {
    Map<String, String> digests = new TreeMap<>();
    for (File folder : getFolders().get()) {
      addDigests(folder, "", digests);
    }
    return digests;
  }

  @Override
  public List<String> asArguments() {
    String path =
        getFolders().get().stream().map(File::getPath).collect(joining(File.pathSeparator));
    return path.isEmpty() ? List.of() : List.of("-Aerrc.resources=" + path);
  }

  private static void addDigests(File folder, String prefix, Map<String, String> digests)
      throws IOException, NoSuchAlgorithmException {
    File[] files = folder.listFiles();
    if (files == null) {
      return; // It is a file, or does not exist.
    }
    for (File file : files) {
      String path = prefix + file.getName();
      if (TRANSLATION.matcher(file.getName()).matches() && file.isFile()) {
        byte[] digest =
            MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file.toPath()));
        digests.putIfAbsent(path, HexFormat.of().formatHex(digest));
      } else if (SourceVersion.isIdentifier(file.getName())) { // Only these can be packages.
        addDigests(file, path + "/", digests);
      }
    }
  }
}
