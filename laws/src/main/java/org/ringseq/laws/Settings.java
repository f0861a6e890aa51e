package org.ringseq.laws;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Applies a subclass's settings to the laws, whose annotations it cannot change. */
final class Settings implements AroundPropertyHook {
  /** Marks a law whose samples cost quadratic time. */
  static final String COSTLY = "Costly law";

  private static final int COSTLY_SHARE = 5;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    if (context.testInstance() instanceof RingLaws<?> laws
        && context.targetMethod().getDeclaringClass() == RingLaws.class) {
      int tries = laws.tries();
      if (tries < 1) {
        throw new IllegalArgumentException("tries() must be at least 1, but is " + tries);
      }
      boolean costly = context.attributes().stereotype().filter(COSTLY::equals).isPresent();
      context.attributes().setTries(costly ? Math.max(1, tries / COSTLY_SHARE) : tries);
      laws.seed().ifPresent(seed -> context.attributes().setSeed(Long.toString(seed)));
    }
    return property.execute();
  }
}
