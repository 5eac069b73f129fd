package org.moldable.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTest {
  private static final List<String> NAMES =
      List.of("run", "solve", "jansen-ohnesorge", "jansen-land", "jansen-land-fptas");

  @ParameterizedTest
  @CsvSource({"rnu,run", "SOLVE,solve", "ohnesorge,jansen-ohnesorge", "jansen_land,jansen-land"})
  void findsWhatWasMeant(String typed, String meant) {
    assertThat(Nearest.suggest(typed, NAMES)).contains(meant);
  }

  @Test
  void suggestsNothingUnlike() {
    assertThat(Nearest.unknown("name", "xyzzy", List.of("run", "solve")))
        .isEqualTo("unknown name 'xyzzy'; choose from run, solve");
  }
}
