package dev.errc.spi;

import dev.errc.CodedError;
import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.UnlistedCode;
import dev.errc.internal.text.DocsUrl;
import dev.errc.internal.text.IdFormat;
import dev.errc.internal.text.MessageLayout;
import dev.errc.internal.text.Template;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of generated categories. It asks the subclass's switches about each error once,
 * when that error is first used, so a large domain costs little to start and a lookup is an array
 * read.
 *
 * @param <E> the generated enum
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public abstract class DeclaredCategory<E extends Enum<E> & DeclaredCode>
    implements ErrorCategory, Serializable {
  private static final long serialVersionUID = 1L;

  // A stream holds only the subclass's name, and the subclass resolves it to its singleton.
  private final transient String name;
  private final transient String idFormat;
  private final transient String docs;
  final transient MessageLayout layout;
  final transient @Nullable Locale language;
  private final transient List<E> codes;
  private final transient ErrorCode[] constants;
  private final transient int[] values;

  final transient @Nullable Translations translations;
  private final transient @Nullable Definition[] definitions;

  /** The definitions' texts again, so that {@link #message} follows two pointers fewer. */
  private final transient @Nullable String[] messages;

  /** Made on first use, since a program that only throws never looks a number up. */
  private transient @Nullable ValueIndex index;

  private transient volatile @Nullable Map<String, ErrorCode> byName;

  /** What the code that 0.1.0 generated calls. The URL may be empty, and the translations null. */
  protected DeclaredCategory(
      String name,
      String idFormat,
      String docs,
      @Nullable Translations translations,
      E[] codes,
      int[] values) {
    this(EarlierReleases.domainRow(name, idFormat, docs, translations), codes, values);
  }

  /** Takes the domain's settings, and its constants and their numbers in the same order. */
  protected DeclaredCategory(DomainRow domain, E[] codes, int[] values) {
    this.translations = domain.translations;
    this.name = domain.name;
    this.idFormat = domain.idFormat;
    this.docs = domain.docs;
    this.language = domain.language;
    this.layout = new MessageLayout(domain.messageFormat);
    this.codes = Collections.unmodifiableList(Arrays.asList(codes));
    this.constants = codes;
    this.values = values;

    this.definitions = new Definition[codes.length];
    this.messages = new String[codes.length];
  }

  /** The message lookup switch: the template of a declared number. */
  protected abstract String template(int value);

  /** The condition equivalence table: fills in the kind and conditions of a declared number. */
  protected void equivalences(int value, ErrorRow error) {}

  /** Fills in the parameters and the other facts of a declared number. */
  protected void describe(int value, ErrorRow error) {}

  /** Creates the exception of the details' code. */
  protected abstract CodedError newException(ErrorDetails details);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<E> codes() {
    return codes;
  }

  @Override
  public final ErrorCode code(int value) {
    int ordinal = ordinalOf(value);
    return ordinal >= 0 ? constants[ordinal] : unknownCode(value);
  }

  private ErrorCode unknownCode(int value) {
    return new UnlistedCode(this, value, IdFormat.apply(idFormat, value));
  }

  @Override
  public final String message(int value) {
    int ordinal = ordinalOf(value);
    if (ordinal < 0) {
      return unknownMessage(value);
    }
    String message = messages[ordinal];
    if (message == null) {
      message = definitionAt(ordinal).template.text();
      messages[ordinal] = message;
    }
    return message;
  }

  private String unknownMessage(int value) {
    return "Unknown " + name + " error " + value;
  }

  @Override
  public final ErrorKind kind(int value) {
    int ordinal = ordinalOf(value);
    return ordinal >= 0 ? definitionAt(ordinal).kind : ErrorKind.UNKNOWN;
  }

  @Override
  public final boolean equivalent(int value, ErrorCondition condition) {
    int ordinal = ordinalOf(value);
    return ordinal >= 0
        ? definitionAt(ordinal).isEquivalentTo(condition)
        : condition == ErrorKind.UNKNOWN;
  }

  @Override
  public final Optional<ErrorCode> find(String idOrNameOrAlias) {
    Map<String, ErrorCode> names = byName;
    if (names == null) {
      names = new HashMap<>();
      for (DeclaredCode code : codes) {
        // An id wins over another error's name.
        names.put(code.id(), code);
        names.putIfAbsent(code.name(), code);
        for (String alias : definitionAt(code.ordinal()).aliases) {
          names.putIfAbsent(alias, code);
        }
      }
      byName = names;
    }
    return Optional.ofNullable(names.get(idOrNameOrAlias));
  }

  @Override
  public final String toString() {
    return name;
  }

  /** Negative for a number that is not declared. Threads may race to make equal indexes. */
  private int ordinalOf(int value) {
    ValueIndex known = index;
    if (known == null) {
      known = new ValueIndex(values);
      index = known;
    }
    return known.positionOf(value);
  }

  final int valueAt(int ordinal) {
    return values[ordinal];
  }

  final Optional<URI> docsOf(ErrorCode code) {
    return docs.isEmpty()
        ? Optional.empty()
        : Optional.of(DocsUrl.of(docs, code.id(), code.value(), code.name()));
  }

  final Definition definitionAt(int ordinal) {
    Definition definition = definitions[ordinal];
    return definition != null ? definition : define(ordinal);
  }

  /** Threads may race here, and then build equal definitions. */
  private Definition define(int ordinal) {
    int value = values[ordinal];
    ErrorRow row = new ErrorRow();
    equivalences(value, row);
    describe(value, row);
    Definition definition =
        new Definition(
            this,
            constants[ordinal],
            IdFormat.apply(idFormat, value),
            Template.parse(template(value)),
            row);
    definitions[ordinal] = definition;
    return definition;
  }
}
