package dev.errc.spring.service;

import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.trace.ReadWriteSpan;
import io.opentelemetry.sdk.trace.ReadableSpan;
import io.opentelemetry.sdk.trace.SpanProcessor;
import io.opentelemetry.sdk.trace.data.SpanData;
import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.ITransportFactory;
import io.sentry.ScopesAdapter;
import io.sentry.Sentry;
import io.sentry.SentryEnvelope;
import io.sentry.SentryEnvelopeItem;
import io.sentry.SentryEvent;
import io.sentry.SentryOptions;
import io.sentry.spring7.SentryExceptionResolver;
import io.sentry.spring7.tracing.SpringMvcTransactionNameProvider;
import io.sentry.spring7.webflux.SentryWebExceptionHandler;
import io.sentry.transport.ITransport;
import io.sentry.transport.RateLimiter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Has OpenTelemetry and Sentry send to memory. */
@Configuration(proxyBeanMethods = false)
class Telemetry {
  /** Sentry needs an address, though nothing is sent there. */
  static final String DSN = "http://key@127.0.0.1:1/1";

  static final BlockingQueue<SpanData> SPANS = new LinkedBlockingQueue<>();
  static final List<SentryEvent> EVENTS = new CopyOnWriteArrayList<>();

  @Bean
  SpanProcessor spans() {
    return new SpanProcessor() {
      @Override
      public void onStart(Context parent, ReadWriteSpan span) {}

      @Override
      public boolean isStartRequired() {
        return false;
      }

      @Override
      public void onEnd(ReadableSpan span) {
        SPANS.add(span.toSpanData());
      }

      @Override
      public boolean isEndRequired() {
        return true;
      }
    };
  }

  @Bean
  ITransportFactory transport() {
    return (options, request) -> new Transport(options);
  }

  /** Where Sentry's starter is absent, its two resolvers are set up as it would. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnMissingClass("io.sentry.spring.boot4.SentryAutoConfiguration")
  static class WithoutTheStarter {
    WithoutTheStarter(ITransportFactory transport, List<EventProcessor> processors) {
      Sentry.init(
          options -> {
            options.setDsn(DSN);
            options.setTransportFactory(transport);
            processors.forEach(options::addEventProcessor);
          });
    }

    @Bean
    SentryExceptionResolver onMvc() {
      return new SentryExceptionResolver(
          ScopesAdapter.getInstance(), new SpringMvcTransactionNameProvider(), 1);
    }

    @Bean
    SentryWebExceptionHandler onWebFlux() {
      return new SentryWebExceptionHandler(ScopesAdapter.getInstance());
    }
  }

  private record Transport(SentryOptions options) implements ITransport {
    @Override
    public void send(SentryEnvelope envelope, Hint hint) throws IOException {
      for (SentryEnvelopeItem item : envelope.getItems()) {
        try {
          Optional.ofNullable(item.getEvent(options.getSerializer())).ifPresent(EVENTS::add);
        } catch (Exception unreadable) {
          throw new IOException(unreadable);
        }
      }
    }

    @Override
    public void flush(long timeoutMillis) {}

    @Override
    public RateLimiter getRateLimiter() {
      return null;
    }

    @Override
    public void close(boolean isRestarting) {}

    @Override
    public void close() {}
  }
}
