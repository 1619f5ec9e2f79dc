package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.display.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The events of {@code --format json}, which other programs rely on. Here ' stands for ". */
class JsonTest {
  private static final String SALE = "main := A.(1 + 2) ~> B.x; B[L] ~> A; B.(print_int x); B.x;";

  @Test
  void aCommandOfTheCoreHasItsPlaceTypeAndTerm() {
    assertThat(events("trace --syntax f", "pred 1;"))
        .containsExactly(
            "{'event':'start','state':'pred 1','text':'pred 1'}",
            "{'event':'step','rule':'E-PredSucc','congruences':[],'state':'0',"
                + "'text':'--> 0  [E-PredSucc]'}",
            "{'event':'result','place':{'file':'\\u003cstdin>','line':1,'column':1,'endLine':1,"
                + "'endColumn':7},'type':'Nat','outcome':'returned','term':'0'}");
  }

  @Test
  void anExecHasWhatWasObserved() {
    String program = "decl f : . |- (z : +{a : 1})\nproc z <- f = z.a ; close z\nexec f";
    assertThat(events("run --syntax sess", program))
        .singleElement()
        .asString()
        .endsWith(
            "'process':'f','channel':'z','observed':'a ; close','steps':3,'messages':2,"
                + "'spawns':0}");
  }

  @Test
  void aChoreographyHasItsValuesMessagesAndOrders() {
    assertThat(events("run --syntax pir", SALE))
        .containsExactly(
            "{'event':'result','type':'B.int','values':{'B':'3'},'printed':{'A':'','B':'3'}}");
    assertThat(events("trace --syntax pir", SALE))
        .containsExactly(
            "{'event':'message','sender':'A','receiver':'B','value':'3'}",
            "{'event':'message','sender':'B','receiver':'A','label':'L'}");
    assertThat(events("trace --steps --syntax pir", SALE).get(1))
        .startsWith("{'event':'step','rule':'L-Op',")
        .endsWith("'text':'L-Op at A'}");
    assertThat(events("project --at A --syntax pir", "main := A.1"))
        .containsExactly("{'event':'result','programs':{'A':'ret(1)'}}");
    assertThat(events("explore --syntax pir", "main := A.1 ~> B"))
        .containsExactly(
            "{'event':'graph','states':['A 1: send 1 to B\\nB 1: wait for A','A: done\\nB: done'],"
                + "'edges':[{'source':0,'rule':'N-Send','target':1}],'final':[1],'loops':false,"
                + "'complete':true}",
            "{'event':'result','messages':1,'orders':'1'}");
  }

  @Test
  void aRunOfCellsHasItsOutcomeInParts() {
    String program = "output out; name a : cell, r : int -> {}; out 1 | r 2 | a()[]";
    assertThat(events("run --syntax mcalc", program))
        .containsExactly(
            "{'event':'result','outputs':['out 1'],'undeliverable':['r 2'],'cells':['a'],"
                + "'steps':0}");
  }

  /** The outputs look like the lines of the other two parts. */
  @Test
  void thePartsOfARunOfCellsDoNotDependOnHowItsLinesStart() {
    String program =
        """
        untyped; output undeliverable, cells; name a, b, c, r;
        undeliverable r | cells "cell a\\nb c" | r (1, "x y") | c.r a | a(b()[])[]""";
    assertThat(events("run --syntax mcalc", program))
        .containsExactly(
            "{'event':'result','outputs':['cells \\'cell a\\\\nb c\\'','undeliverable r'],"
                + "'undeliverable':['c.r a','r (1, \\'x y\\')'],'cells':['a(b)'],'steps':0}");
  }

  @Test
  void aRunOfCellsListsEachPartEvenIfItIsEmpty() {
    assertThat(events("run --syntax mcalc", "name a : cell; a()[]"))
        .containsExactly(
            "{'event':'result','outputs':[],'undeliverable':[],'cells':['a'],'steps':0}");
  }

  @Test
  void aLimitIsADiagnosticThatSaysSo() {
    assertThat(events("run --fuel 0 --syntax lam", "(\\x. x x) (\\x. x x)"))
        .singleElement()
        .asString()
        .startsWith("{'event':'diagnostic','kind':'out-of-fuel','limit':true,");
  }

  @Test
  void aCallerMayAddEventsOfItsOwn() {
    List<String> lines = new ArrayList<>();
    Display json = Display.json(lines::add);
    json.emit("mark", Map.of("parts", List.of(1, true, 0.5, Map.of("a\"", "b"))));
    Display.text(lines::add).emit("mark", Map.of());
    assertThat(lines)
        .containsExactly("{\"event\":\"mark\",\"parts\":[1,true,\"0.5\",{\"a\\\"\":\"b\"}]}");
    assertThatIllegalArgumentException().isThrownBy(() -> json.emit("a", Map.of("event", "b")));
  }

  private static List<String> events(String words, String program) {
    return Invocation.onInput(words + " --format json", program)
        .out()
        .lines()
        .map(line -> line.replace('"', '\''))
        .filter(line -> !line.startsWith("{'event':'output'"))
        .toList();
  }
}
