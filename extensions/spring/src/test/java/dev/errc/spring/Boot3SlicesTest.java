package dev.errc.spring;

import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

class Boot3SlicesTest extends Slices {
  @WebMvcTest
  static class Mvc {}

  @WebFluxTest
  static class WebFlux {}

  @Override
  Class<?> mvc() {
    return Mvc.class;
  }

  @Override
  Class<?> webFlux() {
    return WebFlux.class;
  }
}
