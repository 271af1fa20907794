package shop;

/** Has in one signature a type that Lombok writes and one that errc writes. */
final class Checkout {
  OrderException refuse(Order.OrderBuilder order) {
    return new OrderException.Paid(order.build());
  }
}
