package org.moldable.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.moldable.report.data.MadeUpRows;
import org.moldable.report.data.ReportedRun;
import org.moldable.report.data.Selection;

/** Reports on rows that are written out here, so that each figure can be worked out beside them. */
class ReportPageTest {
  private final MadeUpRows rows = new MadeUpRows();

  private ReportHtml report() throws IOException {
    return ReportHtml.of(rows.reduce());
  }

  private static ReportedRun run(String id, String conf, String jars) {
    return new ReportedRun(0, id, "", 1, 1, "", "", "", "", "", conf, jars);
  }

  @Test
  void comparesWithTheBestBoundAndChargesForFailures() throws IOException {
    rows.add(1, "a", 12, 8, "guarantee", 1.5, "branch", "x")
        .add(1, "b", 15, 10, "guarantee", 2.0, "solve_ms", 2.0)
        .add(2, "a", 10, 10, "guarantee", 1.5, "branch", "y", "jobs", 100, "solve_ms", 100.0)
        .add(
            2,
            "b",
            0,
            0,
            "status",
            "timeout",
            "message",
            "after 8 ms",
            "jobs",
            100,
            "solve_ms",
            8.0);
    ReportHtml report = report();
    assertThat(report.opening())
        .contains("4 rows of 2 algorithms on 2 instances.", "1 row failed: b.");
    assertThat(report.csv("Ratio and time"))
        .satisfiesExactly(
            a -> assertThat(a).matches("f,0.1,a,2,0,0,1.25,10,127.06\\d*,0,20,20,20,1.5,1,.*50%"),
            b -> assertThat(b).matches("f,0.1,b,2,1,0,1.5,75,317.6\\d*,50,,,50,2,2,.*50%"));
    assertThat(report.csv("The commonest messages"))
        .containsExactly(
            "b,timeout,1,after 8 ms,moldable replay 'my study' 2 --algorithm b --epsilon 0.1 --repetition 0");
    assertThat(report.csv("Wins, ties")).containsExactly("1,a,,2 : 0 : 0", "2,b,0 : 0 : 2,");
    assertThat(report.csv("Branches")).containsExactly("a,x,1,50", "a,y,1,50");
    assertThat(report.block("Fitted exponents").getString("csv").lines())
        .startsWith("Algorithm,Of,Exponent of n,± error of n", "a,time,2,");
    assertThat(report.csv("The worst solved rows").get(0)).startsWith("a,20,bound,f,10,4,0.1,");
    assertThat(report.points("Performance profile of makespan", 0)).isEqualTo("[[1, 100]]");
    assertThat(report.points("Performance profile of makespan", 1)).isEqualTo("[[1.25, 50]]");
    assertThat(report.points("Gap against n", 0)).isEqualTo("[[10, 1.2], [100, 1]]");
  }

  @Test
  void aSweepOpensWithItsBestSettingAndIsBrokenDown() throws IOException {
    ReportHtml report = ReportHtml.of(MadeUpRows.sweep(400).reduce());
    assertThat(report.opening())
        .contains(
            "Best of 26 variants: annealer cooling=0.99 time-limit=1s @4be7d210",
            "But on amdahl serial=0.3, annealer cooling=0.9 time-limit=1s @4be7d210 is",
            "@4be7d210, is significantly better than @9f3a01c2 in 12 of 12 settings",
            "that of annealer cooling=0.99 @4be7d210 within 10ms and",
            "No row failed");
    assertThat(report.block("Mean gap (%) by kind").getString("csv"))
        .startsWith(
            "Rank,Variant,amdahl,amdahl serial=0.01,amdahl serial=0.3,power,uniform,set hard");
    assertThat(report.block("annealer against time-limit").getStringList("x.categories"))
        .containsExactly("10ms", "100ms", "1s");
    assertThat(
            report.block("Quality against time").getConfigList("series").get(0).getList("points"))
        .hasSize(3);
    assertThat(report.points("Gap against serial", 0)).matches("\\[\\[0.01, .*\\[0.3, .*");
    assertThat(report.csv("Means of the metrics")).hasSize(24).first().asString().endsWith(",3000");
  }

  @Test
  void anAlgorithmOnFewInstancesTakesNoneFromTheOthers() throws IOException {
    for (int instance = 0; instance < 200; instance++) {
      rows.add(instance, "a", 1.1, 1).add(instance, "b", 1.2, 1);
      if (instance < 20) {
        rows.add(instance, "dropped", 1.05, 1);
      }
    }
    assertThat(report().opening())
        .contains("Best of 2 algorithms: a", "on 200 instances", "dropped ran on 20 of the")
        .contains("5.00 points ahead of a on 20 shared instances");
  }

  @Test
  void theBestSettingHasItsOwnHeadlineWhereARivalWins() throws IOException {
    rows.add(1, "a", 1, 1)
        .add(1, "b", 3, 1, "settings", "x=1")
        .add(1, "b", 2, 1, "settings", "x=2");
    assertThat(report().opening())
        .contains("by chance: a\nBest setting of b, perhaps by chance: b x=2");
  }

  @Test
  void aBaselineThatWinsEverywhereHidesNoExceptionAmongTheSettings() throws IOException {
    for (int instance = 0; instance < 80; instance++) {
      String family = instance < 20 ? "x" : "y";
      rows.add(instance, "a", 1, 1, "family", family);
      rows.add(instance, "b", 1.5, 1, "family", family, "settings", "k=1");
      rows.add(instance, "b", instance < 20 ? 1.25 : 2, 1, "family", family, "settings", "k=2");
      rows.add(instance, "b", instance < 20 ? 1.25 : 3, 1, "family", family, "settings", "k=3");
    }
    ReportHtml report = report();
    assertThat(report.opening())
        .contains("Best setting of b: b k=1", "But on x, b k=2 is significantly better")
        .contains("None has a significantly smaller mean than rank 1");
    assertThat(report.html())
        .contains("b k=1</td><td class=\"number\">50.0</td><td class=\"number own-best\">50.0<")
        .contains("b k=2</td><td class=\"number own-best\">25.0</td><td class=\"number\">100<")
        .contains("b k=3</td><td class=\"number own-best\">25.0<");
  }

  @Test
  void twoEqualVersionsCastNoDoubtOnTheirBestSetting() throws IOException {
    for (int instance = 0; instance < 20; instance++) {
      for (int k = 1; k <= 2; k++) {
        String own = "k=" + k;
        rows.add(instance, "b", 1 + k, 1, "settings", own, "replaced", true);
        rows.add(
            instance, "b", 1 + k, 1, "settings", own, "algorithm_version", "2", "run_id", "r2");
      }
    }
    assertThat(report().opening()).contains("4 variants, its version perhaps by chance: b k=1 @2");
  }

  @Test
  void aBaselineHidesNoSettingThatWinsNearlyEverywhere() throws IOException {
    for (int instance = 0; instance < 100; instance++) {
      rows.add(instance, "a", 1, 1).add(instance, "b", 1.002, 1, "settings", "k=1");
      rows.add(instance, "b", 1.001, 1, "settings", "k=2", "status", instance > 0 ? "ok" : "error");
    }
    assertThat(report().opening())
        .contains("by chance: b k=1", "But b k=2 (1 unsolved) beats it on 99 instances");
  }

  @Test
  void aBuiltInAlgorithmHasItsColourWhateverItsRivals() throws IOException {
    rows.add(1, "refined", 1, 1).add(1, "ludwig-tiwari", 2, 1).add(1, "a", 3, 1);
    assertThat(report().block("Solved rows").getConfigList("series"))
        .extracting(series -> series.getInt("style"))
        .containsExactly(0, 2, 1);
  }

  @Test
  void aChangeForTheWorseIsCalledSoAndStillHasItsBestSetting() throws IOException {
    for (int instance = 0; instance < 20; instance++) {
      for (int k = 1; k <= 2; k++) {
        rows.add(instance, "a", 1 + k, 1, "settings", "k=" + k, "replaced", true);
        rows.add(
            instance,
            "a",
            6 - k,
            1,
            "settings",
            "k=" + k,
            "algorithm_version",
            "2",
            "run_id",
            "r2");
      }
    }
    assertThat(report().opening())
        .contains(
            "variants: a k=1 @1 (old)", "worse than @1 in 2 of 2 settings, and better in none.")
        .contains("Its own best is a k=2 @2, at rank 3.");
  }

  @Test
  void warnsThatARowWithATimeLimitMayReplayDifferently() throws IOException {
    rows.add(1, "a", 2, 1);
    assertThat(report().html()).doesNotContain("come out differently");
    assertThat(ReportHtml.of(rows.reduce(), run("r1", "{\"time-limit\":1}", "")).html())
        .contains("come out differently");
  }

  @Test
  void latexBreaksHeadingsThatAreWiderThanTheirCellsAndWrapsCommands() throws IOException {
    rows.add(1, "a", 2, 1);
    assertThat(report().block("The worst").getString("tex"))
        .contains(
            "p{6cm}}",
            "& \\begin{tabular}[b]{@{}r@{}}Gap\\\\(\\%)\\end{tabular} &",
            "& To replay it \\\\");
  }

  @Test
  void anAlgorithmAtAnotherEpsilonIsNamed() throws IOException {
    rows.add(1, "a", 2, 1).add(2, "a", 2, 1).add(1, "b", 1, 1, "epsilon", 0.01);
    assertThat(report().opening()).contains("(f at ε = 0.1)", "The rows of b are at another ε");
  }

  @Test
  void aFalseBoundCostsTheRankAndEveryOtherBoundOfItsAuthor() throws IOException {
    rows.add(1, "honest", 10, 8).add(1, "liar", 11, 11);
    rows.add(2, "honest", 20, 8).add(2, "liar", 10, 10, "certified_bound", 9.0);
    ReportHtml report = report();
    assertThat(report.opening())
        .contains("refutes the lower bound of 1 row: liar", "alone: honest")
        .doesNotContain("No row failed");
    assertThat(report.csv("Ranking").get(1)).startsWith("–,liar,2,0,24.30555");
    assertThat(report.csv("Refuted claims"))
        .containsExactly(
            "liar,bound,1,moldable replay 'my study' 1 --algorithm liar --epsilon 0.1 --repetition 0");
    assertThat(ReportHtml.of(rows.reduce(new Selection(List.of("liar"), "", 1))).opening())
        .contains("2 rows of 1 algorithm", "refutes the lower bound", "No ranking");
  }

  @Test
  void aPlantedOptimumIsTheBoundAndRefutesGuarantees() throws IOException {
    rows.add(1, "a", 16, 9, "family", "planted", "params", "optimum=10", "guarantee", 1.5);
    assertThat(report().opening())
        .contains("60.0% above the optimum", "refutes the guarantee of 1 row")
        .doesNotContain("No row failed");
  }

  @Test
  void versionsOnDifferentInstancesAreNeitherPooledNorCompared() throws IOException {
    rows.add(1, "a", 2.7, 1).add(2, "a", 1.22, 1, "algorithm_version", "2", "run_id", "r2");
    ReportHtml report = report();
    assertThat(report.opening()).contains("@2, shares no instance and setting with @1");
    assertThat(report.csv("Ratio and time"))
        .satisfiesExactly(
            newer -> assertThat(newer).startsWith("f,0.1,a @2,1,0,0,1.22,"),
            older -> assertThat(older).startsWith("f,0.1,a @1,1,0,0,2.7,"));
  }

  @Test
  void readsAsManyReplacedVersionsAsAskedButNoReplacedCopyOfARow() throws IOException {
    for (int version = 1; version <= 3; version++) {
      rows.add(
          1,
          "a",
          2,
          1,
          "algorithm_version",
          "" + version,
          "run_id",
          "r" + version,
          "replaced",
          true);
    }
    rows.add(1, "a", 1.5, 1, "algorithm_version", "3", "run_id", "r4");
    assertThat(report().csv("Algorithms")).containsExactly("a,,3,1,0", "a,,2,1,1");
    assertThat(report().opening()).doesNotContain("copies", "disagree");
    assertThat(ReportHtml.of(rows.reduce(new Selection(List.of(), "", 0))).csv("Algorithms"))
        .containsExactly("a,,3,1,0");
  }

  @Test
  void aRowOfTwoStudiesCountsOnce() throws IOException {
    rows.add(1, "a", 2, 1, "study", 1).add(1, "a", 2, 1).add(2, "a", 3, 1, "study", 1);
    assertThat(report().opening())
        .contains("2 rows of", "others: 1 row")
        .doesNotContain("disagree");
    rows.add(2, "a", 4, 1);
    assertThat(report().opening()).contains("2 rows of", "disagree on 1 row", "200% above");
  }

  @Test
  void aCommandHasWhatTheRunOfItsRowNeeded() throws IOException {
    rows.add(1, "plug-in", 2, 1, "study", 1)
        .add(
            1,
            "program",
            3,
            1,
            "run_id",
            "r2",
            "settings",
            "a=1,b=x\\, y",
            "repetition",
            2,
            "epsilon",
            1e-4);
    String conf = "{\"algorithms\":[\"x\",{\"name\":\"program\",\"command\":[\"p\"]}]}";
    ReportHtml report =
        ReportHtml.of(rows.reduce(), run("r2", conf, ""), run("r1", "{}", "it's.jar"));
    assertThat(report.html())
        .contains("--allow-commands starts a program", "--jars loads the code");
    assertThat(report.csv("The worst"))
        .satisfiesExactly(
            a ->
                assertThat(a)
                    .endsWith(
                        "other 1 --algorithm plug-in --epsilon 0.1 --repetition 0 --jars 'it'\\''s.jar'"),
            b ->
                assertThat(b)
                    .contains(
                        "--set a=1 --set 'b=x, y' --epsilon 0.0001 --repetition 2 --allow-commands"));
  }

  @Test
  void aRivalThatWinsNearlyEverywhereIsNamedThoughOneTimeoutCostsItTheRank() throws IOException {
    rows.add(0, "steady", 1.002, 1).add(0, "bold", 0, 0, "status", "timeout");
    for (int instance = 1; instance < 100; instance++) {
      rows.add(instance, "steady", 1.002, 1).add(instance, "bold", 1.001, 1);
    }
    assertThat(report().opening())
        .contains(
            "by chance: steady", "bold (1 unsolved) beats it on 99 instances and loses on 1,");
  }

  @Test
  void theOpeningSaysWhereItsMeanHoldsPenalties() throws IOException {
    rows.add(1, "a", 1, 1).add(2, "a", 0, 0, "status", "not_applicable");
    assertThat(report().opening()).contains("50.0% above", "counts 1 unsolved row as 100%");
  }

  /** Seven wins of seven have p = 2 · 2 / 128 in one part, which is no finding among ten. */
  @Test
  void anExceptionMustBeMoreThanChanceAmongAllParts() throws IOException {
    for (int instance = 0; instance < 70; instance++) {
      String family = "f" + instance / 7;
      rows.add(instance, "a", 1.1, 1, "family", family);
      rows.add(instance, "b", instance < 7 ? 1.05 : 1.2, 1, "family", family);
    }
    assertThat(report().opening()).contains("None has a significantly").doesNotContain("But on");
  }

  @Test
  void anExceptionNeedNotBeTheBestOfItsPart() throws IOException {
    for (int instance = 0; instance < 60; instance++) {
      String family = instance < 20 ? "x" : "y";
      rows.add(instance, "a", 1.1, 1, "family", family);
      rows.add(instance, "b", instance < 20 ? 1.099 : 1.5, 1, "family", family);
      rows.add(instance, "c", instance < 10 ? 1 : instance < 20 ? 1.19 : 1.5, 1, "family", family);
    }
    assertThat(report().opening()).contains("But on x, b is significantly better");
  }

  @Test
  void aReplacedVersionDoesNotWinATieByItsTime() throws IOException {
    rows.add(1, "a", 2, 1, "replaced", true);
    rows.add(1, "a", 2, 1, "algorithm_version", "2", "run_id", "r2", "solve_ms", 2.0);
    assertThat(report().opening()).contains("by chance: a @2");
  }

  @Test
  void aFalseBoundInARowThatIsLeftOutIsExplained() throws IOException {
    rows.add(1, "a", 10, 8).add(1, "b", 10, 8).add(1, "b", 11, 11, "replaced", true);
    assertThat(report().opening()).contains("No rank for b").doesNotContain("no bound is refuted");
  }

  @Test
  void aLineOfASweepDoesNotBreakWhereItsSettingsGetLong() throws IOException {
    rows.add(1, "a", 2, 1, "settings", "cooling=0.9,neighbourhood=swaps");
    rows.add(1, "a", 3, 1, "settings", "cooling=0.999,neighbourhood=swaps");
    assertThat(report().points("a against cooling", 0)).isEqualTo("[[0, 2], [1, 3]]");
  }

  @Test
  void aSingleRowMakesAReportAndNamesStayText() throws IOException {
    rows.add(
        1,
        "=1+1",
        0,
        0,
        "family",
        "a_b%",
        "jobs",
        0,
        "branch",
        "</script><i>",
        "solve_ms",
        0.0,
        "metrics",
        Map.of("=<u>", 1.0),
        "params",
        "x=\"><s>");
    ReportHtml report = ReportHtml.of(rows.reduce(), run("r1", "</pre><b>", ""));
    assertThat(report.html().substring(0, report.html().indexOf("</main>")))
        .doesNotContain("</script><i>", "</pre><b>", "<u>", "<s>", " src=", " href=");
    assertThat(report.csv("Ratio and time"))
        .containsExactly("a_b%,0.1,'=1+1,1,0,0,,0,,0,0,0,0,,0.0001,optimum");
    assertThat(report.block("Means of").getString("csv")).contains(",'=<u>");
    assertThat(report.block("Ratio and time").getString("tex")).contains("a\\_b\\% & 0.1 & =1+1 &");
    assertThat(report.block("Branches").getString("tex")).contains("\\textless{}/script");
  }

  @Test
  void aStudyWithoutRowsSaysSo() throws IOException {
    assertThat(report().html()).contains("<p>0 rows of 0 algorithms on 0 instances.</p>");
  }

  @Test
  void theSizeIsBoundedWhateverTheGridAndTheMessages() throws IOException {
    for (int id = 0; id < 30_000; id++) {
      String word = id % 2 == 0 ? "common" : Integer.toString(id, 26).replaceAll("\\d", "z");
      rows.add(
          id,
          "a",
          1 + id / 1e5,
          1,
          "jobs",
          id + 1,
          "machines",
          id + 1,
          "params",
          "p=" + id,
          "epsilon",
          (id % 499 + 1) / 500.0,
          "status",
          id % 3 == 0 ? "error" : "ok",
          "message",
          word,
          "branch",
          word,
          "metrics",
          Map.of(word, 1.0));
    }
    ReportHtml report = report();
    assertThat(report.html().indexOf("</main>")).isLessThan(250_000);
    assertThat(report.opening()).contains("to show each: p of f", "6 of the 499 values of ε");
    assertThat(report.csv("The commonest messages"))
        .hasSize(FailuresSection.MOST_MESSAGES)
        .first()
        .asString()
        .startsWith("a,error,5000,common,");
  }

  @Test
  void refusesTooManyVariantsAndUnknownNames() {
    for (int alpha = 0; alpha < 401; alpha++) {
      rows.add(1, "greedy", 1, 1, "settings", "alpha=" + alpha);
    }
    assertThatThrownBy(rows::reduce).hasMessageContainingAll("401 variants", "--where");
    assertThatThrownBy(() -> rows.reduce(new Selection(List.of("gredy"), "", 1)))
        .hasMessageContainingAll("--algorithms", "gredy", "greedy");
  }
}
