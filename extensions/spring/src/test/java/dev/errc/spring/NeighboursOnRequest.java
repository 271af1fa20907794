package dev.errc.spring;

import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;

/** Keeps security, tracing and Sentry out of every test application that does not ask for them. */
public class NeighboursOnRequest implements AutoConfigurationImportFilter, EnvironmentAware {
  private boolean areWanted;

  @Override
  public void setEnvironment(Environment environment) {
    areWanted = environment.containsProperty("neighbours");
  }

  @Override
  public boolean[] match(String[] classes, AutoConfigurationMetadata metadata) {
    boolean[] matches = new boolean[classes.length];
    for (int i = 0; i < classes.length; i++) {
      matches[i] =
          areWanted
              || classes[i] == null
              || !classes[i].matches(
                  "(?i).*(security|actuate|health|micrometer|observation|telemetry|sentry).*");
    }
    return matches;
  }
}
