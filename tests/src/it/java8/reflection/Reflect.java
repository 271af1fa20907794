import java.lang.reflect.Method;

/** Does to each named class what a framework might, and prints those that fail. */
public final class Reflect {
  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      String step = "load";
      try {
        Class<?> type = Class.forName(name);
        step = "fields";
        type.getDeclaredFields();
        type.getDeclaredConstructors();
        type.getDeclaredClasses();
        type.getAnnotations();
        type.toGenericString();
        step = "methods";
        type.getMethods();
        for (Method method : type.getDeclaredMethods()) {
          method.toGenericString();
          method.getAnnotations();
        }
        step = "type-annotations";
        for (Method method : type.getDeclaredMethods()) {
          method.getAnnotatedReturnType();
          method.getAnnotatedParameterTypes();
        }
      } catch (LinkageError | NullPointerException e) {
        System.out.println(name + " " + step + " " + e.getClass().getSimpleName());
      }
    }
  }
}
