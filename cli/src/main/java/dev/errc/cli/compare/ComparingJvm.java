package dev.errc.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** The JVM in which the enums run. Whatever they do, it ends with a result and a status. */
final class ComparingJvm {
  static final int NOT_COMPARED = 2;

  private final Path result;
  private final Progress progress = new Progress();

  private ComparingJvm(Path result) {
    this.result = result;
  }

  /** Takes the file for the result, and reads the request from standard input. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    DataInputStream request = new DataInputStream(System.in);
    new ComparingJvm(Path.of(arguments[0]))
        .run(
            readText(request),
            readText(request),
            readText(request),
            Integer.parseInt(readText(request)));
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  private void run(String name, String oldPath, String newPath, int timeoutSeconds)
      throws InterruptedException {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> fail(progress.step() + " called System.exit.")));
    Thread work = new Thread(() -> compare(name, oldPath, newPath));
    work.start();
    while (progress.nanosInStep() < TimeUnit.SECONDS.toNanos(timeoutSeconds)) {
      work.join(100);
    }
    fail(
        progress.step()
            + " did not return within "
            + timeoutSeconds
            + " s. If it is only slow, raise --timeout.");
  }

  private void compare(String name, String oldPath, String newPath) {
    try {
      Version before = Version.load("old", name, oldPath, progress);
      Version after = Version.load("new", name, newPath, progress);
      progress.start("Reading the members of " + name);
      if (Arrays.equals(before.bytes(), after.bytes())) {
        throw new CannotCompare(
            "Both class paths have the same class file for "
                + name
                + ". Compile the new enum, and put it first in --new.");
      }
      Differences differences = new Differences();
      differences.noteMissing(before.missingTypes());
      new ShapeComparison(before, after, differences).compare();
      new AnswerComparison(before, after, differences).compare();
      end(differences.isEmpty() ? 0 : 1, differences.report(name));
    } catch (CannotCompare refusal) {
      fail(String.valueOf(refusal.getMessage()));
    } catch (IOException | RuntimeException | Error failure) {
      fail(String.valueOf(CannotCompare.of(progress.step(), failure).getMessage()));
    }
  }

  private void fail(String cause) {
    end(NOT_COMPARED, "errc: " + cause);
  }

  /** It halts, because a thread or a hook of the enums' could keep the JVM alive. */
  private synchronized void end(int status, String text) {
    try {
      Files.write(result, text.getBytes(UTF_8));
      Runtime.getRuntime().halt(status);
    } catch (IOException unwritten) {
      Runtime.getRuntime().halt(NOT_COMPARED);
    }
  }
}
