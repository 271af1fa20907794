package dev.errc.cli.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says in words why a file could not be read or written. */
public final class FileTrouble {
  private FileTrouble() {}

  public static Refusal cannotRead(Path file, IOException failure) {
    return new Refusal("Cannot read " + file + ": " + of(failure) + ". Give the path of a file.");
  }

  /** The message of these three exceptions is only a path. */
  public static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "access is denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is a file, and no folder";
    }
    return String.valueOf(failure.getMessage());
  }
}
