package dev.errc.cli.decide;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.SuperExpr;
import dev.errc.ErrorCode;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Storage;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which of the old enum's methods the generated one has already, or cannot have. */
final class Methods {
  /** What errc knows a code by. A companion cannot replace these. */
  static final Set<String> IDENTITY =
      Set.of("value", "id", "category", "kind", "is", "toException");

  /** The result type of each method that every code has, by its signature. */
  static final Map<String, String> OF_A_CODE =
      Stream.of(ErrorCode.class.getMethods())
          .filter(method -> !java.lang.reflect.Modifier.isStatic(method.getModifiers()))
          .collect(
              Collectors.toMap(
                  method ->
                      Stream.of(method.getParameterTypes())
                          .map(Class::getSimpleName)
                          .collect(joining(",", method.getName() + "(", ")")),
                  method -> method.getReturnType().getSimpleName()));

  private final Table table;
  private final EnumDeclaration type;
  private final ColumnStore store;
  private final Report report;
  private final Map<String, MethodDeclaration> methods = new LinkedHashMap<>();
  private final Map<String, Map<String, MethodDeclaration>> overrides = new HashMap<>();
  private final Set<String> omitted = new HashSet<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Set<String> widened = new HashSet<>();

  Methods(Table table, ColumnStore store, Report report) {
    this.table = table;
    this.type = table.type().asEnumDeclaration();
    this.store = store;
    this.report = report;
  }

  Plan.Members decide(OtherMembers others) {
    type.getMethods().forEach(method -> methods.put(Syntax.signature(method), method));
    type.getEntries().forEach(this::addBody);
    methods.forEach(this::decide);

    return new Plan.Members(
        List.copyOf(methods.values()),
        overrides,
        omitted,
        renamed,
        widened,
        takingAnyCode(),
        others.frozen,
        others.hidden,
        // Every enum is Comparable already.
        type.getImplementedTypes().stream()
            .filter(parent -> !parent.getNameAsString().equals("Comparable"))
            .toList());
  }

  /**
   * In the companion, {@code isOk()} would be {@code isOk(Code self)}, and so the same as a static
   * {@code isOk(Code other)}. It then takes any code instead.
   */
  private Set<String> takingAnyCode() {
    return methods.keySet().stream()
        .filter(
            signature -> {
              MethodDeclaration twin =
                  methods.get(signature.replace("(", "(" + table.name() + ",").replace(",)", ")"));
              return twin != null && twin.isStatic();
            })
        .collect(Collectors.toSet());
  }

  /** Whether a method does nothing but give a column's value. */
  static boolean onlyReturns(MethodDeclaration method, Table.Column column) {
    return method.getParameters().isEmpty()
        && !method.isStatic()
        && (column.getter().equals(method.getNameAsString())
            || (column.field() != null
                && !column.field().isChanged()
                && Syntax.resultOf(method).map(Syntax::ownField).orElse("").equals(column.name())
                && !isOverridden(method)));
  }

  private static boolean isOverridden(MethodDeclaration method) {
    return Symbols.parentOf(method) instanceof EnumDeclaration owner
        && owner.getEntries().stream()
            .flatMap(entry -> entry.getClassBody().stream())
            .anyMatch(
                member ->
                    member instanceof MethodDeclaration other
                        && other.getName().equals(method.getName()));
  }

  private void addBody(EnumConstantDeclaration entry) {
    if (!entry.getClassBody().stream().allMatch(BodyDeclaration::isMethodDeclaration)) {
      decide(
          entry,
          "The body of "
              + entry.getName()
              + " has more than methods, and was not carried. Add it to the companion.");
      return;
    }
    for (BodyDeclaration<?> member : entry.getClassBody()) {
      String signature = Syntax.signature(member.asMethodDeclaration());
      MethodDeclaration shared =
          methods.computeIfAbsent(signature, first -> member.asMethodDeclaration());
      if (Syntax.isAnnotated(member.asMethodDeclaration()) && !type.getMethods().contains(shared)) {
        decide(
            member,
            "One method now serves all constants, and has the annotations of the first that overrode "
                + signature
                + ". Check that they suit the others.");
      }
      overrides
          .computeIfAbsent(signature, first -> new LinkedHashMap<>())
          .put(entry.getNameAsString(), member.asMethodDeclaration());
    }
  }

  private void decide(String signature, MethodDeclaration method) {
    String name = method.getNameAsString();
    String errcs = OF_A_CODE.get(signature);
    boolean hasErrcsType = Syntax.erased(method.getTypeAsString()).equals(errcs);
    Map<String, MethodDeclaration> versions = overrides.getOrDefault(signature, Map.of());
    boolean isGiven =
        table.columns().stream()
            .anyMatch(
                column -> {
                  Storage stored = store.storage.get(column.name());
                  return stored != null
                      && stored.isDirect()
                      && stored.getter().equals(name)
                      && (errcs == null || hasErrcsType)
                      && onlyReturns(method, column);
                });
    if (isGiven && !Syntax.isAnnotated(method)) {
      omitted.add(signature);
    } else if (Stream.concat(Stream.of(method), versions.values().stream())
            .anyMatch(Methods::callsAnInterfacesBody)
        || (!isGiven
            && !type.getMethods().contains(method)
            && !versions.isEmpty()
            && versions.size() < table.rows().size()
            && method.isAnnotationPresent("Override")
            && !signature.equals("toString()"))) {
      omitted.add(signature);
      decide(
          method,
          name
              + "() needs its interface's default method, which a companion cannot call. It was not carried. Write it in the companion.");
    } else if (errcs != null
        && hasErrcsType
        && !IDENTITY.contains(name)
        && !method.isStatic()
        && !method.isPrivate()
        && method.getThrownExceptions().isEmpty()) {
      widened.add(signature);
    } else if (errcs != null) {
      rename(signature, method, isGiven);
    }
  }

  private static boolean callsAnInterfacesBody(MethodDeclaration method) {
    return method.findFirst(SuperExpr.class, each -> each.getTypeName().isPresent()).isPresent();
  }

  private void rename(String signature, MethodDeclaration method, boolean isGiven) {
    String name = method.getNameAsString();
    String free =
        Syntax.free(
            "old" + Rules.type(name),
            each ->
                !table.source().mentions(each)
                    && store.attributes.stream()
                        .noneMatch(attribute -> attribute.method().equals(each)));
    renamed.put(signature, free);
    if (isGiven) {
      report.remark(
          table.source().placeOf(method),
          "errc's own "
              + name
              + "() gives the same as this one, but cannot have its annotations. They are on "
              + free
              + "().");
    } else if (!method.isPrivate()) {
      decide(
          method,
          "errc has a "
              + name
              + "() of its own, which gives something else. The old one is now "
              + free
              + "(). Change its callers."
              + (method.isAnnotationPresent("Override")
                  ? " Those that call it through its interface get errc's answer."
                  : ""));
    }
  }

  private void decide(Node node, String text) {
    report.decide(table.source().placeOf(node), text);
  }
}
