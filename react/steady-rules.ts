import { asObject, isSlow, slowChecks, type Rule, type RuleObject } from '../src/rules/rule.js';

/** Stands for one rule, whichever render wrote it last. */
class StableRule {
  readonly rule: RuleObject;
  latest: Rule;

  constructor(given: Rule) {
    this.latest = given;
    this.rule = { ...asObject(given), check: (...all) => asObject(this.latest).check(...all) };
    if (isSlow(asObject(given))) slowChecks.add(this.rule.check);
  }

  canRepresent(given: Rule): boolean {
    if (given === this.latest) return true;
    return (
      isSlow(this.rule) && String(asObject(given).check) === String(asObject(this.latest).check)
    );
  }
}

/**
 * A rule written in a component is a new function at each render. An asynchronous one would ask its
 * server again each time, and without end if its answer causes a render.
 */
export class SteadyRules {
  #stableRules: StableRule[] = [];

  for(rules: readonly Rule[]): Rule[] {
    this.#stableRules = rules.map((rule, at) => {
      const previous = this.#stableRules[at];
      return previous?.canRepresent(rule)
        ? Object.assign(previous, { latest: rule })
        : new StableRule(rule);
    });
    return this.#stableRules.map(({ rule }) => rule);
  }
}
