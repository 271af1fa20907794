package dev.errc.processor.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import java.io.IOException;
import java.io.OutputStream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.tools.StandardLocation;

/** Creates every generated file, each with its one originating element. */
public final class Output {
  private final Filer filer;

  public Output(Filer filer) {
    this.filer = filer;
  }

  public void write(Origin origin, GeneratedFile file, Findings findings) {
    try (OutputStream out =
        filer
            .createResource(file.location(), "", file.path(), origin.element())
            .openOutputStream()) {
      out.write(file.text().getBytes(UTF_8));
    } catch (IOException failure) {
      findings.add(Mistake.IO_FAILURE, origin.site(), "write " + file.path(), failure);
    }
  }

  public void write(Origin origin, SourceFile file, Findings findings) {
    String name = Names.qualified(origin.packageName(), file.simpleName());
    try (OutputStream out = filer.createSourceFile(name, origin.element()).openOutputStream()) {
      out.write(file.text().getBytes(US_ASCII));
    } catch (FilerException isAnInput) {
      if (!file.text().equals(earlierSource(origin, file.simpleName()))) {
        findings.add(Mistake.STALE_OUTPUT, origin.site(), name);
      }
    } catch (IOException failure) {
      findings.add(Mistake.IO_FAILURE, origin.site(), "write " + name, failure);
    }
  }

  /** Some builds hand the compiler what it generated last time, which it then will not replace. */
  private String earlierSource(Origin origin, String simpleName) {
    try {
      return filer
          .getResource(StandardLocation.SOURCE_OUTPUT, origin.packageName(), simpleName + ".java")
          .getCharContent(true)
          .toString();
    } catch (IOException absent) {
      return "";
    }
  }
}
