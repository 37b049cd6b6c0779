/** Connects the table editor to the view's `tables`. */
import { html, type TemplateResult } from "lit";
import type { Info } from "../engine/types.js";
import { Draft, tableEditor } from "../views/table-editor.js";
import type { Context } from "./context.js";

/** Each element's draft, and the tables or model that it stands for. */
const drafts = new WeakMap<object, { draft: Draft; of: string | undefined }>();

export function tablesPanel({ view, session, change }: Context, accepted: NonNullable<Info["tables"]>): TemplateResult {
  const shown = session.analysis.value?.subject;
  const analysed = shown?.tables ?? shown?.model;
  let held = drafts.get(session);
  // The visitor's own edits keep the draft, even when the engine refuses them.
  if (!held || (held.of !== (view.tables ?? view.model) && held.of !== analysed)) {
    held = { draft: new Draft(accepted), of: analysed };
    drafts.set(session, held);
  }
  const { draft } = held;
  const onEdit = () => {
    drafts.set(session, { draft, of: String(draft) });
    change({ tables: String(draft), step: undefined }, true);
  };
  const onReset = view.tables !== undefined && view.model !== undefined ? () => change({ tables: undefined }) : undefined;
  return html`<section class="tables" aria-label="The model’s tables"><h2>The model</h2>${tableEditor({ draft, accepted, onEdit, onReset })}</section>`;
}
