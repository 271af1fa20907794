package dev.errc.processor.compiler;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.errc.processor.model.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads sources through javac's tree API. */
final class JavacTrees extends SourceTrees {
  private final Trees trees;
  private final boolean isUnderABuildTool;

  /** The paths of the methods of each type that was asked about. */
  private final Map<Element, Map<Element, TreePath>> methods = new HashMap<>();

  private final Map<CompilationUnitTree, CharSequence> texts = new HashMap<>();

  private JavacTrees(ProcessingEnvironment environment, boolean isUnderABuildTool) {
    super(environment.getElementUtils());
    this.isUnderABuildTool = isUnderABuildTool;
    this.trees = Trees.instance(environment);
  }

  /** It returns the supertype, so that verifying its caller does not load this class. */
  static SourceTrees from(ProcessingEnvironment environment, boolean isUnderABuildTool) {
    return new JavacTrees(environment, isUnderABuildTool);
  }

  @Override
  public boolean isUnderABuildTool() {
    return isUnderABuildTool;
  }

  @Override
  boolean isFromClassFile(TypeElement type) {
    return trees.getTree(type) == null;
  }

  /** The standard API would search the whole interface again for each of its methods. */
  @Override
  @Nullable String docText(Element element) {
    TreePath path =
        element.getKind() == ElementKind.METHOD
            ? methods
                .computeIfAbsent(requireNonNull(element.getEnclosingElement()), this::methodsOf)
                .get(element)
            : null;
    return path == null ? super.docText(element) : trees.getDocComment(path);
  }

  /**
   * A type that is not generated yet is the same as any other to javac. So it takes {@code f(int)}
   * for a duplicate of {@code f(ShopErrc)}, and leaves it out of the class's members for this
   * round.
   */
  @Override
  public List<ExecutableElement> declaredMethods(TypeElement type) {
    return isFromClassFile(type)
        ? super.declaredMethods(type)
        : ElementFilter.methodsIn(
            methodsOf(type).keySet().stream().filter(Objects::nonNull).toList());
  }

  private Map<Element, TreePath> methodsOf(Element type) {
    Map<Element, TreePath> paths = new LinkedHashMap<>();
    TreePath path = trees.getPath(type);
    if (path != null && path.getLeaf() instanceof ClassTree tree) {
      for (Tree member : tree.getMembers()) {
        if (member instanceof MethodTree) {
          TreePath method = new TreePath(path, member);
          paths.put(trees.getElement(method), method);
        }
      }
    }
    return paths;
  }

  @Override
  public String textAt(Site site) {
    TreePath path =
        site.value() == null
            ? null
            : trees.getPath(site.element(), site.annotation(), site.value());
    if (path == null) {
      return "";
    }
    CompilationUnitTree file = path.getCompilationUnit();
    long start = trees.getSourcePositions().getStartPosition(file, path.getLeaf());
    long end = trees.getSourcePositions().getEndPosition(file, path.getLeaf());
    CharSequence text = texts.computeIfAbsent(file, JavacTrees::textOf);
    return 0 <= start && start <= end && end <= text.length()
        ? text.subSequence((int) start, (int) end).toString()
        : "";
  }

  private static CharSequence textOf(CompilationUnitTree file) {
    try {
      return file.getSourceFile().getCharContent(true);
    } catch (IOException changedSinceItWasRead) {
      return "";
    }
  }

  @Override
  public List<String> wildcardImports(Element type) {
    TreePath path = trees.getPath(type);
    List<String> packages = new ArrayList<>();
    for (ImportTree imported :
        path == null ? List.<ImportTree>of() : path.getCompilationUnit().getImports()) {
      String name = imported.getQualifiedIdentifier().toString();
      if (!imported.isStatic() && name.endsWith(".*")) {
        packages.add(name.substring(0, name.length() - ".*".length()));
      }
    }
    return packages;
  }

  @Override
  public boolean namesLoosely(Element parameter, String qualifiedName) {
    TreePath path = trees.getPath(parameter);
    return path != null
        && !path.getLeaf().toString().contains(qualifiedName)
        && path.getCompilationUnit().getImports().stream()
            .noneMatch(
                imported -> imported.getQualifiedIdentifier().toString().equals(qualifiedName));
  }
}
