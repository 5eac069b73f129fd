package org.moldable.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moldable.cluster.SessionSource;
import org.moldable.cluster.Slots;
import org.moldable.io.InputException;
import org.moldable.run.TestPlugins;
import org.moldable.run.TestPrograms;
import org.moldable.store.DyingFileSystem;

/** Moldable as a guest in a session with settings of its own. */
class StudiesTest {
  private static final CountDownLatch RELEASE = new CountDownLatch(1);
  private static SparkSession spark;

  @TempDir static Path jars;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    spark =
        SparkSession.builder()
            .master("local[8]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.jars", TestPlugins.jar(jars).toString())
            .config("spark.default.parallelism", 1)
            .config("spark.task.cpus", 2)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.log.level", "OFF")
            .getOrCreate();
    Studies.registerFunctions(spark);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private String conf(String text) throws IOException {
    return Files.writeString(folder.resolve("a.conf"), text).toString();
  }

  private static List<String> query(String sql) {
    return spark.sql(sql).collectAsList().stream().map(row -> row.mkString(",")).toList();
  }

  @Test
  void slotsFollowTheCoresAndNotTheDefaultParallelism() {
    assertThat(Slots.of(SessionSource.borrow(spark).context())).isEqualTo(new Slots(4, 4));
  }

  @Test
  void aRunLeavesTheSessionAndItsOtherJobsAsTheyWere() throws Exception {
    JavaSparkContext context = SessionSource.borrow(spark).context();
    context.setJobGroup("theirs", "their description");
    JavaFutureAction<Void> theirs =
        context.parallelize(List.of(1), 1).foreachAsync(one -> RELEASE.await());
    Object settings = spark.conf().getAll();
    // This file system is known only to the session's own Hadoop settings.
    context.hadoopConfiguration().set("fs.dying.impl", DyingFileSystem.class.getName());
    String dir = "dying://" + folder.resolve("study");

    assertThatThrownBy(() -> Studies.run(spark, conf("instnces = []"), dir))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean 'instances'");
    String conf =
        conf(
            "algorithms = ludwig-tiwari, instances = [{family = amdahl, serial = 0.2, jobs = 5, machines = 4, count = 30}]");
    assertThat(Studies.run(spark, conf, dir))
        .extracting("planned", "written", "failed")
        .containsExactly(30L, 30L, 0L);
    assertThat(Studies.run(spark, conf, dir).written()).isZero();
    assertThat(Studies.open(spark, dir).count()).isEqualTo(30);
    assertThat(
            query(
                """
                SELECT count(*) FROM results
                WHERE makespan = moldable_solve(
                  moldable_generate(family || ':' || params, jobs, machines, seed, replicate),
                  algorithm).makespan"""))
        .containsExactly("30");

    assertThat(spark.conf().getAll()).isEqualTo(settings);
    assertThat(context.getLocalProperty("spark.job.description")).isEqualTo("their description");
    assertThat(context.getLocalProperty("spark.jobGroup.id")).isEqualTo("theirs");
    assertThat(theirs.isDone()).isFalse();
    RELEASE.countDown();
    theirs.get();
  }

  @Test
  void aBadInstanceIsARow() {
    assertThat(
            query(
                """
                SELECT s.status, s.makespan, s.jobs[0].id, s.jobs[0].machines[0][1], s.message
                FROM (SELECT n, moldable_solve(instance, algorithm) AS s FROM VALUES
                  (1, '{"machines":2,"jobs":[{"id":"a","processingTimes":[8,4]}]}', 'refined:epsilon=0.1,time-limit=50ms'),
                  (2, '{"machines":2,"jobs":[{"id":"a","processingTimes":[-8]}]}', 'refined'),
                  (3, '{"machines":2,', 'refined'),
                  (4, NULL, 'refined'),
                  (5, '{"machines":1,"jobs":[{"processingTimes":[8]}]}', 'jansen-land-fptas'),
                  (6, '{}', 'refnied')
                  AS t(n, instance, algorithm))
                ORDER BY n"""))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("ok,4.0,a,1,null"),
            row -> assertThat(row).startsWith("error,null,null,null,the instance").contains("-8"),
            row -> assertThat(row).startsWith("error,null,null,null,the instance"),
            row -> assertThat(row).endsWith("the instance is NULL"),
            row -> assertThat(row).startsWith("not_applicable,"),
            row -> assertThat(row).startsWith("error,").contains("did you mean 'refined'"));
  }

  @Test
  void aPlugInCannotEndTheSessionAndLeavesNoProcessInIt() throws Exception {

    String solve =
        "SELECT moldable_solve(moldable_generate('uniform', %s, 2, 1, 0), '%s').message FROM range(1, 3, 1, 1)";
    assertThat(query(solve.formatted("6 * id - 5", "deadly")))
        .containsExactly("its JVM exited with status 0, as by System.exit or halt", "null");

    String seconds = TestPrograms.uniqueSeconds();
    JavaFutureAction<?> hanging =
        spark.sql(solve.formatted("id + 4", "deadly:sleep=s" + seconds)).javaRDD().countAsync();
    TestPrograms.await("the plug-in hangs", () -> TestPrograms.sleepers(seconds) == 2);
    hanging.cancel(false);
    TestPrograms.await(
        "its processes end",
        () ->
            ProcessHandle.current()
                .children()
                .noneMatch(child -> child.info().command().orElse("").endsWith("java")));
  }

  @Test
  void aWrongArgumentOfGenerateIsNamed() {
    assertThatThrownBy(() -> query("SELECT moldable_generate('uniform', 2.5, 2, 1, 0)"))
        .hasStackTraceContaining("jobs must be a whole number");
    assertThat(query("SELECT moldable_generate('uniform', NULL, 2, 1, 0)")).containsExactly("null");
  }
}
