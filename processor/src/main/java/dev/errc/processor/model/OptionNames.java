package dev.errc.processor.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The names of the options. This is compiled for Java 8, since every compiler asks for them. */
public final class OptionNames {
  public static final String LOCK_DIR = "errc.lockDir";
  public static final String UPDATE_LOCK = "errc.updateLock";
  public static final String RESOURCES = "errc.resources";
  public static final String EXPORT_DIR = "errc.exportDir";
  public static final List<String> ALL =
      Collections.unmodifiableList(Arrays.asList(LOCK_DIR, UPDATE_LOCK, RESOURCES, EXPORT_DIR));

  private OptionNames() {}
}
