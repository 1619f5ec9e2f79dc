package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Doclint's own check for missing comments would also ask for a tag on each parameter. */
class JavadocTest {
  @Test
  void everyExportedTypeAndMemberHasAComment() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> bare = new ArrayList<>();
    List<Path> sources = exportedSources();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          findBare(DocTrees.instance(task), new TreePath(new TreePath(unit), type), bare);
        }
      }
    }

    assertThat(sources).anyMatch(it -> it.endsWith("Term.java"));
    assertThat(bare).isEmpty();
  }

  static List<Path> exportedSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (ModuleReference module : Signatures.modules()) {
      Path root = Path.of(module.location().orElseThrow()).resolve("../../src/main/java");
      for (String name : Signatures.exportedPackages(module)) {
        try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
          files.filter(Files::isRegularFile).forEach(sources::add);
        }
      }
    }
    return sources;
  }

  private static void findBare(DocTrees trees, TreePath path, List<String> bare) {
    if (!needsComment(path)) {
      return;
    }
    if (trees.getDocComment(path) == null) {
      CompilationUnitTree unit = path.getCompilationUnit();
      long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
      bare.add(unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(start));
    }
    if (path.getLeaf() instanceof ClassTree type) {
      type.getMembers().forEach(member -> findBare(trees, new TreePath(path, member), bare));
    }
  }

  private static boolean needsComment(TreePath path) {
    ModifiersTree modifiers =
        switch (path.getLeaf()) {
          case ClassTree type -> type.getModifiers();
          case MethodTree method -> method.getModifiers();
          case VariableTree field -> field.getModifiers();
          default -> null;
        };
    if (modifiers == null || modifiers.toString().contains("@Override")) {
      return false;
    }
    return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
        ? !modifiers.getFlags().contains(Modifier.PRIVATE)
        : modifiers.getFlags().contains(Modifier.PUBLIC);
  }
}
