package dev.reduct.json;

import dev.reduct.binding.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The free names of one document. A written name is its text; fresh ones are numbered. */
final class Names {
  private static final List<String> KEYS = List.of("hint", "fresh");

  private final Map<Name<?>, Integer> numbers = new HashMap<>();
  private final Map<Integer, Name<?>> byNumber = new HashMap<>();

  Form formOf(Class<?> sort) {
    return new Form.Scalar(name -> write((Name<?>) name), json -> read(json, sort));
  }

  private Json write(Name<?> name) {
    if (!name.isFresh()) {
      return Json.string(name.text());
    }
    int number = numbers.computeIfAbsent(name, it -> numbers.size());
    return Json.object(KEYS, List.of(Json.string(name.text()), Json.number(number)));
  }

  private Name<?> read(Json json, Class<?> sort) {
    if (json.kind != Json.Kind.OBJECT) {
      return Name.of(sort, json.asString());
    }
    List<Json> members = json.members("a fresh name", KEYS);
    String hint = members.getFirst().asString();
    int number = members.getLast().asIndex();
    Name<?> name = byNumber.computeIfAbsent(number, it -> Name.fresh(sort, hint));
    if (name.sort() != sort || !name.text().equals(hint)) {
      throw new Fault(json, "the fresh name " + number + " has another hint or sort elsewhere");
    }
    return name;
  }
}
