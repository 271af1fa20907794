package shop;

import dev.errc.ErrorTranslator;
import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpStatusCodeException;
import org.springframework.web.client.RestTemplate;

/** Starts, asks itself for two failures, prints the answers and stops. Its scan covers errc. */
@SpringBootApplication(scanBasePackages = {"shop", "dev"})
@RestController
public class Shop {
  static final ErrorTranslator<StorageException> TRANSLATOR =
      ErrorTranslator.to(StorageException.class, e -> new StorageException.TimedOut(50));

  @GetMapping("/objects/{key}")
  public String object(@PathVariable String key) {
    throw new StorageException.ObjectNotFound("photos", key);
  }

  @GetMapping("/slow")
  public String slow() {
    return TRANSLATOR.call(() -> { throw new IOException("reset"); });
  }

  public static void main(String[] arguments) {
    try (ConfigurableApplicationContext context =
        SpringApplication.run(Shop.class, "--server.address=127.0.0.1", "--server.port=0")) {
      String root = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      for (String path : new String[] {"/objects/cat", "/slow"}) {
        try {
          new RestTemplate().getForObject(root + path, String.class);
        } catch (HttpStatusCodeException e) {
          System.out.println(e.getRawStatusCode() + " " + e.getResponseHeaders().getContentType() + " " + e.getResponseBodyAsString());
        }
      }
    }
  }
}
