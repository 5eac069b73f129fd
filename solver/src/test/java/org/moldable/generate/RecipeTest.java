package org.moldable.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moldable.model.Instance;
import org.moldable.model.Job;

class RecipeTest {
  private static final Family AMDAHL = Families.named("amdahl");
  private static final Arguments DEFAULTS = Arguments.of(AMDAHL, Map.of());

  /** Makes one job, whose time stands in a file. */
  private static final class FromFile implements Family {
    final AtomicInteger parses = new AtomicInteger();

    @Override
    public String name() {
      return "from-file";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.file("log", "the time"), Parameter.text("note", "a,b", List.of(), "any"));
    }

    @Override
    public Instance generate(int jobs, int machines, Arguments arguments, Draws draws) {
      int time =
          arguments.file(
              "log",
              Integer.class,
              in -> {
                parses.incrementAndGet();
                return new Scanner(in, UTF_8).nextInt();
              });
      return Instance.of(machines, List.of(Job.of(time)));
    }
  }

  private static Arguments log(Family family, String name, String content) {
    return Arguments.of(family, Map.of("log", name), file -> content.getBytes(UTF_8));
  }

  @Test
  void eachOfTheSixValuesChangesTheIdAndTheInstance() {
    Family power = Families.named("power");
    List<Recipe> recipes =
        List.of(
            new Recipe(AMDAHL, DEFAULTS, 3, 4, 5, 6),
            new Recipe(power, Arguments.of(power, Map.of()), 3, 4, 5, 6),
            new Recipe(AMDAHL, Arguments.of(AMDAHL, Map.of("serial", "0")), 3, 4, 5, 6),
            new Recipe(AMDAHL, DEFAULTS, 4, 4, 5, 6),
            new Recipe(AMDAHL, DEFAULTS, 3, 5, 5, 6),
            new Recipe(AMDAHL, DEFAULTS, 3, 4, 6, 6),
            new Recipe(AMDAHL, DEFAULTS, 3, 4, 5, 7));
    assertThat(recipes.stream().map(Recipe::id)).doesNotHaveDuplicates();
    assertThat(recipes.stream().map(r -> r.generate().time(0, 1))).doesNotHaveDuplicates();
  }

  @Test
  void allSpellingsOfAValueAreOne() {
    assertThat(
            Stream.of("0.10", ".1", "1E-1", " +0.1 ")
                .map(text -> Arguments.of(AMDAHL, Map.of("serial", text, "max-work", "1e2")))
                .map(Arguments::canonical))
        .containsOnly("max-work=100,min-work=1,serial=0.1,share=1");
    assertThat(Stream.of(Double.parseDouble("2e23"), 1e-50, -0.0, 1e9).map(Parameter::decimal))
        .containsExactly("2e23", "1e-50", "0", "1000000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amdahl|serial|2|serial must be a number from 0 to 1, or random, not '2'",
        "amdahl|share|NaN|share must be a number from 0 to 1, not 'NaN'",
        "amdahl|share|1d|share must be a number from 0 to 1, not '1d'",
        "amdahl|seriel|0|family amdahl: unknown parameter 'seriel'; did you mean 'serial'?",
        "amdahl|min-work|101|min-work = 101 is above max-work = 100",
        "uniform|min-work|1.5|min-work must be a whole number from 1 to 10000, not '1.5'",
        "unifrom|min-work|1|unknown family 'unifrom'"
      })
  void aWrongValueIsNamed(String name, String key, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> {
              Family family = Families.named(name);
              new Recipe(family, Arguments.of(family, Map.of(key, value)), 1, 1, 1, 0).generate();
            })
        .withMessageStartingWith(message);
  }

  @Test
  void aFileCountsByItsContentAndMustExist() {
    Family family = new FromFile();
    assertThat(log(family, "a", "7"))
        .isEqualTo(log(family, "b", "7"))
        .isNotEqualTo(log(family, "a", "8"))
        .hasToString("log=sha256:7902699be42c8a8e46fb,note=a\\,b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arguments.of(family, Map.of()))
        .withMessage("family from-file needs 'log': the time");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arguments.of(family, Map.of("log", "absent.swf")))
        .withMessage("log: there is no file absent.swf");
  }

  @Test
  void aSerializedCopyCarriesItsFileAndParsesItOnce() throws IOException, ClassNotFoundException {
    FromFile family = new FromFile();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(log(family, "a", "7"));
    }
    Arguments copy =
        (Arguments)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    for (int replicate = 0; replicate < 3; replicate++) {
      assertThat(new Recipe(family, copy, 1, 1, 1, replicate).generate().time(0, 1)).isEqualTo(7);
    }
    assertThat(family.parses).hasValue(1);
  }

  @Test
  void anInstanceOfTheWrongSizeIsRefused() {
    Family family = new FromFile();
    assertThatIllegalStateException()
        .isThrownBy(new Recipe(family, log(family, "a", "7"), 2, 1, 1, 0)::generate)
        .withMessage("family from-file made 1 jobs on 1 machines, not 2 on 1");
  }
}
