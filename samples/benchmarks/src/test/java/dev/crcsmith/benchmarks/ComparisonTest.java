package dev.crcsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
  @ParameterizedTest
  @EnumSource(Subject.class)
  void allContestantsAgree(Subject subject) {
    assertThatCode(() -> Comparison.requireAgreement(subject)).doesNotThrowAnyException();
  }

  @Test
  void aTableLeavesOutOnlyItsEmptyColumns() {
    assertThat(Report.table("T", "A | B | C", List.of(List.of("a", "", ""), List.of("b", "", "1"))))
        .isEqualTo("\n## T\n\n| A | C |\n|---|--:|\n| a |  |\n| b | 1 |\n");
  }
}
