package dev.crcsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
  @ParameterizedTest
  @EnumSource(Subject.class)
  void allContestantsAgree(Subject subject) {
    assertThatCode(() -> Comparison.requireAgreement(subject)).doesNotThrowAnyException();
  }
}
