package dev.errc.cli.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import dev.errc.cli.model.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a source's text. All that lies between them stays as it was typed. */
final class Edits {
  private record Edit(int from, int to, String text) {}

  private final Source source;
  private final List<Edit> edits = new ArrayList<>();

  Edits(Source source) {
    this.source = source;
  }

  void replace(int from, int to, String text) {
    edits.add(new Edit(from, to, text));
  }

  void replace(Node node, String text) {
    replace(source.start(node), source.end(node), text);
  }

  void insert(int offset, String text) {
    replace(offset, offset, text);
  }

  /** Removes a modifier or an annotation, and the white space behind it. */
  void remove(Node node) {
    int end = source.end(node);
    while (Character.isWhitespace(source.text().charAt(end))) {
      end++;
    }
    replace(source.start(node), end, "");
  }

  /** Gives a member these modifiers in place of its own. */
  void setModifiers(NodeWithModifiers<?> member, int otherwiseAt, String modifiers) {
    insert(
        member.getModifiers().getFirst().map(source::start).orElse(otherwiseAt),
        modifiers.isBlank() ? "" : modifiers.strip().replaceAll(" +", " ") + " ");
    member.getModifiers().forEach(this::remove);
  }

  /** A part of the text, changed. Of two edits that overlap, the earlier one counts. */
  String apply(int from, int to) {
    edits.sort(Comparator.comparingInt(Edit::from).thenComparing(edit -> edit.to > edit.from));
    StringBuilder text = new StringBuilder();
    int done = from;
    for (Edit edit : edits) {
      if (edit.from >= done && edit.to <= to) {
        text.append(source.text(), done, edit.from).append(edit.text);
        done = edit.to;
      }
    }
    return text.append(source.text(), done, to).toString();
  }
}
