package dev.errc.internal.argument;

/** Why an exception does not have the value of an argument. */
public enum Absence {
  BARE("it was made from a bare code"),
  SENSITIVE("a sensitive argument does not leave its process"),
  NOT_SERIALIZABLE("the value could not be serialized; errorArguments() has its text"),
  NOT_RECEIVED("its sender gave no value of the declared type");

  public final String reason;

  Absence(String reason) {
    this.reason = reason;
  }
}
