import { toRuleObject, isSlow, slowChecks, type Rule } from '../src/rules/rule.js';
import type { ReplaceableRule } from '../src/state/field/rule-check.js';

/** Returns a rule's source and options, which are the same in each render of an inline rule. */
function signatureOf(rule: Rule): string {
  const { check, dependsOn, severity, debounce, on, whenEmpty } = toRuleObject(rule);
  return JSON.stringify([String(check), dependsOn, severity, debounce, on, whenEmpty]);
}

/** Keeps one rule object across renders. Its `check` calls the rule from the latest render. */
class StableRule {
  readonly rule: ReplaceableRule;
  #latest: Rule;

  constructor(given: Rule) {
    this.#latest = given;
    this.rule = {
      ...toRuleObject(given),
      check: (...all) => toRuleObject(this.#latest).check(...all),
      current: toRuleObject(given).check,
    };
    if (isSlow(toRuleObject(given))) slowChecks.add(this.rule.check);
  }

  canRepresent(given: Rule): boolean {
    if (given === this.#latest) return true;
    return isSlow(this.rule) && signatureOf(given) === signatureOf(this.#latest);
  }

  represent(given: Rule): this {
    this.#latest = given;
    this.rule.current = toRuleObject(given).check;
    return this;
  }
}

/**
 * Keeps the identity of slow rules across renders. An inline rule is a new function on each render,
 * so an asynchronous rule would call its server again each time. If the result caused a render, the
 * calls would never end. The next `validate()` or submit asks the new function.
 */
export class StableRules {
  #stableRules: StableRule[] = [];

  stabilize(rules: readonly Rule[]): Rule[] {
    this.#stableRules = rules.map((rule, at) => {
      const previous = this.#stableRules[at];
      return previous?.canRepresent(rule) ? previous.represent(rule) : new StableRule(rule);
    });
    return this.#stableRules.map(({ rule }) => rule);
  }
}
