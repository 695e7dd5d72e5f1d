/**
 * Makes the control for one field: a Lit template, or a node. Whatever field it holds must get
 * this `name`.
 */
export type ControlMaker = (field: { name: string; label: string }) => unknown;

/** The controls that a page has put in the place of the form's own. */
export class CustomControls {
  makers?: Record<string, ControlMaker>;
  /** The nodes of this drawing and of the last, by path. */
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
    // A node is made once, or each drawing would take the person's place in it away.
    const known = this.#previousNodes.get(path);
    const control = known?.maker === maker ? known.node : maker({ name: path, label });
    if (control instanceof Node) this.#nodes.set(path, { maker, node: control });
    return control;
  }
}
