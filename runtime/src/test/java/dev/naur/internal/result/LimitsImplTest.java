package dev.naur.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import org.junit.jupiter.api.Test;

class LimitsImplTest {
  @Test
  void eachLimitIsSetAlone() {
    LimitsImpl bounds =
        (LimitsImpl) Limits.defaults().withMaxDepth(1).withMaxSteps(2).withMaxLength(0);
    assertEquals(1, bounds.maxDepth());
    assertEquals(2, bounds.maxSteps(1000));
    assertEquals(0, bounds.maxLength());
    assertEquals(
        "Limits[maxDepth=10000, maxSteps=default, maxLength=2147483647]",
        Limits.defaults().toString());
  }

  @Test
  void onlyALimitBelowTheDefaultForbidsCompiledRules() {
    LimitsImpl fixed =
        (LimitsImpl) Limits.defaults().withMaxSteps(LimitsImpl.DEFAULT.maxSteps(1000));
    assertTrue(fixed.allowsUncountedSteps(1000));
    assertFalse(fixed.allowsUncountedSteps(1001));
    assertTrue(LimitsImpl.DEFAULT.allowsUncountedSteps(Integer.MAX_VALUE));
  }

  @Test
  void limitsAreValues() {
    Limits limits = Limits.defaults().withMaxDepth(5).withMaxSteps(6);
    Limits same = Limits.defaults().withMaxSteps(6).withMaxDepth(5);
    assertEquals(limits, same);
    assertEquals(limits.hashCode(), same.hashCode());
    assertNotEquals(limits, limits.withMaxLength(7));
  }

  @Test
  void senselessLimitsAreRefused() {
    Limits limits = Limits.defaults();
    assertEquals(
        "maxDepth must be at least 1, but is 0",
        assertThrows(IllegalArgumentException.class, () -> limits.withMaxDepth(0)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> limits.withMaxSteps(-1));
    assertThrows(IllegalArgumentException.class, () -> limits.withMaxLength(-1));
  }
}
