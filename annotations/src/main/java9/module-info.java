/** The annotations that declare errors, and the runtime of the code generated from them. */
@SuppressWarnings("module") // The processor is built after this module.
module dev.errc {
  requires static org.jspecify;

  exports dev.errc;
  exports dev.errc.annotation;
  exports dev.errc.spi;
  exports dev.errc.internal.json to
      dev.errc.processor;
  exports dev.errc.internal.text to
      dev.errc.processor;
  exports dev.errc.internal.translation to
      dev.errc.processor;
}
