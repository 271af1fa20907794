package dev.errc.tests;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Kryo's default serializer, set up as Spark and Flink do. It copies an object field by field. */
final class FieldCopy {
  private FieldCopy() {}

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    return kryo;
  }

  static byte[] write(Object value) {
    Output out = new Output(1024, -1);
    kryo().writeClassAndObject(out, value);
    return out.toBytes();
  }

  @SuppressWarnings("unchecked")
  static <T> T throughBytes(T value) {
    return (T) kryo().readClassAndObject(new Input(write(value)));
  }

  static <T> T inMemory(T value) {
    return kryo().copy(value);
  }
}
