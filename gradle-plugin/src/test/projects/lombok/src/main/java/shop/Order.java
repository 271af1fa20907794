package shop;

@lombok.Value
@lombok.Builder
public class Order implements java.io.Serializable {
  private static final long serialVersionUID = 1;

  long id;
}
