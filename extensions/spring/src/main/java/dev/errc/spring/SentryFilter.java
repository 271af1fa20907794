package dev.errc.spring;

import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.SentryEvent;
import io.sentry.exception.ExceptionMechanismException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Sentry from reporting a client's mistake as a crash. Its exception resolver runs before the
 * application's, and so before errc's, and takes whatever reaches it for unhandled.
 */
final class SentryFilter implements EventProcessor {
  @Override
  public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
    boolean isAnsweredQuietly =
        event.getThrowableMechanism() instanceof ExceptionMechanismException seen
            && String.valueOf(seen.getExceptionMechanism().getType())
                .matches("Spring.*ExceptionResolver")
            && Chain.forErrc(seen.getThrowable())
                .filter(chain -> !Answers.isWorthReporting(chain))
                .isPresent();
    return isAnsweredQuietly ? null : event;
  }
}
