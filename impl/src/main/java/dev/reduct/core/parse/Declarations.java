package dev.reduct.core.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.core.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the names of earlier commands mean to a parser. A later name hides an earlier one. */
public final class Declarations {
  public static final Declarations NONE =
      new Declarations(HashMap.empty(), HashMap.empty(), HashMap.empty());

  /** What a type name stands for. */
  sealed interface TypeMeaning {}

  record TypeVariable(Name<Type> name) implements TypeMeaning {}

  record Abbreviation(MultiBinder<Type, Type> definition) implements TypeMeaning {}

  private final Map<String, Integer> generations;
  private final Map<String, TypeMeaning> types;
  private final Map<String, Synonym> synonyms;

  private Declarations(
      Map<String, Integer> generations,
      Map<String, TypeMeaning> types,
      Map<String, Synonym> synonyms) {
    this.generations = generations;
    this.types = types;
    this.synonyms = synonyms;
  }

  /** Returns these declarations with the next generation of the global {@code name}. */
  public Declarations withGlobal(String name) {
    int next = generations.getOrElse(name, -1) + 1;
    return new Declarations(generations.put(name, next), types, synonyms);
  }

  /** Tells whether a command has given {@code name} to a term or a type. */
  public boolean declares(String name) {
    return generations.containsKey(name) || types.containsKey(name);
  }

  Declarations withTypeVariable(Name<Type> name) {
    return new Declarations(generations, types.put(name.text(), new TypeVariable(name)), synonyms);
  }

  Declarations withAbbreviation(String name, MultiBinder<Type, Type> definition) {
    return new Declarations(generations, types.put(name, new Abbreviation(definition)), synonyms);
  }

  Declarations withSynonym(String name, Synonym synonym) {
    return new Declarations(generations, types, synonyms.put(name, synonym));
  }

  @Nullable Integer generation(String name) {
    return generations.get(name).getOrNull();
  }

  @Nullable TypeMeaning type(String name) {
    return types.get(name).getOrNull();
  }

  @Nullable Synonym synonym(String name) {
    return synonyms.get(name).getOrNull();
  }

  public Iterable<String> globals() {
    return generations.keySet();
  }

  /** Returns the declared types, and the built-in ones. */
  public Iterable<String> typeNames() {
    return types.keySet().addAll(List.of("Nat", "Bool", "Unit", "String", "Float", "Top", "Bot"));
  }

  /** Returns what {@code name} is short for, if it is an abbreviation. */
  public Option<MultiBinder<Type, Type>> abbreviation(String name) {
    return type(name) instanceof Abbreviation it ? Option.some(it.definition) : Option.none();
  }

  public Iterable<String> synonyms() {
    return synonyms.keySet();
  }
}
