package shop;

import dev.errc.annotation.ErrorAttribute;

@ErrorAttribute
public @interface Owner {
  String value() default Constants.TEAM;
}
