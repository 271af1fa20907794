package mall;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Orders {
  @GetMapping("/orders/{id}")
  public Envelope pay(@PathVariable long id) {
    if (id > 2) {
      throw new MallException.OrderNotFound(id);
    } else if (id == 2) {
      throw new MallException.CardDeclined();
    }
    return new Envelope(0, "ok", "paid");
  }
}
