import { toRuleObject, isSlow, slowChecks, type Rule, type RuleObject } from '../src/rules/rule.js';

/** Keeps one rule object across renders. Its `check` calls the rule from the latest render. */
class StableRule {
  readonly rule: RuleObject;
  latest: Rule;

  constructor(given: Rule) {
    this.latest = given;
    this.rule = {
      ...toRuleObject(given),
      check: (...all) => toRuleObject(this.latest).check(...all),
    };
    if (isSlow(toRuleObject(given))) slowChecks.add(this.rule.check);
  }

  canRepresent(given: Rule): boolean {
    if (given === this.latest) return true;
    return (
      isSlow(this.rule) &&
      String(toRuleObject(given).check) === String(toRuleObject(this.latest).check)
    );
  }
}

/**
 * Keeps the identity of slow rules across renders. An inline rule is a new function on each render,
 * so an asynchronous rule would call its server again each time. If the result caused a render, the
 * calls would never end.
 */
export class StableRules {
  #stableRules: StableRule[] = [];

  stabilize(rules: readonly Rule[]): Rule[] {
    this.#stableRules = rules.map((rule, at) => {
      const previous = this.#stableRules[at];
      return previous?.canRepresent(rule)
        ? Object.assign(previous, { latest: rule })
        : new StableRule(rule);
    });
    return this.#stableRules.map(({ rule }) => rule);
  }
}
