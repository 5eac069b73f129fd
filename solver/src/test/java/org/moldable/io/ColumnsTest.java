package org.moldable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.moldable.io.ReadText.assertRefused;
import static org.moldable.io.ReadText.jobs;
import static org.moldable.io.ReadText.load;
import static org.moldable.io.ReadText.note;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column of a table holds what: by its heading, by its cells, or by an option. */
class ColumnsTest {
  private static final ReadOptions NONE = ReadOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nodes,Runtime\n1,10\n2,6",
        "threads,time,speedup\n1,10,1.00x\n2,6,1.67x",
        "threads,time,speedup,efficiency\n1,10,1,1\n2,6,1.67,0.83\nAverage,8,1.3,0.9",
        "MPI ranks,Time(s),FOM\n1,10,3\n2,6,5",
        ",threads,time\n0,1,10\n1,2,6",
        "run,threads,time\n1,1,9.5\n2,1,10.5\n1,2,6\n2,2,6",
        "date,threads,time,host\n2024-01-01,1,10,n1\n2024-01-02,2,6,n2",
        "threads,time,observation\n1,10,baseline\n2,6,scales well",
        "threads,run 1,run 2,run 3\n1,10,9,12\n2,6,6,7",
        "threads,run1,run2,avg\n1,9,11,10\n2,5,7,6",
        "threads,mean,median,stddev\n1,11,10,1\n2,7,6,1",
        "threads,real,user,sys\n1,0m10s,0m9s,0m1s\n2,0m6s,0m10s,0m2s",
        "threads,sort_time\n1,10\n2,6",
        "p,T(p),S(p),E(p)\n1,10,1,1\n2,6,1.67,0.83",
        "nodes,threads,time\n1,1,10\n1,2,6",
        "Config,Time\n1 thread,10\n2 threads,6",
        "threads,time\nserial,9\n1,10 ± 0.2\n2,6 (1.7x)\n4,OOM\n8,-",
        "threads,time\n-,[s]\n1,10\n2,6\n\nMeasured on a laptop, 4 cores.",
        "# threads time\n1 10\n2 6",
        "Threads   Time (s)   Speedup\n1         10         1.0\n2         6          1.7",
        "+---------+------+\n| Threads | Time |\n+---------+------+\n| 1 | 10 s |\n| 2 | 6 s |\n+---------+------+",
        " threads | time\n---------+------\n       1 |   10\n       2 |    6\n(2 rows)"
      })
  void oneProgramIsNamedAfterItsFile(String table) {
    assertThat(jobs(table)).isEqualTo("m=2 f 1:10 2:6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cores,median,index\n1,10,8\n2,6,5",
        "median,index,cores\n10,8,1\n6,5,2",
        "cores,median (s),index (s),memory (MB),speedup\n1,10,8,70,1\n2,6,5,90,1.7",
        ",median,index\n1 core,10,8\n2 cores,6,5",
        "Cores | median | index\n--|--|--\n1 | 10 | 8\n2 | **6** | _5_\n\nUse `a | b` to pipe.",
        "Filter | 1 | 2\n--|--|--\nmedian | 10 | 6\n\nindex | 8 | 5",
        "| Timings | | |\n|-|-|-|\n| job | 1 | 2 |\n| median | 10 | 6 |\n| index | 8 | 5 |",
        "JobID,NCPUS,Elapsed\nmedian,1,10\nmedian,2,6\nindex,1,8\nindex,2,5",
        "filter,cores,time\nmedian,1,10\n,2,6\nindex,1,8\n,2,5",
        "date,algorithm,cores,time\n2024-01-01,median,1,10\n2024-01-01,median,2,6\n2024-01-01,index,1,8\n2024-01-01,index,2,5",
        "job;cores;time\n\33[1;32mmedian\33(B\33[m;1;10\nmedian;2;6\nindex;1;8\nindex;2;5",
        "job,cores,time,status\nmedian,1,4,FAILED\nmedian,1,10,ok\nmedian,2,6,ok\nindex,1,8,ok\nindex,2,5,no errors",
        "job,cores,time,exit_code\nmedian,1,4,137\nmedian,1,10,0\nmedian,2,6,0\nindex,1,8,0\nindex,2,5,0",
        "time,job,cores,duration\n2024-01-01,median,1,10\n2024-01-01,median,2,6\n2024-01-01,index,1,8\n2024-01-01,index,2,5",
        "job,1,2\n,s,s\nmedian,10,6\nindex,8,5\nspeedup,1,1.6",
        "# Filters\n\n| Flag | Use |\n|-|-|\n| -j | jobs |\n\n| Filter | 1 | 2 |\n|-|-|-|\n| **median** | 10 | **6** |\n| `index` | 8 | 5 |\n\nBest of 3, on 2 cores.\n\n## Speed-up\n\n| Filter | 1 | 2 |\n|-|-|-|\n| median | 1 | 1.7 |"
      })
  void readsTwoPrograms(String table) {
    assertThat(jobs(table)).isEqualTo("m=2 median 1:10 2:6 index 1:8 2:5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "timestamp,duration,num_gpus,cluster\n2024-03-04 08:00,60,1,a\n2024-03-04 08:00,700,1,a\n2024-03-04 08:00,90,4,b",
        "vc,timestamp,duration,gpus\na,1709539205,60,1\na,1709539205,700,1\nb,1709539205,90,4\nb,1709539205,5,0",
        "submit_time,run_time,num_procs,user_id\n0,60,1,3\n0,700,1,3\n15,90,4,7\nTotal,850,6,"
      })
  void eachRowOfALogWithoutNamesIsAJob(String table) {
    assertThat(jobs(table)).isEqualTo("m=4 1 1:60 2 1:700 3 4:90");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments(
            "job,%CPU,time\na,100,10\nb,350,6",
            1, "the columns are 'job', '%CPU', 'time'; give --machines-column"),
        arguments(
            "job,nodes,cores,time\na,1,32,9\na,2,64,5",
            1,
            "--machines-column nodes or --machines-column cores"),
        arguments(
            "job,nodes,wall time,elapsed\na,1,24,1",
            1,
            "--time-column 'wall time' or --time-column elapsed"),
        arguments("threads,value\n1,10\n2,6", 1, "--time-column value"),
        arguments("threads,seq_time,par_time\n1,10,10\n2,10,6", 1, "--time-column par_time"),
        arguments(
            "cores,blur,load\n1,9,8\n2,5,4",
            1,
            "--time-column blur --time-column load if each is a program"),
        arguments("Foo,Bar,Baz\n1,2,4\n2,5,3", 1, "--machines-column Foo"),
        arguments("algo,n,time\nq,10,1\nq,20,2\nq,40,5", 1, "may be a size"),
        arguments(
            "duration,gpus\n600,1\n7200,1\n900,4\n300,1",
            1,
            "--job-column row if each row is a job"),
        arguments("job,about 1,2,4\na,10,6,4\nb,9,,", 1, "the heading 'about 1'"),
        arguments("job,2,4,notes,roughly 1\na,6,4\nb,,,,9", 1, "only below 'roughly 1'"),
        arguments("job,1,#REF!,4\na,10,6,4", 1, "not '#REF!'"),
        arguments("job,size,1,2\na,S,4,3\na,L,40,30", 3, "--job-column job --job-column size"),
        arguments("model,1,2,4\nr,200,390,700\ns,100,190,350", 1, "rates or speed-ups"),
        arguments("gpus,resnet,vgg\n1,200,100\n2,390,190", 1, "rates or speed-ups"),
        arguments("app,1,2\na,1,1.1\nb,1,1.05", 1, "rates or speed-ups"),
        arguments("Images per second\napp,1,2\na,100,110", 2, "rates or speed-ups"),
        arguments("Efficiency\napp,1,2\na,1,0.9\nb,1,0.8", 2, "rates or speed-ups"),
        arguments("model,gpus,images/s\nr,1,200\nr,2,390", 1, "rates or speed-ups"),
        arguments("threads,speedup\n1,1\n2,1.9", 1, "rates or speed-ups"),
        arguments("job,1,2\na,16 t/s,22 t/s", 2, "a rate or a speed-up"),
        arguments(
            "job,cores,size_mb,time\na,2,1,100\na,2,8,790",
            2,
            "--job-column job --job-column size_mb"),
        arguments("job,cores,size,time\na,1,1000,10\na,2,2000,11", 2, "the column 'size'"),
        arguments("job,variant,cores,time\na,x,1,10\na,y,1,13", 2, "the column 'variant'"),
        arguments(
            "job,foo,cores,time\na,x,1,10\na,y,1,30\na,x,2,6\na,y,2,17", 2, "the column 'foo'"),
        arguments("cores,time\n1,10\n2,6\n# large\ncores,time\n1,90\n2,50", 2, "--sheet 1"),
        arguments("|cores|time|\n|-|-|\n|1|10|\n\n|cores|time|\n|-|-|\n|1|11|", 3, "--sheet 1"),
        arguments(
            "|cores|time|\n|-|-|\n|1|10|\n\n|job|1|2|\n|-|-|-|\n|a|9|5|",
            1,
            "--sheet 2 for the one on line 5"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("refusals")
  void saysWhatIsUnclearAndWhatSettlesIt(String table, int line, String cause) {
    assertRefused(table, line, cause);
  }

  @Test
  void risingTimesAreTimesIfAnythingSaysSo() {
    String jobs = "m=4 a 1:2 b 1:3";
    String rows = "\na,2,4,8\nb,3,6,9";
    assertThat(jobs("Run times\njob,1,2,4" + rows)).isEqualTo(jobs);
    assertThat(jobs("job,1 (s),2 (s),4 (s)" + rows)).isEqualTo(jobs);
    assertThat(jobs("job,1,2,4" + rows, NONE.withTimeUnit("s"))).isEqualTo(jobs);
  }

  @Test
  void namesEveryColumnThatExplainsTheRepeats() {
    StringBuilder table = new StringBuilder("job,foo,host,bar,cores,time\n");
    for (int i = 0; i < 48; i++) {
      int cores = 1 + i / 24;
      table.append(
          "a,%d,n%d,%d,%d,%d\n"
              .formatted(
                  i % 2,
                  i / 4 % 3,
                  i / 2 % 2,
                  cores,
                  (100 + i % 7) * (1 + 3 * (i % 2)) * (1 + i / 2 % 2) / cores));
    }
    assertRefused(table.toString(), 2, "the columns 'foo', 'bar';");
  }

  @Property(tries = 30, seed = "1")
  void noiseIsExplainedByNoColumn(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("job,user,date,cores,time\n");
    for (int i = 0; i < 200; i++) {
      table.append(
          "j%d,u%d,d%d,%d,%d\n"
              .formatted(
                  random.nextInt(5),
                  random.nextInt(4),
                  random.nextInt(300),
                  1 + random.nextInt(3),
                  1 + random.nextInt(999)));
    }
    assertThat(note(table.toString())).contains("read 5 jobs", "repeats differ widely");
  }

  @Test
  void optionsNameTheColumns() {
    String table = "Report\nFoo,Bar baz,Qux,W,W\nsort,1,2,9,4\nsort,5,2,40,7";
    ReadOptions options = NONE.withMachinesColumn("qux").withTimeColumns(List.of("#4"));
    assertThat(jobs(table, options.withJobColumns(List.of("Foo", "bar_baz"))))
        .isEqualTo("m=2 sort / 1 2:9 sort / 5 2:40");
    assertThat(jobs(table, options.withJobColumns(List.of("row")))).isEqualTo("m=2 1 2:9 2 2:40");
    assertThat(jobs(table, options.withJobColumns(List.of("file")))).isEqualTo("m=2 f 2:24.5");
    assertThatThrownBy(() -> load(table, options.withTimeColumns(List.of("W"))))
        .hasMessageContaining("--time-column '#4' or --time-column '#5'");
    assertThatThrownBy(() -> load(table, options.withJobColumns(List.of("Fo"))))
        .hasMessageContainingAll("line 2: there is no column 'Fo'", "'Bar baz'");
  }

  @Test
  void optionsSettleWhatIsRefused() {
    assertThat(
            jobs(
                "job,size,cores,time\na,1,2,10\na,8,2,30",
                NONE.withIgnoredColumns(List.of("size"))))
        .isEqualTo("m=2 a 2:20");
    assertThat(jobs("job,about 1,2\na,10,6", NONE.withTimeColumns(List.of("about 1"))))
        .isEqualTo("m=2 a 1:10 2:6");
    assertThat(jobs("job,1\na,10,6", NONE.withIgnoredColumns(List.of("#3"))))
        .isEqualTo("m=1 a 1:10");
    assertThat(jobs("job,cores,1,2,3\na,4,5,9,6", NONE.withMachinesColumn("cores")))
        .isEqualTo("m=4 a 4:6");
    assertThat(jobs("job,cores,1,2\na,4,9,6", NONE.withIgnoredColumns(List.of("cores"))))
        .isEqualTo("m=2 a 1:9 2:6");
    assertThat(jobs("cores,read,write\n1,9,8", NONE.withTimeColumns(List.of("read", "write"))))
        .isEqualTo("m=1 read 1:9 write 1:8");
    assertThat(jobs("job,1\na,1:30", NONE.withTimeUnit("s"))).isEqualTo("m=1 a 1:90");
    assertThat(jobs("job,1\na,1:30", NONE.withTimeUnit("h"))).isEqualTo("m=1 a 1:1.5");
    assertThat(jobs("job,cores,time\nA,1,9\na,2,5", NONE.withJobColumns(List.of("job"))))
        .isEqualTo("m=2 A 1:9 a 2:5");
    assertThat(
            jobs(
                "a 1 10\na 2 6",
                NONE.withJobColumns(List.of("1"))
                    .withMachinesColumn("2")
                    .withTimeColumns(List.of("3"))))
        .isEqualTo("m=2 a 1:10 2:6");
    assertThat(jobs("cores,time\n1,10\ncores,time\n1,90", NONE.withSheet("2")))
        .isEqualTo("m=1 f 1:90");
    assertThat(jobs("|cores|time|\n|-|-|\n|1|10|\n\n|job|1|\n|-|-|\n|a|9|", NONE.withSheet("2")))
        .isEqualTo("m=1 a 1:9");
  }

  @Test
  void leadingNumbersAreNamesUnlessTheyCountRowsOrRepeats() {
    assertThat(jobs("Shot,cores,time\n107,2,9\n113,4,5")).isEqualTo("m=4 107 2:9 113 4:5");
    assertThat(jobs("size,cores,time\n1,1,9\n2,1,10")).isEqualTo("m=1 1 1:9 2 1:10");
    assertThat(jobs("Lfd,cores,time\n1,2,9\n2,4,5")).isEqualTo("m=4 f 2:9 4:5");
  }

  @Test
  void aProgramThatMostlyFailedIsStillAJob() {
    assertThat(jobs("gpus,a,b,c\n1,9,8,OOM\n2,5,6,OOM\n4,3,4,7")).endsWith("c 4:7");
  }

  @Test
  void partsOfANameCannotBeConfused() {
    assertThat(
            load("a,b,cores,time\nx / y,z,1,5\nx,y / z,1,5", NONE.withJobColumns(List.of("a", "b")))
                .instance()
                .size())
        .isEqualTo(2);
  }

  @Test
  void anOptionInAMessageIsSafeInAShell() {
    assertRefused("threads,it's $(x)\n1,10\n2,6", 1, "--time-column 'it'\\''s $(x)'");
  }

  @Test
  void oneNoteSaysHowATableWasRead() {
    assertThat(
            load("app,host,cores,time,status\na,n1,1,9,ok\na,n1,1,2,failed\na,n2,1,11,ok").notes())
        .containsExactly(
            "read 1 job from a long table: names from 'app', machines from 'cores', times from 'time'; skipped 1 row with 'status' 'failed' (line 3); ignored the column 'host'; repeated measurements became their median, in 1 case");
  }
}
