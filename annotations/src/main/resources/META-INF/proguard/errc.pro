# A generated type finds its translations by the name of its package.
-keepnames @dev.errc.spi.Generated class *

# The runtime lists the constants of an enum of codes by reflection.
-keepclassmembers @dev.errc.spi.Generated enum * {
  public static **[] values();
}

# JSpecify is needed only for compiling.
-dontwarn org.jspecify.annotations.**
