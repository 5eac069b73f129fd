package org.moldable.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moldable.model.Instance;

class LogFamilyTest {
  private static final String LOG =
      """
      1 0 -1 10 4 -1 -1 -1 -1 -1 1 1 1 -1 -1 -1 -1 -1
      2 0 -1 0 1 -1 -1 -1 -1 -1 1 1 1 -1 -1 -1 -1 -1
      3 0 -1 7 1 -1 -1 -1 -1 -1 1 1 1 -1 -1 -1 -1 -1
      """;

  private static Recipe recipe(String log, String speedup, long replicate) {
    Family family = new LogFamily();
    Map<String, String> given = Map.of("file", "log", "speedup", speedup);
    return new Recipe(
        family, Arguments.of(family, given, name -> log.getBytes(UTF_8)), 50, 2, 1, replicate);
  }

  private static List<Double> work(Recipe recipe) {
    Instance instance = recipe.generate();
    return IntStream.range(0, instance.size()).mapToObj(j -> instance.time(j, 1)).toList();
  }

  @Test
  void drawsTheJobsThatTakeTime() {
    assertThat(work(recipe(LOG, "roofline", 0)))
        .hasSize(50)
        .containsOnly(40.0, 7.0)
        .isEqualTo(work(recipe(LOG, "roofline", 0)))
        .isNotEqualTo(work(recipe(LOG, "roofline", 1)));
  }

  @Test
  void refusesBeforeAnythingIsGenerated() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recipe(LOG + "4 0", "amdahl", 0))
        .withMessageContaining("log, line 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recipe(LOG, "amdal", 0))
        .withMessageContaining("'amdahl'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recipe("; MaxProcs: 4", "amdahl", 0))
        .withMessageContaining("no job");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recipe("job,4\na,1", "amdahl", 0))
        .withMessageContaining("needs 4 machines");
  }
}
