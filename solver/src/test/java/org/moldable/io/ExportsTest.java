package org.moldable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moldable.io.ReadText.assertRefused;
import static org.moldable.io.ReadText.jobs;
import static org.moldable.io.ReadText.load;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports of Nextflow, Batsim, hyperfine and Extra-P. */
class ExportsTest {
  private static final String HYPERFINE = "command,mean,stddev,median,user,system,min,max,";

  @Test
  void aNextflowTaskTakesItsRealtime() {
    String header = "task_id\thash\tname\tstatus\tcpus\ttime\tduration\trealtime\t%cpu\n";
    String readable =
        "1\ta/1\tA (x)\tCOMPLETED\t2\t4h\t1h 2m\t1m 30s\t190.0%\n2\ta/2\tB\tFAILED\t1\t4h\t5s\t4s\t9%\n3\ta/3\tA (x)\tCACHED\t2\t-\t9s\t250ms\t1%";
    String raw =
        "1\ta/1\tA (x)\tCOMPLETED\t2\t14400000\t3720000\t90000\t190.0\n3\ta/3\tA (x)\tCACHED\t2\t-\t9000\t250\t1.0";
    assertThat(jobs(header + readable))
        .isEqualTo(jobs(header + raw))
        .isEqualTo("m=2 A (x) 2:90 A (x) #3 2:0.25");
    assertThat(jobs("process,tag,cpus,time,realtime\nA,x,2,4h,5s\nA,y,2,4h,7s"))
        .isEqualTo("m=2 A (x) 2:5 A (y) 2:7");
  }

  @Test
  void aNextflowTraceNeedsItsFields() {
    assertRefused(
        "task_id,hash,name,duration,realtime,%cpu\n1,a/1,A,9s,5s,200%", 1, "no field 'cpus'");
    assertRefused("task_id,hash,name,cpus,duration\n1,a/1,A,2,9s", 1, "--time-column duration");
  }

  @Test
  void batsimCountsTheRequestedResourcesOfJobsThatSucceeded() {
    assertThat(
            jobs(
                """
        job_id,workload_name,requested_number_of_resources,requested_time,success,final_state,execution_time,allocated_resources
        1,w0,2,99,1,COMPLETED_SUCCESSFULLY,40.000000,6-7
        2,w0,4,10,0,COMPLETED_WALLTIME_REACHED,10.000000,0-3
        3,w0,9,10,0,REJECTED,,
        1,w1,1,99,1,COMPLETED_SUCCESSFULLY,5.500000,4
        """))
        .isEqualTo("m=2 1 2:40 w1!1 1:5.5");
  }

  @Test
  void aHyperfineJobIsItsCommandWithoutTheCount() {
    assertThat(
            jobs(
                HYPERFINE
                    + """
        parameter_level,parameter_threads
        zip -1 -T1 a2,0,0,9,0,0,0,0,1,1
        zip -1 -T2 a2,0,0,5,0,0,0,0,1,2
        zip -2 -T1 a2,0,0,20,0,0,0,0,2,1
        zip -2 -T2 a2,0,0,11,0,0,0,0,2,2
        """))
        .isEqualTo("m=2 zip -1 -T{threads} a2 1:9 2:5 zip -2 -T{threads} a2 1:20 2:11");
    assertThat(
            jobs(
                HYPERFINE
                    + "parameter_j,parameter_o\nrun,0,0,9,0,0,0,0,1,x\nrun,0,0,4,0,0,0,0,1,y"))
        .isEqualTo("m=1 run (o=x) 1:9 run (o=y) 1:4");
    assertThat(
            jobs(
                "| Command | Mean [ms] | Relative |\n|:--|--:|--:|\n| `make -j1` | 500.0 ± 2.1 | 2 |\n| `make -j2` | 250.0 ± 1.0 | 1 |"))
        .isEqualTo("m=2 make -j{n} 1:0.5 2:0.25");
  }

  @Test
  void hyperfinesFailedRunsAreLeftOut() {
    assertThat(
            jobs(
                """
        {"results": [
         {"command": "x 1", "median": 1, "times": [1, 1, 9], "exit_codes": [1, null, 0], "parameters": {"jobs": "1"}},
         {"command": "x 2", "median": 4.125, "exit_codes": [0], "parameters": {"jobs": "2"}},
         {"command": "x 4", "median": 1, "times": [1], "exit_codes": [139], "parameters": {"jobs": "4"}}]}
        """))
        .isEqualTo("m=2 x {jobs} 1:9 2:4.125");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'schema_version':2,'primary_metric':'time_wall_clock','results':["
            + "{'command':'./a 1','name':'x 1','parameters':{'threads':{'value':'1'}},'measurements':["
            + "{'time_wall_clock':{'value':0.1,'unit':'second'},'exit_code':null},{'time_wall_clock':{'value':0.5,'unit':'second'},'exit_code':0}],"
            + "'summary':{'time_wall_clock':{'unit':'second','stddev':null,'median':0.3}}},"
            + "{'command':'./a 2','name':'x 2','parameters':{'threads':'2'},"
            + "'summary':{'time_user':{'median':7},'time_wall_clock':{'mean':9,'median':0.25}}}]}",
        "command,time_wall_clock_unit,time_wall_clock_mean,time_wall_clock_median,time_user_unit,time_user_median,parameter_threads\n"
            + "x 1,ms,9,500,s,7,1\nx 2,ms,9,250,s,7,2"
      })
  void readsVersionTwoOfHyperfine(String text) {
    assertThat(jobs(text.replace('\'', '"'))).isEqualTo("m=2 x {threads} 1:0.5 2:0.25");
  }

  @Test
  void readsTheMarkdownOfVersionTwoOfHyperfine() {
    assertThat(
            jobs(
                """
        | Command | Mean Wall Time [ms] | Change | Factor |
        |:---|---:|---:|:---|
        | `make -j1` | 500.0 ± 2.1 |  |  |
        | `make -j2` | 250.0 ± 1.0 | -50.0% | (2.0x faster) |
        """))
        .isEqualTo("m=2 make -j{n} 1:0.5 2:0.25");
  }

  @Test
  void aParameterThatMayBeASizeIsNoCount() {
    String rising = HYPERFINE + "parameter_n\nx 10,0,0,1,0,0,0,0,10\nx 20,0,0,2,0,0,0,0,20";
    assertRefused(rising, 1, "--machines-column n");
    assertThat(jobs(rising, ReadOptions.defaults().withMachinesColumn("n")))
        .isEqualTo("m=20 x {n} 10:1");
    assertRefused(
        HYPERFINE + "parameter_size\nx,0,0,1,0,0,0,0,10", 1, "--machines-column parameter_size");
    assertRefused(HYPERFINE + "\nx,0,0,1,0,0,0,0", 1, "--parameter-list");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# c\nPARAMETER n\nPARAMETER p\nPOINTS ((10) (2)) (10 4)\nREGION a\nMETRIC visits\nDATA 1\nDATA 1\nMETRIC time\nDATA 8 9 20\nDATA 5",
        "{'measurements':{'a':{'time':[{'point':[10,2],'values':[8,9,20]},{'point':[10.0,4],'values':[5]}]}},'parameters':['n','p']}",
        "{'params':{'n':10,'p':2},'callpath':'a','value':[8,9,20]}\n{'params':{'p':4,'n':10},'callpath':'a','value':5}",
        "{'parameters':{'n':10,'p':2};'metric':'time';'callpath':'a';'value':9}\n{'parameters':{'n':10,'p':4};'metric':'time';'callpath':'a';'value':5}",
        "{'callpaths':[{'id':1,'name':'a'}],'metrics':[{'id':1,'name':'time'}],'parameters':[{'id':1,'name':'n'},{'id':2,'name':'p'}],"
            + "'coordinates':[{'id':1,'parameter_value_pairs':[{'parameter_id':1,'parameter_value':10},{'parameter_id':2,'parameter_value':2}]},"
            + "{'id':2,'parameter_value_pairs':[{'parameter_id':1,'parameter_value':10},{'parameter_id':2,'parameter_value':4}]}],"
            + "'measurements':[{'callpath_id':1,'coordinate_id':1,'metric_id':1,'value':9},{'callpath_id':1,'coordinate_id':2,'metric_id':1,'value':5}]}"
      })
  void readsEachFormatOfExtraP(String text) {
    assertThat(jobs(text.replace('\'', '"'))).isEqualTo("m=4 a (n=10) 2:9 4:5");
  }

  @Test
  void refusesUnclearInputsForExtraP() {
    assertRefused(
        "PARAMETER p\nPOINTS 1 2\nREGION a\nDATA 5\nREGION b\nDATA 5\nDATA 3",
        5,
        "1 DATA line, for 2 points");
    assertRefused("PARAMETER p\nPOINTS 1\nREGION a\nDATA 5\nDATA 3", 5, "more DATA lines");
    assertThatThrownBy(() -> load("PARAMETER p\nPOINTS 1\nMETRIC bytes\nDATA 5"))
        .hasMessageContaining("--time-column bytes");
    assertThatThrownBy(() -> load("PARAMETER x y\nPOINTS (1 2)\nDATA 5"))
        .hasMessageContaining("--machines-column x or --machines-column y");
  }

  @Test
  void anInstanceMayUseTheKeysOfAnExport() {
    assertThat(
            jobs(
                "```json\n{\"results\":[{\"command\":1}],\"machines\":1,\"jobs\":[{\"processingTimes\":[5]}]}\n```"))
        .isEqualTo("m=1 0 1:5");
  }
}
