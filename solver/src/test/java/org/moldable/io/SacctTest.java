package org.moldable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moldable.io.ReadText.assertRefused;
import static org.moldable.io.ReadText.jobs;
import static org.moldable.io.ReadText.load;
import static org.moldable.io.ReadText.note;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SacctTest {
  private static final String HEADER = "JobID|JobName|AllocCPUS|Elapsed|State\n";
  private static final String FIXED =
      """
      JobID           JobName  AllocCPUS    Elapsed     MaxRSS      State\s
      ------------ ---------- ---------- ---------- ---------- ----------\s
      """;

  @Test
  void onlyCompletedJobsAreRuns() {
    String table =
        HEADER
            + """
            1|a|2|00:00:04|FAILED
            1.extern|extern|2|00:00:04|COMPLETED
            2|a|2|1-00:00:01|COMPLETED
            2.batch|batch|2|1-00:00:01|COMPLETED
            2.0|python|2|00:00:09|COMPLETED
            2.ext|extern|2|00:00:09|COMPLETED
            3|a|4|05:03|COMPLETED
            4|b|0|00:00:00|CANCELLED by 7
            5|b|1|00:10:00|RUNNING
            """;
    assertThat(jobs(table)).isEqualTo("m=4 a 2:86401 4:303");
    assertThat(note(table))
        .contains(
            "1 row in the state FAILED (line 2)", "4 rows of job steps (from line 3)", "RUNNING");
  }

  @Test
  void eachTaskOfAnArrayIsAJob() {
    assertThat(
            jobs(
                HEADER
                    + "7_1|s|4|00:00:10|COMPLETED\n7_1.batch|batch|4|00:00:10|COMPLETED\n7_2|s|4|00:00:30|COMPLETED\n7_[3-9]|s|4|00:00:00|PENDING\n8+0|h|1|00:00:05|COMPLETED"))
        .isEqualTo("m=4 s (7_1) 4:10 s (7_2) 4:30 h (8+0) 1:5");
  }

  @Test
  void theDashesGiveTheColumns() {
    String table =
        "$ sacct -j 3 --format=JobID,JobName,AllocCPUS,Elapsed,MaxRSS,State\n"
            + FIXED
            + """
            3                my job          8   00:00:12             COMPLETED
            3.ba+             batch          8   00:00:12     20480K  COMPLETED
            4               Größe          2   00:00:05             COMPLETED
            5            simulatio+          1   00:00:07             COMPLETED
            6            simulatio+          2   00:00:09             COMPLETED
            7                     x          8   00:00:12            CANCELLED+
            $
            """;
    assertThat(jobs(table))
        .isEqualTo("m=8 my job 8:12 Größe 2:5 simulatio+ (5) 1:7 simulatio+ (6) 2:9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JobID|JobName|NNodes|NCPUS|Elapsed|State|\n1|a|1|4|00:01:00|COMPLETED|",
        "JobID|JobName|ElapsedRaw|Timelimit|AllocTRES|State\n1|a|60|02:00:00|billing=9,cpu=4,node=1|COMPLETED",
        "JobID,JobName,AllocTRES,Elapsed,State\n1,a,billing=9,cpu=4,node=1,00:01:00,COMPLETED",
        "JobID|Constraints|JobName|NCPUS|Elapsed|State\n1|x|y|a|4|00:01:00|COMPLETED",
        "JobID|JobName|NCPUS|Elapsed|ExitCode\n1|a|4|00:01:00|0:0\n2|a|4|00:00:01|0:9",
        "JobID|JobName|AllocTRES|Elapsed\n1|a|cpu=4|00:01:00\n2|b||00:00:00",
        "JobName|User|NCPUS|Elapsed\na|kim|4|00:01:00\nbatch||4|00:01:00\nsrun||4|00:00:50",
        "JobID;JobName;NCPUS;Elapsed;State\n1;a;4;0:01:00;COMPLETED\n1;srun;4;0:00:50;COMPLETED\n1,1;srun;4;0:00:05;COMPLETED\nTotal;;12;0:01:55;",
        "JobID|JobName|NCPUS|Elapsed|State\n1|a|4|00:01:00|COMPLETED\nJob ID: 1\nNodes: 1",
        "JobID,JobName,NCPUS,Elapsed,State\n,,-,,\n1,a,4,00:01:00,COMPLETED",
        "Job ID,Job Name,NCPUS,Run time,State\n1.0,a,4.0,60,COMPLETED",
        "JobID|JobName|NCPUS|Elapsed|State\n1|a|4|00:00:20|REQUEUED\n1|a|4|00:01:00|COMPLETED"
      })
  void findsTheOneRun(String table) {
    assertThat(jobs(table)).isEqualTo("m=4 a 4:60");
  }

  @Test
  void optionsChooseOtherMachinesAndNames() {
    String table =
        "JobID|JobName|NNodes|AllocTRES|Elapsed|State\n1|a|2K|cpu=8,gres/gpu=2|00:00:09|COMPLETED\n2|a|1|cpu=8|00:00:01|COMPLETED";
    ReadOptions none = ReadOptions.defaults();
    assertThat(note(table)).contains("--machines-column NNodes");
    assertThat(jobs(table, none.withMachinesColumn("gres/gpu"))).isEqualTo("m=2 a 2:9");
    assertThat(jobs(table, none.withMachinesColumn("NNodes").withJobColumns(List.of("JobID"))))
        .isEqualTo("m=2048 1 2048:9 2 1:1");
  }

  @Test
  void runsOfOneNameThatDisagreeAreAJobEach() {
    String table =
        """
        JobID|JobName|NCPUS|ElapsedRaw|State
        1|train|2|600|COMPLETED
        2|sort|2|100|COMPLETED
        3|train|2|30000|COMPLETED
        4|sort|2|102|COMPLETED
        5|train|4|900|COMPLETED
        6|sort|2|400|COMPLETED
        """;
    assertThat(jobs(table))
        .isEqualTo("m=4 train (1) 2:600 sort 2:102 train (3) 2:30000 train (5) 4:900");
    assertThat(note(table))
        .contains("--job-column JobName", "such as 'sort'", "--job-column JobID");
    assertThat(jobs(table, ReadOptions.defaults().withJobColumns(List.of("JobName"))))
        .isEqualTo("m=4 train 2:15300 4:900 sort 2:102");
  }

  @Test
  void proseBelowFixedColumnsIsSkipped() {
    String row = "3                     a          8   00:00:12             COMPLETED\n";
    String table = FIXED + row + "As you see, it took 12 seconds on 8 cores\nAny idea why?";
    assertThat(jobs(table)).isEqualTo("m=8 a 8:12");
    assertThat(note(table)).contains("2 rows of text (from line 4)");
    assertRefused(FIXED + row + "4 my longer job 128  00:00:12 COMPLETED", 4, "sacct -P");
    assertRefused(FIXED + row + "> 4 my longer job 128  00:00:12 COMPLETED", 4, "sacct -P");
  }

  @Test
  void aNameMayHoldTheSeparator() {
    assertThat(jobs(HEADER + "1|a|b|2|00:00:05|COMPLETED")).isEqualTo("m=2 a|b 2:5");
  }

  @Test
  void refusesWhatItCannotKnow() {
    assertRefused("JobID|JobName|AllocCPUS|State\n1|a|1|COMPLETED", 1, "no field Elapsed");
    assertRefused("JobID|JobName|Elapsed|State\n1|a|00:00:01|COMPLETED", 1, "AllocCPUS");
    assertRefused("1|a|2|00:00:05|COMPLETED\n1.batch|batch|2|00:00:05|COMPLETED", 1, "--noheader");
    assertRefused(HEADER + "1|a|2|00:00:05|COMPLETED\n2|b|2|00:1", 3, "cut off");
    assertRefused(HEADER + "1|a|2|00:00:05|COMPLET+", 2, "does not tell");
    assertRefused(
        HEADER + "1|\"a|2|00:00:05|COMPLETED\n2|b\"|2|00:00:05|COMPLETED", 2, "a quote is opened");
    assertRefused(
        FIXED + "1234567_100+          a          8   00:00:12             COMPLETED\n".repeat(2),
        4,
        "a job or a step");
    assertRefused("JobID|JobName|AllocTRES|Elapsed\n1|a|billing=4,cpu=1+|00:00:05", 2, "cut short");
    assertRefused(
        "JobID|JobName|User|NCPUS|Elapsed\n1|run|x|1|00:01:00\n2|run|y|1|09:00:00\n3|run|x|2|00:00:40\n4|run|y|2|05:00:00",
        2,
        "--job-column JobName --job-column User");
    assertThatThrownBy(() -> load(HEADER + "1|a|2|00:00:05|FAILED"))
        .hasMessageContaining("no row holds a completed run");
  }
}
