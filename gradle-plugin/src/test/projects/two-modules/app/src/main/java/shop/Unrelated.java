package shop;

final class Unrelated {
  String greeting() {
    return "Hello";
  }
}
