package org.noncross.family;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.noncross.Tables;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

class ParametricTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Reads a call such as "gamma shape=2 rate=3". */
  static Optional<Parametric> read(Spelling spelling, String call) {
    String[] words = call.split("[ =]");
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 1; i < words.length; i += 2) {
      parameters.put(words[i], Double.valueOf(words[i + 1]));
    }
    return spelling.member(spelling.family(words[0]).orElseThrow(), parameters);
  }

  static Parametric r(String call) {
    return read(Spelling.R, call).orElseThrow();
  }

  static Parametric scipy(String call) {
    return read(Spelling.SCIPY, call).orElseThrow();
  }

  @Test
  void tailsAndQuantilesMatchMpmath() {
    assertAll(Tables.rows("reference/families.json").stream().map(row -> () -> check(row)));
  }

  private static void check(JsonObject row) {
    StringBuilder call = new StringBuilder(row.get("family").getAsString());
    row.getAsJsonObject("parameters").asMap().forEach((k, v) -> call.append(" " + k + "=" + v));
    Parametric member = scipy(call.toString());
    double[] x = Tables.numbers(row.get("x"));
    double[] folded = Tables.numbers(row.get("folded"));
    assertTrue(x.length > 0, call.toString());
    for (int i = 0; i < x.length; i++) {
      String where = call + " at " + x[i];
      double tail = Math.abs(folded[i]);
      // The exponent of a tiny tail is itself rounded, and t rounds its argument on the way.
      double error = (member.family() == Family.T ? 2 : 1) * (1e-13 - 2e-15 * Math.log(tail));
      assertEquals(0, Unit.gap(folded[i], member.cdf(x[i])), error * tail, where);
      if (member.isDiscrete()) {
        double justBefore = folded[i] - error * tail;
        assertEquals(x[i], member.quantile(justBefore), x[i] > 1e11 ? 1e-10 * x[i] : 0, where);
      } else if (Math.abs(x[i]) > 1e-8 || tail < 0.49) {
        double quantile = member.quantile(folded[i]);
        boolean sameTail = Math.abs(member.cdf(quantile) - folded[i]) <= error * tail;
        assertTrue(sameTail || Math.abs(quantile / x[i] - 1) < 1e-12, where + ": " + quantile);
      }
    }
  }

  @Test
  void theSpellingsAgree() {
    String[][] pairs = {
      {"norm", "norm"},
      {"norm mean=1 sd=2", "norm loc=1 scale=2"},
      {"lnorm meanlog=1 sdlog=2", "lognorm s=2 scale=" + Math.E},
      {"exp rate=4", "expon scale=0.25"},
      {"unif min=-1 max=3", "uniform loc=-1 scale=4"},
      {"gamma shape=3 rate=4", "gamma a=3 scale=0.25"},
      {"gamma shape=3 scale=4", "gamma a=3 scale=4"},
      {"chisq df=3", "chi2 df=3"},
      {"t df=3", "t df=3"},
      {"beta shape1=2 shape2=3", "beta a=2 b=3"},
      {"weibull shape=2 scale=3", "weibull_min c=2 scale=3"},
      {"gumbel location=2 scale=3", "gumbel_r loc=2 scale=3"},
      {"logis location=2 scale=3", "logistic loc=2 scale=3"},
      {"pareto shape=2 min=0.25", "pareto b=2 scale=0.25"},
      {"pois lambda=2", "poisson mu=2"},
      {"binom size=5 prob=0.25", "binom n=5 p=0.25"},
      {"nbinom size=1.5 mu=4.5", "nbinom n=1.5 p=0.25"},
      {"nbinom size=1.5 prob=0.25", "nbinom n=1.5 p=0.25"},
      {"geom prob=0.25", "geom p=0.25 loc=-1"},
    };
    for (String[] pair : pairs) {
      Parametric first = r(pair[0]);
      Parametric second = scipy(pair[1]);
      assertEquals(first.description(), second.description());
      for (Spelling spelling : Spelling.values()) {
        Parametric again = spelling.member(first.family(), first.parameters(spelling)).get();
        for (double x : new double[] {-INF, -1, 0, 0.3, 2, 9, INF}) {
          assertEquals(first.cdf(x), second.cdf(x), 1e-15, pair[0]);
          assertEquals(first.cdf(x), again.cdf(x), 1e-15, pair[0]);
        }
      }
    }
    assertEquals("normal with mean 10 and sd 1.5", r("norm mean=10 sd=1.5").description());
  }

  @Test
  void supportsHaveTheirEnds() {
    checkEnds("t df=2 loc=1", -INF, INF);
    checkEnds("gamma a=0.1 loc=2", 2, INF);
    checkEnds("beta a=2 b=3 loc=1 scale=4", 1, 5);
    checkEnds("pareto b=2 loc=1 scale=3", 4, INF);
    checkEnds("weibull_min c=2 loc=-1", -1, INF);
    checkEnds("uniform loc=1 scale=2", 1, 3);
    checkEnds("geom p=0.5", 1, INF);
    checkEnds("geom p=1", 1, 1);
    checkEnds("poisson mu=0", 0, 0);
    checkEnds("binom n=4 p=0.5 loc=0.1", 0.1, 4.1);
    checkEnds("binom n=4 p=1", 4, 4);
    checkEnds("binom n=4 p=0", 0, 0);
  }

  private static void checkEnds(String call, double lower, double upper) {
    Parametric member = scipy(call);
    assertEquals(lower, member.lower(), call);
    assertEquals(upper, member.upper(), call);
    assertEquals(Unit.ZERO, member.cdf(lower - 0.5), call);
    assertEquals(Unit.ONE, member.cdf(upper), call);
  }

  @Test
  void quantilesInvertRandomMembers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      double a = Math.pow(10, random.nextDouble(-8, 7));
      double b = Math.pow(10, random.nextDouble(-8, 7));
      String[] calls = {
        "gamma shape=" + a,
        "t df=" + a,
        "beta shape1=" + a + " shape2=" + b,
        "nbinom size=" + a + " mu=" + b,
        "pois lambda=" + a
      };
      Parametric member = r(calls[trial % calls.length]);
      double tail = 0.5 * Math.exp(-690 * Math.pow(random.nextDouble(), 4));
      double folded = random.nextBoolean() ? tail : -tail;
      double x = member.quantile(folded);
      double near = member.isDiscrete() && x < 1e11 ? 1 : 1e-11 * Math.abs(x) + 1e-307;
      double before = Double.isInfinite(x) ? Math.nextDown(x) : x - near;
      double after = Double.isInfinite(x) ? Math.nextUp(x) : near == 1 ? x : x + near;
      String where = member + " at " + folded + ": " + x;
      assertTrue(Unit.gap(member.cdf(before), folded) >= -1e-12 * tail, where);
      assertTrue(Unit.gap(folded, member.cdf(after)) >= -1e-12 * tail, where);
    }
  }

  @Test
  void whatIsNotServedIsLeftToTheHost() {
    for (String call :
        new String[] {
          "t df=3 ncp=1",
          "t df=Infinity",
          "norm sd=0",
          "unif min=1 max=1",
          "gamma shape=0",
          "gamma shape=1e9",
          "exp rate=0",
          "lnorm meanlog=100 sdlog=1e-6",
          "pois lambda=1e300",
          "binom size=3.00000001 prob=0.5",
          "nbinom size=0 mu=1",
          "norm mean=Infinity"
        }) {
      assertTrue(read(Spelling.R, call).isEmpty(), call);
    }
    assertTrue(Spelling.R.family("cauchy").isEmpty());
    assertEquals(r("pois lambda=2").cdf(3), r("nbinom size=Infinity mu=2").cdf(3));
  }

  @Test
  void badParametersAreNamed() {
    String[][] cases = {
      {"norm scale=1", "scale is not a parameter of the normal family, which has mean, sd"},
      {"gamma rate=1", "shape must be given for the gamma family"},
      {"gamma shape=1 rate=2 scale=2", "rate contradicts scale"},
      {"norm sd=-1", "sd must be positive for the normal family, but it is -1"},
      {"norm mean=NaN", "mean must be a number"},
      {"unif min=2", "max must be at least min"},
      {"binom size=2.5 prob=0.5", "size must be a whole number"},
      {"geom prob=0", "prob must be above 0"},
      {"nbinom size=1 prob=0.5 mu=1", "prob or mu must be given"},
    };
    for (String[] each : cases) {
      String message = assertThrows(BadInput.class, () -> r(each[0])).getMessage();
      assertTrue(message.startsWith(each[1]), message);
    }
  }
}
