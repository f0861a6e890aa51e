package org.ringseq.recurrence;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generic code names no concrete ring. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.ringseq.poly", "org.ringseq.recurrence");

  private static ArchRule namesNoRing(String packages) {
    return noClasses()
        .that()
        .resideInAPackage(packages)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ringseq.rings..", "org.apache.commons.math3..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.ringseq.recurrence.solver..", "org.ringseq.poly.."})
  @Tag("slow")
  void genericCodeNamesNoRing(String packages) {
    namesNoRing(packages).check(PRODUCT);
  }

  @Test
  @Tag("slow")
  void theRuleNoticesCodeThatDoes() {
    assertTrue(namesNoRing("org.ringseq.recurrence.exact..").evaluate(PRODUCT).hasViolation());
  }
}
