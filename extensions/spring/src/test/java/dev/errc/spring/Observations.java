package dev.errc.spring;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Records what the metric {@code http.server.requests} would be tagged with. */
final class Observations implements ObservationHandler<Observation.Context> {
  static final BlockingQueue<String> ENDED = new LinkedBlockingQueue<>();
  static final ObservationRegistry REGISTRY = ObservationRegistry.create();

  static {
    REGISTRY.observationConfig().observationHandler(new Observations());
  }

  @Override
  public boolean supportsContext(Observation.Context context) {
    // Each stack has a class of this name, and a test may lack the other stack.
    return context.getClass().getSimpleName().equals("ServerRequestObservationContext");
  }

  @Override
  public void onStop(Observation.Context context) {
    ENDED.add(
        context.getLowCardinalityKeyValue("status").getValue()
            + " "
            + context.getLowCardinalityKeyValue("exception").getValue());
  }
}
