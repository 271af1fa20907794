package dev.errc.spring;

import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

class Boot4SlicesTest extends Slices {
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
