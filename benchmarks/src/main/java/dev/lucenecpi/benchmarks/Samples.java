package dev.lucenecpi.benchmarks;

import dev.lucenecpi.measure.Units;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;

/** A figure measured once in each round. */
public final class Samples {
  private final double[] values;

  private Samples(double[] values) {
    this.values = values;
  }

  public static Samples of(double... values) {
    return new Samples(values.clone());
  }

  public static Samples of(DoubleStream values) {
    return new Samples(values.toArray());
  }

  public Samples map(DoubleUnaryOperator operator) {
    return of(Arrays.stream(values).map(operator));
  }

  /** The ratio round by round, which cancels the load that a round's lanes had in common. */
  public Samples over(Samples divisor) {
    int rounds = Math.min(size(), divisor.size());
    return of(IntStream.range(0, rounds).mapToDouble(i -> values[i] / divisor.values[i]));
  }

  public int size() {
    return values.length;
  }

  public double median() {
    return StatUtils.percentile(values, 50);
  }

  public double min() {
    return StatUtils.min(values);
  }

  public double max() {
    return StatUtils.max(values);
  }

  public double mean() {
    return StatUtils.mean(values);
  }

  public double deviation() {
    return Math.sqrt(StatUtils.variance(values));
  }

  /** The two-sided p-value of Welch's t-test for equal means. Both need two rounds or more. */
  public double pValue(Samples other) {
    return new TTest().tTest(values, other.values);
  }

  /** The median with a unit and, if there are several rounds, their lowest and highest. */
  public String describe(String unit) {
    String median = Units.number(median()) + unit;
    return size() == 1
        ? median
        : median + " (" + Units.number(min()) + "–" + Units.number(max()) + ")";
  }
}
