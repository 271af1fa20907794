package dev.errc.internal.wire;

/** The names of the members of a problem that errc both writes and reads. */
public final class ProblemMembers {
  public static final String STATUS = "status";
  public static final String DETAIL = "detail";
  public static final String DOMAIN = "domain";
  public static final String CODE = "code";
  public static final String ID = "id";
  public static final String NAME = "name";
  public static final String KIND = "kind";
  public static final String ARGUMENTS = "arguments";
  public static final String VALUES = "values";

  private ProblemMembers() {}
}
