package org.moldable.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moldable.algorithm.Algorithm;
import org.moldable.algorithm.Algorithms;
import org.moldable.algorithm.LowerBound;
import org.moldable.algorithm.NotApplicableException;
import org.moldable.algorithm.Options;
import org.moldable.io.ClaimedSchedule;
import org.moldable.io.InstanceReader;
import org.moldable.io.ReadOptions;
import org.moldable.io.ScheduleReader;
import org.moldable.model.Instance;
import org.moldable.model.Solution;
import org.moldable.model.Tolerance;
import org.moldable.verify.Verifier;

/** Replays the finds in {@code data/worst-cases}. */
class WorstCasesTest {
  private static final Path FOLDER = Path.of("../data/worst-cases");

  static List<String> finds() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.map(f -> f.getFileName() + "").filter(name -> name.endsWith(".json")).toList();
    }
  }

  private static Instance instance(String name) {
    return InstanceReader.read(FOLDER.resolve(name), ReadOptions.defaults().withStrict(true))
        .instance();
  }

  private static Config note(String name) {
    return ConfigFactory.parseFile(FOLDER.resolve(name).toFile()).getConfig("hunt");
  }

  /** Returns the makespan of the witness, having checked that it is valid and optimal. */
  private static double optimum(String name, Instance instance) {
    ClaimedSchedule witness = ScheduleReader.read(FOLDER.resolve("optimal").resolve(name)).get(0);
    assertThat(witness.findFault(instance)).isEmpty();
    double makespan = witness.toSchedule(instance).makespan();
    if (!Tolerance.same(makespan, LowerBound.of(instance))) {
      assertThat(Algorithms.named("exact").solve(instance).lowerBound())
          .isCloseTo(makespan, within(1e-9));
    }
    return makespan;
  }

  private static Verdict verdict(Algorithm algorithm, Instance instance, Config note, double best) {
    Options options = Options.defaults().withEpsilon(note.getDouble("epsilon"));
    Solution solution = algorithm.solve(instance, options);
    assertThat(Verifier.findFault(instance, solution)).isEmpty();
    return Verdict.of(instance, solution, best);
  }

  /** A change that moves one of these ratios must hunt again, and update docs/findings.md. */
  @ParameterizedTest
  @MethodSource("finds")
  void theAlgorithmStillEndsAtItsRecordedTrueRatio(String name) {
    Instance instance = instance(name);
    Config note = note(name);
    Algorithm algorithm = Algorithms.named(note.getString("algorithm"));
    Verdict verdict = verdict(algorithm, instance, note, optimum(name, instance));
    assertThat(verdict.ratio()).isCloseTo(note.getDouble("ratio"), within(1e-6));
    assertThat(verdict.branch()).isEqualTo(note.hasPath("branch") ? note.getString("branch") : "");
  }

  @ParameterizedTest
  @MethodSource("finds")
  void everyPolynomialAlgorithmKeepsItsGuaranteeOnIt(String name) {
    Instance instance = instance(name);
    double optimum = optimum(name, instance);
    for (Algorithm algorithm : Algorithms.all()) {
      try {
        if (!algorithm.name().matches("exact.*|within-epsilon")) {
          assertThat(verdict(algorithm, instance, note(name), optimum).fault())
              .as(algorithm.name())
              .isNull();
        }
      } catch (NotApplicableException e) {
        assertThat(algorithm.name()).endsWith("fptas");
      }
    }
  }
}
