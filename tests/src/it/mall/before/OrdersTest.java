package mall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class OrdersTest {
  private static String get(String path) throws Exception {
    return MockMvcBuilders.standaloneSetup(new Orders())
        .setControllerAdvice(new GlobalHandler())
        .build()
        .perform(MockMvcRequestBuilders.get(path))
        .andReturn()
        .getResponse()
        .getContentAsString();
  }

  @Test
  void aPaidOrderHasData() throws Exception {
    assertEquals("{\"code\":0,\"msg\":\"ok\",\"data\":\"paid\"}", get("/orders/1"));
  }

  @Test
  void aFailureHasItsCodeAndText() throws Exception {
    assertEquals("{\"code\":1001,\"msg\":\"No order 7\",\"data\":null}", get("/orders/7"));
    assertEquals("{\"code\":1002,\"msg\":\"The card was declined\",\"data\":null}", get("/orders/2"));
  }

  @Test
  void theExceptionHasTheConstant() {
    ApiException e = assertThrows(ApiException.class, () -> new Orders().pay(2));

    assertSame(ResultCode.valueOf("CARD_DECLINED"), e.getErrorCode());
  }
}
