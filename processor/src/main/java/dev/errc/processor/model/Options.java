package dev.errc.processor.model;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The processor's options. */
public record Options(
    @Nullable Path lockDir, boolean updateLock, List<Path> resources, @Nullable Path exportDir) {
  public static final String LOCK_DIR = "errc.lockDir";
  public static final String UPDATE_LOCK = "errc.updateLock";
  public static final String RESOURCES = "errc.resources";
  public static final String EXPORT_DIR = "errc.exportDir";
  public static final List<String> NAMES = List.of(LOCK_DIR, UPDATE_LOCK, RESOURCES, EXPORT_DIR);
}
