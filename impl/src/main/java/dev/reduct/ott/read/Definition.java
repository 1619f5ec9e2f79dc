package dev.reduct.ott.read;

import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Imports;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The declarations of a file, after those of all that it imports. Each file is read once. */
public final class Definition {
  private final Resolver resolver;
  private final ErrorLog errors = new ErrorLog();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Imports imports;
  private final Map<String, Set<String>> imported = new HashMap<>();

  private Definition(Source root, Resolver resolver) {
    this.imports = new Imports(root);
    this.resolver = resolver;
  }

  /** Reads {@code source}, or rejects it with all its errors. */
  public static Definition read(Source source, Resolver resolver) {
    Definition definition = new Definition(source, resolver);
    definition.add(source);
    definition.errors.rejectIfAny();
    return definition;
  }

  public List<Declaration> all() {
    return declarations;
  }

  public <D extends Declaration> List<D> all(Class<D> kind) {
    return declarations.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public List<Directive> directives(String keyword) {
    return all(Directive.class).stream().filter(it -> it.keyword().is(keyword)).toList();
  }

  /** Tells whether {@code importer} imports {@code other}, directly or not. */
  public boolean imports(Source importer, Source other) {
    return imported.getOrDefault(importer.name(), Set.of()).contains(other.name());
  }

  private void add(Source source) {
    if (source.text().length() > Sizes.SOURCE) {
      throw Sizes.sourceTooLarge(source.name());
    }
    List<Declaration> own = SourceReader.read(source, errors);
    for (Declaration declaration : own) {
      if (declaration instanceof Directive directive && directive.keyword().is("import")) {
        addImport(source, directive);
      }
    }
    declarations.addAll(own);
  }

  private void addImport(Source importer, Directive directive) {
    List<Argument> words = directive.arguments();
    if (words.isEmpty()) {
      errors.add(Report.of("bad-directive", directive.keyword().place(), "`import` needs a file"));
      return;
    }
    Span path = importer.span(words.getFirst().place().start(), words.getLast().place().end());
    String unquoted = path.text().replaceAll("^\"|\"$", "");
    Source file;
    try {
      file = Library.resolve(importer, unquoted, resolver);
    } catch (IOException failure) {
      errors.add(Library.advising(Imports.notFound(path, failure), unquoted));
      return;
    }
    errors.attempt(() -> imports.follow(path, file, () -> add(file)));
    Set<String> all = imported.computeIfAbsent(importer.name(), it -> new HashSet<>());
    all.add(file.name());
    all.addAll(Set.copyOf(imported.getOrDefault(file.name(), Set.of())));
  }
}
