package org.moldable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvertCommandTest {
  private static final String SIZES = "app,size,cores,time\nsort,1,2,9\nsort,5,2,40\n";

  @Test
  void printsTheInstanceAndOneNote() {
    Invocation done = Invocation.withInput("Threads,Time\n1,8\n2,5\n", "convert", "-").expect(0);
    assertThat(done.out())
        .isEqualTo(
            "{\"machines\":2,\"jobs\":[\n{\"id\":\"standard input\",\"processingTimes\":[8,5]}]}\n");
    assertThat(done.err().lines())
        .singleElement()
        .asString()
        .contains("read 1 job", "'Threads'", "'Time'");
  }

  @Test
  void theOptionsOfARefusalSettleIt() {
    String message = Invocation.withInput(SIZES, "convert", "-").expect(2).err();
    String options = message.replaceFirst("(?s).*; give (.*) to make.*", "$1");
    Object[] call = Stream.of(("convert - " + options).split(" ")).toArray();
    assertThat(Invocation.withInput(SIZES, call).expect(0).out()).contains("sort / 1", "sort / 5");
  }

  @Test
  void countsTheStatesThatAreGiven() {
    String table = "job,cores,time,status\nfirst,1,9,0\nsecond,1,5,1\n";
    assertThat(Invocation.withInput(table, "convert", "-", "--completed", "1").expect(0).out())
        .contains("second")
        .doesNotContain("first");
  }

  @Test
  void refusesAWrongCall() {
    assertThat(Invocation.of("convert").expect(2).err()).contains("needs one file");
    assertThat(Invocation.of("convert", "-", "--time-unit", "weeks").expect(2).err())
        .contains("--time-unit: unknown unit");
  }
}
