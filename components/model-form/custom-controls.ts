/**
 * Creates the control for one field, as a Lit template or a DOM node. The field inside it must be
 * given this `name`.
 */
export type ControlMaker = (field: { name: string; label: string }) => unknown;

/** The controls that a page supplies instead of the form's own. */
export class CustomControls {
  makers?: Record<string, ControlMaker>;
  /** The DOM nodes of the current render, by path. */
  #nodes = new Map<string, { maker: ControlMaker; node: Node }>();
  #previousNodes = this.#nodes;

  startRender(): void {
    this.#previousNodes = this.#nodes;
    this.#nodes = new Map();
  }

  makerFor(path: string): ControlMaker | undefined {
    const { makers } = this;
    if (!makers) return undefined;
    const name = [path, path.replace(/\[\d+]/g, '[]')].find((each) => Object.hasOwn(makers, each));
    return name === undefined ? undefined : makers[name];
  }

  render(path: string, label: string, maker: ControlMaker): unknown {
    // Reuse a DOM node, or each render would lose the user's focus and caret in it.
    const known = this.#previousNodes.get(path);
    const control = known?.maker === maker ? known.node : maker({ name: path, label });
    if (control instanceof Node) this.#nodes.set(path, { maker, node: control });
    return control;
  }
}
