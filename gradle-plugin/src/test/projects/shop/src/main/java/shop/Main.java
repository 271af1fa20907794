package shop;

import java.util.Locale;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(new StorageException.ObjectNotFound("cat.png").errorMessage(Locale.GERMAN));
  }
}
