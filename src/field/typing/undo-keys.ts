// Recognizes undo and redo in keyboard and input events.

export type UndoDirection = -1 | 1;

/** Returns -1 for an undo shortcut, 1 for a redo shortcut, and undefined for any other key. */
export function shortcutDirection(event: KeyboardEvent): UndoDirection | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return undefined;
  // On a layout without Latin letters, the shortcut goes by the physical key.
  const key = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
  if (key === 'y') return event.ctrlKey ? 1 : undefined;
  if (key === 'z') return event.shiftKey ? 1 : -1;
  return undefined;
}

export function inputDirection(inputType: string): UndoDirection | undefined {
  if (inputType === 'historyUndo') return -1;
  return inputType === 'historyRedo' ? 1 : undefined;
}
