package org.moldable.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moldable.io.ReadText.jobs;
import static org.moldable.io.ReadText.note;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose first reading is wrong. In the cases below, a tilde ends a line. */
class MisleadingTablesTest {
  @ParameterizedTest
  @CsvSource({
    "status,0,137",
    "status,True,False",
    "status,ok,not ok",
    "status,SUCCEEDED,STOPPED",
    "status,✓,✗",
    "status,ｏｋ,failed",
    "status,C,F",
    "status,S,F",
    "status,CD,TO",
    "status,CD,CA",
    "status,CD,PD",
    "status,CD,R",
    "status,CD,OOM",
    "ST,CD,NF",
    "status,0.0,137.0",
    "status code,0,2",
    "signal,0,9",
    "signal,'',SIGKILL",
    "exit,0,killed",
    "job exit code,0,1",
    "code,0,1",
    "exit_status,0,1",
    "failed,0,100",
    "valid,true,false",
    "passed,PASS,FAIL",
    "error,'',MemoryError",
    "error,False,True",
    "timeout,False,True",
    "error,'',segfault",
    "notes,'',crashed",
    "slurm_state,COMPLETED,FAILED",
    "conclusion,success,failure",
    "conclusion,success,skipped",
    "ok,T,F",
    "failed,F,T",
    "success,ja,nein",
    "Verification,SUCCESSFUL,UNSUCCESSFUL"
  })
  void aFailedRunIsNoMeasurement(String heading, String good, String bad) {
    String rows = "%s\na,1,100,%s\na,2,4,%s\na,4,30,%s".formatted(heading, good, bad, good);
    for (String header : new String[] {"job,cores,time,", "job_id,ncpus,walltime,"}) {
      assertThat(jobs(header + rows)).isEqualTo("m=4 a 1:100 4:30");
      assertThat(note(header + rows)).contains("skipped 1 row with '" + heading + "'");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      textBlock =
          """
      job,cores,time,status~a,1,9,0~a,2,1,1                       > --ignore-column status
      job,cores,time,status~a,1,9,ok~a,2,1,meh                    > 'meh' does not say
      job,cores,time,status~a,1,9,ok~a,2,1,no memory              > 'no memory' does not say
      job,cores,requested walltime,used~a,1,60,9~a,2,60,5         > --time-column used
      job,cores,time,status~a,1,9,F~a,2,1,R                       > 'F' and 'R' may each mean
      job,cores,time,status~a,1,9,1~a,2,1,5                       > --ignore-column status
      job,1,2,status~a,9,5,FAILED                                 > no row holds a completed run
      job,1,2~a,9,5~~program,8,16~b,4,3                           > another table starts here
      job,1,2~a,9,5~~Speedup,1,2~a,1,1.8~~Large,1,2~b,90,50       > another table starts here
      job,1,2~a,9,5~b,4,3~~,1,6.5~,2,4                            > give --sheet 1 to read
      ,1,2~1,9,5~2,9.2,5.1~3,8.8,5                                > --job-column file
      job,1,2,,1,2~a,9,5,,1,1.8                                   > --ignore-column '#5'
      job,1,2,1,2~a,9,5,1,1.8                                     > --ignore-column '#4'
      job,time1,time2,time3~a,9.1,9,8.8~b,4,4.1,4                 > may number repeats
      app,ranks,NX,time~a,1,256,3~a,2,512,4                       > --job-column NX
      ranks,L,time~1,50,9~2,100,8.9~4,200,8.8                     > as in weak scaling
      app,machines,threads,time~a,1,1,9~a,1,2,7~a,2,1,5           > the column 'threads'
      cores,T,Eff~1,9,1~2,5,.9~~cores,T,Speedup~1,4,1             > another table starts here
      job,cores,time,unit~a,1,9,s~a,2,500,ticks                   > 'ticks' is no unit
      job,1,2,4~a,1,0.8,2~b,1,1.1,1.9~c,1,0.7,0.9                 > look like rates
      Weak scaling~nodes,time~1,43~2,45                           > --job-column row if so
      nodes,imbalance (old),imbalance (new)~1,73,55~2,39,20       > no column 'time'
      1,961.5~2,500.5                                             > if the table has no header
      1,2~3,4~5,6~7,9                                             > the line has only numbers
      1,16~2,9~4,5~8,3                                            > --machines-column 2
      Nummer,cores,time~1,2,100~2,4,300~3,8,50                    > --job-column row if
      site,cores,time~A,1,100~B,2,300~C,4,50                      > --job-column row if
      Threads per Block,Avg Time (ms)~32,9~64,5                   > 'Threads per Block'
      Filter,cores,time~1,1,9~1,2,5~2,1,10~2,2,7                  > --job-column Filter if
      cores,1,2~Run 1,9,5~Run 2,90,60                             > --job-column cores
      job,size,1,2~a,S,9,5~〃,L,90,50                             > --job-column job --job-column size
      job,cores,time~a,1,9~ditto,1,5                              > may stand for the name above
      job,cores,time~a,1,9~",2,5~",4,3                            > between two ditto marks
      job,cores,cpu_runtime,wall~a,1,9,9~a,2,10,5                 > --time-column wall
      time,job,cores,seconds~10:01:05,a,1,9~10:03:05,a,2,5        > --time-column seconds
      job,threads,time,unit~a,1,100,ops/s                         > the unit of a rate
      Model,1 GPU,8 GPUs~resnet,200,1500                          > look like rates
      app,ntasks,threads,time~a,1,4,9~a,2,4,5                     > --machines-column ntasks
      n,time~1000,0.1~2000,0.4                                    > may be a size
      procs,N,time~1,1000,10~2,2000,11                            > --job-column N
      benchmark,class,procs,time~bt,A,1,10~bt,C,16,100            > the column 'class'
      jobname,size,ncpus,elapsed~a,100,1,10~a,1000,1,100          > the column 'size'
      No.,threads,time~1,1,9~2,2,5~3,4,3                          > --job-column file
      id,algorithm,threads,time~1,qs,1,9~2,qs,2,5~3,qs,4,3        > --job-column algorithm
      job,1,2~a,9,5~~job,8,16~b,4,3                               > --sheet 2 for this one
      Strong~cores,time~1,9~2,5~~Weak~cores,time~1,9~2,9.5        > --sheet 2 for the second
      command,stddev,median,system,parameter_buffer~a 8,0,3,0,8~a 64,0,1,0,64 > --machines-column
      """)
  void whatAllowsTwoReadingsIsRefused(String table, String message) {
    assertThatThrownBy(() -> jobs(table.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      job,cores,estimated_runtime~a,1,9~a,2,5                     > m=2 a 1:9 2:5
      job,cores,time,timeout,notes~a,1,9,1,fails rarely           > m=1 a 1:9
      app,MPI ranks,threads,time~a,1,1,9~a,2,1,5                  > m=2 a 1:9 2:5
      Run,cores,time~101,1,9~101,2,5~102,1,10~102,2,6             > m=2 101 1:9 2:5 102 1:10 2:6
      id,cores,time~1,1,9~2,4,50~3,2,3                            > m=4 1 1:9 2 4:50 3 2:3
      Cores,1,2~Time,9,5~GFLOPS,1,2~Memory (MB),3,3~Ideal,9,4.5   > m=2 Time 1:9 2:5
      job,1,2~runtime,9,5~load,3,2                                > m=2 runtime 1:9 2:5 load 1:3 2:2
      job,1,2~a,9,5~~Speedup,1,2~a,1,1.8                          > m=2 a 1:9 2:5
      threads,time~1,9~2,5~~threads,speedup~1,1~2,1.8             > m=2 f 1:9 2:5
      job,cores,time,status~a,1,9,F~a,2,5,F                       > m=2 a 1:9 2:5
      job,cores,time,signal~a,1,9,16~a,2,5,16                     > m=2 a 1:9 2:5
      job,1,2,status~a,9,5,ok~b,2,1,FAILED~c,4,3,ok~Total,15,9,   > m=2 a 1:9 2:5 c 1:4 2:3
      job,1,2,status~a,9,OOM,failed~b,4,3,ok                      > m=2 a 1:9 b 1:4 2:3
      job,1,2,notes~a,9,,OOM~b,4,3,                               > m=2 a 1:9 b 1:4 2:3
      Threads,1,2~Run 1,9,5~Run 2,10,6~trial 3,12,7~Best,9,5      > m=2 f 1:10 2:6
      trial,1,2~1,9,5~2,11,7~Mean,10,6                            > m=2 f 1:10 2:6
      job,1,2~run1,9,5~run2,10,6                                  > m=2 run1 1:9 2:5 run2 1:10 2:6
      job,1,2~run1,9,5~run2,90,50                                 > m=2 run1 1:9 2:5 run2 1:90 2:50
      job,cores,time~a,1,9~〃,2,5~b,1,4~ditto,2,3                 > m=2 a 1:9 2:5 b 1:4 2:3
      job,1~a,9~~b,1                                              > m=1 a 1:9 b 1:1
      job,cores,time~a,1,9~~,2,5~~b,1,4~~,2,3                     > m=2 a 1:9 2:5 b 1:4 2:3
      1,2~9,5~8,4~~,3                                             > m=2 0 1:9 2:5 1 1:8 2:4 2 2:3
      1,2~9,10~8,4                                                > m=2 0 1:9 1 1:8 2:4
      run,cores,time~1,1,9~2,2,5~3,4,20                           > m=4 f 1:9 2:5
      cores,a,b~1,9,.8~2,5,.5                                     > m=2 a 1:9 2:5 b 1:0.8 2:0.5
      foo,cores,time~pass,1,9~failover,1,5~erratum,1,2            > m=1 pass 1:9 failover 1:5 erratum 1:2
      ,1,2~1,9,5~2,4,3~3,7,6                                      > m=2 1 1:9 2:5 2 1:4 2:3 3 1:7 2:6
      job,1,2,1,2~a,9,5,11,7                                      > m=2 a 1:10 2:6
      job,t1,t2,t3~a,9,5,4                                        > m=3 a 1:9 2:5 3:4
      ranks,L,time~1,50,9~2,100,5~4,200,3                         > m=4 f 1:9 2:5 4:3
      app,1,2~a run 1,9,5~a run 2,11,7~b (trial 1),4,3            > m=2 a 1:10 2:6 b 1:4 2:3
      app,cores,time~a_rep1,1,9~a_rep2,1,11~a_rep1,2,5            > m=2 a 1:10 2:5
      app,1~a run 1,9~a run 2,90                                  > m=1 a run 1 1:9 a run 2 1:90
      sample,1,2~a_rep1,9,5~a_rep2,10,6                           > m=2 a_rep1 1:9 2:5 a_rep2 1:10 2:6
      name,cores,time~a_run1,1,9~a_run2,1,10                      > m=1 a_run1 1:9 a_run2 1:10
      job,1~a run 1,9~a run 2,10                                  > m=1 a run 1 1:9 a run 2 1:10
      job,1,2~Average,6.5,4~Max,9,5~a,9,5~b,4,3                   > m=2 a 1:9 2:5 b 1:4 2:3
      job,cores,time~Mean,1,6.5~a,1,9~b,1,4                       > m=1 a 1:9 b 1:4
      job,1~mean,5~a,9~b,4                                        > m=1 mean 1:5 a 1:9 b 1:4
      job,1,2~a,9,5~b,4,3~Total,14,10                             > m=2 a 1:9 2:5 b 1:4 2:3
      job,cores,time,unit~a,1,9,s~a,2,500,ms.                     > m=2 a 1:9 2:0.5
      job,cores,time~a,1,9~~test,1,100                            > m=1 a 1:9 test 1:100
      job,1~mean,5~a,5~b,5                                        > m=1 mean 1:5 a 1:5 b 1:5
      job,t1,t2,t3~a,9,8.5,8                                      > m=3 a 1:9 2:8.5 3:8
      job,1,2~Total,13,8~a,9,5~b,4,3                              > m=2 a 1:9 2:5 b 1:4 2:3
      job,1,2~sum,7,6~a,9,5~b,4,3                                 > m=2 sum 1:7 2:6 a 1:9 2:5 b 1:4 2:3
      job,cores,time~a,1,9~b,1,4~Total,1,13~a,2,5~b,2,3~Total,2,8 > m=2 a 1:9 2:5 b 1:4 2:3
      job,-j1,-j 2,--jobs=4~a,9,5,3                               > m=4 a 1:9 2:5 4:3
      job,flags,time~a,-j1,9~a,-j 4,5                             > m=4 a 1:9 4:5
      -j,time~1,9~2,5                                             > m=2 f 1:9 2:5
      job,1~max,4~b,2~Total,6~Max,4                               > m=1 max 1:4 b 1:2
      JobID|JobName|NCPUS|ElapsedRaw~1|wrap|4|60~2|wrap|4|900     > m=4 wrap (1) 4:60 wrap (2) 4:900
      JobID|JobName|NCPUS|ElapsedRaw~1|a|4|1~2|a|4|2              > m=4 a 4:1.5
      jobname,ncpus,elapsed~a,1,100~a,1,160~a,2,55                > m=2 a 1:130 2:55
      job_id,ncpus,walltime~12.pbs,1,9~13.pbs,2,5                 > m=2 12.pbs 1:9 13.pbs 2:5
      MaxRSS|AllocCPUS|Elapsed~|4|00:01:58~51K|4|00:01:58         > m=4 1 4:118
      """)
  void whatAllowsOneIsRead(String table, String jobs) {
    assertThat(jobs(table.replace('~', '\n'))).isEqualTo(jobs);
  }

  @Test
  void anOptionSaysWhetherRowsAreRepeats() {
    String table = "job,1,2\nRun 1,9,5\nRun 2,11,7";
    ReadOptions none = ReadOptions.defaults();
    assertThat(jobs(table, none.withJobColumns(List.of("file")))).isEqualTo("m=2 f 1:10 2:6");
    assertThat(jobs(table, none.withJobColumns(List.of("job"))))
        .isEqualTo("m=2 Run 1 1:9 2:5 Run 2 1:11 2:7");
  }

  @Test
  void numberingTheRowsDoesNotMakeJobsOfACalculation() {
    String table = ",1,2\nx,9,5\ny,4,3\n\n,1,6.5\n,2,4";
    ReadOptions byRow = ReadOptions.defaults().withJobColumns(List.of("row"));
    assertThatThrownBy(() -> jobs(table, byRow)).hasMessageContaining("line 5: another table");
    assertThat(jobs(table, byRow.withSheet("1"))).isEqualTo("m=2 1 1:9 2:5 2 1:4 2:3");
  }

  @Test
  void theFilesNameWarnsOfEfficiencies() {
    Function<String, LoadedInstance> read =
        table ->
            InstanceReader.read(
                new ByteArrayInputStream(table.getBytes(UTF_8)),
                "efficiency.csv",
                ReadOptions.defaults());
    assertThatThrownBy(() -> read.apply("size,1,2\n5,1,0.6\n10,1,0.9"))
        .hasMessageContaining("look like rates");
    assertThat(read.apply("size,1,2\n5,8,5\n10,30,16").instance().time(1, 2)).isEqualTo(16);
  }

  @Test
  void eachOfSeveralTablesIsReadByItsOwnHeader() {
    String tables = "job,1,2\na,9,5\n\nLarge\njob,8,16\nb,4,3";
    ReadOptions none = ReadOptions.defaults();
    assertThat(jobs(tables, none.withSheet("1"))).isEqualTo("m=2 a 1:9 2:5");
    assertThat(jobs(tables, none.withSheet("2"))).isEqualTo("m=16 b 8:4 16:3");
    assertThatThrownBy(() -> jobs(tables, none.withSheet("3")))
        .hasMessageContaining("the file has 2");
  }
}
