import dev.errc.CodedErrors;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints the exceptions of a frozen release on Java 8. The frozen programs put them in a {@code
 * List.of}, which a stream holds as {@code java.util.CollSer}. Java 8 lacks that, so this class
 * stands in for it.
 */
public final class CollSer implements Serializable {
  private static final long serialVersionUID = 6309168927139932177L;
  private static final int MAP = 3;

  private int tag;
  private transient List<Object> items;

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    items = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      items.add(in.readObject());
    }
  }

  private Object readResolve() {
    if (tag != MAP) {
      return items;
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      map.put(items.get(i), items.get(i + 1));
    }
    return map;
  }

  public static void main(String[] arguments) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(new FileInputStream(arguments[0])) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            return type.getName().equals("java.util.CollSer") ? CollSer.class : super.resolveClass(type);
          }
        }) {
      for (Object stored : (List<?>) in.readObject()) {
        System.out.println(CodedErrors.describe((Exception) stored));
      }
    }
  }
}
