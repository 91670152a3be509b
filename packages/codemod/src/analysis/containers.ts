import { ts } from "ts-morph";
import { workOn } from "../migration-error.js";
import type { Groups } from "./groups.js";
import { OBSTACLES, type Obstacle } from "./obstacles.js";
import type { TemplateTypes } from "./template-types.js";
import { isComputed, type Token, tokenOf } from "./tokens.js";

/** A place where a template may go into a container, or come out of one. */
export interface Crossing {
  readonly way: "in" | "out";
  /** The value, the provider's property, or the injected declaration. */
  readonly node: ts.Node;
  /** The expressions that may be its token. */
  readonly keys: readonly ts.Expression[];
  /** Whether the types hide that there is another end. If it is not found, the template stays. */
  readonly isUnseen: boolean;
}

type Places = readonly (readonly [at: ts.Node, obstacle: Obstacle])[];

interface Loss {
  readonly member: ts.Node;
  readonly obstacle: Obstacle;
  readonly at: ts.Node;
  /** Whether a template goes out of sight here, rather than a value being taken for one. */
  readonly isEntry: boolean;
}

/**
 * Stands for everything that a template cannot be followed through, such as an injector. What goes
 * in and what comes out is one group. It moves if each way in shares its token with a way out, and
 * nothing else uses those tokens.
 */
export class Containers {
  /** The member that stands for the group. */
  readonly #inside: ts.Node = ts.factory.createEmptyStatement();
  readonly #checker: ts.TypeChecker;
  readonly #types: TemplateTypes;
  readonly #groups: Groups;
  readonly #crossings: Crossing[] = [];
  readonly #uses = new Map<ts.Expression, () => Obstacle | undefined>();
  readonly #aliases = new Map<ts.Expression, readonly ts.Expression[]>();
  readonly #filled: ts.Expression[] = [];
  readonly #losses: Loss[] = [];
  readonly #explained = new Set<ts.Node>();
  readonly #admitted: ts.Node[] = [];
  readonly #entered: ts.Node[] = [];

  constructor(checker: ts.TypeChecker, types: TemplateTypes, groups: Groups) {
    this.#checker = checker;
    this.#types = types;
    this.#groups = groups;
  }

  /** Notes a possible way in or out. */
  cross(crossing: Crossing): void {
    this.#crossings.push(crossing);
  }

  /** Notes an expression that may be a token, and what is wrong if it is a template's. */
  use(key: ts.Expression, judge: () => Obstacle | undefined): void {
    this.#uses.set(key, judge);
  }

  /** Notes that what a token has is also provided under other tokens. */
  alias(target: ts.Expression, names: readonly ts.Expression[]): void {
    this.#aliases.set(target, names);
  }

  /** Notes tokens whose values are given. A class among them is only a name, and is not called. */
  fill(keys: readonly ts.Expression[]): void {
    this.#filled.push(...keys);
  }

  /** Notes a template that a container may give for any token. */
  admit(node: ts.Node): void {
    this.#admitted.push(node);
    this.explain(node);
  }

  /** Notes a template that generic code may keep and hand out elsewhere. */
  enter(member: ts.Node): void {
    this.#entered.push(member);
  }

  /** Notes that a template meets a type that hides it. It stays, unless that is explained. */
  lose(loss: Loss): void {
    this.#losses.push(loss);
  }

  /** Notes that it is known where a member's template goes, although its type is lost. */
  explain(member: ts.Node): void {
    this.#explained.add(member);
  }

  /**
   * Joins the two ends of each token, and pins what is left over.
   *
   * @param values Every expression that may be a template.
   * @param suspects The places where untyped code treats something as a template.
   * @param hazards Finds the places that break if a template under any token moves.
   */
  settle(values: readonly ts.Node[], suspects: Places, hazards: () => Places): void {
    const groups = this.#groups;
    const made = new Set(values.filter(ts.isNewExpression).map((node) => groups.rootOf(node)));
    const fromNowhere = values.filter((node) => !made.has(groups.rootOf(node)));
    const entered = this.#entered.filter((member) => !this.#explained.has(member));
    this.#crossAliases();
    this.#explainClassTokens();
    const hasTokens = this.#matchTokens();
    const losses = this.#losses.filter(
      ({ member, at }) => !this.#explained.has(member) && !this.#explained.has(at),
    );

    groups.link(this.#inside, ...entered, ...this.#admitted);
    if (hasTokens || entered.length > 0 || losses.some(({ isEntry }) => isEntry)) {
      // One that has to stay anyway is left out, unless it could hold back what went in.
      const lost = new Set(losses.map(({ member }) => groups.rootOf(member)));
      const mayMove = (node: ts.Node): boolean =>
        groups.moves(node) && !lost.has(groups.rootOf(node));
      const joinsAll = hasTokens || entered.length > 0;
      groups.link(this.#inside, ...(joinsAll ? fromNowhere : fromNowhere.filter(mayMove)));
    }
    for (const { member, obstacle, at } of losses) {
      groups.pin(member, obstacle, at);
      groups.pin(this.#inside, obstacle, at);
    }
    for (const [at, obstacle] of [...suspects, ...(hasTokens ? hazards() : [])]) {
      groups.pin(this.#inside, obstacle, at);
    }
  }

  /** An alias of a template's token is a way out and another way in. */
  #crossAliases(): void {
    const provided = this.#tokensGoing("in");
    for (const token of provided) {
      for (const [node, keys] of this.#aliases) {
        if (this.#tokensOf([node])[0] !== token) continue;
        this.cross({ way: "out", node, keys: [node], isUnseen: true });
        this.cross({ way: "in", node, keys, isUnseen: true });
        for (const name of this.#tokensOf(keys)) provided.add(name);
      }
    }
  }

  /** A class that takes a template gets none where it only stands for what its provider gives. */
  #explainClassTokens(): void {
    const classes = new Set(this.#tokensOf(this.#filled.filter((key) => this.#isTyped(key))));
    for (const key of classes.size > 0 ? this.#uses.keys() : []) {
      if (!this.#tokensOf([key]).some((token) => classes.has(token))) continue;
      this.#groups.link(this.#inside, key);
      for (const holder of holdersOf(key)) this.explain(holder);
    }
  }

  /** Links the crossings that have another end, and says whether anything goes in by a token. */
  #matchTokens(): boolean {
    const groups = this.#groups;
    const ends = { in: this.#tokensGoing("out"), out: this.#tokensGoing("in") };

    const tokens = new Set<Token>();
    const settled = new Set<ts.Node>();
    const open: Crossing[] = [];
    for (const crossing of this.#crossings) {
      const { way, node, keys, isUnseen } = crossing;
      const matched = keys.filter(
        (key) =>
          this.#tokensOf([key]).some((token) => ends[way].has(token)) ||
          (isUnseen && this.#isTyped(key)),
      );
      if (matched.length === 0 && !isUnseen) continue;
      if (matched.length === 0) open.push(crossing);
      const named = matched.length > 0 ? matched : keys;
      groups.link(this.#inside, node, ...named.filter((key) => this.#isTyped(key)));
      this.explain(node);
      for (const key of named) settled.add(key);
      if (matched.length > 0 || way === "in")
        for (const each of this.#tokensOf(named)) tokens.add(each);
    }

    const misused = new Set<Token>();
    for (const [key, judge] of tokens.size > 0 ? this.#uses : []) {
      const [token] = this.#tokensOf([key]);
      if (token === undefined || !tokens.has(token)) continue;
      // A token such as `InjectionToken<RestTemplate>` loses its type, but carries no template.
      for (const holder of holdersOf(key)) this.explain(holder);
      const obstacle = settled.has(key) ? undefined : workOn(key.getSourceFile().fileName, judge);
      if (obstacle) groups.pin(this.#inside, obstacle, key);
      if (obstacle) misused.add(token);
    }
    for (const { way, node, keys } of open) {
      if (this.#tokensOf(keys).some((token) => misused.has(token))) continue;
      const isUnknown = keys.some((key) => isComputed(key, this.#checker));
      const noEnd = way === "in" ? OBSTACLES.noConsumer : OBSTACLES.noProvider;
      groups.pin(node, isUnknown ? OBSTACLES.unmatchedToken : noEnd);
    }
    return tokens.size > 0;
  }

  #tokensGoing(way: Crossing["way"]): Set<Token> {
    return new Set(
      this.#crossings.flatMap((each) => (each.way === way ? this.#tokensOf(each.keys) : [])),
    );
  }

  #tokensOf(keys: readonly ts.Expression[]): Token[] {
    return keys.flatMap(
      (key) => workOn(key.getSourceFile().fileName, () => tokenOf(key, this.#checker)) ?? [],
    );
  }

  #isTyped(key: ts.Expression): boolean {
    return this.#types.holds(this.#checker.getTypeAtLocation(key));
  }
}

/** A token, and the list and the property that it stands in. */
function holdersOf(node: ts.Node): ts.Node[] {
  const { parent } = node;
  const isHeld = ts.isArrayLiteralExpression(parent) || ts.isPropertyAssignment(parent);
  return isHeld ? [node, ...holdersOf(parent)] : [node];
}
