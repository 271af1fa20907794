package dev.errc.internal.wire;

import java.util.Arrays;

/** The names of the members of a problem that are errc's own. */
public final class ProblemMembers {
  public static final String TYPE = "type";
  public static final String TITLE = "title";
  public static final String STATUS = "status";
  public static final String DETAIL = "detail";
  public static final String DOMAIN = "domain";
  public static final String CODE = "code";
  public static final String ID = "id";
  public static final String NAME = "name";
  public static final String KIND = "kind";
  public static final String ARGUMENTS = "arguments";
  public static final String VALUES = "values";
  public static final String ERRORS = "errors";
  public static final String OMITTED_ERRORS = "omittedErrors";

  // Only the entries of "errors" have these two.
  public static final String FIELD = "field";
  public static final String PARAMETER = "parameter";

  private ProblemMembers() {}

  /** Whether an application must leave this member of a problem to errc. */
  public static boolean isReserved(String name) {
    return Arrays.asList(
            TYPE,
            TITLE,
            STATUS,
            DETAIL,
            DOMAIN,
            CODE,
            ID,
            NAME,
            KIND,
            ARGUMENTS,
            VALUES,
            ERRORS,
            OMITTED_ERRORS)
        .contains(name);
  }
}
