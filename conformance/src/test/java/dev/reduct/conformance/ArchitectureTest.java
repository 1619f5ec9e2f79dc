package dev.reduct.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LANGUAGES = List.of("core", "session", "choreography", "cell");
  private static final List<String> SHARED =
      List.of(
          "binding",
          "derivation",
          "display",
          "markup",
          "lex",
          "meter",
          "print",
          "source",
          "stack",
          "transition");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.reduct");

  @Test
  void packagesDependOneWay() {
    slices()
        .assignedFrom(new PackagesWithTheirInternals())
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void onlyALanguageItselfKnowsItsClasses() {
    for (String language : LANGUAGES) {
      String[] strangers =
          Stream.concat(SHARED.stream(), LANGUAGES.stream().filter(it -> !it.equals(language)))
              .map(ArchitectureTest::under)
              .toArray(String[]::new);

      noClasses()
          .that()
          .resideInAnyPackage(strangers)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(under(language))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheCommandPrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage(under("cli"))
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  private static String under(String name) {
    return "dev.reduct." + name + "..";
  }

  /** A sealed interface and the hidden classes that it permits must know each other. */
  private static final class PackagesWithTheirInternals implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("dev.reduct")
          ? SliceIdentifier.of(name.replaceFirst("\\.internal\\b.*", ""))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "packages with their internals";
    }
  }
}
