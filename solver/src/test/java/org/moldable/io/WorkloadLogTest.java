package org.moldable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.moldable.io.ReadText.assertRefused;
import static org.moldable.io.ReadText.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moldable.model.Instance;

class WorkloadLogTest {
  private static String job(int number, int time, int allocated, int requested, int status) {
    return "  %d 0 -1 %d\t%d -1 -1 %d -1 -1 %d 1 1 -1 -1 -1 -1 -1\n"
        .formatted(number, time, allocated, requested, status);
  }

  @Test
  void skipsAndCountsWhatIsUnknown() {
    LoadedInstance loaded =
        load(
            "; MaxNodes: 16\n; MaxProcs: 64\n"
                + job(1, 100, 4, 8, 1)
                + job(1, 40, 4, 8, 2)
                + job(2, -1, 4, 4, 5)
                + job(3, 50, -1, 2, 0)
                + job(4, 50, -1, -1, 1)
                + job(5, 0, 1, 1, 1));
    Instance instance = loaded.instance();
    assertThat(instance.machines()).isEqualTo(64);
    assertThat(new String[] {instance.id(0), instance.id(1), instance.id(2)})
        .containsExactly("1", "3", "5");
    assertThat(instance.time(1, 2)).isCloseTo(50, within(1e-9));
    assertThat(loaded.notes())
        .singleElement()
        .asString()
        .contains("3 logged jobs", "skipped 2 jobs", "1 record of a part");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amdahl|347.826",
        "Amdahl: serial = 0.5|160",
        "power:0.5|200",
        "roofline|400",
        "roofline:parallelism=2|200",
        "overhead:overhead=0.05|250",
        "downey|290.909",
        "downey:variance=0,parallelism=3|300"
      })
  void theCurvePassesThroughTheLoggedRun(String model, double sequential) {
    Instance instance =
        load(job(1, 100, 4, -1, 1), ReadOptions.defaults().withSpeedup(model)).instance();
    assertThat(instance.machines()).isEqualTo(4);
    assertThat(instance.time(0, 4)).isCloseTo(100, within(1e-9));
    assertThat(instance.time(0, 1)).isCloseTo(sequential, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "donwey,mean 'downey'",
    "amdahl:seriel=1,mean 'serial'",
    "amdahl:serial=2,serial must be",
    "power:alpha=x,alpha=NUMBER"
  })
  void refusesAWrongModel(String model, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReadOptions.defaults().withSpeedup(model))
        .withMessageContaining(cause);
  }

  @Test
  void namesTheLineAndTheCause() {
    assertRefused(job(1, 5, 1, 1, 1) + "2 0 -1 7", 2, "18 fields, but this one has 4");
    assertRefused(job(1, 5, 1, 1, 1) + job(1, 6, 1, 1, 1), 2, "give --job-column row");
    assertRefused(job(1, 5, 1, 1, 1) + "x ".repeat(18), 2, "'x', which is no time");
  }

  @Test
  void aHeaderAndNegativeValuesAreNoJobs() {
    LoadedInstance loaded =
        load(
            "; MaxProcs: 4\n"
                + "field\t".repeat(20)
                + "\n"
                + job(1, -1359980917, 1, 1, 1)
                + job(2, 7, -2, 4, 1));
    assertThat(loaded.instance().size()).isEqualTo(1);
    assertThat(loaded.instance().time(0, 4)).isCloseTo(7, within(1e-9));
    assertThat(loaded.notes().get(0)).contains("skipped 1 job", "from line 3");
  }

  @Test
  void optionsNumberTheJobsAndChooseTheirStatus() {
    ReadOptions options =
        ReadOptions.defaults().withJobColumns(List.of("row")).withCompletedStates(List.of("1"));
    Instance instance =
        load(job(7, 5, 1, 1, 1) + job(8, 1, 1, 1, 0) + job(7, 6, 1, 1, 1), options).instance();
    assertThat(instance.size()).isEqualTo(2);
    assertThat(instance.id(1)).isEqualTo("3");
    assertThat(instance.time(1, 1)).isEqualTo(6);
  }

  @Test
  void aTableWithEighteenCountsIsNoLog() {
    String counts = "\t1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12\t13\t14\t15\t16\t17\t18";
    assertThat(ReadText.jobs(counts + "\na\t5")).isEqualTo("m=18 a 1:5");
  }
}
